import { type Expr, literal } from "../../formula/expr";
import { ifKnown } from "../../formula/logic";
import { blend } from "../../formula/math";
import { decimals, WHOLE } from "../../workbook/formats";
import type { Section } from "../../workbook/section";
import { bayesianCredibility } from "../credibility";
import type { Factors } from "./step-table";
import type { Step } from "./triangle";

/** What the state's credibility for each step comes from. */
export interface StateVolume {
  heading: string;
  note: string;
  volume(step: Step): Expr;
  /** None, or a dash, gives the state no weight. */
  constant(step: Step): Expr | undefined;
}

export interface Weighting extends StateVolume {
  steps: Step[];
  state: Factors;
  multistate: Factors;
  format: string;
  across?: boolean;
  /** Decimals: of credibility as shown, of credibility as applied if fewer, and of the result if it is rounded. */
  places: { credibility: number; applied?: number; weighted?: number };
}

/** State and multistate averages, weighted step by step. A step that one basis lacks takes the other's average. */
export function weighBases(section: Section, weighting: Weighting): Factors {
  const { steps, state, multistate, format, across, places } = weighting;
  const table = section.table(steps, { across });
  table.label("Months", (step) => step.label);
  const ofAll = table.column("Multistate average", format, (step) => multistate.get(step.from) ?? literal(1));
  const ofState = table.column("State average", format, (step) => state.get(step.from));
  const volume = table.column(weighting.heading, WHOLE, weighting.volume, { note: weighting.note });
  const constant = table.column("Credibility constant", WHOLE, weighting.constant);
  const credibility = table.column("Credibility", decimals(Math.max(3, places.credibility)), (step) =>
    ifKnown(
      [ofState(step), constant(step)],
      bayesianCredibility(volume(step), constant(step)).round(places.credibility),
      0,
    ),
  );
  const rounded = (figure: Expr, to?: number) => (to === undefined ? figure : figure.round(to));
  const weigh = (step: Step) => blend(rounded(credibility(step), places.applied), ofState(step), ofAll(step));
  const weighted = table.column(
    "Weighted factor",
    format,
    (step) => (ofState.find(step) ? rounded(weigh(step), places.weighted) : ofAll(step)),
    { strong: true },
  );
  return new Map(steps.map((step) => [step.from, weighted(step)]));
}
