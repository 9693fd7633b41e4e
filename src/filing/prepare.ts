import type { Expr, Text } from "../formula/expr";
import { TooLarge } from "../formula/value";
import type { Review } from "../reviews/review";
import { Data, Refusal } from "../tables/data";
import { counted, Unreadable } from "../tables/limits";
import type { Problem, Reading } from "../tables/reading";
import { groupBy, keyOf } from "../tables/rows";
import { Filing } from "../workbook/filing";
import { layOut, numberExhibits } from "../workbook/layout/lay-out";
import type { Result } from "../workbook/results";
import { addChecks } from "./checks";
import { addComparison } from "./comparison";
import { addContents } from "./contents";
import { explainFailure } from "./failure";
import type { Prepared, PreparedFiling } from "./prepared";

export interface PrepareOptions {
  /** The tables of an earlier review of the same kind, to compare with. */
  prior?: Reading;
}

/** Works a review out, or lists all that stands in the way. */
export function prepare(review: Review, reading: Reading, options: PrepareOptions = {}): Prepared {
  const data = new Data(reading);
  const filing = compose(review, data);
  const priorData = options.prior && new Data(options.prior);
  const prior = priorData && compose(review, priorData);
  const problems = [...problemsOf(data), ...(priorData ? problemsOf(priorData).filter(isError).map(ofPrior) : [])];
  if (!filing || (priorData && !prior)) return { problems };

  const complete = () => {
    if (prior) addComparison(filing, data, prior, (restate) => compose(review, new Data(reading), restate));
    const alarm = addChecks(filing, data, problems);
    addContents(filing, data);
    return alarm;
  };
  return { problems, filing: toPrepared(filing, data, complete) };
}

function ofPrior(problem: Problem): Problem {
  return { ...problem, message: `In the prior review: ${problem.message}` };
}

/** Undefined where there are errors, which are then among `problemsOf(data)`. */
function compose(review: Review, data: Data, restate?: Filing["restate"]): Filing | undefined {
  const hasErrors = () => problemsOf(data).some(isError);
  // With a table or a column missing, every further check would only repeat that.
  const isMissing = ({ table, missingColumn }: Problem) => missingColumn ?? !data.reading.tables.has(table);
  if (data.reading.problems.some((problem) => isError(problem) && (!problem.place || isMissing(problem)))) return;
  const wasMisread = hasErrors();
  try {
    review.validate(data);
    if (hasErrors()) return;
    const filing = new Filing(review.masthead(data), restate);
    review.compose(filing, data);
    if (filing.firstFailure && !hasErrors()) data.problems.push(explainFailure(filing.firstFailure));
    return hasErrors() ? undefined : filing;
  } catch (error) {
    if (error instanceof TooLarge)
      return void data.problems.push({ severity: "error", table: "", message: error.message, cure: TooLarge.cure });
    // A cell already refused may trip a later check. Its own problem is the one to mend.
    if (error instanceof Refusal || wasMisread) return;
    throw error;
  }
}

/** One problem for each cell at most. What is wrong in many cells alike is said once, at the first. */
export function problemsOf({ reading, problems }: Data): Problem[] {
  const cellOf = ({ severity, place }: Problem) => (place ? JSON.stringify([severity, place]) : undefined);
  const seen = new Set(reading.problems.map(cellOf));
  const further = problems.filter((problem) => {
    const key = cellOf(problem) ?? problem.message;
    return !seen.has(key) && seen.add(key);
  });
  const alike = [...groupBy(further, ({ table, message }) => keyOf(table, message)).values()];
  const once = alike.map(([first, ...more]) =>
    more.length === 0
      ? first
      : { ...first, message: `${first.message} ${counted(more.length, "more cell")} like it, too.` },
  );
  return [...reading.problems, ...once];
}

/** `complete` adds the sheets that a preview does not need, and gives the warning for each sheet's title block. */
export function toPrepared(filing: Filing, data: Data, complete: () => Text): PreparedFiling {
  let alarm: Text | undefined;
  return {
    title: filing.masthead.title,
    results: [...filing.outcomes, ...filing.companyOutcomes].map(
      ({ label, indicated, filed, total = false }): Result => {
        const change = typeof filed?.value === "string" ? filed.value : numberOf(filed);
        return { label, indicated: numberOf(indicated), filed: change, total };
      },
    ),
    failedChecks: filing.checks
      .filter(({ holds }) => holds.value !== true)
      .map(({ label }) => `This does not hold: ${label}.`),
    *layOut(takenNames) {
      if (!alarm) {
        numberExhibits(filing);
        alarm = complete();
      }
      const inputSheets = [...data.reading.tables.values()].flatMap(({ regions }) =>
        regions.map(({ grid }) => grid.name),
      );
      try {
        return yield* layOut(filing, alarm, [...takenNames, ...inputSheets]);
      } catch (error) {
        throw error instanceof TooLarge ? new Unreadable(`${error.message} ${TooLarge.cure}`) : error;
      }
    },
  };
}

/** Runs a layout to its end at once. */
export function finish<T>(steps: Generator<unknown, T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

function isError(problem: Problem): boolean {
  return problem.severity === "error";
}

function numberOf(figure: Expr | undefined): number | undefined {
  return typeof figure?.value === "number" ? figure.value : undefined;
}
