import { squareRootCredibility } from "../../../exhibits/credibility";
import type { Expr } from "../../../formula/expr";
import { max, sum } from "../../../formula/lists";
import { ifKnown, orElse } from "../../../formula/logic";
import { normalBound } from "../../../formula/math";
import type { Cell } from "../../../workbook/cell";
import { FACTOR, PERCENT, WHOLE } from "../../../workbook/formats";
import type { Coverage, Property } from "../context";

/** ISO's Tables 33 and 34: the standard in claims becomes one in risks, and then one in loss costs. */
export function statewideCredibility({ parts, settings }: Property, coverage: Coverage, lossCosts: Expr[]): Cell {
  const section = parts.credibility.shared("Credibility", "Statewide credibility").section(coverage.coverage);
  const lines = section.lines();
  const probability = lines.line("Probability", PERCENT, coverage.probability.shown());
  const tolerance = lines.line("Tolerance", PERCENT, coverage.tolerance.shown());
  const forFrequency = normalBound(probability).over(tolerance).toThe(2).round();
  const frequency = lines.line(
    "Claims standard for frequency",
    WHOLE,
    ifKnown([probability, tolerance], forFrequency),
    {
      note: `= [z / ${tolerance}]², z from ${probability}`,
    },
  );
  const severity = lines.line("Severity modification", FACTOR, coverage.severityModification.shown());
  const modified = ifKnown([frequency], frequency.times(orElse(severity, 1)).round());
  const selected = section.select(`${coverage.coverage} claims standard`, WHOLE, coverage.claimsStandard, modified);
  const claims = lines.line("Claims for full credibility", WHOLE, selected);
  const perClaim = lines.line("Multistate earned risks per claim", FACTOR, coverage.risksPerClaim);
  const risks = lines.line("Earned risks for full credibility", WHOLE, claims.times(perClaim).round());
  const aggregate = lines.line("Aggregate loss costs", WHOLE, sum(lossCosts), { note: "At current level, all years" });
  const stateRisks = lines.line("State earned risks", WHOLE, coverage.earnedRisks);
  const perRisk = lines.line("Loss costs per earned risk", FACTOR, aggregate.over(stateRisks).round(3));
  const standard = lines.line("Loss costs for full credibility", WHOLE, risks.times(perRisk).round());
  const minimum = lines.line("Minimum credibility", PERCENT, settings.minimumCredibility.shown(0));
  const credibility = max([minimum, squareRootCredibility(aggregate, standard).round(3)]);
  return lines.line("Credibility", PERCENT, credibility, { strong: true });
}
