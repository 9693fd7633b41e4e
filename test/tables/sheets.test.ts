import assert from "node:assert/strict";
import { areaAddress } from "../../src/formula/address";
import { findReviewName, findTables } from "../../src/tables/find";
import type { RawValue } from "../../src/tables/grid";
import { readTables } from "../../src/tables/read";
import type { Source } from "../../src/tables/reading";
import { CLEAN, gridsOf, said, sheet, SPECS, valuesOf } from "./fixture";

const _ = null;
const TERRITORIES = [["Territory", "Relativity"], ...CLEAN.territories];

/** The clean files, with one table read from these ranges instead. */
const readWith = (name: string, ...ranges: Source[]) =>
  readTables(SPECS, { ...findTables(SPECS, gridsOf()), [name]: ranges });
const rangeOf = (values: RawValue[][], bottom = values.length - 1, right = values[0].length - 1): Source => ({
  region: { grid: sheet("Data", values), area: { top: 0, left: 0, bottom, right } },
});
const found = (...grids: ReturnType<typeof sheet>[]) =>
  Object.entries(findTables(SPECS, grids)).flatMap(([name, sources]) =>
    sources.map(({ region }) => `${name} ${region.grid.name}!${areaAddress(region.area)}`),
  );

describe("Finding tables in a workbook", () => {
  it("tells apart tables that stand beside and below one another", () => {
    const values = [
      ["Rate review workpapers"],
      [],
      ["Setting", "Value", _, "Territory", "Relativity"],
      ["Review", "Small", _, 1, 1.25],
      ["Basic limit", 100000, _, 2, 1.1],
      [],
      ["Claims by class"],
      ["Class", _, "Claims"],
      ["Trucks", _, 2500],
      [],
      ["Vans", _, 100],
      [],
      ["Checked by", _, "Status"],
      ["Pricing", _, "Agreed"],
    ];
    const grid = sheet("Sheet1", values, { top: 1, left: 1 });
    assert.deepEqual(found(grid), ["settings Sheet1!B4:C6", "classes Sheet1!B9:D12", "territories Sheet1!E4:F6"]);
    assert.equal(findReviewName([grid]), "Small");
  });

  it("prefers the sheet that bears the table's name to a copy of it", () => {
    assert.deepEqual(found(sheet("Last year", TERRITORIES), sheet("Territories", TERRITORIES)), [
      "territories Territories!A1:B3",
    ]);
  });

  it("takes triangles from every sheet that has one", () => {
    const triangle = [["Class", "Year ending", 15, 27], ...CLEAN.triangles];
    assert.deepEqual(found(sheet("Triangles", triangle), sheet("More", triangle)), [
      "triangles Triangles!A1:D3",
      "triangles More!A1:D3",
    ]);
  });

  it("passes over a table that only shares a heading with one of ours", () => {
    assert.deepEqual(
      found(
        sheet("Agents", [
          ["Territory", "Agent", "Phone"],
          [1, "North", 555],
        ]),
      ),
      [],
    );
  });
});

describe("A range on a sheet", () => {
  it("may be whole columns, and is cut to its headings and data", () => {
    const reading = readWith("territories", rangeOf([["Title", _], [], ...TERRITORIES, [_, _]], 1_048_575, 1));
    assert.deepEqual(valuesOf(reading), CLEAN);
    assert.equal(areaAddress(reading.tables.get("territories")?.regions[0].area), "A3:B5");
  });

  it("may be a bare triangle, one of several, with its class given", () => {
    const first = {
      ...rangeOf([
        [_, 15, 27],
        [43281, 1000, 1500],
      ]),
      given: { class: "all" },
    };
    const second = {
      ...rangeOf([
        ["AY", "15 months"],
        [43646, 1100],
      ]),
      given: { class: "All" },
    };
    const reading = readWith("triangles", first, second);
    assert.deepEqual(said(reading), []);
    assert.deepEqual(valuesOf(reading), CLEAN);
  });

  it("is noticed to be cut short below or at its right", () => {
    const triangle = [["Class", "Year ending", 15, 27], ...CLEAN.triangles];
    assert.match(said(readWith("triangles", rangeOf(triangle, 1))).join(), /Data!A3: This row is just below the range/);
    assert.match(
      said(readWith("triangles", rangeOf(triangle, 2, 2))).join(),
      /Data!D1: The column "27" is just outside/,
    );
    const unheaded = triangle.with(0, ["Class", "Year ending", 15, _]);
    assert.match(said(readWith("triangles", rangeOf(unheaded, 2, 2))).join(), /Data!D1: A column with no heading/);
    assert.deepEqual(said(readWith("territories", rangeOf([...TERRITORIES, ["Total", 2.35]], 2))), []);
  });

  it("refuses an error cell, even where a blank would do", () => {
    const reading = readWith(
      "triangles",
      rangeOf([
        ["Class", "Year ending", 15],
        ["All", 43281, { error: "#N/A" }],
      ]),
    );
    assert.match(said(reading).join(), /^error: Triangles, Data!C2: Losses holds the error "#N\/A"/);
  });

  it("reads numbers stored as text, and says once for the column that they are not live", () => {
    const reading = readWith("territories", rangeOf([TERRITORIES[0], [1, "1.25"], [2, "1.10"], [3, 0.9]]));
    const live = reading.tables.get("territories")?.rows.map(({ entries }) => entries.relativity.live);
    const warnings = reading.problems.filter(({ place }) => place?.sheet === "Data");
    assert.deepEqual(live, [false, false, true]);
    assert.deepEqual(
      warnings.map(({ severity, place }) => [severity, place?.row]),
      [["warning", 1]],
    );
    assert.deepEqual(valuesOf(reading).territories.slice(0, 2), CLEAN.territories);
  });
});
