import type { Data } from "../tables/data";
import type { TableSpec } from "../tables/declare";
import type { Filing, Masthead } from "../workbook/filing";

export interface Review {
  /** As the command line names it. */
  id: string;
  /** The value of the Review setting. */
  name: string;
  description: string;
  /** A folder of examples/. */
  example: string;
  tables: TableSpec[];
  masthead(data: Data): Masthead;
  /** Refuses what the tables' declarations cannot, all at once, before anything is calculated. */
  validate(data: Data): void;
  compose(filing: Filing, data: Data): void;
}
