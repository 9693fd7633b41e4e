import { findSplit } from "../../src/methods/connected-levels";
import { at, columnsOf, weightedMean } from "../../src/methods/lists";
import { BIAS_METHODS, minimumBias, MOST_SWEEPS } from "../../src/methods/minimum-bias";
import { NoAnswer } from "../../src/methods/no-answer";
import { type Grid, isBlank, itemOf, refuse } from "../cells";
import { define } from "../define";
import { levels, variablesOf } from "../levels";
import { choice, NOT_NEGATIVE, NUMBER, number, optional, POSITIVE } from "../parameters";
import { list, type List, neededWhereWeighted, NIL, requireSize, shapedLike, UNWEIGHTED } from "../ranges";

export const BAILEY = define({
  name: "BAILEY",
  description: "Fits relativities by Bailey's minimum bias. Gives a row per level: variable number, level, relativity.",
  parameters: {
    levels: levels("A row per cell and a column per rating variable. The variables are updated left to right."),
    relativities: list("Each cell's observed relativity, loss ratio or pure premium.", NUMBER, UNWEIGHTED),
    weights: list("Each cell's weight, such as its loss costs or exposure.", NOT_NEGATIVE, NIL),
    method: optional(choice('"balance" (the default), "least squares", "chi-square" or "additive".', BIAS_METHODS)),
    tolerance: optional(number("Stops once no level moves by this much. Runs to convergence if omitted.", POSITIVE)),
  },
  spills: true,
  calculate({ levels, relativities, weights, method = "balance", tolerance }) {
    const cells = cellsOf(levels, relativities, weights);
    const negative = method === "additive" ? -1 : relativities.values.findIndex((value) => (value ?? 0) < 0);
    if (negative >= 0) {
      refuse(itemOf("relativities", negative), relativities.values[negative], '0 or more, unless method is "additive"');
    }
    const split = findSplit(cells.variables, cells.weights);
    if (split) {
      const [first, second] = split.cells.map((cell) => at(cells.rows, cell) + 1);
      throw new NoAnswer(
        `levels are not connected: in columns ${split.variables.map((index) => index + 1).join(" and ")}, no chain ` +
          `of weighted cells joins row ${first} to row ${second}. Fit the groups apart, or drop a variable.`,
      );
    }
    const fit = minimumBias(cells, method, tolerance);
    return cells.variables.flatMap(({ labels }, variable) =>
      labels.map((label, level) => [variable + 1, label, at(at(fit, variable), level)]),
    );
  },
  rules: [
    'A cell\'s relativities multiply to its fitted value, or add to it under "additive". Levels come in order of first appearance; capitals and stray spaces do not make a new one. If `relativities` runs across, `levels` may too, a row per variable.',
    "\"balance\" is ISO's general liability fit: each level starts at its one-way mean and nothing is rescaled, so the order of the columns decides how the scale is shared. ISO's order is class group, territory, type of policy.",
    "\"least squares\" is ISO's property fit, in the order group, type of policy, territory. It squares the weights itself. Every variable averages 1 except the first, which carries the overall level. ISO prints that one at an average of 1 too: BALANCE it on its levels' total weights.",
    '"chi-square" is Bailey and Simon\'s multiplicative fit. "additive" balances sums, and alone allows negative relativities.',
    `A relativity of 0 counts in full. A level without weight gets 1, or 0 under "additive". The result is #N/A if the levels of two variables fall into groups that share no weighted cell, or if ${MOST_SWEEPS} sweeps (fewer for very large data) do not settle the fit.`,
  ],
  example: {
    inputs: {
      levels: [
        ["Retail", "Urban"],
        ["Retail", "Rural"],
        ["Office", "Urban"],
        ["Office", "Rural"],
      ],
      relativities: [[1.4], [1], [1], [0.6]],
      weights: [[100], [100], [100], [100]],
    },
    result: [
      [1, "Retail", 1.2],
      [1, "Office", 0.8],
      [2, "Urban", 1.2],
      [2, "Rural", 0.8],
    ],
    places: 3,
  },
});

export const BALANCE = define({
  name: "BALANCE",
  description: "Rescales relativities so that their weighted average is 1.",
  parameters: {
    relativities: list("The relativities to rescale.", NOT_NEGATIVE, UNWEIGHTED),
    weights: list("The weight of each, such as its loss costs.", NOT_NEGATIVE, NIL),
  },
  spills: true,
  calculate({ relativities, weights }) {
    const average = weightedMean(weighted(relativities, weights), weights.values);
    if (average === 0) throw new NoAnswer("relativities has a weighted average of 0, which cannot be rescaled.");
    const isSpare = (value: number, index: number) => value === 0 && weights.values[index] === 0;
    return shapedLike(
      relativities,
      relativities.values.map((value, index) => (value === null || isSpare(value, index) ? null : value / average)),
    );
  },
  rules: [
    "Divides each relativity by the weighted average of all. One without weight is rescaled with the rest, unless it is blank or 0: it then gives a blank.",
  ],
  example: {
    inputs: { relativities: [[1], [1.5], [2]], weights: [[600], [300], [100]] },
    result: [[0.8], [1.2], [1.6]],
    places: 3,
  },
});

function weighted(relativities: List<number | null>, weights: List): readonly number[] {
  requireSize(weights, relativities.size, "cell of relativities");
  if (!weights.values.some((weight) => weight > 0)) throw new NoAnswer("weights holds nothing above 0.");
  return neededWhereWeighted(relativities.values, weights.values, (index) => itemOf("relativities", index));
}

function cellsOf(levels: Grid, relativities: List<number | null>, weights: List) {
  const runsAcross = relativities.across && levels.length !== relativities.size;
  const grid = runsAcross && levels[0]?.length === relativities.size ? columnsOf(levels) : levels;
  requireSize(relativities, grid.length, "row of levels");
  const observed = weighted(relativities, weights);

  const isSpare = (row: number) =>
    weights.values[row] === 0 && observed[row] === 0 && at(grid, row).every((cell) => cell === 0 || isBlank(cell));
  const inUse = new Int32Array(grid.length);
  let count = 0;
  for (let row = 0; row < grid.length; row++) if (!isSpare(row)) inUse[count++] = row;
  const rows = inUse.subarray(0, count);
  const pick = (values: readonly number[]) =>
    count === grid.length ? values : Array.from(rows, (row) => at(values, row));
  return { rows, variables: variablesOf(grid, rows), relativities: pick(observed), weights: pick(weights.values) };
}
