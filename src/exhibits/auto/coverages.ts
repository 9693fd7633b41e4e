import type { Data } from "../../tables/data";
import { inSentence } from "../../workbook/cell";

/** In the order in which a class's loss costs are shown. */
const KINDS = [
  ["liability", /^liability$/i],
  ["PIP", /^PIP/i],
  ["OTC", /^(OTC|comprehensive|other than collision)$/i],
  ["collision", /^collision$/i],
  ["specified causes", /^specified causes( of loss)?$/i],
] as const;

export type CoverageKind = (typeof KINDS)[number][0];

export function kindOf(coverage: string): CoverageKind | undefined {
  return KINDS.find(([, pattern]) => pattern.test(coverage))?.[0];
}

export function inCoverageOrder(a: string, b: string): number {
  const rank = (coverage: string) => KINDS.findIndex(([kind]) => kind === kindOf(coverage));
  return rank(a) - rank(b);
}

export interface OfCoverage {
  readonly class: string;
  readonly coverage: string;
}

/** "TTT liability". */
export function nameOf(row: OfCoverage): string {
  return `${row.class} ${inSentence(row.coverage)}`;
}

export function isSameCoverage(a: OfCoverage) {
  return (b: OfCoverage) => a.class === b.class && a.coverage === b.coverage;
}

/** A coverage's name decides its method and its page of the manual, so it cannot be free. */
export function requireKnownCoverages(data: Data, rows: readonly { coverage: string }[]): void {
  for (const row of rows) {
    if (!row.coverage || kindOf(row.coverage)) continue;
    data.refuse(
      [row, "coverage"],
      `"${row.coverage}" is not a coverage of this review.`,
      "Use Liability, OTC, Collision, Specified causes of loss, or a name that starts with PIP.",
    );
  }
}
