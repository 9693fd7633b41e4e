/** Development of premium, which stands for exposure, and of indemnity. */
import { ALL_LATER_STEPS, bondy } from "../../../exhibits/development/bondy";
import { AVERAGES, LinkRatios } from "../../../exhibits/development/link-ratios";
import type { Factors } from "../../../exhibits/development/step-table";
import type { Step, Triangle, TriangleYear } from "../../../exhibits/development/triangle";
import { linkFactors } from "../../../exhibits/development/ultimate";
import { weighBases } from "../../../exhibits/development/weighting";
import { type Expr, literal } from "../../../formula/expr";
import { product } from "../../../formula/lists";
import { firstOf } from "../../../tables/rows";
import type { Cell } from "../../../workbook/cell";
import { DATE, FACTOR } from "../../../workbook/formats";
import type { Section } from "../../../workbook/section";
import { type Dated, isSameYear, type Kind, kindKey, kindName, type Scope } from "./scope";
import { selectedDevelopment } from "./tables";
import { type Sheets, type Shown, showTriangles, stateVolume, triangleName } from "./triangles";

export interface Development {
  /** Undefined for a year that the triangle lacks. */
  factorOf(year: Dated): Cell | undefined;
  state: Triangle | undefined;
}

interface Links {
  steps: Step[];
  factors: Factors;
  tail: Expr;
}

interface Method {
  measure: string;
  average(shown: Shown): Links & { ratios: LinkRatios };
  /** How many of its latest years each triangle develops on its own. */
  yearsShown: number;
}

const BEST_THREE = "Best three of five drops the highest and the lowest of the latest five ratios";

export function exposureDevelopment(scope: Scope, sheets: Sheets): Development | undefined {
  const maturity = scope.settings.maturityAge.given?.fixed ?? Infinity;
  const average = ({ section, triangle, name }: Shown) => {
    const ratios = new LinkRatios(section, triangle, name, { averagedTo: maturity });
    section.note(`${BEST_THREE}; with fewer, it is their mean. Exposure is mature after the last step averaged.`);
    const steps = triangle.steps.filter((step) => step.to <= maturity);
    return { ratios, steps, factors: ratios.average("Best three of five"), tail: literal(1) };
  };
  return develop(
    scope,
    sheets,
    { segment: "", lossType: "", coverage: "" },
    { measure: "Premium", average, yearsShown: 0 },
  );
}

export function indemnityDevelopment(scope: Scope, sheets: Sheets, kind: Kind): Development | undefined {
  const average = ({ section, triangle, name }: Shown) => {
    const ratios = new LinkRatios(section, triangle, name);
    ratios.average("Latest three");
    section.note(
      `${BEST_THREE}. A step with fewer is made up to five with its Bondy fill (*), which Latest three leaves out.`,
    );
    section.note(
      "With A and B the two averages before it, B the nearer, a fill or the tail is B raised to the exponent. A fill's " +
        "is ln B / ln A where B lies between A and 1, else 1. The tail's is ln B / (ln A - ln B) where ln B lies " +
        "between 0 and 0.8 ln A, else 4.",
    );
    return { ratios, steps: triangle.steps, ...bondy(ratios, ALL_LATER_STEPS) };
  };
  return develop(scope, sheets, kind, { measure: "Indemnity", average, yearsShown: 5 });
}

function develop(scope: Scope, sheets: Sheets, kind: Kind, method: Method): Development | undefined {
  const { data } = scope;
  const { measure, yearsShown } = method;
  const selected = scope
    .own(data.rows(selectedDevelopment))
    .find((row) => row.measure === measure && kindKey(row) === kindKey(kind));
  const [state, multistate] = showTriangles(scope, sheets.triangles, measure, kind).map((shown) => {
    if (!shown) return undefined;
    const links = method.average(shown);
    const chosen = selected && links.ratios.chosenAverage(selected.average.or(AVERAGES[0]), AVERAGES);
    return { ...shown, ...links, ...(chosen && { factors: chosen }) };
  });
  const main = multistate ?? state;
  if (!main) return undefined;

  const { triangle, steps } = main;
  const latest = ({ years }: Triangle) => years.slice(Math.max(0, years.length - yearsShown));
  const isWeighted = state && multistate && kind.coverage !== "Deductible";
  for (const basis of [state, multistate]) {
    if (basis && (isWeighted || basis !== main)) byYear(basis.section, basis.triangle, latest(basis.triangle), basis);
  }

  let { section, factors, tail } = main;
  if (isWeighted) {
    section = sheets.results.section(kind.lossType ? kindName(kind) : "Exposure");
    factors = weighBases(section, {
      ...stateVolume(scope, measure, kind, state.triangle),
      steps,
      state: state.factors,
      multistate: factors,
      format: FACTOR,
      places: { credibility: 4, applied: 3, weighted: 3 },
    });
    section.note(`Credibility is applied at three decimals.${kind.lossType ? " The tail is the multistate one." : ""}`);
  }
  if (selected) {
    const ages = triangle.ages.slice(0, steps.length + 1);
    const name = triangleName(scope.name, measure, kind);
    const { used } = linkFactors(section, data, "Selections", { name, ages, factors, tail, selected });
    factors = new Map(ages.map((age) => [age, used(age)]));
    tail = used(steps.at(-1)?.to ?? firstOf(ages));
  }
  const shown = isWeighted ? [] : latest(triangle);
  const years = triangle.years.filter((year) => shown.includes(year) || scope.yearOf(year));
  return { factorOf: byYear(section, triangle, years, { steps, factors, tail }), state: state?.triangle };
}

/** A line for each year: the factors from its age on, and their whole product, rounded once. */
function byYear(section: Section, triangle: Triangle, wanted: TriangleYear[], { steps, factors, tail }: Links) {
  const years = wanted.filter((year) => triangle.ageOf(year));
  const isAhead = (year: TriangleYear, step: Step) => step.from >= (triangle.ageOf(year) ?? Infinity);
  const table = section.table(years, { title: "Development factors", numbered: false });
  table.label("Year ending", (year) => year.yearEnding, DATE);
  const links = [
    ...steps.map((step) =>
      table.column(step.label, FACTOR, (year) => (isAhead(year, step) ? factors.get(step.from) : null)),
    ),
    table.column("Tail", FACTOR, () => tail),
  ];
  const toUltimate = (year: TriangleYear) => product(links.flatMap((link) => link.find(year) ?? [])).round(3);
  const factor = table.column("Factor", FACTOR, toUltimate, { strong: true });
  return (dated: Dated) => {
    const year = years.find(isSameYear(dated));
    return year && factor(year);
  };
}
