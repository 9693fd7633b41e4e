import { toSerial } from "../../../src/methods/calendar";
import { OfficeError } from "./office-error";

export interface Content {
  value: number | string | boolean;
  isError?: boolean;
  formula?: string;
}

/** What Excel makes of a string given to `values` or `formulas`: it reads it as if typed. */
export function asTyped(entry: number | string | boolean, numberFormat?: string): Content | undefined {
  if (typeof entry !== "string") return { value: entry };
  if (entry.length > 32_767) throw new OfficeError("InvalidArgument", "A cell holds 32,767 characters.");
  if (entry === "") return undefined;
  if (entry.startsWith("'")) return { value: entry.slice(1) };
  if (numberFormat === "@") return { value: entry };
  const figure = /^\s*([+-]?)\$?(\d[\d,]*\.?\d*(?:e[+-]?\d+)?)(%?)\s*$/i.exec(entry);
  if (figure) return { value: Number(figure[1] + figure[2].replaceAll(",", "")) / (figure[3] ? 100 : 1) };
  if (/^(true|false)$/i.test(entry)) return { value: entry.toUpperCase() === "TRUE" };
  if (/^#(N\/A|REF!|DIV\/0!|VALUE!|NAME\?|NUM!)$/.test(entry)) return { value: entry, isError: true };
  const date = /^(?:(\d{4})-)?(\d\d?)[-/](\d\d?)(?:\/(\d{4}))?$/.exec(entry);
  if (date) return { value: toSerial(Number(date[1] ?? date[4] ?? 2026), Number(date[2]), Number(date[3])) };
  // The fake does not calculate. LibreOffice does that for the tests that need results.
  return /^[=+-]./.test(entry) ? { value: 0, formula: entry.replace(/^=?/, "=") } : { value: entry };
}

const PIECES = /"(?:[^"]|"")*"|(?:'((?:[^']|'')+)'|\b([A-Za-z_][\w.]*)(?<!#REF))!([$A-Z\d:]*)/g;

/** Written apart from the product's own reader of references, so that each checks the other. */
export function rewrite(formula: string, change: (sheet: string, address: string) => [string, string] | undefined) {
  return formula.replace(PIECES, (text, quoted, bare, address) => {
    if (text.startsWith('"')) return text;
    const changed = change(bare ?? quoted.replaceAll("''", "'"), address);
    if (!changed) return `#REF!${address}`;
    const [sheet, moved] = changed;
    const needsQuotes = !/^[A-Za-z_][\w.]*$/.test(sheet) || /^[A-Z]{1,3}\d+$/i.test(sheet);
    return `${needsQuotes ? `'${sheet.replaceAll("'", "''")}'` : sheet}!${moved}`;
  });
}

/** Excel keeps a formula parsed, so it comes back respelt: without needless quotes, and with 1e-9 written out. */
export function respell(formula: string, findSheet: (name: string) => string | undefined): string {
  const bare = formula.replace(/"(?:[^"]|"")*"|'(?:[^']|'')*'/g, "");
  if (formula.length > 8192 || bare.split("(").length !== bare.split(")").length) {
    throw new OfficeError("InvalidArgument", `Not a formula: ${formula}`);
  }
  return rewrite(formula, (name, address) => {
    const sheet = findSheet(name);
    if (!sheet) throw new OfficeError("InvalidArgument", `${formula} would link to another workbook.`);
    return [sheet, address];
  }).replace(/"(?:[^"]|"")*"|'(?:[^']|'')*'|\b(\d+e-(\d+))\b/gi, (text, number, places) =>
    number ? Number(number).toFixed(Number(places)) : text,
  );
}
