import { AVERAGES, LinkRatios } from "../../exhibits/development/link-ratios";
import type { Factors } from "../../exhibits/development/step-table";
import { Triangle } from "../../exhibits/development/triangle";
import { factorsToUltimate, type SelectedFactors } from "../../exhibits/development/ultimate";
import { weighBases } from "../../exhibits/development/weighting";
import type { Expr } from "../../formula/expr";
import { words } from "../../formula/text";
import { lastOf } from "../../tables/rows";
import { FACTOR } from "../../workbook/formats";
import type { Section } from "../../workbook/section";
import { type Auto, isSameLossType, type LossType, lossTypeName, type Year } from "./context";
import { ISO_AVERAGES, selectedDevelopment, triangles } from "./tables";
import { agesOfYears, commonAges, validateTriangle } from "./triangle-ages";

interface Averaged {
  section: Section;
  ratios: LinkRatios;
  factors: Factors;
}

/** Develops one loss type. Returns each experience year's factor to ultimate, or nothing without a triangle. */
export function development(auto: Auto, lossType: LossType): ((year: Year) => Expr) | undefined {
  const { data, parts } = auto;
  const name = lossTypeName(lossType);
  const selected = data.rows(selectedDevelopment).find(isSameLossType(lossType));
  const sheet = parts.development.exhibit(`${name} development`, `${name} loss development`);
  const [state, multistate] = ["State", "Multistate"].map((basis) => averaged(auto, sheet, lossType, basis, selected));
  const main = multistate ?? state;
  if (!main) {
    if (selected) data.refuse([selected, "lossType"], `${name} has no triangle.`, "Add one, or remove this row.");
    return undefined;
  }

  let { ages } = main.ratios.triangle;
  let { section, factors } = main;
  if (state && multistate) {
    factorsToUltimate(section, data, { name, ages, factors });
    ages = commonAges(data, name, state.ratios.triangle, multistate.ratios.triangle);
    section = sheet.section("State and multistate, weighted");
    factors = new Map([...factors, ...weighted(section, lossType, state, multistate)]);
  }
  const toUltimate = factorsToUltimate(section, data, { name, ages, factors, selected });

  const both = [state, multistate].flatMap((each) => each?.ratios.triangle ?? []);
  const ageOf = agesOfYears(data, name, both);
  return (year) => {
    const age = Math.min(ageOf(year), lastOf(ages));
    return (
      toUltimate.factors.get(age) ??
      data.stop(
        year.yearEnding,
        `This year is ${age} months old, and the ${name} triangle has no losses at that age.`,
        "Add that age to Triangles.",
      )
    );
  };
}

function averaged(
  { data }: Auto,
  sheet: Section,
  lossType: LossType,
  basis: string,
  selected?: SelectedFactors,
): Averaged | undefined {
  const rows = data.rows(triangles).filter((row) => isSameLossType(lossType)(row) && row.basis === basis);
  if (rows.length === 0) return undefined;
  const name = `${lossTypeName(lossType)}, ${basis.toLowerCase()}`;
  const section = sheet.section(basis);
  const triangle = new Triangle(section, "Losses", rows);
  validateTriangle(data, name, triangle);

  const ratios = new LinkRatios(section, triangle, name);
  const word = lossType.average.or(ISO_AVERAGES[0]);
  const factors = ratios.chosenAverage(selected?.average.or(word) ?? word, selected ? AVERAGES : ISO_AVERAGES);
  section.note(
    words`The selected average is ${selected?.average.or(word) ?? word}. Best three of five drops the highest and the lowest of the latest five ratios; with fewer, it is their mean.`,
  );
  return { section, ratios, factors };
}

function weighted(section: Section, lossType: LossType, state: Averaged, multistate: Averaged): Factors {
  const { steps } = state.ratios;
  const constants = [lossType.firstLinkConstant, lossType.secondLinkConstant];
  section.note("A link without a credibility constant, and any later link, takes the multistate average.");
  return weighBases(section, {
    steps,
    state: state.factors,
    multistate: multistate.factors,
    heading: "State losses",
    note: "At the earlier age, in the latest three years that have the ratio",
    volume: (step) => state.ratios.volume(step, 3),
    constant: (step) => constants[steps.indexOf(step)]?.shown(),
    format: FACTOR,
    across: true,
    places: { credibility: 2, weighted: 3 },
  });
}
