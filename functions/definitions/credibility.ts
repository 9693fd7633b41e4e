import { buhlmannStraub } from "../../src/methods/buhlmann-straub";
import {
  bayesianCredibility,
  classCredibilities,
  credibilityWeighted,
  squareRootCredibility,
} from "../../src/methods/credibility";
import { fullCredibilityStandard } from "../../src/methods/credibility-standard";
import { roundIfAsked } from "../../src/methods/lists";
import { yearWeights } from "../../src/methods/year-weights";
import { define } from "../define";
import { digits, FRACTION, NOT_NEGATIVE, NUMBER, number, optional, POSITIVE, PROPER_FRACTION } from "../parameters";
import { block, list, NIL, series, shapedLike, UNWEIGHTED, weightedBlock } from "../ranges";

const K = number("The credibility constant: the volume that earns one half.", NOT_NEGATIVE);

export const CREDSQRT = define({
  name: "CREDSQRT",
  description: "Gives square-root credibility, rounded down to a step.",
  parameters: {
    volume: number("The claims, or other volume, observed.", NOT_NEGATIVE),
    standard: number("The volume that earns full credibility.", POSITIVE),
    step: optional(number("Rounds down to a multiple of this, such as 0.05. Unrounded if omitted.", FRACTION)),
    minimum: optional(number("The least credibility that any volume above 0 earns.", FRACTION)),
  },
  spills: false,
  calculate: ({ volume, standard, step, minimum }) => squareRootCredibility(volume, standard, step, minimum),
  rules: [
    "The square root of `volume / standard`, and 1 from the standard on. A volume exactly on a step earns that step. A volume of 0 earns 0, whatever the minimum.",
    "ISO's step is 0.05 in commercial auto, and 0.001 in general liability's relativities.",
  ],
  example: { inputs: { volume: 500, standard: 1082, step: 0.05 }, result: 0.65, places: 2 },
});

export const CREDBAYES = define({
  name: "CREDBAYES",
  description: "Gives Bayesian credibility, P / (P + K), to the nearest step.",
  parameters: {
    volume: number("P: the claims, losses or other volume observed.", NOT_NEGATIVE),
    k: K,
    step: optional(number("Rounds to the nearest multiple of this, such as 0.05. Unrounded if omitted.", FRACTION)),
  },
  spills: false,
  calculate: ({ volume, k, step }) => bayesianCredibility(volume, k, step),
  rules: ["Halfway between two steps it goes up. A volume of 0 earns 0, even if `k` is 0."],
  example: { inputs: { volume: 3000, k: 5000, step: 0.05 }, result: 0.4, places: 2 },
});

export const CREDCLASS = define({
  name: "CREDCLASS",
  description: "Gives each class of a group ISO's empirical Bayes credibility, with the 3/C correction.",
  parameters: { volumes: list("The volume P of each class in the group.", NOT_NEGATIVE, NIL), k: K },
  spills: true,
  calculate: ({ volumes, k }) => shapedLike(volumes, classCredibilities(volumes.values, k)),
  rules: [
    "`3/C + (1 - 3/C) * P / (P + K)`, unrounded. With three classes or fewer, each has 1.",
    "C is the number of cells in `volumes`, as ISO counts classes without experience too. So select the group's classes and no spare cells.",
  ],
  example: {
    inputs: { volumes: [[9000], [3000], [1000], [250], [0]], k: 1000 },
    result: [[0.96], [0.9], [0.8], [0.68], [0.6]],
    places: 3,
  },
});

export const CREDSTANDARD = define({
  name: "CREDSTANDARD",
  description: "Gives the number of claims needed for full credibility.",
  parameters: {
    probability: number("The chance of falling within the tolerance, such as 90%.", PROPER_FRACTION),
    tolerance: number("How far from the mean the result may fall, such as 5%.", PROPER_FRACTION),
    severityFactor: optional(
      number("Allows for varying severity: 1 + its squared coefficient of variation. 1 if omitted.", POSITIVE),
    ),
  },
  spills: false,
  calculate: ({ probability, tolerance, severityFactor }) =>
    fullCredibilityStandard(probability, tolerance, severityFactor),
  rules: [
    "`(z / tolerance)^2 * severityFactor`, unrounded, where z is the exact normal quantile at `(1 + probability) / 2`. A table that takes z as 1.96 or 1.645 differs slightly.",
    "ISO's property review rounds the standard to whole claims before it applies the severity factor: `ROUND(CREDSTANDARD(p, k), 0) * factor`.",
  ],
  example: { inputs: { probability: 0.9, tolerance: 0.05 }, result: 1082, places: 0 },
});

export const CREDWEIGHT = define({
  name: "CREDWEIGHT",
  description: "Weights an observed figure with its complement by credibility.",
  parameters: {
    observed: number("The figure from the experience.", NUMBER),
    complement: number("The figure that takes the rest of the weight.", NUMBER),
    credibility: number("The weight of the observed figure, from 0 to 1.", FRACTION),
    digits,
  },
  spills: false,
  calculate: ({ observed, complement, credibility, digits }) =>
    roundIfAsked(credibilityWeighted(observed, complement, credibility), digits),
  rules: ["`credibility * observed + (1 - credibility) * complement`, rounded once."],
  example: { inputs: { observed: 1.2, complement: 1.04, credibility: 0.65, digits: 3 }, result: 1.144, places: 3 },
});

export const BUHLMANN = define({
  name: "BUHLMANN",
  description:
    "Gives each class's credibility and estimate by Bühlmann-Straub, with the variances taken from the data.",
  parameters: {
    ratios: block("Loss ratios, frequencies or pure premiums: a row per class, a column per year.", NUMBER, UNWEIGHTED),
    weights: optional(block("The exposure behind each ratio. All equal if omitted.", NOT_NEGATIVE, NIL)),
  },
  spills: true,
  calculate({ ratios, weights = { name: "weights", rows: ratios.rows.map((years) => years.map(() => 1)) } }) {
    const classes = buhlmannStraub(weightedBlock(ratios, weights), weights.rows);
    return classes.map(({ credibility, estimate }) => [credibility, estimate]);
  },
  rules: [
    "Both variances are the usual unbiased estimates. The complement is the credibility-weighted mean, so the estimates balance to the weighted mean of the data.",
    "If the variance between classes comes out at 0 or less, every credibility is 0 and every estimate is the weighted mean. To leave out a year, give it a weight of 0. A class without weight has credibility 0 and takes the complement.",
  ],
  example: {
    inputs: {
      ratios: [
        [0.5, 0.6, 0.7],
        [0.8, 0.9, 0.7],
      ],
      weights: [
        [100, 100, 100],
        [100, 100, 100],
      ],
    },
    result: [
      [0.833, 0.617],
      [0.833, 0.783],
    ],
    places: 3,
  },
});

export const YEARWEIGHTS = define({
  name: "YEARWEIGHTS",
  description:
    "Gives each year its weight in ISO's commercial auto indication: two, three or five years, by claim volume.",
  parameters: {
    claims: series("Each year's claims, oldest first.", NOT_NEGATIVE),
    standard: number("The full credibility standard. Two years are used if their mean is above it.", POSITIVE),
    threshold: number("Failing that, three years are used if their mean is above this; otherwise five.", NOT_NEGATIVE),
  },
  spills: true,
  calculate: ({ claims, standard, threshold }) => shapedLike(claims, yearWeights(claims.values, standard, threshold)),
  rules: [
    "From the latest year back, the weights are 70% and 30%; or 50%, 30% and 20%; or 30%, 25%, 20%, 15% and 10%. Earlier years have 0.",
    "A mean that only equals its threshold does not pass it. Data shorter than the period wanted takes the longest schedule that it fills.",
  ],
  example: {
    inputs: { claims: [[1900], [2000], [2100], [2200], [2300]], standard: 10_000, threshold: 1500 },
    result: [[0], [0], [0.2], [0.3], [0.5]],
    places: 2,
  },
});
