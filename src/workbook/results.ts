/** One line of a summary of changes. Changes are fractions. */
export interface Result {
  label: string;
  indicated?: number;
  /** The change filed or selected. Text is "N.C.", for no change. */
  filed?: number | string;
  total: boolean;
}

/** 0.087 is "+8.7%". */
export function signedPercent(change: number | string | undefined): string {
  if (typeof change !== "number") return change ?? "";
  const shown = (Math.abs(change) * 100).toFixed(1);
  return `${Number(shown) === 0 ? "" : change > 0 ? "+" : "-"}${shown}%`;
}
