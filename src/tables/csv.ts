import Papa from "papaparse";
import type { Grid } from "./grid";
import { checkFileSize, Unreadable } from "./limits";
import { readingsOf } from "./numbers";

const SEPARATORS = [",", ";", "\t", "|"];
/** Excel's own way to name the separator, on a first line. */
const SEPARATOR_LINE = /^"?sep=(.)"?(?=[\r\n])/i;
/** How DOS ends a file. */
const END_OF_FILE = "\x1a";
/** How some programs keep Excel from turning 01 into 1. */
const GUARDED_TEXT = /^="([^"]*)"$/;

/** Every cell stays text, so that 007 is not 7 until its column says so. Throws Unreadable. */
export function gridOfCsv(name: string, content: Uint8Array | string): Grid {
  checkFileSize(name, content.length);
  const whole = (typeof content === "string" ? content : decode(name, content)).replace(/^\ufeff+/, "");
  const text = whole
    .replace(SEPARATOR_LINE, "")
    .replace(/\r*\n|\r/g, "\n")
    .replace(END_OF_FILE, "");
  const delimiter = SEPARATOR_LINE.exec(whole)?.[1] ?? separatorOf(text);

  const { data, errors } = Papa.parse<string[]>(withQuotesFirst(text, delimiter), { delimiter, newline: "\n" });
  const [broken] = errors;
  if (broken) {
    throw new Unreadable(
      `${name}, row ${(broken.row ?? 0) + 1}: A quotation mark is not closed. Close it, and double any that is part of a name.`,
    );
  }

  const values = data.map((fields) =>
    fields.map((field) => (field[0] === "=" ? field.replace(GUARDED_TEXT, "$1") : field) || null),
  );
  return { name, top: 0, left: 0, values, file: true, decimalComma: decimalCommaOf(data, delimiter) };
}

/** A space before its opening quote would make the quotes part of a value. */
function withQuotesFirst(text: string, delimiter: string): string {
  const start = `(?<=^|[${delimiter.replace(/[\\\]^]/, "\\$&")}])`;
  return text.includes(' "') ? text.replace(new RegExp(`${start} *("[^"]*(?:""[^"]*)*")`, "gm"), "$1") : text;
}

function decode(name: string, bytes: Uint8Array): string {
  const [first, second] = bytes;
  let text: string;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
    text = new TextDecoder("utf-16le").decode(bytes);
  else if ((first === 0xfe && second === 0xff) || first === 0) text = new TextDecoder("utf-16be").decode(bytes);
  else {
    try {
      text = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    } catch {
      // Streaming keeps Node 20 from a shortcut that reads this code page as Latin-1, losing its quotes and dashes.
      text = new TextDecoder("windows-1252").decode(bytes, { stream: true });
    }
  }
  if (text.includes("\0")) throw new Unreadable(`${name} is not a text file. Save it as CSV UTF-8.`);
  return text;
}

/** The one that splits the most lines into the same number of fields. Headings settle a tie with decimal commas. */
function separatorOf(text: string): string {
  const sample = text.slice(0, 20_000);
  const scores = SEPARATORS.map((delimiter) => {
    const widths = Papa.parse<string[]>(sample, { delimiter, newline: "\n", preview: 60 }).data.map(
      ({ length }) => length,
    );
    const agreeing = (width: number) => widths.filter((other) => other === width).length + width / 1000;
    return Math.max(0, ...widths.filter((width) => width > 1).map(agreeing));
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))] ?? ",";
}

/** Settled by the figures that can be read only one way. A file separated by commas uses decimal points. */
function decimalCommaOf(rows: string[][], delimiter: string): Grid["decimalComma"] {
  if (delimiter === ",") return undefined;
  let [points, commas, doubtful] = [0, 0, delimiter === ";"];
  for (const field of rows.flat()) {
    if (!/[.,]/.test(field)) continue;
    const { point, comma } = readingsOf(field);
    if (point !== undefined && comma !== undefined) doubtful ||= field.includes(",");
    else if (point !== undefined) points++;
    else if (comma !== undefined) commas++;
  }
  if (points !== commas) return commas > points;
  return doubtful ? "unsure" : undefined;
}
