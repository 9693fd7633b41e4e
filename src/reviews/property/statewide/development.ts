import { AVERAGES, LinkRatios } from "../../../exhibits/development/link-ratios";
import type { Factors } from "../../../exhibits/development/step-table";
import { type Step, Triangle } from "../../../exhibits/development/triangle";
import { factorsToUltimate, type SelectedFactors, type ToUltimate } from "../../../exhibits/development/ultimate";
import { pick } from "../../../formula/logic";
import { words } from "../../../formula/text";
import { firstOf } from "../../../tables/rows";
import { isOf, type Property, shortName } from "../context";
import type { Basis } from "./basis";
import { selectedDevelopment, triangles } from "./tables";

const USUAL_RATIOS = 5;

/** ISO's Table 28. Undefined without a triangle. */
export function development({ data, parts, settings }: Property, { coverage }: Basis): ToUltimate | undefined {
  const rows = data.rows(triangles).filter(isOf(coverage));
  if (rows.length === 0) return undefined;
  const name = coverage.coverage;
  const section = parts.development.exhibit(`${shortName(coverage)} development`, `${name}: loss development`);
  const triangle = new Triangle(section, ["Incurred losses", firstOf(rows).basis].filter(Boolean).join(": "), rows);
  triangle.requireAnnual(data, name);

  const ratios = new LinkRatios(section, triangle, name);
  const latest = settings.linkRatios.or(USUAL_RATIOS);
  const average = ratios.line("Average", (step) => ratios.meanOfLatest(step, latest));
  const selected = data.rows(selectedDevelopment).find(isOf(coverage));
  const factors = selected ? chosenAverage(ratios, selected, average) : average;
  section.note(words`The average is the plain mean of the latest ${latest} ratios, or of all where there are fewer.`);
  return factorsToUltimate(section, data, { name, ages: triangle.ages, factors, selected });
}

function chosenAverage(ratios: LinkRatios, selected: SelectedFactors, usual: Factors): Factors {
  const lines = [["Average", usual] as const, ...AVERAGES.map((name) => [name, ratios.average(name)] as const)];
  const cases = (step: Step) => Object.fromEntries(lines.map(([name, line]) => [name, line.get(step.from) ?? 1]));
  return ratios.line("Selected average", (step) => pick(selected.average.or("Average"), cases(step)));
}
