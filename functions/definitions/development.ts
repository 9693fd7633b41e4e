import { cumulativeAlaeFactors } from "../../src/methods/alae-development";
import { bestThreeOfFive } from "../../src/methods/best-three-of-five";
import { bondyTail } from "../../src/methods/bondy";
import { AVERAGES, developmentFactors } from "../../src/methods/development-factors";
import { linkRatios } from "../../src/methods/link-ratios";
import { columnsOf, observed, roundIfAsked } from "../../src/methods/lists";
import { NoAnswer } from "../../src/methods/no-answer";
import { factorsToUltimate } from "../../src/methods/to-ultimate";
import { isLine } from "../cells";
import { define } from "../define";
import { choice, digits, NOT_NEGATIVE, NUMBER, number, optional, POSITIVE, wholeNumber } from "../parameters";
import { block, list, NIL, requireSize, series, shapedLike, triangle, UNOBSERVED } from "../ranges";

const LOSSES = triangle("Cumulative amounts: years down, oldest first, and ages across. Leave out the headings.");

const EXAMPLE_TRIANGLE = [
  [1000, 1500, 1650, 1683],
  [1200, 1680, 1764, null],
  [1100, 1760, null, null],
  [1300, null, null, null],
];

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

export const LINKRATIOS = define({
  name: "LINKRATIOS",
  description: "Gives the triangle of link ratios: each amount over the one before it.",
  parameters: { triangle: LOSSES, digits },
  spills: true,
  calculate: ({ triangle, digits }) => linkRatios(triangle, digits).map((year) => year.map((ratio) => ratio ?? "")),
  rules: [
    "The result has the triangle's rows, and one column fewer. It is blank where either amount is blank or the earlier is 0. A fall to 0 gives a ratio of 0, and negative amounts divide like any other.",
  ],
  example: {
    inputs: { triangle: EXAMPLE_TRIANGLE, digits: 3 },
    result: [
      [1.5, 1.1, 1.02],
      [1.4, 1.05, ""],
      [1.6, "", ""],
      ["", "", ""],
    ],
    places: 3,
  },
});

export const DEVFACTORS = define({
  name: "DEVFACTORS",
  description: "Gives a row of age-to-age factors from a triangle, by ISO's best three of five or another average.",
  parameters: {
    triangle: LOSSES,
    average: optional(choice('"best3of5" (the default), "simple", "volume", "geometric" or "bondy".', AVERAGES)),
    latest: optional(
      number("How many of the latest ratios to take. All if omitted; 5 for best3of5 and bondy.", wholeNumber(1, 1000)),
    ),
    drop: optional(
      number("How many of those to drop at each end. None if omitted; 1 for best3of5 and bondy.", wholeNumber(0)),
    ),
    digits,
  },
  spills: true,
  calculate: ({ triangle, average = "best3of5", ...rest }) => [developmentFactors(triangle, { average, ...rest })],
  rules: [
    'The ratios are those of LINKRATIOS. The latest that exist are taken first; `drop` then removes that many at each end, unless none would remain. "best3of5" drops nothing from a column that is short of `latest`. A column with no ratio gives 1.',
    '"volume" divides the sum of the later amounts by the sum of the earlier, over the years kept. Of years whose ratios tie, the latest goes as the highest and the oldest as the lowest. A negative earlier amount gives #N/A, as does a ratio of 0 or less under "geometric".',
    '"bondy" is best three of five as in ISO\'s general liability review. From the third column on, a short column is first filled up with `B^P`, where A and B are the two factors before it. P is `LN(B)/LN(A)` if B lies between A and 1, and otherwise 1.',
    "As in ISO's exhibits, `digits` rounds the ratios, and then their average. A volume-weighted average is taken from the amounts.",
  ],
  example: { inputs: { triangle: EXAMPLE_TRIANGLE, average: "volume" }, result: [[1.497, 1.074, 1.02]], places: 3 },
});

export const TOULTIMATE = define({
  name: "TOULTIMATE",
  description: "Turns age-to-age factors into factors to ultimate.",
  parameters: {
    factors: series("A row or column of age-to-age factors, youngest age first.", POSITIVE),
    tail: optional(number("The factor for all development after the last age. 1 if omitted.", POSITIVE)),
    digits,
  },
  spills: true,
  calculate: ({ factors, tail, digits }) => shapedLike(factors, factorsToUltimate(factors.values, tail, digits)),
  rules: [
    "Each is the product of the factors from its age on and the tail, rounded once. The result has the shape of `factors`.",
  ],
  example: { inputs: { factors: [[1.5, 1.1, 1.02]], tail: 1.01, digits: 3 }, result: [[1.7, 1.133, 1.03]], places: 3 },
});

export const BONDY = define({
  name: "BONDY",
  description: "Gives ISO's modified Bondy tail factor from the last two age-to-age factors.",
  parameters: { factors: series("A row or column of age-to-age factors, youngest age first.", NUMBER), digits },
  spills: false,
  calculate: ({ factors, digits }) => roundIfAsked(bondyTail(factors.values), digits),
  rules: [
    "With A and B the last two factors, the tail is `B^P`. P is `LN(B)/(LN(A)-LN(B))` if `LN(B)` lies strictly between 0 and `0.8*LN(A)`, and otherwise 4. With only one factor, or if A or B is 0 or less, the tail is 1.",
  ],
  example: { inputs: { factors: [[1.5, 1.21, 1.1]], digits: 3 }, result: 1.1, places: 3 },
});

export const ALAEDEV = define({
  name: "ALAEDEV",
  description: "Gives, for each age, the ALAE still to come as a share of ultimate indemnity.",
  parameters: {
    alae: triangle("Cumulative ALAE: years down, oldest first, and ages across. Leave out the headings."),
    ultimateIndemnity: list("Ultimate indemnity, one for each row of the triangle.", NOT_NEGATIVE, NIL),
    digits,
  },
  spills: true,
  calculate({ alae, ultimateIndemnity, digits }) {
    requireSize(ultimateIndemnity, alae.length, "row of alae");
    return [cumulativeAlaeFactors(alae, ultimateIndemnity.values, digits)];
  },
  rules: [
    "Each increment of ALAE is divided by its year's ultimate indemnity, and each step is averaged as in BEST3OF5, unrounded. An age's factor is the sum of the averages from that age on, so the last age has 0.",
    "Zero and negative increments count. A year without ultimate indemnity is passed over, and a step with no increment adds nothing. Ultimate ALAE is reported ALAE plus the factor times ultimate indemnity.",
  ],
  example: {
    inputs: {
      alae: [
        [50, 150, 190],
        [80, 320, null],
        [60, null, null],
      ],
      ultimateIndemnity: [[1000], [2000], [1500]],
      digits: 3,
    },
    result: [[0.15, 0.04, 0]],
    places: 3,
  },
});
