/** ISO's Section E. */
import type { Expr } from "../../formula/expr";
import { onePlus } from "../../formula/math";
import { OptionalInput } from "../../tables/inputs";
import { firstOf, itemAt } from "../../tables/rows";
import { CHANGE, FACTOR } from "../../workbook/formats";
import type { Section } from "../../workbook/section";
import { isOf, type Property, shortName } from "./context";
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
  multipliers(sheet, review, reviewed);
}

/** A blank stays blank. What is revised is also listed for company rates. */
function revise({ filing }: Property, { coverage }: Reviewed, name: string, present: OptionalInput, change: Expr) {
  const current = present.given;
  if (!current) return undefined;
  const revised = current.times(onePlus(change)).round(3);
  const territory = coverage.baseTerritory;
  filing.lossCosts.push({ class: name, coverage: coverage.coverage, territory, current, revised, places: 3 });
  return revised;
}

function classPage(section: Section, review: Property, reviewed: Reviewed): void {
  const rows = review.data.rows(classLossCosts).filter(isOf(reviewed.coverage));
  if (rows.length === 0) return;
  const table = section.table(rows, { band: (row) => `${row.code} ${row.description}`.trim() });
  table.label("Class code", (row) => row.code);
  table.label("Insured item", (row) => row.item);
  table.label("Rating group", (row) => row.group);
  const change = table.column("Change", CHANGE, (row) => reviewed.changeOf(row.group));
  // Every figure of a row is a construction's, under whatever heading the user gave it.
  const constructions = (row: object) => Object.values(row).filter((field) => field instanceof OptionalInput);
  constructions(firstOf(rows)).forEach(({ spec: { heading } }, index) => {
    const present = (row: object) => itemAt(constructions(row), index);
    if (rows.filter((row) => present(row).given).length === 0) return;
    const revised = (row: (typeof rows)[number]) => {
      const name = [row.code, row.item, heading].filter(Boolean).join(", ");
      return revise(review, reviewed, name, present(row), change(row));
    };
    table.column(heading, FACTOR, revised, { group: "Revised loss cost", note: "" });
  });
  const { baseTerritory } = reviewed.coverage;
  const where = baseTerritory && `, in base territory ${baseTerritory}`;
  section.note(`Each is the present loss cost revised by ${change}, its rating group's monoline change${where}.`);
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
    const revised = (row: (typeof rows)[number]) =>
      revise(review, reviewed, `${nameOf(row)}, ${heading.toLowerCase()}`, row[key], change(row));
    table.column(heading, FACTOR, revised, { group: "Revised loss cost", note: `Present, by ${change}`, strong: true });
  }
}

function multipliers(sheet: Section, { data }: Property, reviewed: Reviewed): void {
  const rows = data.rows(territories).filter(isOf(reviewed.coverage));
  if (rows.length === 0) return;
  const section = sheet.section("Territory multipliers");
  const { territory } = variablesOf(data, reviewed.coverage);
  const table = section.table(rows);
  table.label("Territory", (row) => territory.title(row.territory));
  const present = table.column("Present", FACTOR, (row) => row.multiplier);
  table.column("Revised", FACTOR, (row) => reviewed.multipliers.get(row.territory) ?? present(row), { strong: true });
  if (reviewed.multipliers.size === 0) section.note("The territories are not reviewed, so their multipliers stand.");
}
