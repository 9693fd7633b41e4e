import assert from "node:assert/strict";
import { SINGLE_EXHIBITS } from "../../src/filing/single";
import { toSerial } from "../../src/methods/calendar";
import { assertRecalculates } from "../support/filing";
import { needsLibreOffice } from "../support/libreoffice";
import { exhibitOf, problemsOf } from "../support/single";
import { Tables } from "../support/tables";

const auto = Tables.ofExample("auto-2019");
const AGES = [15, 27, 39, 51, 63];
const pip = auto.rows("triangles", { "Loss type": "PIP" });
const amounts = pip.map((row) => AGES.map((age) => Number(row[age]) || null));
const severities = auto.rows("trend-data", { "Loss type": "Bodily injury", Measure: "Severity", Basis: "Multistate" });
const windYears = auto
  .rows("wind-and-water", { Class: "TTT" })
  .map((row) => [row.Year, row["Wind and water losses"], row["Total losses"]].map(Number));

const CELLS = [
  ["Class", "Zone", "Relativity", "Weight"],
  ["A", 1, 1, 10],
  ["A", 2, 2, 20],
  ["B", 1, 1.5, 30],
  ["B", 2, 3, 5],
];
const HISTORY = [
  ["Date", "Rate change"],
  [toSerial(2021, 7, 1), 0.1],
];
const EXPERIENCE = [
  ["Year", "Loss costs", "Losses", "Claims"],
  [2021, 1000, 900, 150],
  [2022, 1000, 1100, 250],
];
const INDICATING = { expense: 1.1, trend: 0.05, effective: toSerial(2024, 1, 1), standard: 1600 };

describe("One exhibit from one selection", () => {
  const TRIANGLES = {
    "with a title, headings and a total": [
      ["PIP losses"],
      [],
      ["Year", ...AGES],
      ...pip.map((row, index) => [row["Year ending"], ...amounts[index]]),
      ["Total", 1, 2, 3, 4, 5],
    ],
    "with an empty corner and years as text": [
      [null, ...AGES.map((age) => `${age} months`)],
      ...amounts.map((row, index) => [`AY ${2009 + index}`, ...row]),
    ],
    "with years but no ages": amounts.map((row, index) => [2009 + index, ...row]),
    "with ages but no years": [[1, 2, 3, 4, 5], ...amounts],
    "with no labels at all": amounts,
    "with uneven ages": [[null, 15, 27, 39, 51, 75], ...amounts.map((row, index) => [2009 + index, ...row])],
    "with uneven ages but no years": [[15, 27, 39, 51, 75], ...amounts],
    "with ages counted from 0": [["AY", 0, 1, 2, 3, 4], ...amounts.map((row, index) => [2009 + index, ...row])],
    "with its years numbered": amounts.map((row, index) => [1 + index, ...row]),
    "with years across": [
      [null, ...amounts.map((_, index) => 2009 + index)],
      ...AGES.map((age, column) => [age, ...amounts.map((row) => row[column])]),
    ],
  };
  for (const [shape, values] of Object.entries(TRIANGLES)) {
    it(`develops ISO's PIP triangle ${shape}`, () => {
      const factors = exhibitOf("development", values).column("Factors to ultimate", "Factor to ultimate");
      assert.deepEqual(factors, [0.762, 0.878, 0.974, 0.992, 1]);
    });
  }

  it("does not take losses that rise evenly for ages", () => {
    const values = [
      [100, 150, 200],
      [100, 130, null],
      [100, null, null],
    ];
    assert.deepEqual(exhibitOf("development", values).column("Factors to ultimate", "Link factor"), [1.4, 1.333, 1]);
  });

  it("refuses a triangle that is padded with zeros, upside down, or has a column that is no age", () => {
    const padded = amounts.map((row) => row.map((amount) => amount ?? 0));
    assert.match(problemsOf("development", padded), /Data!B\d+: .*Clear the zeros/);
    assert.match(problemsOf("development", amounts.toReversed()), /newest year seems to come first/);
    const withPremium = [["AY", "Premium", ...AGES], ...amounts.map((row, index) => [2009 + index, 9e5, ...row])];
    assert.match(problemsOf("development", withPremium), /not all ages/);
  });

  it("takes numbered points of a trend at the points a year given", () => {
    const values = [100, 110, 121].map((value, index) => [index + 1, value]);
    assert.equal(exhibitOf("trend", values, { pointsPerYear: 2 }).results[0].indicated, 0.21);
  });

  it("does not take years for wind and water losses", () => {
    const withoutWind = windYears.map(([year, , total]) => [year, total]);
    assert.match(problemsOf("wind", withoutWind), /2 columns/);
  });

  it("shows no option or date that would not follow an overtyped cell", () => {
    const texts = ({ book }) => book.sheets[0].cells.map(({ value }) => String(value));
    assert.ok(texts(exhibitOf("indication", EXPERIENCE, INDICATING)).includes("Annual net trend"));
    assert.ok(!texts(exhibitOf("indication", EXPERIENCE)).includes("Annual net trend"));
    const onLevel = texts(exhibitOf("on-level", HISTORY, { ending: toSerial(2023, 12, 31) }));
    assert.deepEqual([onLevel.includes("Latest year"), onLevel.includes("2023-12-31")], [true, false]);
  });

  it("takes another average and a tail", () => {
    const exhibit = exhibitOf("development", amounts, { average: "Latest three", tail: 1.05 });
    assert.deepEqual(exhibit.column("Factors to ultimate", "Link factor"), [0.803, 0.95, 0.973, 0.992, 1.05]);
  });

  it("fits ISO's multistate severity trend from a column with dates, or from a bare row", () => {
    const dated = exhibitOf(
      "trend",
      severities.map((row) => [row["Period ending"], Number(row.Value)]),
    );
    const bare = exhibitOf("trend", [severities.map((row) => Number(row.Value))], { pointsPerYear: 4 });
    assert.deepEqual([dated.results[0].indicated, bare.results[0].indicated], [0.044, 0.044]);
    assert.equal(dated.book.sheets[0].charts.length, 1);
  });

  it("smooths ISO's wind and water losses, with or without years, in any order of known headings", () => {
    const swapped = [["Year", "Total", "Wind"], ...windYears.map(([year, wind, total]) => [year, total, wind])];
    for (const values of [windYears, windYears.map((row) => row.slice(1)), swapped]) {
      assert.equal(exhibitOf("wind", values).column("", "Adjusted total losses")[0], 908_357);
    }
  });

  it("recovers relativities that are exactly multiplicative", () => {
    for (const method of ["Balance", "Least squares"]) {
      const exhibit = exhibitOf("bailey", CELLS, { method });
      const ratios = exhibit.column("Cells", "Observed over fitted").slice(0, 4);
      assert.deepEqual(
        ratios.map((each) => (each / (method === "Balance" ? 1 : ratios[0])).toFixed(5)),
        Array(4).fill("1.00000"),
      );
    }
  });

  it("brings years to the latest level by parallelogram", () => {
    const exhibit = exhibitOf("on-level", HISTORY, { ending: toSerial(2023, 12, 31), years: 4 });
    // A mid-year change earns 1/8 of its own year and 7/8 of the next: 1.1 / 1.0125 and 1.1 / 1.0875.
    assert.deepEqual(exhibit.column("Earned on-level factors", "On-level factor"), [1.1, 1.086, 1.011, 1]);
  });

  it("gives an indication", () => {
    // 0.9 × 1.1 × 1.186 = 1.174 and 1.1 × 1.1 × 1.130 = 1.367. Their mean is 1.271, and credibility 0.5 against 1.05.
    assert.equal(exhibitOf("indication", EXPERIENCE, INDICATING).results[0].indicated, 0.161);
  });

  it("names the cell or the shape that is wrong", () => {
    const mistyped = amounts.map((row, index) => (index === 2 ? [row[0], "12O", ...row.slice(2)] : row));
    assert.match(problemsOf("development", mistyped), /Data!B3: .*"12O".*not a number/);
    assert.match(problemsOf("trend", [[1], [2], [3]]), /points a year/);
    assert.match(
      problemsOf("trend", [
        [2019, 5],
        [2020, 0],
        [2021, 6],
      ]),
      /Data!B2: .*above 0/,
    );
    assert.match(problemsOf("wind", [[2019, 5, 3]]), /less than the wind/);
    assert.match(
      problemsOf("bailey", [
        ["A", 1, 1, 1],
        ["B", 2, 2, 1],
      ]),
      /No chain of cells/,
    );
    assert.match(problemsOf("indication", EXPERIENCE, { trend: 0.05 }), /effective date/);
    for (const { id } of SINGLE_EXHIBITS) assert.notEqual(problemsOf(id, [["Only words"]]), "");
  });

  describe("in LibreOffice", () => {
    needsLibreOffice();

    it("recalculates each kind", () =>
      assertRecalculates(
        exhibitOf("development", TRIANGLES["with years but no ages"], { average: "Volume weighted five" }),
        exhibitOf(
          "trend",
          severities.map((row) => [row["Period ending"], Number(row.Value)]),
          { points: 8 },
        ),
        exhibitOf("wind", windYears),
        exhibitOf("bailey", CELLS),
        exhibitOf("on-level", HISTORY),
        exhibitOf("indication", EXPERIENCE, INDICATING),
      ));
  });
});
