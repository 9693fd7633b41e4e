/** The data is well formed, but the method has no answer for it. The message says why. */
export class NoAnswer extends Error {}
