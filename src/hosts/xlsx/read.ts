import { strFromU8, unzipSync } from "fflate";
import { SaxesParser } from "saxes";
import type { RawValue } from "../../tables/grid";
import { checkFileSize, LIMITS, Unreadable } from "../../tables/limits";
import type { Contents } from "../spreadsheet";

/** A sheet is unzipped and parsed only when it is read, so the exhibits of an earlier filing cost nothing. */
export interface StoredSheet {
  name: string;
  read(): Contents;
  /** The sheet as the file holds it. */
  xml(): string;
}

type Attributes = Record<string, string>;

const NOT_CALCULATED = { error: "never calculated" };

/** The worksheets of an .xlsx file, in tab order. Throws Unreadable. */
export function openXlsx(fileName: string, file: Uint8Array): StoredSheet[] {
  const guarded = <T>(work: () => T): T => {
    try {
      return work();
    } catch (cause) {
      if (cause instanceof Unreadable) throw cause;
      const cure = "If it is an .xls or .ods file or has a password, save a copy as a plain Excel Workbook (.xlsx).";
      throw new Unreadable(`${fileName} is damaged or is not an .xlsx workbook. ${cure}`, { cause });
    }
  };
  const textOf = (path: string) => {
    const [part] = Object.values(
      unzipSync(file, {
        filter({ name, originalSize }) {
          if (name === path) checkFileSize(`A sheet of ${fileName}`, originalSize, LIMITS.unzippedBytes);
          return name === path;
        },
      }),
    );
    if (!part) throw new Error(`There is no part ${path}.`);
    return strFromU8(part);
  };

  checkFileSize(fileName, file.length);
  return guarded(() => {
    const links = elementsOf(textOf("xl/_rels/workbook.xml.rels"), "Relationship").map(({ Id, Type, Target = "" }) => ({
      id: Id,
      type: Type?.split("/").at(-1),
      path: Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`,
    }));
    const workbook = textOf("xl/workbook.xml");
    const date1904 = elementsOf(workbook, "workbookPr").some((settings) => /^(1|true)$/.test(settings.date1904 ?? ""));
    const stringsPath = links.find(({ type }) => type === "sharedStrings")?.path;
    const strings = stringsPath ? sharedStrings(textOf(stringsPath)) : [];

    return elementsOf(workbook, "sheet").flatMap(({ name = "", ...attributes }) => {
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      const link = links.find((candidate) => candidate.id === id);
      if (link?.type !== "worksheet") return [];
      const xml = () => guarded(() => textOf(link.path));
      return {
        name,
        xml,
        read: () => guarded(() => ({ name, top: 0, left: 0, date1904, ...cellsOf(xml(), strings) })),
      };
    });
  });
}

function cellsOf(xml: string, strings: string[]): Pick<Contents, "values" | "formulas"> {
  const values: RawValue[][] = [];
  const formulas: string[][] = [];
  let [row, column] = [-1, -1];
  let cell: { type?: string; stored?: string; formula?: string } = {};

  walk(xml, {
    open(name, { r, t }) {
      if (name === "row") [row, column] = [r ? Number(r) - 1 : row + 1, -1];
      if (name === "c") [cell, column] = [{ type: t }, r ? columnOf(r) : column + 1];
    },
    close(name, text) {
      if (name === "v" || name === "t") cell.stored = (cell.stored ?? "") + text;
      if (name === "f") cell.formula = text;
      if (name !== "c") return;
      const value = valueOf(cell, strings);
      if (value !== null) (values[row] ??= [])[column] = value;
      if (cell.formula) (formulas[row] ??= [])[column] = `=${cell.formula}`;
    },
  });
  return {
    values: Array.from(values, (cells = []) => Array.from(cells, (value) => value ?? null)),
    formulas: Array.from(formulas, (cells = []) => cells),
  };
}

function valueOf({ type, stored, formula }: { type?: string; stored?: string; formula?: string }, strings: string[]) {
  // A formula that gives "" is a blank. One that some program wrote without a result is not.
  if (!stored) return formula !== undefined && (type !== "str" || stored === undefined) ? NOT_CALCULATED : null;
  if (type === "s") return strings[Number(stored)] || null;
  if (type === "e") return { error: stored };
  if (type === "b") return stored === "1" || stored === "true";
  return type === undefined || type === "n" ? Number(stored) : unescaped(stored);
}

function sharedStrings(xml: string): string[] {
  const strings: string[] = [];
  let runs = "";
  walk(xml, {
    close(name, text) {
      if (name === "t") runs += text;
      if (name === "si") [strings[strings.length], runs] = [unescaped(runs), ""];
    },
  });
  return strings;
}

function elementsOf(xml: string, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  walk(xml, { open: (name, attributes) => name === wanted && found.push(attributes) });
  return found;
}

/** Names come without their prefixes. Guides to pronunciation are passed over: they are no part of a cell's text. */
function walk(
  xml: string,
  on: { open?(name: string, attributes: Attributes): void; close?(name: string, text: string): void },
) {
  const parser = new SaxesParser<{ xmlns: false; position: false }>({ xmlns: false, position: false });
  const local = (name: string) => name.slice(name.indexOf(":") + 1);
  let [text, phonetic] = ["", false];
  parser.on("text", (more) => (text += more));
  parser.on("cdata", (more) => (text += more));
  parser.on("opentag", ({ name, attributes }) => {
    text = "";
    phonetic ||= local(name) === "rPh";
    on.open?.(local(name), attributes);
  });
  parser.on("closetag", ({ name }) => {
    if (!phonetic) on.close?.(local(name), text);
    phonetic &&= local(name) !== "rPh";
  });
  parser.write(xml).close();
}

function columnOf(address: string): number {
  let column = 0;
  for (const letter of address.replace(/\d+$/, "")) column = column * 26 + letter.charCodeAt(0) - 64;
  return column - 1;
}

function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
