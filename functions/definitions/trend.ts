import { toSerial } from "../../src/methods/calendar";
import { severitiesAtConstantMix } from "../../src/methods/constant-mix";
import { exponentialFit } from "../../src/methods/exponential-fit";
import { at, type Observation, observed, roundIfAsked } from "../../src/methods/lists";
import { trendFactor } from "../../src/methods/months";
import { NoAnswer } from "../../src/methods/no-answer";
import { onLevelFactors } from "../../src/methods/on-level";
import { itemOf, placeIn, refuse } from "../cells";
import { define } from "../define";
import { CHANGE, DATE, digits, NOT_NEGATIVE, NUMBER, number, optional, POSITIVE, wholeNumber } from "../parameters";
import {
  block,
  filledBeside,
  lengthWithoutBlanks,
  list,
  type List,
  NEEDED,
  NIL,
  series,
  shapedLike,
  UNWEIGHTED,
  weightedBlock,
} from "../ranges";

const values = list("Evenly spaced values above 0, oldest first.", NUMBER, {
  meaning: "Ignored after the last value. Before it, a gap that keeps its place in time.",
  standsFor: null,
});
const points = optional(number("How many of the latest points to fit. All if omitted.", wholeNumber(2)));

const EXAMPLE_VALUES = [[950], [1000], [1080], [1100], [1210]];

export const EXPTREND = define({
  name: "EXPTREND",
  description: "Gives the annual change of an exponential curve fitted by least squares.",
  parameters: {
    values,
    pointsPerYear: number("1 for yearly values, 2 for half-yearly, 4 for quarterly, 12 for monthly.", POSITIVE),
    points,
  },
  spills: false,
  calculate: ({ values, pointsPerYear, points }) => Math.expm1(fitLatest(values, points).slope * pointsPerYear),
  rules: [
    "Fits a line to the logarithms, as LOGEST does, and gives `EXP(slope * pointsPerYear) - 1`. A gap counts as one of the `points`. With fewer points than asked for, all are fitted; at least two must hold values.",
  ],
  example: { inputs: { values: EXAMPLE_VALUES, pointsPerYear: 1, points: 3 }, result: 0.0585, places: 4 },
});

export const EXPFIT = define({
  name: "EXPFIT",
  description: "Gives the fitted values of an exponential curve fitted by least squares.",
  parameters: { values, points },
  spills: true,
  calculate({ values, points }) {
    const { start, fitted } = fitLatest(values, points);
    return shapedLike(values, [...Array<null>(start).fill(null), ...fitted]);
  },
  rules: [
    "The fit of EXPTREND. The result lines up with `values`: blank before the first point fitted, and filled at a gap.",
  ],
  example: { inputs: { values: EXAMPLE_VALUES, points: 3 }, result: [[""], [""], [1066], [1129], [1195]], places: 0 },
});

export const EXPRSQ = define({
  name: "EXPRSQ",
  description: "Gives the R-squared of an exponential curve fitted by least squares.",
  parameters: { values, points },
  spills: false,
  calculate: ({ values, points }) => fitLatest(values, points).rSquared,
  rules: ["The fit of EXPTREND, measured on the logarithms. Constant values give 1."],
  example: { inputs: { values: EXAMPLE_VALUES, points: 3 }, result: 0.867, places: 3 },
});

export const TRENDFACTOR = define({
  name: "TRENDFACTOR",
  description: "Gives the factor for an annual trend between two dates.",
  parameters: {
    rate: number("The annual change, such as 4%.", CHANGE),
    from: number("The date trended from, such as the average accident date.", DATE),
    to: number("The date trended to.", DATE),
    digits,
  },
  spills: false,
  calculate: ({ rate, from, to, digits }) => roundIfAsked(trendFactor(rate, from, to), digits),
  rules: [
    "`(1 + rate)^years`, counted in thirty-day months and unrounded. The 16th is the middle of a month and the 31st counts as the 30th, so a leap year is as long as any other. If `to` is the earlier date, it trends back.",
  ],
  example: {
    inputs: { rate: 0.04, from: toSerial(2024, 7, 1), to: toSerial(2027, 1, 1), digits: 3 },
    result: 1.103,
    places: 3,
  },
});

export const ONLEVEL = define({
  name: "ONLEVEL",
  description: "Gives each year's factor to bring earned premium or loss costs to the current level, by parallelogram.",
  parameters: {
    dates: series("The effective date of each change, in any order.", DATE),
    changes: list("Each change, such as 5%.", CHANGE, NEEDED),
    yearEndings: series("The last day of each year of experience.", DATE),
    termMonths: optional(number("The policy term in months. 12 if omitted.", POSITIVE)),
  },
  spills: true,
  calculate({ dates, changes, yearEndings, termMonths }) {
    const history = filledBeside(dates, changes).map((change, index) => ({ date: at(dates.values, index), change }));
    return shapedLike(yearEndings, onLevelFactors(history, yearEndings.values, termMonths));
  },
  rules: [
    "The level after all the changes, over the year's average earned level, unrounded. Policies are written evenly, and a change reaches those written from its date on. Changes on one date compound.",
    "A year is the twelve months through its ending date, so fiscal years work as calendar years do. Time is counted as in TRENDFACTOR: a leap day adds nothing to a year.",
  ],
  example: {
    inputs: {
      dates: [[toSerial(2024, 1, 1)], [toSerial(2025, 7, 1)]],
      changes: [[0.1], [0.04]],
      yearEndings: [[toSerial(2023, 12, 31)], [toSerial(2024, 12, 31)], [toSerial(2025, 12, 31)]],
    },
    result: [[1.144], [1.09], [1.035]],
    places: 3,
  },
});

export const MIXADJ = define({
  name: "MIXADJ",
  description: "Gives each year's severity at a constant mix of types of loss.",
  parameters: {
    claims: block("Claim counts: a row per year, a column per type of loss.", NOT_NEGATIVE, NIL),
    losses: block("Losses, laid out as the claims are.", NOT_NEGATIVE, {
      ...UNWEIGHTED,
      meaning: "Allowed only where there are no claims.",
    }),
  },
  spills: true,
  calculate({ claims, losses }) {
    const amounts = weightedBlock(losses, claims);
    amounts.forEach((types, row) => {
      const column = types.findIndex((amount, type) => amount > 0 && at(claims.rows, row)[type] === 0);
      if (column >= 0) refuse(placeIn("claims", amounts, row, column), 0, "above 0, as it has losses");
    });
    return severitiesAtConstantMix(claims.rows, amounts).map((severity) => [severity ?? ""]);
  },
  rules: [
    "Each type of loss is given the plain mean of its yearly shares of claims, unrounded, and keeps its own severity. Fit the result with EXPTREND.",
    "A year with no claims at all gives a blank and stays out of the mean. A type that has claims in some years and none in another gives #N/A.",
  ],
  example: {
    inputs: {
      claims: [
        [90, 10],
        [70, 30],
      ],
      losses: [
        [18_000, 50_000],
        [14_700, 157_500],
      ],
    },
    result: [[1160], [1218]],
    places: 0,
  },
});

function fitLatest({ name, values }: List<Observation>, points = Infinity) {
  const end = lengthWithoutBlanks(values);
  const start = Math.max(
    values.findIndex((value) => value !== null),
    end - points,
    0,
  );
  const latest = values.slice(start, end);
  const bad = latest.findIndex((value) => value !== null && value <= 0);
  if (bad >= 0) refuse(itemOf(name, start + bad), latest[bad], "above 0 to have a logarithm");
  if (observed(latest).length < 2) throw new NoAnswer(`${name} has fewer than two numbers to fit.`);
  return { start, ...exponentialFit(latest) };
}
