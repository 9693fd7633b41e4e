/** ISO's Table 12: the review by type of policy only. */
import { bayesianCredibility } from "../../../exhibits/credibility";
import type { Expr } from "../../../formula/expr";
import { sum, sumProduct } from "../../../formula/lists";
import { all, any, onlyIf, ratio } from "../../../formula/logic";
import { blend, oneMinus, onePlus } from "../../../formula/math";
import { numberText, percentText, words } from "../../../formula/text";
import { CHANGE, decimals, FACTOR, PLAIN, WHOLE } from "../../../workbook/formats";
import type { Section } from "../../../workbook/section";
import type { Column } from "../../../workbook/table";
import { asChange, meanBy, type Property, shortName } from "../context";
import { type Pass, withinCaps } from "./caps";
import { evenSpread, ROUNDING, type Spread, type Spreading } from "./spread";
import type { CellRow, TypeOfPolicy } from "./variables";

const [MONOLINE, MULTILINE, COVERAGE, TOTAL] = ["Monoline", "Multiline", "Coverage", "Multiline total"] as const;
type Line = TypeOfPolicy | typeof MONOLINE | typeof MULTILINE | typeof COVERAGE | typeof TOTAL;

export function reviewByTypeOfPolicy(review: Property, spreading: Spreading): Spread {
  const { coverage, change, packages } = spreading;
  const name = coverage.coverage;
  const constant = review.data.need(coverage.typeConstant, `${name} has cells`);
  const sheet = review.parts.relativities.exhibit(`${shortName(coverage)} relativities`, `${name}: relativities`);
  const final = withinCaps(review, spreading, (pass) => {
    const section = pass.isFinal ? sheet : pass.workings.section("Relativities");
    section.note(pass.note);
    return relativities(section, spreading, pool(pass, spreading), { pass, constant });
  });
  sheet.note(
    words`Credibility is P / (P + ${numberText(constant)}), P being the loss costs of the experience period. The changes spread the coverage change of ${percentText(change)}.`,
  );
  sheet.note(
    "Monoline's ratio and credibility take in any type of policy that is held, its loss costs scaled by the held " +
      "IPMF over the current one. Multiline's take in the rest. Averages are weighted by the latest year's loss costs.",
  );
  review.filing.reconcile(`${name}: the normalized relativities average 1`, decimals(4), final.mean, 1, ROUNDING);
  return evenSpread(final.relativity, final.change, packages);
}

/** Each type of policy's experience, and its share in monoline or among the free ones, which are those not held. */
function pool({ workings, isHeld, scale, isFirst }: Pass, { coverage, cells, monoline, packages }: Spreading) {
  const cellOf = new Map(cells.map((cell) => [cell.type, cell]));
  const types = packages.filter(({ type }) => cellOf.has(type));
  const table = workings.section("Experience").table([monoline, ...types]);
  table.label("Type of policy", (row) => row.type);
  const input = (heading: string, format: string, of: (cell: CellRow) => Expr) =>
    table.column(heading, format, ({ type }) => {
      const cell = cellOf.get(type);
      return cell ? of(cell) : 0;
    });
  const latest = input("Latest year loss costs", WHOLE, (cell) => cell.latest);
  const period = input("Experience period loss costs", WHOLE, (cell) => cell.period.shown(0));
  const ratios = input("Experience ratio", FACTOR, (cell) => cell.ratio.shown(0));
  const pooled = table.column("In monoline", PLAIN, (row) => (row === monoline ? 1 : isHeld(row)));
  const scaled = table.column("Scale in monoline", FACTOR, (row) =>
    row === monoline ? 1 : scale(row).times(isHeld(row)),
  );
  const free = table.column("Free", PLAIN, (row) => oneMinus(pooled(row)));
  const freeLatest = table.column("Free loss costs", WHOLE, (row) => latest(row).times(free(row)));

  const totals = table.footer("Total");
  const lines = table.section.lines();
  const total = (heading: string, ...columns: Column<TypeOfPolicy>[]) =>
    lines.line(heading, WHOLE, sumProduct(...columns.map((column) => column.cells)));
  const inMonoline = {
    latest: total("Monoline loss costs, latest year", latest, scaled),
    period: total("Monoline loss costs, experience period", period, scaled),
    losses: total("Monoline losses", period, ratios, pooled),
  };
  const ofFree = {
    count: totals.sum(free),
    latest: totals.sum(freeLatest),
    period: total("Free loss costs, experience period", period, free),
  };
  const meanOfFree = (column: (type: TypeOfPolicy) => Expr) => {
    const by = (weights: Column<TypeOfPolicy>) => sumProduct(types.map(weights), types.map(column));
    return ratio(by(freeLatest), ofFree.latest, ratio(by(free), ofFree.count, 0)).round(3);
  };

  // A blank ratio counts as 0, which in the first pass would decide which types of policy the caps hold.
  if (isFirst) {
    const hasExperience = table.rows.flatMap((row) => {
      const cell = cellOf.get(row.type);
      return cell ? any([cell.ratio.isFilled, latest(row).equals(0), row.selected.isFilled]) : [];
    });
    workings.filing.require(
      `${coverage.coverage}: each type of policy has an experience ratio or a selected IPMF`,
      all(hasExperience),
    );
  }
  return { types, latest, period, ratios, inMonoline, ofFree, meanOfFree };
}

function relativities(
  section: Section,
  { change, monoline, variables }: Spreading,
  { types, inMonoline, ofFree, meanOfFree, ...given }: ReturnType<typeof pool>,
  { pass, constant }: { pass: Pass; constant: Expr },
) {
  const table = section.table<Line>([MONOLINE, MULTILINE, COVERAGE, ...types, TOTAL], {
    band: (line) => (typeof line === "string" && line !== TOTAL ? "" : "Multiline types of policy"),
    isTotal: (line) => line === COVERAGE || line === TOTAL,
  });
  const titleOf = (line: Line) => (typeof line === "string" ? line : variables.type.title(line.type));
  table.label("Type of policy", (line) => titleOf(line === MONOLINE ? monoline : line));
  const column = (heading: string, format: string, note: string, strong = false) =>
    table.column(heading, format, undefined, { note, strong });
  const setTypes = (target: Column<Line>, figure: (type: TypeOfPolicy) => Expr) =>
    types.forEach((type) => target.set(type, figure(type)));
  const setFree = (target: Column<Line>, figure: (type: TypeOfPolicy) => Expr) =>
    setTypes(target, (type) => onlyIf(pass.isHeld(type).equals(0), figure(type)));
  const meanOf = (target: Column<Line>, lines: Line[], places: number) =>
    meanBy(lines.map(target), lines.map(latest), places);
  const both = [MONOLINE, MULTILINE];

  const latest = column("Latest year loss costs", WHOLE, "Input");
  latest.set(MONOLINE, given.latest(monoline));
  setTypes(latest, given.latest);
  latest.set(MULTILINE, sum(types.map(latest)));
  latest.set(COVERAGE, sum(both.map(latest)));

  const experience = column("Experience ratio", FACTOR, "Input");
  experience.set(MONOLINE, ratio(inMonoline.losses, inMonoline.period, given.ratios(monoline), 3));
  setFree(experience, given.ratios);
  experience.set(MULTILINE, meanOfFree(experience));
  experience.set(COVERAGE, meanBy(both.map(experience), [inMonoline.latest, ofFree.latest], 3));

  const formula = column("Formula relativity", FACTOR, `= ${experience} / coverage ${experience}`);
  const relative = (line: Line) => ratio(experience(line), experience(COVERAGE), 1, 3);
  for (const line of [...both, COVERAGE]) formula.set(line, relative(line));
  setFree(formula, relative);

  const credibility = column("Credibility", FACTOR, "= P / (P + K)");
  const credibilityOf = (lossCosts: Expr) => bayesianCredibility(lossCosts, constant).round(3);
  credibility.set(MONOLINE, credibilityOf(inMonoline.period));
  credibility.set(MULTILINE, credibilityOf(ofFree.period));
  setFree(credibility, (type) => credibilityOf(given.period(type)));

  const weighted = column("Weighted relativity", FACTOR, `= ${formula} × ${credibility} + 1 - ${credibility}`);
  const weigh = (line: Line) => blend(credibility(line), formula(line), 1).round(3);
  for (const line of both) weighted.set(line, weigh(line));
  setFree(weighted, weigh);
  weighted.set(TOTAL, meanOfFree(weighted));

  const balanced = column("Balanced relativity", FACTOR, `${weighted}, balanced to multiline`);
  balanced.set(MONOLINE, weighted(MONOLINE));
  setTypes(balanced, (type) => {
    const free = weighted(type).times(weighted(MULTILINE)).over(weighted(TOTAL));
    return onlyIf(pass.isHeld(type).equals(0), free, weighted(MONOLINE).times(pass.scale(type))).round(3);
  });
  balanced.set(MULTILINE, meanOf(balanced, types, 3));
  balanced.set(COVERAGE, meanOf(balanced, both, 4), decimals(4));

  const normalized = column("Normalized relativity", decimals(4), `= ${balanced} / coverage ${balanced}`);
  for (const line of [MONOLINE, ...types]) normalized.set(line, balanced(line).over(balanced(COVERAGE)).round(4));
  normalized.set(MULTILINE, meanOf(normalized, types, 4));
  normalized.set(COVERAGE, meanOf(normalized, both, 4));

  const current = column("Current IPMF", FACTOR, "Input");
  setTypes(current, pass.current);
  const ipmf = column("Indicated IPMF", FACTOR, `= ${current} × ${normalized} / monoline ${normalized}`);
  setTypes(ipmf, (type) => pass.ipmf(type, normalized(type), normalized(MONOLINE)));

  const changes = column("Change", CHANGE, `Coverage change with ${normalized}`, true);
  for (const line of [MONOLINE, ...types]) changes.set(line, asChange(onePlus(change).times(normalized(line))));
  changes.set(MULTILINE, asChange(onePlus(meanBy(types.map(changes), types.map(latest)))));
  changes.set(COVERAGE, change);

  for (const each of [latest, experience, formula, balanced, normalized, changes]) each.set(TOTAL, each(MULTILINE));
  for (const each of table.columns) each.fill((line) => (each.shown(line) ? null : undefined));
  return { ipmf: ipmf.find, mean: normalized(COVERAGE), relativity: normalized(MONOLINE), change: changes(MONOLINE) };
}
