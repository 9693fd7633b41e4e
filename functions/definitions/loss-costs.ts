import { roundIfAsked, sum } from "../../src/methods/lists";
import { buildBackFactor, capLossCost, type Caps, roundLossCost } from "../../src/methods/loss-costs";
import { GUARD_PLACES, round } from "../../src/methods/rounding";
import { FunctionError, refuse } from "../cells";
import { define } from "../define";
import { CHANGE, choice, digits, NOT_NEGATIVE, NUMBER, number, optional, POSITIVE } from "../parameters";
import { beside, filledBeside, list, NEEDED, NIL, series } from "../ranges";

const upperCap = number("The largest change allowed, such as 25%.", CHANGE);
const lowerCap = number("The smallest change allowed, with its sign, such as -25%.", {
  wanted: "a change of -100% or more, such as -25%",
  allows: (change) => change >= -1,
});

export const LCROUND = define({
  name: "LCROUND",
  description: "Rounds a loss cost as ISO's general liability manual does: the larger it is, the fewer decimals.",
  parameters: { lossCost: number("The unrounded loss cost.", NOT_NEGATIVE) },
  spills: false,
  calculate: ({ lossCost }) => roundLossCost(lossCost),
  rules: [
    "Under 0.25 to three places, under 10 to two, under 100 to one, and otherwise to none. The unrounded amount decides the band.",
  ],
  example: { inputs: { lossCost: 12.345 }, result: 12.3, places: 1 },
});

export const LCCAP = define({
  name: "LCCAP",
  description: "Rounds a proposed loss cost and holds its change within the caps.",
  parameters: {
    proposed: number("The proposed loss cost, unrounded.", NOT_NEGATIVE),
    current: number("The loss cost in force.", POSITIVE),
    upperCap,
    lowerCap,
    show: optional(
      choice('"loss cost" (the default), or "flag" for U or L where a cap applies.', ["loss cost", "flag"]),
    ),
  },
  spills: false,
  calculate({ proposed, current, upperCap, lowerCap, show }) {
    const { lossCost, flag } = capLossCost(proposed, current, caps(upperCap, lowerCap));
    return show === "flag" ? flag : lossCost;
  },
  rules: [
    "Rounds as LCROUND does, then compares. Above the upper limit, it gives that limit rounded down in its band (U); below the lower, that limit rounded up (L). A loss cost exactly on a limit is not capped.",
  ],
  example: { inputs: { proposed: 3.1, current: 2.23, upperCap: 0.25, lowerCap: -0.25 }, result: 2.78, places: 2 },
});

export const BUILDBACK = define({
  name: "BUILDBACK",
  description: "Gives the build-back factor that makes up for what rounding and capping take from the selected change.",
  parameters: {
    proposed: list("Each class's proposed loss cost before build-back, rounding and capping.", NOT_NEGATIVE, NEEDED),
    current: series("Each class's loss cost in force.", POSITIVE),
    weights: list("Each class's aggregate loss costs: exposure times current loss cost.", NOT_NEGATIVE, NIL),
    change: number("The selected overall change, such as 5%.", CHANGE),
    upperCap,
    lowerCap,
    digits,
  },
  spills: false,
  calculate({ proposed, current, weights, change, upperCap, lowerCap, digits }) {
    const classes = {
      proposed: filledBeside(current, proposed),
      current: current.values,
      weights: beside(current, weights),
    };
    return roundIfAsked(buildBackFactor(classes, change, caps(upperCap, lowerCap)), digits);
  },
  rules: [
    "Caps each class as LCCAP does, and divides `1 + change` by the weighted average of capped over current loss cost. With no weight at all it gives 1.",
    "Multiply the proposed loss costs by the factor and cap them again. ISO makes this one pass, so the result may still fall a little short.",
  ],
  example: {
    inputs: {
      proposed: [[3], [4.2]],
      current: [[2], [4]],
      weights: [[100], [300]],
      change: 0.1625,
      upperCap: 0.25,
      lowerCap: -0.25,
      digits: 3,
    },
    result: 1.057,
    places: 3,
  },
});

export const LOSSCOSTMULT = define({
  name: "LOSSCOSTMULT",
  description: "Gives the multiplier that turns loss costs into a company's rates.",
  parameters: {
    provisions: list(
      "Expense and profit provisions as shares of premium: their total, or a list of them.",
      NUMBER,
      NIL,
    ),
    modification: optional(number("The company's loss cost modification factor, such as 0.9. 1 if omitted.", POSITIVE)),
    digits,
  },
  spills: false,
  calculate({ provisions, modification = 1, digits }) {
    const total = round(sum(provisions.values), GUARD_PLACES);
    if (total <= 0 || total >= 1) {
      throw new FunctionError(`provisions adds up to ${total}, but must come to above 0 and below 1, such as 30%.`);
    }
    return roundIfAsked(modification / (1 - sum(provisions.values)), digits);
  },
  rules: [
    "`modification / (1 - total provisions)`. An offset for investment income is a negative provision. Leave out loss adjustment expense that the loss costs already include.",
  ],
  example: {
    inputs: { provisions: [[0.17], [0.07], [0.03], [0.05]], modification: 0.95, digits: 3 },
    result: 1.397,
    places: 3,
  },
});

function caps(upper: number, lower: number): Caps {
  if (lower >= upper) refuse("lowerCap", lower, `below upperCap, which is ${upper}. A decrease has a minus sign`);
  return { upper, lower };
}
