/** ISO's Section E. */

import { onePlus } from "../../formula/math";
import { OptionalInput } from "../../tables/inputs";
import { firstOf, itemAt } from "../../tables/rows";
import { CHANGE, FACTOR } from "../../workbook/formats";
import type { Section } from "../../workbook/section";
import type { Column, Table } from "../../workbook/table";
import { type Coverage, isOf, type Property, shortName } from "./context";
import { classLossCosts, presentLossCosts, territories } from "./relativities/tables";
import { variablesOf } from "./relativities/variables";
import type { Reviewed } from "./summary";

const ITEMS = [
  ["buildings", "Buildings"],
  ["contents", "Contents"],
] as const;

export function lossCostPages(review: Property, reviewed: Reviewed): void {
  const { coverage } = reviewed;
  const page = (tab: string, title: string) =>
    review.parts.pages.exhibit(`${shortName(coverage)} ${tab}`, `${coverage.coverage}: ${title}`);
  classPage(page("class loss costs", "revised class loss costs"), review, reviewed);
  const sheet = page("loss costs", "revised loss costs");
  buildingsAndContents(sheet, review, reviewed);
  const territorial = sheet.sheet.isEmpty
    ? page("multipliers", "territory multipliers")
    : sheet.section("Territory multipliers");
  multipliers(territorial, review, reviewed);
}

interface Revising<Row> {
  heading: string;
  /** As company rates list it. */
  name: (row: Row) => string;
  present: (row: Row) => OptionalInput;
  change: Column<Row>;
}

/** A column of revised loss costs, which are also listed for company rates. A blank stays blank. */
function revise<Row>(table: Table<Row>, { coverage, baseTerritory }: Coverage, revising: Revising<Row>): void {
  const { heading, name, present, change } = revising;
  const figure = (row: Row) =>
    present(row)
      .given?.times(onePlus(change(row)))
      .round(3);
  const column = table.column(heading, FACTOR, figure, { group: "Revised loss cost", note: "" });
  for (const row of table.rows) {
    const [current, revised] = [present(row).given, column.find(row)];
    const key = { class: `${name(row)}, ${heading.toLowerCase()}`, coverage, territory: baseTerritory };
    if (revised) table.section.filing.lossCosts.push({ ...key, current, revised, places: 3 });
  }
  const where = baseTerritory && ` in base territory ${baseTerritory}`;
  table.section.note(`Each present loss cost is revised by ${change}, the monoline change that applies to it${where}.`);
}

function classPage(section: Section, { data }: Property, reviewed: Reviewed): void {
  const rows = data.rows(classLossCosts).filter(isOf(reviewed.coverage));
  if (rows.length === 0) return;
  const table = section.table(rows, { band: (row) => `${row.code} ${row.description}`.trim() });
  table.label("Class code", (row) => row.code);
  table.label("Insured item", (row) => row.item);
  table.label("Rating group", (row) => row.group);
  const change = table.column("Change", CHANGE, (row) => reviewed.changeOf(row.group));
  const name = (row: (typeof rows)[number]) => `${row.code} ${row.item}`.trim();
  // Every figure of a row is a construction's, under whatever heading the user gave it.
  const constructions = (row: object) => Object.values(row).filter((field) => field instanceof OptionalInput);
  constructions(firstOf(rows)).forEach(({ spec: { heading } }, index) => {
    const present = (row: object) => itemAt(constructions(row), index);
    if (rows.some((row) => present(row).given)) revise(table, reviewed.coverage, { heading, name, present, change });
  });
}

function buildingsAndContents(section: Section, review: Property, reviewed: Reviewed): void {
  const rows = review.data.rows(presentLossCosts).filter(isOf(reviewed.coverage));
  if (rows.length === 0) return;
  const table = section.table(rows);
  const nameOf = (row: (typeof rows)[number]) => `${row.group} ${row.description}`.trim();
  table.label(reviewed.coverage.groupName || "Description", nameOf);
  for (const [key, heading] of ITEMS) {
    table.column(heading, FACTOR, (row) => row[key].given, { group: "Present loss cost" });
  }
  const change = table.column("Change", CHANGE, (row) => reviewed.changeOf(row.group));
  for (const [key, heading] of ITEMS) {
    revise(table, reviewed.coverage, { heading, name: nameOf, present: (row) => row[key], change });
  }
}

function multipliers(section: Section, { data }: Property, reviewed: Reviewed): void {
  const rows = data.rows(territories).filter(isOf(reviewed.coverage));
  if (rows.length === 0) return;
  const { territory } = variablesOf(data, reviewed.coverage);
  const table = section.table(rows);
  table.label("Territory", (row) => territory.title(row.territory));
  const present = table.column("Present", FACTOR, (row) => row.multiplier);
  table.column("Revised", FACTOR, (row) => reviewed.multipliers.get(row.territory) ?? present(row), { strong: true });
  if (reviewed.multipliers.size === 0) section.note("The territories are not reviewed, so their multipliers stand.");
}
