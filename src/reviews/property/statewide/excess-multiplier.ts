import { type Expr, literal } from "../../../formula/expr";
import { min } from "../../../formula/lists";
import { all, ifKnown, numberOrZero, onlyIf, ratio } from "../../../formula/logic";
import { onePlus } from "../../../formula/math";
import type { Row } from "../../../tables/data";
import { sortedBy } from "../../../tables/rows";
import { FACTOR, PLAIN, WHOLE } from "../../../workbook/formats";
import { calendarYear, type Coverage, isOf, type Property, shortName, type Year } from "../context";
import { EXCESS_METHODS, excessHistory } from "./tables";

type History = Row<typeof excessHistory>;

export interface Excess {
  /** Normal over incurred losses. */
  normalShare(year: Year): Expr;
  multiplier: Expr;
}

/** ISO's Tables 31A and 32. */
export function excessMultiplier({ data, parts }: Property, coverage: Coverage): Excess {
  const hasRegion = coverage.excessMethod === EXCESS_METHODS.regional;
  const rows = sortedBy(data.rows(excessHistory).filter(isOf(coverage)), (row) => row.year);
  const section = parts.excess.exhibit(`${shortName(coverage)} excess`, `${coverage.coverage}: excess multiplier`);
  const table = section.table(rows);
  table.label("Year", (row) => row.year, PLAIN);
  const premium = table.column("Earned premium", WHOLE, (row) => row.premium);
  const incurred = table.column("Incurred losses", WHOLE, (row) => row.incurred);
  const normal = table.column("Normal losses", WHOLE, undefined, { note: `Input, else ${incurred} up to the cutoff` });
  const normalRatio = table.column("Normal loss ratio", FACTOR);
  const excess = table.column(`${hasRegion ? "Excess" : "State excess"} loss ratio`, FACTOR, undefined, {
    note: `= ${incurred} / ${premium} - ${normalRatio}`,
    unnumbered: hasRegion,
  });
  const state = hasRegion
    ? table.column("State excess loss ratio", FACTOR, undefined, { note: "Input, else limited" })
    : excess;
  const regional = hasRegion ? table.column("Regional excess loss ratio", FACTOR) : undefined;

  const lines = section.lines();
  const cutoff = lines.line("Annual normal loss ratio cutoff", FACTOR, coverage.cutoff.shown());
  const capped = (row: History) => min([incurred(row), cutoff.times(premium(row)).round()]);
  normal.fill((row) => row.normal.or(ifKnown([cutoff], capped(row), incurred(row))));
  normalRatio.fill((row) => ratio(normal(row), premium(row), 0, 3));
  const beyondNormal = (row: History) => ratio(incurred(row), premium(row), 0, 3).minus(normalRatio(row)).guarded();
  excess.fill((row) => onlyIf(incurred(row).isAbove(normal(row)), beyondNormal(row)));

  if (regional) {
    const limit = lines.line("Annual state excess limit", FACTOR, coverage.stateLimit.shown());
    const limited = (x: Expr) => ifKnown([limit], limit.times(x).over(x.plus(limit)).round(3), x);
    state.fill((row) => ifKnown([excess(row)], row.stateExcess.or(limited(excess(row)))));
    const rest = (row: History) => excess(row).minus(state(row)).guarded();
    regional.fill((row) => ifKnown([excess(row)], onlyIf(rest(row).differsFrom(0), rest(row))));
    const isShared = all(rows.map((row) => numberOrZero(regional(row)).isAtLeast(0)));
    section.filing.require(`${coverage.coverage}: no year's state excess is above its whole excess`, isShared);
    section.note("The state keeps limit × excess / (excess + limit) of a year's excess; the rest goes to the region.");
  }

  const totals = table.footer("Totals");
  for (const column of [premium, incurred, normal]) totals.sum(column);
  const [normalTotal, stateTotal] = [totals.sum(normalRatio), totals.sum(state)];
  if (regional) totals.sum(regional);
  const components = [lines.line("State excess component", FACTOR, ratio(stateTotal, normalTotal, 0, 3))];
  if (regional) components.push(lines.line("Regional excess component", FACTOR, coverage.regional.shown(0)));
  const loading = components.map(onePlus).reduce((a, b) => a.times(b));
  const multiplier = lines.line("Excess multiplier", FACTOR, loading.round(3), { strong: true });
  const withinIncurred = all(rows.map((row) => normal(row).isAtMost(incurred(row))));
  section.filing.require(`${coverage.coverage}: no year's normal losses are above its incurred losses`, withinIncurred);
  section.note("Figures that were worked month by month are taken as given.");

  const byYear = new Map(rows.map((row) => [row.year.fixed, row]));
  const normalShare = ({ yearEnding }: Year) => {
    const row = byYear.get(calendarYear(yearEnding));
    return row ? ratio(normal(row), incurred(row), 1) : literal(1);
  };
  return { normalShare, multiplier };
}
