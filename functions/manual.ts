import { toIsoDate } from "../src/methods/calendar";
import { at } from "../src/methods/lists";
import { type FunctionEntry, signature, TOPICS } from "./catalog";
import { exampleArguments, resultPlaces, rowsOf } from "./example-sheet";

/** The manual as plain parts, which the help page sets in HTML and docs/functions.md in Markdown. */
export type Part =
  { heading: string; level: 1 | 2 | 3 } | { paragraph: string } | { formula: string } | { table: string[][] };

/** In text, backticks mark code and [NAME](#NAME) is a link to a function. */
export function manual(): Part[] {
  return [
    { heading: "Worksheet functions", level: 1 },
    ...paragraphs(INTRODUCTION),
    {
      table: [
        ["Topic", "Function", "What it does"],
        ...TOPICS.flatMap(({ title, functions }) =>
          functions.map(({ name, description }, index) => [
            index === 0 ? title : "",
            `[${name}](#${name})`,
            description,
          ]),
        ),
      ],
    },
    { heading: "Errors", level: 2 },
    ...paragraphs(ERRORS),
    { heading: "Blanks and zeros", level: 2 },
    ...paragraphs(BLANKS),
    { table: ZEROS },
    ...paragraphs(CURE),
    ...TOPICS.flatMap(({ title, functions }): Part[] => [{ heading: title, level: 2 }, ...functions.flatMap(page)]),
  ];
}

const INTRODUCTION = [
  "Type these as you would any Excel function. A list may be a row or a column, oldest first, and a result of several cells spills. Triangles have years down and ages across, without headings. A change is a fraction: 5% or 0.05.",
  "Rounding is half away from zero, and exact ties are found. A workbook that uses these functions needs the add-in, and Goal Seek and Data Tables do not work through them. The filings that Losscost builds use none of them.",
];

const ERRORS = [
  "A bad argument gives #VALUE!, and sound data for which the method has no answer gives #N/A. Select the cell and open its error flag to read the message, which names the argument and the position in it, counted from 1.",
  "Text among numbers is refused, even text that looks like a number or a date. So are ranges of unlike size. Dates are read in the 1900 date system.",
];

const BLANKS = [
  'A blank is an empty cell or a formula that gives `""`. It is not a zero: each function below says what it means in each range. A required single value may not be blank, and a blank optional one is omitted.',
  "Some desktop builds of Excel pass an empty cell as 0. If any range of a formula arrives with an empty cell, the build is not one of those and every zero is a zero. Otherwise these rules apply:",
];

const ZEROS = [
  ["Where the 0 is", "What happens"],
  ["Beyond the latest diagonal of a triangle of three or more ages that reaches its first age", "It is a blank."],
  ["Where 0 is not allowed: a factor, a date, a value to fit", "#VALUE!"],
  ["Where a blank counts as 0, as in weights", "The two are the same."],
  [
    "Where a blank is passed over, not observed or ignored",
    'The function is worked out both ways, and gives #VALUE! unless the answers agree. In a range that shows its blanks as `""`, only zeros that end a list are in doubt.',
  ],
  [
    "Where a blank is refused, or in a single value",
    "It is 0, as an empty cell is in Excel's own arithmetic. So on such a build, fill these cells.",
  ],
];

const CURE = [
  'To have a true zero counted, extend a list by an empty cell, or a block by an empty row. On a build that passes empty cells as 0, also pass `IF(range="","",range)` in place of the range. Do so there as well for any range that mixes empty cells with `""`. To tell which build you have, put 1 in A1, leave A2 empty and enter `=BEST3OF5(A1:A2)`: such a build gives #VALUE!.',
];

function paragraphs(texts: string[]): Part[] {
  return texts.map((paragraph) => ({ paragraph }));
}

function page(entry: FunctionEntry): Part[] {
  const hasRange = entry.arguments.some(({ range }) => range);
  const rows = entry.arguments.map(({ name, help, blank }) => [`\`${name}\``, help, blank ?? ""]);
  return [
    { heading: entry.name, level: 3 },
    { paragraph: `\`${signature(entry)}\`` },
    { paragraph: entry.description },
    { table: [["Argument", "Meaning", "A blank cell"], ...rows].map((row) => row.slice(0, hasRange ? 3 : 2)) },
    ...paragraphs(entry.rules),
    { formula: `${exampleFormula(entry)}\n${exampleResult(entry)}` },
  ];
}

/** With array constants in place of ranges, so that it can be pasted into a cell. */
function exampleFormula(entry: FunctionEntry): string {
  const typed = exampleArguments(entry).map((input, index) => {
    const { isDate } = at(entry.arguments, index);
    const constant = (cell: number | string | null) => (typeof cell === "number" ? String(cell) : `"${cell ?? ""}"`);
    const date = (serial: unknown) => `"${toIsoDate(Number(serial))}"`;
    if (input === null) return "";
    const cell = isDate ? date : constant;
    const text = Array.isArray(input) ? `{${input.map((row) => row.map(cell).join(",")).join(";")}}` : cell(input);
    return isDate ? `DATEVALUE(${text})` : text;
  });
  return `=${entry.name}(${typed.join(", ")})`;
}

function exampleResult(entry: FunctionEntry): string {
  const places = resultPlaces(entry);
  const rows = rowsOf(entry.example.result).map((row) =>
    row.map((cell, column) => (typeof cell === "number" ? cell.toFixed(places[column]) : cell)),
  );
  const width = (column: number) => Math.max(...rows.map((row) => at(row, column).length));
  const lines = rows.map((row) => row.map((cell, column) => cell.padEnd(width(column))).join("  "));
  return lines
    .map((line, index) => `${index === 0 ? "→" : " "} ${line}`.trimEnd())
    .join("\n")
    .trimEnd();
}
