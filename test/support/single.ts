/** Makes one exhibit from values that stand on a sheet named Data. */
import assert from "node:assert/strict";
import { finish } from "../../src/filing";
import { SINGLE_EXHIBITS } from "../../src/filing/single";
import { describeProblem } from "../../src/tables/complaints";
import { wholeGrid } from "../../src/tables/grid";

function prepared(id: string, values, options) {
  const region = wholeGrid({ name: "Data", top: 0, left: 0, values });
  return SINGLE_EXHIBITS.find((exhibit) => exhibit.id === id).prepare(region, options);
}

export function problemsOf(id: string, values, options = {}): string {
  return prepared(id, values, options)
    .problems.filter(({ severity }) => severity === "error")
    .map(describeProblem)
    .join("\n");
}

export function exhibitOf(id: string, values, options = {}) {
  const { filing, problems } = prepared(id, values, options);
  assert.ok(filing, problems.map(describeProblem).join("\n"));
  const { sheets } = finish(filing.layOut([]));
  const [{ landmarks, cells }] = sheets;
  const byPlace = new Map(cells.map(({ row, column, value }) => [`${row} ${column}`, value]));
  const data = values.flatMap((line, row) => line.map((value, column) => ({ row, column, value, style: {} })));
  const dataSheet = { ...sheets[0], name: "Data", kind: "input", cells: data, merges: [], charts: [], landmarks: [] };

  /** Every figure under a heading, in each block whose title holds `title`. */
  const column = (title: string, heading: string) =>
    landmarks
      .filter((landmark) => landmark.title.includes(title) && new Map(landmark.columns).has(heading))
      .flatMap(({ rows, columns }) => rows.map(([, row]) => byPlace.get(`${row} ${new Map(columns).get(heading)}`)));
  return { ...filing, book: { sheets: [...sheets, dataSheet] }, column };
}
