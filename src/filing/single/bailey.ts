import { minimumBiasFit, type RatingVariable } from "../../exhibits/minimum-bias";
import { product, weightedMean } from "../../formula/lists";
import { ratio } from "../../formula/logic";
import { DASH } from "../../formula/value";
import { findSplit } from "../../methods/connected-levels";
import type { Data, Row } from "../../tables/data";
import { number, table, text } from "../../tables/declare";
import type { Input } from "../../tables/inputs";
import { counted } from "../../tables/limits";
import { indices, itemAt, unique } from "../../tables/rows";
import { decimalsOf, FACTOR } from "../../workbook/formats";
import { singleExhibit } from "./define";
import { readBare, WrongShape } from "./read-bare";
import { isFigure } from "./selection";

/** A live fit takes a formula for each combination of levels in each sweep. The BAILEY function has no such limit. */
const MOST_CELLS = 2000;
const MOST_VARIABLES = 4;

interface RatingCell {
  levels: string[];
  relativity: Input;
  weight: Input;
}

export const bailey = singleExhibit({
  id: "bailey",
  name: "Bailey relativities",
  help: "Select a row for each rating cell: a column for each of two to four variables, then its relativity, then its weight.",
  options: [
    { key: "method", label: "Method", kind: "choice", choices: ["Balance", "Least squares"], initial: "Balance" },
  ],

  read(region, lines) {
    const start = lines.findIndex((line) => line.slice(-2).some(isFigure));
    const [headings, body] = [
      lines[start - 1]?.map(({ raw }) => String(raw ?? "").trim()),
      lines.slice(Math.max(start, 0)),
    ];
    const count = (lines[0]?.length ?? 0) - 2;
    if (count < 2 || count > MOST_VARIABLES) throw new WrongShape(`The selection has ${counted(count + 2, "column")}.`);
    if (body.length > MOST_CELLS)
      throw new WrongShape(`A live fit takes at most ${counted(MOST_CELLS, "cell")}. The BAILEY function takes more.`);
    if (/weight|exposure|premium/i.test(headings?.[count] ?? ""))
      throw new WrongShape("The weights come before the relativities.");

    const names = indices(count).map((index) => headings?.[index] || `Variable ${index + 1}`);
    const figures = { relativity: number("Relativity", "", { min: 0 }), weight: number("Weight", "", { min: 0 }) };
    const variables = Object.fromEntries(
      names.map((name, index) => [`variable ${index}`, text(name, "", { domain: `${index}` })]),
    );
    const spec = table({ name: "cells", help: "", key: [], columns: { ...variables, ...figures } });
    const data = readBare(region, { spec, body });
    const levelsOf = (row: Row<typeof spec>) => Object.keys(variables).map((key) => String(Reflect.get(row, key)));
    const cells = data
      .rows(spec)
      .map((row): RatingCell => ({ levels: levelsOf(row), relativity: row.relativity, weight: row.weight }));
    return { data, rows: { names, cells } };
  },

  compose(section, data, { names, cells }, { values }) {
    const variables = names.map((name, index): RatingVariable<RatingCell> => ({
      name,
      levelOf: (cell) => itemAt(cell.levels, index),
    }));
    requireConnected(data, cells, variables);
    const method = values.method === "Balance" ? "balance" : "least squares";
    const workings = section.filing.workings.exhibit("Bailey workings", "The sweeps of the minimum bias fit");
    const fit = minimumBiasFit(workings, { name: "The fit", cells, variables, method });

    const relativities = variables.map((variable) => {
      const levels = section.table(unique(cells.map(variable.levelOf)), { numbered: false });
      levels.label(variable.name, (level) => level);
      const column = levels.column("Relativity", FACTOR, (level) => fit.relativity(variable, level), { strong: true });
      return (cell: RatingCell) => column(variable.levelOf(cell));
    });

    const fitted = section.section("Cells").table(cells);
    for (const variable of variables) fitted.label(variable.name, variable.levelOf);
    const weight = fitted.column("Weight", decimalsOf(cells.map((cell) => cell.weight.number)), (cell) => cell.weight);
    const observed = fitted.column("Observed relativity", FACTOR, (cell) => cell.relativity);
    const modelled = fitted.column("Fitted relativity", FACTOR, (cell) => product(relativities.map((of) => of(cell))), {
      note: "Product of the levels' relativities",
    });
    fitted.column("Observed over fitted", FACTOR, (cell) => ratio(observed(cell), modelled(cell), DASH));
    const all = fitted.footer("All");
    const total = all.sum(weight);
    const [meanObserved, meanFitted] = [observed, modelled].map((column) =>
      all.set(column, weightedMean(column.cells, weight.cells, { total })),
    );
    if (method === "balance" && meanObserved && meanFitted) {
      section.filing.reconcile("The fitted relativities balance", FACTOR, meanFitted, meanObserved, 1e-6);
    } else section.note("By least squares with squared weights. Each variable's relativities average 1.");
  },
});

function requireConnected(data: Data, cells: RatingCell[], variables: RatingVariable<RatingCell>[]): void {
  const numbered = variables.map(({ levelOf }) => {
    const numbers = new Map(unique(cells.map(levelOf)).map((level, index) => [level, index]));
    return { levelCount: numbers.size, levelOfCell: Int32Array.from(cells, (cell) => numbers.get(levelOf(cell)) ?? 0) };
  });
  const split = findSplit(
    numbered,
    cells.map((cell) => cell.weight.number),
  );
  if (!split) return;
  const [first, second] = split.variables.map((index) => itemAt(variables, index).name);
  data.stop(
    itemAt(cells, split.cells[1]).weight,
    `No chain of cells joins this one's ${first} and ${second} to the first cell's, so their effects cannot be told apart.`,
    "Fit the two groups separately, or add cells that join them.",
  );
}
