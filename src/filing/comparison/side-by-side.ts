import type { Expr } from "../../formula/expr";
import { ifKnown } from "../../formula/logic";
import { toIsoDate } from "../../methods/calendar";
import { groupBy, keyOf, unique } from "../../tables/rows";
import type { Filing } from "../../workbook/filing";
import { CHANGE, FACTOR } from "../../workbook/formats";
import type { Section } from "../../workbook/section";
import { ASSUMPTION_GROUPS } from "../../workbook/findings";

interface Figure {
  coverage: string;
  label: string;
  format: string;
  figure: Expr;
}

/** Each coverage's assumptions and results in both reviews. A figure that only one review has is listed too. */
export function sideBySide(section: Section, current: Filing, prior: Filing): void {
  const keyed = (filing: Filing) =>
    new Map(figuresOf(filing).map((each) => [keyOf(each.coverage, each.label).toLowerCase(), each]));
  const [now, before] = [keyed(current), keyed(prior)];
  const pairs = [...new Map([...now, ...before, ...now])].map(([key, either]) => ({
    ...either,
    now: now.get(key)?.figure,
    before: before.get(key)?.figure,
  }));
  const rows = [...groupBy(pairs, (pair) => pair.coverage.toLowerCase()).values()].flat();

  const table = section.table(rows, { band: (row) => row.coverage });
  table.label("Figure", (row) => row.label);
  const ofCurrent = table.column("Current", FACTOR, ({ now, format }) => now && { content: now, format }, {
    note: "Live",
  });
  const ofPrior = table.column(
    "Prior",
    FACTOR,
    ({ before, format }) => before && { content: constantOf(before), format },
    { note: "As of the build" },
  );
  table.column("Difference", FACTOR, (row) => {
    if (!row.now || typeof row.before?.value !== "number") return undefined;
    const content = ifKnown([ofCurrent(row)], ofCurrent(row).minus(ofPrior(row)).guarded());
    return { content, format: row.format.includes("%") ? CHANGE : "+0.000;-0.000;0.000" };
  });
}

function figuresOf({ outcomes, assumptions }: Filing): Figure[] {
  const results = outcomes.flatMap(({ label: coverage, credibility, indicated, filed }) => [
    credibility ? { coverage, label: "Credibility", format: FACTOR, figure: credibility } : [],
    indicated ? { coverage, label: "Indicated change", format: CHANGE, figure: indicated } : [],
    filed ? { coverage, label: "Filed change", format: CHANGE, figure: filed } : [],
  ]);
  const figures = [
    ...ASSUMPTION_GROUPS.flatMap((group) => assumptions.filter((each) => each.group === group)),
    ...results.flat(),
  ];
  const order = unique([...outcomes.map(({ label }) => label), ...figures.map(({ coverage }) => coverage)]);
  const byCoverage = groupBy<Figure, string>(figures, (each) => each.coverage);
  return order.flatMap((coverage) => byCoverage.get(coverage) ?? []);
}

function constantOf(figure: Expr): number | string {
  return typeof figure.value === "string" ? figure.value : figure.number;
}

const MOST_NAMED = 12;

/** The coverages, years, classes and territories that one review has and the other lacks. */
export function unmatched(section: Section, current: Filing, prior: Filing): void {
  const only = (own: Filing, other: Filing, where: string) => {
    const theirs = new Set(contentsOf(other).map((each) => keyOf(...each).toLowerCase()));
    const extra = contentsOf(own).filter((each) => !theirs.has(keyOf(...each).toLowerCase()));
    return [...groupBy(extra, ([kind]) => kind)].flatMap(([kind, found]) => {
      const names = unique(found.map(([, name]) => name));
      const starts = names.flatMap((_, index) => (index % MOST_NAMED === 0 ? index : []));
      return starts.map((start) => ({ kind, where, names: names.slice(start, start + MOST_NAMED).join(", ") }));
    });
  };
  const rows = [...only(current, prior, "Current"), ...only(prior, current, "Prior")];
  if (rows.length === 0) return section.note("Both reviews have the same coverages, years, classes and territories.");
  for (const { kind, where, names } of rows) section.note(`${where} review only. ${kind}: ${names}.`);
}

function contentsOf({ outcomes, years, lossCosts }: Filing): [kind: string, name: string][] {
  return [
    ...outcomes.filter(({ total }) => !total).map(({ label }): [string, string] => ["Coverages", label]),
    ...years.map(({ coverage, ending }): [string, string] => [`${coverage}, years ending`, toIsoDate(ending)]),
    ...unique(lossCosts.map((each) => each.class)).map((name): [string, string] => ["Classes", name]),
    ...unique(lossCosts.map((each) => each.territory).filter(Boolean)).map((name): [string, string] => [
      "Territories",
      name,
    ]),
  ];
}
