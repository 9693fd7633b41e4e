import type { BaseLossCosts } from "../../exhibits/auto/base-loss-costs";
import { isSameCoverage, nameOf } from "../../exhibits/auto/coverages";
import { TerritoryTable } from "../../exhibits/auto/territory-table";
import { SQUARE_ROOT_STEPS } from "../../exhibits/credibility";
import { isNumber, numberOrZero, orElse, ratio } from "../../formula/logic";
import { blend, onePlus } from "../../formula/math";
import { CENTS, CHANGE, FACTOR, WHOLE } from "../../workbook/formats";
import { type Auto, credibilityFormat } from "./context";
import type { Indication } from "./indication";
import { territories } from "./tables";

/** Spreads a coverage's statewide change over its territories, if it has any. */
export function territoryReview(
  { data, parts, settings }: Auto,
  { coverage, indicated, filed }: Indication,
): BaseLossCosts[] {
  const rows = data.rows(territories).filter(isSameCoverage(coverage));
  if (rows.length === 0) return [];
  const name = nameOf(coverage);
  const section = parts.territories.exhibit(`${name} territories`, `${name}: base loss costs by territory`);
  const exhibit = new TerritoryTable(section, data, rows);
  const { table, statewide, underlying } = exhibit;

  const experience = exhibit.input("Experience loss cost", CENTS, (row) => row.experience);
  exhibit.averagePerCar(experience);
  const experienceRatio = table.column("Experience ratio", FACTOR, (row) =>
    ratio(experience(row), underlying(row), 0, 3),
  );
  const statewideRatio = statewide.set(experienceRatio, exhibit.mean(experienceRatio));
  const claims = exhibit.input("Claims", WHOLE, (row) => row.claims, { unnumbered: true });
  statewide.sum(claims);
  const credibility = table.column(
    "Credibility",
    credibilityFormat({ settings }),
    (row) => SQUARE_ROOT_STEPS.credibility(claims(row), coverage.standard, settings.step),
    {
      note: "From the claims",
    },
  );
  const formula = table.column("Formula ratio", FACTOR, (row) =>
    blend(credibility(row), experienceRatio(row), statewideRatio).round(3),
  );
  const statewideFormula = statewide.set(formula, exhibit.mean(formula));
  const index = table.column("Index", FACTOR, (row) => ratio(formula(row), statewideFormula, 1, 3));
  const current = exhibit.input("Current base loss cost", WHOLE, (row) => row.current);
  const calculated = table.column("Indicated base loss cost", WHOLE);
  const revised = table.column("Revised base loss cost", WHOLE, undefined, { strong: true });

  const lines = section.lines();
  const change = lines.line("Statewide change", CHANGE, orElse(filed, indicated), {
    unnumbered: true,
    note: "The filed change, or the indicated one under N.C.",
  });
  const isRevised = isNumber(filed);
  calculated.fill((row) =>
    current(row)
      .times(index(row).times(onePlus(change)).round(3))
      .round(),
  );
  revised.fill((row) =>
    section.select(
      `${name} base loss cost, territory ${row.territory}`,
      WHOLE,
      row.selected,
      calculated(row),
      isRevised,
    ),
  );
  exhibit.fillChanges(exhibit.changeColumn(), revised, current);

  section.filing.reconcile(
    `${name}: the territory indices average 1`,
    FACTOR,
    exhibit.mean(index),
    1,
    statewideIndexTolerance(statewideFormula),
  );
  section.note(
    `Statewide ratios are weighted by ${exhibit.carYears} × ${underlying}. Under N.C. the current loss costs stand.`,
  );
  return [
    {
      class: coverage.class,
      coverage: coverage.coverage,
      isRevised,
      statewide: { average: exhibit.average, change: numberOrZero(filed) },
      byTerritory: new Map(
        rows.map((row) => [row.territory, { current: current(row), revised: orElse(revised(row), current(row)) }]),
      ),
    },
  ];
}

/** Each index is rounded to 0.001, and so are their mean and the statewide ratio that they are divided by. */
function statewideIndexTolerance(statewide: Indication["indicated"]) {
  return ratio(0.0005, statewide, 0).plus(0.001);
}
