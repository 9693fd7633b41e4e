/** The part of one loss that counts as normal: all of it up to the threshold, then ever less, never reaching `maximum`. */
export function normalLoss(loss: number, threshold: number, maximum: number): number {
  return loss <= threshold ? loss : maximum - (maximum - threshold) ** 2 / (loss + maximum - 2 * threshold);
}
