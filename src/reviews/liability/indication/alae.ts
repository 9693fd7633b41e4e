/** ALAE still to come, as a share of ultimate indemnity. */
import { bondy, bondyAsShown, ONE_MORE_STEP } from "../../../exhibits/development/bondy";
import { LinkRatios } from "../../../exhibits/development/link-ratios";
import { type Factors, StepTable } from "../../../exhibits/development/step-table";
import type { Step, Triangle, TriangleYear } from "../../../exhibits/development/triangle";
import { weighBases } from "../../../exhibits/development/weighting";
import type { Expr } from "../../../formula/expr";
import { count, product, sum } from "../../../formula/lists";
import { onlyIf, ratio } from "../../../formula/logic";
import { numberText, words } from "../../../formula/text";
import { DASH } from "../../../formula/value";
import { firstOf } from "../../../tables/rows";
import type { Cell } from "../../../workbook/cell";
import { DATE, decimals, FACTOR, WHOLE } from "../../../workbook/formats";
import type { Section } from "../../../workbook/section";
import { isSameYear, type Kind, kindKey, kindName, type Loss, lossTypeName, type Scope, type Year } from "./scope";
import { alaeBases, COVERAGES } from "./tables";
import { type Sheets, type Shown, showTriangles, stateVolume } from "./triangles";

const SHARE = decimals(4);
const YEARS_OF_TAIL = 5;

export interface AlaeSources {
  /** Its coverage is Full. */
  kind: Kind;
  /** The state's full coverage indemnity, which gives its credibility. */
  stateIndemnity: Triangle | undefined;
  /** Of both coverages. */
  losses: (Loss & { year: Year })[];
}

/** Returns the ultimate ALAE of each of the losses for which it can be calculated. */
export function alaeDevelopment(scope: Scope, sheets: Sheets, sources: AlaeSources): Map<Loss, Cell> {
  const { kind, stateIndemnity } = sources;
  const lastAge = scope.settings.lastAlaeAge.given?.fixed ?? Infinity;
  const [state, multistate] = showTriangles(scope, sheets.triangles, "ALAE", kind);
  const main = multistate ?? state;
  if (!main) return new Map();

  const isWeighted = state && multistate && scope.subline.alaeSource.fixed !== "Multistate";
  const stateShares = isWeighted ? incrementalShares(scope, state, kind, lastAge) : undefined;
  if (state && multistate && !isWeighted) state.section.note("For information: the multistate percentages are used.");
  const shares = incrementalShares(scope, main, kind, lastAge)?.averages;
  if (!shares) return new Map();
  const hasTail = scope.subline.alaeTail.fixed === "Yes";
  const tail = hasTail ? alaeTail(sheets.triangles.section("ALAE tail"), main, lastAge) : undefined;

  const section = sheets.results.section(lossTypeName(kind));
  const steps = main.triangle.steps.filter((step) => shares.has(step.from));
  let used = shares;
  if (stateShares) {
    const ofIndemnity = stateVolume(scope, "Indemnity", kind, stateIndemnity);
    used = weighBases(section, {
      ...ofIndemnity,
      volume: (step) => onlyIf(stateShares.countAt(step).isAbove(0), ofIndemnity.volume(step), 0),
      steps,
      state: stateShares.averages,
      multistate: shares,
      format: SHARE,
      places: { credibility: 4 },
    });
    section.note(
      "Credibility is that of full coverage indemnity, or 0 where the state has no percentage. The percentages are carried unrounded.",
    );
  }
  const cumulative = cumulativeFactors(section, main.triangle, steps, used);
  const tailFactor = tail && section.lines().line("Tail factor", FACTOR, tail, { unnumbered: true });
  const factorOf = (loss: Loss) => {
    const year = main.triangle.years.find(isSameYear(loss));
    const age = year && main.triangle.ageOf(year);
    return age === undefined ? undefined : cumulative(age);
  };
  return ultimateAlae(scope, section, sources, factorOf, tailFactor);
}

/** Each step's increments as shares of the years' bases, and their best three of five. Nothing without any base. */
function incrementalShares(scope: Scope, shown: Shown, kind: Kind, lastAge: number) {
  const { section, triangle, name, basis } = shown;
  const bases = scope
    .own(scope.data.rows(alaeBases))
    .filter((row) => row.basis === basis && kindKey(row) === kindKey(kind));
  if (bases.length === 0) return undefined;

  const common = { name, steps: triangle.steps.filter((step) => step.to <= lastAge), neutral: 0 };
  const increments = new StepTable(section, triangle, {
    ...common,
    title: "Increments",
    format: WHOLE,
    figure: (earlier, later) => later.minus(earlier),
  });
  const base = increments.table.column("Ultimate indemnity", WHOLE, (year) => bases.find(isSameYear(year))?.base);
  const shareOf = (year: TriangleYear, step: Step) => {
    const [increment, ultimate] = [increments.columns.get(step)?.find(year), base.find(year)];
    return increment && ultimate && ratio(increment, ultimate, DASH);
  };
  const shares = new StepTable(section, triangle, {
    ...common,
    title: "Incremental percentages",
    format: SHARE,
    figure: (_earlier, _later, year, step) => shareOf(year, step),
  });
  const limit = scope.settings.alaeLimit.given;
  section.note(
    words`Each increment is divided by its year's ultimate indemnity at the ALAE limit${limit ? words` of ${numberText(limit)}` : ""}. Best three of five drops the highest and the lowest of the latest five.`,
  );
  return {
    averages: shares.line("Best three of five", (step) => shares.bestThreeOfFive(step)),
    /** How many years have a share at a step, which may be another triangle's. */
    countAt: ({ from }: Step) =>
      count(shares.steps.filter((step) => step.from === from).flatMap((step) => shares.figuresOf(step))),
  };
}

/** The factor from the last age of increments to ultimate. */
function alaeTail(section: Section, { triangle, name }: Shown, lastAge: number): Cell | undefined {
  const steps = triangle.steps.filter((step) => step.to > lastAge);
  if (steps.length === 0) {
    section.filing.caution(`The triangle of ${name} has no step beyond the last age of increments, so it has no tail.`);
    return undefined;
  }
  const workings = section.filing.workings.shared(
    "ALAE tail workings",
    "The Bondy method on unrounded ALAE link ratios",
  );
  const unrounded = new LinkRatios(workings.section(name), triangle, `${name}, unrounded`, { steps, unrounded: true });
  const ratios = new LinkRatios(section, triangle, `${name}, tail`, { steps });
  const { factors, tail, tailColumn } = bondyAsShown(ratios, bondy(unrounded, ONE_MORE_STEP));
  tailColumn.fill((_, index) => (index < YEARS_OF_TAIL ? tail : null));
  section.note(
    "Bondy fills (*) and the tail come from the unrounded ratios, on ALAE tail workings. The averages are of the " +
      "figures shown. The method is that of indemnity, but the tail's exponent is ln B / ln A where it is not 4.",
  );
  const whole = product([...factors.values(), tail]).round(3);
  return section.lines().line("Tail factor", FACTOR, whole, {
    strong: true,
    unnumbered: true,
    note: "= product of the averages and the tail",
  });
}

/** By age: the sum of the shares from that age on. It is 0 at the last age of increments and beyond. */
function cumulativeFactors(section: Section, triangle: Triangle, steps: Step[], shares: Factors) {
  const ages = triangle.ages.slice(0, steps.length + 1);
  const table = section.table(ages, { across: true, numbered: false });
  table.label("Age in months", String);
  const share = table.column("Next increment", SHARE, (age) => shares.get(age));
  const fromHereOn = (_: number, index: number) => sum(share.cells.slice(index)).round(3);
  const cumulative = table.column("Cumulative factor", FACTOR, fromHereOn, { strong: true });
  return (age: number) => cumulative(Math.min(age, steps.at(-1)?.to ?? firstOf(ages)));
}

function ultimateAlae(
  scope: Scope,
  section: Section,
  { kind, losses }: AlaeSources,
  factorOf: (loss: Loss) => Cell | undefined,
  tail: Expr | undefined,
): Map<Loss, Cell> {
  const isOnlySelected = (loss: Loss) => !loss.alaeBase.given && loss.ultimateAlae.given;
  const developed = losses.filter((loss) => loss.alae.given && factorOf(loss) && !isOnlySelected(loss));
  const rows = COVERAGES.flatMap((coverage) => developed.filter((loss) => loss.coverage === coverage));
  if (rows.length === 0) return new Map();
  const table = section.table(rows, { band: (loss) => `${loss.coverage} coverage` });
  table.label("Year ending", (loss) => loss.yearEnding, DATE);
  const reported = table.column("Reported ALAE", WHOLE, (loss) => loss.alae.given);
  const indemnity = table.column("Ultimate indemnity", WHOLE, (loss) =>
    scope.data.need(loss.alaeBase, "Reported ALAE is given"),
  );
  const factor = table.column("ALAE factor", FACTOR, (loss) => {
    const cumulative = factorOf(loss);
    return cumulative && scope.assume("Development", `${kindName(loss)} ALAE factor`, FACTOR, cumulative, loss.year);
  });
  const additional = table.column("Additional ALAE", WHOLE, (loss) => indemnity(loss).times(factor(loss)).round());
  let exact = (loss: (typeof rows)[number]) => reported(loss).plus(additional(loss));
  if (tail) {
    const assumed = scope.assume("Development", `${kindName(kind)} ALAE tail`, FACTOR, tail);
    const beforeTail = table.column("ALAE before tail", WHOLE, exact);
    const tailFactor = table.column("Tail factor", FACTOR, () => assumed);
    exact = (loss) => beforeTail(loss).times(tailFactor(loss));
  }
  const ultimate = table.column("Ultimate ALAE", WHOLE, (loss) => exact(loss).round(), { strong: true });
  return new Map(rows.map((loss) => [loss, ultimate(loss)]));
}
