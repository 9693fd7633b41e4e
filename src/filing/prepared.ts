import type { Problem } from "../tables/reading";
import type { Book } from "../workbook/book";
import type { Result } from "../workbook/results";

/** A review worked out but not yet written: what the pane previews and the command line prints. */
export interface Prepared {
  /** All of them at once. */
  problems: Problem[];
  /** Absent while any problem is an error. */
  filing?: PreparedFiling;
}

export interface PreparedFiling {
  /** Such as "Oregon commercial auto, CA-2019-BRLA1". */
  title: string;
  /** The lines of the summary of changes. */
  results: Result[];
  /** The checks that do not hold, as sentences. */
  failedChecks: string[];
  /**
   * Lays the filing out, one sheet a step, so that a page can breathe in between. The first sheet is the summary.
   * The user's own sheets are not among them; their names are passed so that none is taken.
   */
  layOut(takenNames: string[]): Generator<{ done: number; of: number }, Book>;
}
