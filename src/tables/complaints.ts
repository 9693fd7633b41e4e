import { cellAddress, type Place } from "../formula/address";
import { titleOf, type TableSpec } from "./declare";
import { counted } from "./limits";
import type { Problem } from "./reading";

const SHOWN_OF_A_KIND = 5;

type Details = Pick<Problem, "place" | "missingColumn" | "unlinked"> & {
  /** Problems of one kind, such as the mistyped cells of one column, are listed only so far and then counted. */
  kind?: string;
};

/** Collects one table's problems, without letting one mistake made a thousand times bury the others. */
export class Complaints {
  private readonly listed: Problem[] = [];
  private readonly kinds = new Map<string, { count: number; last: Problem }>();

  constructor(readonly spec: TableSpec) {}

  error(message: string, cure: string, details: Details = {}): void {
    this.add("error", message, cure, details);
  }

  warn(message: string, cure: string, details: Details = {}): void {
    this.add("warning", message, cure, details);
  }

  /** Counts a problem of a kind that is no longer listed, which spares the caller from wording it. */
  onlyCounts(kind: string): boolean {
    const tally = this.kinds.get(kind);
    if (!tally || tally.count < SHOWN_OF_A_KIND) return false;
    tally.count++;
    return true;
  }

  get problems(): Problem[] {
    const more = new Map([...this.kinds.values()].map(({ last, count }) => [last, count - SHOWN_OF_A_KIND]));
    return this.listed.map((problem) => {
      const count = more.get(problem) ?? 0;
      if (count <= 0) return problem;
      return { ...problem, message: `${problem.message} The same goes for ${counted(count, "more cell")}.` };
    });
  }

  private add(severity: Problem["severity"], message: string, cure: string, { kind, ...details }: Details): void {
    const problem = { severity, table: this.spec.name, message, cure, ...details };
    if (kind !== undefined) {
      if (this.onlyCounts(kind)) return;
      this.kinds.set(kind, { count: (this.kinds.get(kind)?.count ?? 0) + 1, last: problem });
    }
    this.listed.push(problem);
  }
}

/** "B7" on the sheet `from`, and "Data!B7" from anywhere else. */
export function addressOf(place: Place, from?: string): string {
  return `${place.sheet === from ? "" : `${place.sheet}!`}${cellAddress(place.row, place.column)}`;
}

/** One line with the table, the cell, the fault and the cure. */
export function describeProblem({ table, place, message, cure }: Problem): string {
  const where = [table && titleOf({ name: table }), place && addressOf(place)].filter(Boolean).join(", ");
  return `${where && `${where}: `}${message} ${cure}`;
}
