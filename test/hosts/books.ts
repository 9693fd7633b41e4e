import { cellAddress } from "../../src/formula/address";
import { plainSheet } from "../../src/hosts/plain-sheet";
import type { Book, BookCell, BookSheet } from "../../src/workbook/book";

const PLAIN = {};

/** A sheet from rows of values. `{ formula }` is a formula, and every string is text. */
export function sheetOf(name: string, rows: unknown[][], more: Partial<BookSheet> = {}): BookSheet {
  const cells = rows.flatMap((line, row) =>
    line.flatMap((item, column) => {
      const content = typeof item === "object" ? item : { value: item };
      return item === null ? [] : [{ row, column, value: null, style: PLAIN, ...content } as BookCell];
    }),
  );
  return { ...plainSheet(name, cells), ...more };
}

const LOSSES = { North: 100, South: 200, East: 300, West: 400 };
type Territory = keyof typeof LOSSES;

export const INPUTS: Book = {
  sheets: [sheetOf("Losses", [["Territory", "Losses"], ...Object.entries(LOSSES)], { kind: "input" })],
};

/** A summary, and an exhibit that doubles the losses of some territories of INPUTS, in column B from row 3. */
export function smallFiling(territories: Territory[] = ["North", "South"], exhibit = "B-1 Owner's losses"): Book {
  const source = (name: Territory) => cellAddress(Object.keys(LOSSES).indexOf(name) + 1, 1);
  const lines = territories.map((name) => [name, { formula: `='Losses'!${source(name)}*2+1e-9*0` }]);
  const total = `=SUM('${exhibit.replaceAll("'", "''")}'!$B$3:$B$${territories.length + 2})`;
  return {
    sheets: [
      sheetOf("Summary", [["Total", { formula: total }]], {
        landmarks: [{ title: "Changes", rows: [["Total", 0]], columns: [["Losses", 1]] }],
      }),
      sheetOf(exhibit, [["Losses by territory"], ["Territory", "Doubled"], ...lines], {
        key: "losses",
        landmarks: [
          { title: "Losses", rows: territories.map((name, index) => [name, index + 2]), columns: [["Doubled", 1]] },
        ],
      }),
      sheetOf("Checks", [["All hold"]]),
    ],
  };
}
