/** Reads and edits the cells of an .xlsx file, with none of the product's code for either. */
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { cellAddress, type Place } from "../../src/formula/address";

export interface Cell {
  row: number;
  column: number;
  /** An error is its text, such as "#DIV/0!". */
  value: number | string | null;
  /** With its leading "=". */
  formula?: string;
  error?: boolean;
}

/** By sheet name, in tab order. A sheet's cells run by row, then by column; empty ones are left out. */
export type Cells = Map<string, Cell[]>;

const CELL = /<c r="([A-Z]+)(\d+)"([^>]*?)(?:\/>|>(.*?)<\/c>)/gs;
const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

export function readCells(file: Uint8Array): Cells {
  const parts = unzipSync(file);
  const shared = [...textOf(parts, "xl/sharedStrings.xml").matchAll(/<si>(.*?)<\/si>/gs)].map(([, xml]) => runsOf(xml));
  const cellsOf = (xml: string) =>
    [...xml.matchAll(CELL)].flatMap(([, letters, row, attributes, content]): Cell[] => {
      if (!content) return [];
      const type = /\bt="(\w+)"/.exec(attributes)?.[1] ?? "n";
      const stored = /<v\b[^>]*>([^<]*)<\/v>/.exec(content)?.[1];
      const formula = /<f\b[^>]*>([^<]*)/.exec(content)?.[1];

      let value: Cell["value"] = stored ? Number(stored) : null;
      if (type === "inlineStr") value = runsOf(content);
      else if (type === "s") value = shared[Number(stored)];
      else if (type === "str" || type === "e") value = unescaped(stored ?? "");
      const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
      const cell: Cell = { row: Number(row) - 1, column, value };
      if (formula !== undefined) cell.formula = `=${unescaped(formula)}`;
      if (type === "e") cell.error = true;
      return [cell];
    });
  return new Map([...sheetParts(parts)].map(([name, part]) => [name, cellsOf(textOf(parts, part))]));
}

export function valueAt(cells: Cells, { sheet, row, column }: Place): Cell["value"] {
  const held = cells.get(sheet);
  if (!held) throw new Error(`There is no sheet ${sheet}.`);
  return held.find((cell) => cell.row === row && cell.column === column)?.value ?? null;
}

/** The file with these cells typed over, as a user would. Null clears a cell. The stored results are then stale. */
export function overtype(file: Uint8Array, edits: { place: Place; value: Cell["value"] }[]): Uint8Array {
  const parts = unzipSync(file);
  for (const { place, value } of edits) {
    const part = sheetParts(parts).get(place.sheet) ?? "";
    const address = cellAddress(place.row, place.column);
    const cell = new RegExp(`<c r="${address}"( s="\\d+")?[^>]*?(?:/>|>.*?</c>)`, "s");
    if (!cell.test(textOf(parts, part))) throw new Error(`There is no cell ${place.sheet}!${address} to overtype.`);

    const text = String(value).replaceAll("&", "&amp;").replaceAll("<", "&lt;");
    const content = typeof value === "string" ? ` t="inlineStr"><is><t>${text}</t></is></c>` : `><v>${text}</v></c>`;
    const typed = (_: string, style = "") => `<c r="${address}"${style}${value === null ? "/>" : content}`;
    parts[part] = strToU8(textOf(parts, part).replace(cell, typed));
  }
  return zipSync(parts, { level: 0 });
}

/** LibreOffice trusts a stored result, so it would check nothing with them left in. */
export function withoutStoredValues(file: Uint8Array): Uint8Array {
  const parts = unzipSync(file);
  for (const part of sheetParts(parts).values()) {
    parts[part] = strToU8(textOf(parts, part).replace(/(<\/f>|<f\b[^>]*\/>)<v\b(?:[^>]*\/>|[^>]*>[^<]*<\/v>)/g, "$1"));
  }
  return zipSync(parts, { level: 0 });
}

function sheetParts(parts: Record<string, Uint8Array>): Map<string, string> {
  const attribute = (tag: string, name: string) => unescaped(new RegExp(` ${name}="([^"]*)"`).exec(tag)?.[1] ?? "");
  const links = textOf(parts, "xl/_rels/workbook.xml.rels").match(/<Relationship [^>]*>/g) ?? [];
  const targets = new Map(links.map((tag) => [attribute(tag, "Id"), attribute(tag, "Target").replace(/^\/xl\//, "")]));
  const sheets = textOf(parts, "xl/workbook.xml").match(/<sheet [^>]*>/g) ?? [];
  return new Map(sheets.map((tag) => [attribute(tag, "name"), `xl/${targets.get(attribute(tag, "r:id"))}`]));
}

function textOf(parts: Record<string, Uint8Array>, name: string): string {
  return parts[name] ? strFromU8(parts[name]) : "";
}

function runsOf(xml: string): string {
  return [...xml.matchAll(/<t\b[^>]*>([^<]*)<\/t>/g)].map(([, text]) => unescaped(text)).join("");
}

function unescaped(xml: string): string {
  return xml
    .replace(/&(?:#(\w+)|(\w+));/g, (_, code, name) =>
      code ? String.fromCodePoint(Number(`0${code}`)) : ENTITIES[name],
    )
    .replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));
}
