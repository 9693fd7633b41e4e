/** This review against the last. An item is left out where its prior figure is blank. */
import type { Expr } from "../../formula/expr";
import { ratio } from "../../formula/logic";
import { onePlus } from "../../formula/math";
import { DASH } from "../../formula/value";
import type { OptionalInput } from "../../tables/inputs";
import { CHANGE, decimals, FACTOR } from "../../workbook/formats";
import type { Section } from "../../workbook/section";
import { PROPERTY_TYPES, type PropertyType } from "./columns";
import { isOf, type Property } from "./context";
import { ALL_COVERAGES, priorReview } from "./statewide/tables";
import type { Reviewed } from "./summary";
import type { Trends } from "./trend";
import { lossTrendOf } from "./trend/adjustments";
import { selectionsFor } from "./trend/external";

type Item = [label: string, current: Expr | undefined, prior: Expr | undefined, format?: string];

export function supplement(review: Property, reviewed: Reviewed[], trends: Trends, overall: Expr): void {
  const { data, parts } = review;
  const priorOf = (coverage: { coverage: string }) => data.rows(priorReview).find(isOf(coverage));
  const results = parts.supplement.exhibit("Prior results", "Results against the prior review");
  compare(results, "Monoline changes", "Coverage", [
    ...reviewed.map(({ coverage, monolineChange }): Item => [
      coverage.coverage,
      monolineChange,
      priorOf(coverage)?.monoline.given,
    ]),
    [ALL_COVERAGES, overall, priorOf({ coverage: ALL_COVERAGES })?.monoline.given],
  ]);
  for (const row of reviewed) {
    const prior = priorOf(row.coverage);
    const factorOf = (change?: OptionalInput) => change?.given && onePlus(change.given);
    const items: Item[] = [
      ["Weighted experience ratio", row.weighted, prior?.weighted.given],
      ["Credibility", row.credibility, prior?.credibility.given],
      ["Expected experience ratio", row.expected, prior?.expected.given],
      ["Coverage change factor", onePlus(row.change), factorOf(prior?.change)],
      [
        "Monoline relativity",
        row.monolineRelativity,
        prior?.relativity.given,
        row.coverage.groupName ? FACTOR : decimals(4),
      ],
      ["Monoline change factor", onePlus(row.monolineChange), factorOf(prior?.monoline)],
    ];
    const shown = compare(results, row.coverage.coverage, "Item", items, FACTOR);
    shown?.table.column("Ratio", FACTOR, (item) => ratio(shown.current(item), shown.prior(item), DASH, 3));
  }

  const sheet = parts.supplement.exhibit("Prior trend", "Trend against the prior review");
  const rates = (
    title: string,
    current: (type: PropertyType) => Expr | undefined,
    key: "priorExternal" | "priorExposure",
  ) => {
    const items = PROPERTY_TYPES.map((type): Item => [
      type.name,
      current(type)?.round(3),
      selectionsFor(data, type)?.[key].given,
    ]);
    const shown = compare(sheet, title, "Property type", items);
    shown?.table.column("Difference", CHANGE, (item) => shown.current(item).minus(shown.prior(item)).guarded());
  };
  rates("External trend", trends.external.rate, "priorExternal");
  rates("Exposure trend", (type) => trends.exposure(type).rate, "priorExposure");
  lossTrends(sheet, review, reviewed);
}

function compare(sheet: Section, title: string, heading: string, items: Item[], usual = CHANGE) {
  const rows = items.flatMap(([label, current, prior, format = usual]) =>
    current && prior ? { label, current, prior, format } : [],
  );
  if (rows.length === 0) return undefined;
  const table = sheet.section(title).table(rows);
  table.label(heading, (row) => row.label);
  const column = (name: string, key: "current" | "prior") =>
    table.column(name, usual, (row) => ({ content: row[key], format: row.format }), { note: "" });
  return { table, current: column("Current", "current"), prior: column("Prior", "prior") };
}

function lossTrends(sheet: Section, { data }: Property, reviewed: Reviewed[]): void {
  type Figure = (row: Reviewed, type: PropertyType) => Expr | undefined;
  const byCoverage = (title: string, current: Figure, prior: Figure) => {
    const rows = reviewed.filter((row) => PROPERTY_TYPES.some((type) => prior(row, type)));
    if (rows.length === 0) return undefined;
    const table = sheet.section(title).table(rows, { numbered: false });
    table.label("Coverage", ({ coverage }) => coverage.coverage);
    for (const [group, figure] of [["Current", current] as const, ["Prior", prior] as const]) {
      for (const type of PROPERTY_TYPES) table.column(type.name, CHANGE, (row) => figure(row, type), { group });
    }
    return table.section;
  };
  const priorAdjustment: Figure = (row, type) => lossTrendOf(data, row.coverage, type)?.priorAdjustment.given;
  const total = (external?: Expr, adjustment?: Expr) =>
    external && adjustment && onePlus(external).times(onePlus(adjustment)).minus(1);

  byCoverage("Loss trend adjustments", (row, type) => row.trends(type).final, priorAdjustment);
  byCoverage(
    "Total annual loss trend",
    (row, type) => total(row.trends(type).external?.round(3), row.trends(type).final),
    (row, type) => total(selectionsFor(data, type)?.priorExternal.given, priorAdjustment(row, type)),
  )?.note("The total is the external trend compounded with the loss trend adjustment.");
}
