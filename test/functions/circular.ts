import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { toSerial } from "../../src/methods/calendar";
import { round } from "../../src/methods/rounding";
import { publishedFigures } from "../support/tie-out";

export const figure = (text) => (text ? Number(text.replace("%", "e-2")) : null);
export const figures = (rows, name) => rows.map((each) => [figure(each[name])]);
export const serial = (date) => toSerial(...date.split("-").map(Number));

/** One circular: `input` reads rows of its tables, and `ties` holds answers against a block of its print. */
export function circular(name) {
  const printed = publishedFigures(name);
  const input = (table, wanted = {}) => {
    const text = readFileSync(join(__dirname, "../../examples", name, `${table}.csv`), "utf8");
    const { data } = Papa.parse(text, { header: true, skipEmptyLines: true });
    return data.filter((each) => Object.entries(wanted).every(([key, value]) => each[key] === value));
  };
  const block = (title) => printed.filter((each) => each.block === title);

  /** `answers` is a list of row, column and value. Returns how many of them the block prints. */
  const ties = (title, answers) => {
    const byPlace = new Map(answers.map(([line, heading, value]) => [`${line} | ${heading}`, value]));
    const compared = block(title).filter((each) => byPlace.has(`${each.row} | ${each.column}`));
    for (const { row, column, printed, slack } of compared) {
      const places = (printed.replace("%", "").split(".")[1]?.length ?? 0) + (printed.endsWith("%") ? 2 : 0);
      const value = byPlace.get(`${row} | ${column}`);
      const units = Math.round(Math.abs(round(value, places) - figure(printed)) * 10 ** places);
      assert.ok(units <= Number(slack), `${title} | ${row} | ${column}: ${value}, printed ${printed}`);
    }
    return compared.length;
  };
  return { input, block, ties };
}

export function triangleOf(rows) {
  const ages = Object.keys(rows[0]).filter((age) => /^\d+$/.test(age) && rows.some((each) => each[age]));
  return {
    ages,
    years: rows.map((each) => each["Year ending"]),
    amounts: rows.map((each) => ages.map((age) => figure(each[age]))),
  };
}
