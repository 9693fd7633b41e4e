import { squareRootCredibility } from "../../src/methods/credibility";
import { define } from "../define";
import { FRACTION, NOT_NEGATIVE, number, optional, POSITIVE } from "../parameters";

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
