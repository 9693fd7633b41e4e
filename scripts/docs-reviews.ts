import { join } from "node:path";
import { readInput } from "../src/cli/input";
import { finish, prepare, type Review, REVIEWS } from "../src/filing";
import { ADOPTION_TABLES } from "../src/filing/adoption/tables";
import { boundsOf } from "../src/tables/cells";
import { type ColumnSpec, isReasonForOne, type TableSpec, titleOf } from "../src/tables/declare";
import { listed } from "../src/tables/spelling";

const NOTICE = "<!-- Made from the tables' declarations by `npm run generate`. -->";

/** The Markdown of each page of docs/reviews/, by its file name. */
export function reviewPages(): Map<string, string> {
  const company = [
    NOTICE,
    "# Company tables",
    "Any review takes these optional tables. [Comparison and adoption](../company.md) says what is done with them.",
    ...ADOPTION_TABLES.flatMap((table) => tableParts(table, "##")),
  ];
  const pages = REVIEWS.map((review) => [review.id, reviewParts(review)] as const);
  return new Map(
    [...pages, ["company", company] as const].map(([name, parts]) => [`${name}.md`, `${parts.join("\n\n")}\n`]),
  );
}

function reviewParts(review: Review): string[] {
  const own = review.tables.filter((table) => !ADOPTION_TABLES.some(({ name }) => name === table.name));
  return [
    NOTICE,
    `# ${review.name}`,
    review.description,
    `Set Review to \`${review.name}\`. \`losscost template ${review.id}\` writes blank tables, and ` +
      `\`losscost example ${review.example}\` filled ones. The [company tables](company.md) may be added.`,
    "## Tables",
    ...own.flatMap((table) => tableParts(table, "###")),
    "## Exhibits",
    "As the example has them. Sheets follow the tables given, so other data has other numbers.",
    markdownTable(["Part", "Exhibit", "Title"], exhibitsOf(review)),
  ];
}

function tableParts(table: TableSpec, level: string): string[] {
  const columns = Object.entries(table.columns).flatMap(([key, column]) => (isReasonForOne(key) ? [] : column));
  const key = table.key.map((each) => table.columns[each]?.heading ?? each);
  const facts = [
    table.help,
    table.adds ? `Optional: it adds ${table.adds}.` : "Required.",
    key.length > 0 ? `One row for each ${listed(key, "and")}.` : "",
  ];
  const rows = [
    ...columns.map((column) => columnRow(column.heading, column)),
    ...(table.ages ? [columnRow("*Each age in months*", table.ages)] : []),
    ...(table.further ? [columnRow("*Any further heading*", table.further)] : []),
  ];
  const first = table.layout === "settings" ? "Setting" : "Column";
  return [
    `${level} ${titleOf(table)} (\`${table.name}\`)`,
    facts.join(" ").trim(),
    markdownTable([first, "Holds", "Meaning"], rows),
  ];
}

function columnRow(heading: string, column: ColumnSpec): string[] {
  const kinds = { number: "Number", percent: "Percentage", date: "Date" };
  const holds =
    column.kind === "text" || column.kind === "choice"
      ? listed(column.oneOf ?? ["Text"])
      : [kinds[column.kind], boundsOf(column)].filter(Boolean).join(", ");
  return [column.optional ? heading : `**${heading}** (required)`, holds, column.help];
}

/** Read off the example's own table of contents, whose rows are labelled "part / exhibit / title". */
function exhibitsOf(review: Review): string[][] {
  const { filing } = prepare(review, readInput(join(__dirname, "../examples", review.example)).reading);
  const contents = filing && finish(filing.layOut([])).sheets.find(({ key }) => key === "contents");
  const rows = contents?.landmarks.flatMap((landmark) => landmark.rows.map(([label]) => label.split(" / "))) ?? [];
  const numbered = rows.filter(([, number = ""]) => /^[A-Z]\d+$/.test(number));
  return numbered.map(([part = "", number = "", ...title], index) => [
    part === numbered[index - 1]?.[0] ? "" : part,
    number,
    title.join(" / "),
  ]);
}

function markdownTable(headings: string[], rows: string[][]): string {
  return [headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
