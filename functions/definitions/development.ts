import { bestThreeOfFive } from "../../src/methods/best-three-of-five";
import { columnsOf, observed, roundIfAsked } from "../../src/methods/lists";
import { NoAnswer } from "../../src/methods/no-answer";
import { isLine } from "../cells";
import { define } from "../define";
import { digits, NUMBER } from "../parameters";
import { block, UNOBSERVED } from "../ranges";

export const BEST3OF5 = define({
  name: "BEST3OF5",
  description: "Averages the latest five ratios without the highest and the lowest, as ISO does.",
  parameters: {
    ratios: block("A row or column, oldest first. A block gives one average for each column.", NUMBER, UNOBSERVED),
    digits,
  },
  spills: true,
  calculate({ ratios: { rows }, digits }) {
    const columns = (isLine(rows) ? [rows.flat()] : columnsOf(rows)).map(observed);
    if (columns.every((column) => column.length === 0)) throw new NoAnswer("ratios holds no number.");
    return [columns.map((column) => (column.length > 0 ? roundIfAsked(bestThreeOfFive(column), digits) : ""))];
  },
  rules: [
    "Takes the latest five ratios that exist, so a gap makes it reach further back. One highest and one lowest are dropped, however many tie. Fewer than five get their plain mean.",
    "Zero and negative ratios count. An empty column of a block gives a blank. `digits` rounds the average, not the ratios.",
  ],
  example: {
    inputs: { ratios: [[1.31], [1.25], [1.12], [1.18], [1.4], [1.21]], digits: 3 },
    result: [[1.213]],
    places: 3,
  },
});
