/** Each is well above real use. Input beyond one is refused. */
export const LIMITS = {
  fileBytes: 50_000_000,
  /** One sheet of a workbook, once unzipped. */
  unzippedBytes: 400_000_000,
  rows: 100_000,
  columns: 500,
  /** Columns of a triangle. */
  ages: 240,
  /** Different names in one column, such as classes or territories. */
  names: 20_000,
  /** Rating cells of one live fit, and the formulas in each of its sweeps. */
  fitCells: 10_000,
  sweepFormulas: 5_000,
  /** Characters in one cell. */
  textLength: 1_000,
};

/** Input that cannot be read at all. The message names the cause and the cure. */
export class Unreadable extends Error {}

export function checkFileSize(name: string, bytes: number, limit = LIMITS.fileBytes): void {
  if (bytes <= limit) return;
  const megabytes = (size: number) => `${Math.ceil(size / 1e6)} MB`;
  throw new Unreadable(
    `${name} holds ${megabytes(bytes)}, and the limit is ${megabytes(limit)}. Save a copy with the review's tables alone.`,
  );
}

export function counted(count: number, noun: string): string {
  // Loading a locale for this would add a noticeable share to a whole build.
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${count === 1 ? "" : "s"}`;
}
