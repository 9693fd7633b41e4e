import assert from "node:assert/strict";
import fc from "fast-check";
import { capLossCost } from "../../src/methods/loss-costs";
import { groupBy } from "../../src/tables/rows";
import { build } from "../support/filing";
import { distribution, example, LOCAL, rowsOf } from "./liability-distribution-support";

const CELLS = "relative-change-experience";
const [LATEST, RATIO] = ["Latest year aggregate loss costs", "Five year experience ratio"];

/** An endless, seeded supply of numbers from 0 to 1. */
const draws = fc
  .noShrink(fc.infiniteStream(fc.noBias(fc.integer({ min: 0, max: 9999 }))))
  .map((stream) => () => stream.next().value / 10_000);
const holds = (check: (draw: () => number) => void) => fc.assert(fc.property(draws, check), { seed: 2018, numRuns: 2 });

const total = (numbers) => numbers.reduce((a, b) => a + b, 0);
const mean = (rows, value, weight) => total(rows.map((row) => value(row) * weight(row))) / total(rows.map(weight));
const assertNear = (found, expected, within) =>
  assert.ok(Math.abs(found - expected) <= within, `${found} should be within ${within} of ${expected}`);

/** A company's book: other experience, its own exposures, and nothing selected but the change. */
function company(subline: string, draw: () => number, change = "") {
  const tables = example(subline)
    .remove("base-loss-costs")
    .remove("premises-classes", { Class: /[3-9]$/ })
    .set(
      CELLS,
      {},
      { [RATIO]: () => (0.3 + 1.5 * draw()).toFixed(3), "Five year occurrences": () => Math.round(600 * draw()) },
    )
    .set("class-groups", {}, { "Selected change after capping": "", "Selected statewide indication": "" })
    .set("distribution", {}, { "Selected build-back factor": "", "Selected monoline change": change })
    .set("distribution", {}, { "Upper cap": "20%", "Lower cap": "-20%" });
  if (tables.names.includes("territories")) tables.set("territories", {}, { "Selected change after capping": "" });
  const classes = tables.names.includes("premises-classes") ? "premises-classes" : "products-classes";
  const exposure = (_, row) => Math.round((1e4 * draw()) / (Number(row["Current loss cost"]) || 1));
  return tables.set(classes, { Subline: subline }, { Exposure: exposure });
}

describe("The general liability distribution, for a company with its own exposures", () => {
  for (const [subline, input, sheet] of [
    ["OL&T", "premises-classes", "OL&T classes"],
    [LOCAL, "products-classes", "Products classes"],
  ]) {
    it(`achieves the selected change of ${subline} within the caps, and reports what each class group gets`, () =>
      holds((draw) => {
        const change = Math.round(120 * draw() - 60) / 1000;
        const tables = company(subline, draw, String(change));
        const filing = build(distribution, tables);
        const exposures = new Map(tables.rows(input).map((row) => [row.Class + (row.Territory ?? ""), +row.Exposure]));
        const classes = rowsOf(filing, sheet);
        const ratio = (row) => row["Proposed loss cost"] / row["Present loss cost"];
        const weight = (row) => exposures.get(row.Class + (row.Territory ?? "")) * row["Present loss cost"];

        assert.deepEqual(filing.failedChecks, []);
        assert.ok(classes.every((row) => Math.abs(ratio(row) - 1) <= 0.2 + 1e-9));
        // One pass of build-back cannot move a class while it is at a cap, so it leaves their share of the gap.
        const without = rowsOf(
          build(distribution, tables.set("distribution", {}, { "Selected build-back factor": 1 })),
          sheet,
        );
        const isCapped = (row) => row.Flag !== "–" || without[classes.indexOf(row)].Flag !== "–";
        const capped = mean(classes, (row) => Number(isCapped(row)), weight);
        const { Value: buildBack } = rowsOf(filing, subline === LOCAL ? "Local build-back" : "OL&T base").find(
          ({ label }) => label === "Build-back factor",
        );
        assertNear(mean(classes, ratio, weight), 1 + change, 0.0015 + capped * Math.abs(buildBack - 1) * (1 + change));

        const groups = rowsOf(filing, subline === LOCAL ? "Local changes" : "OL&T changes");
        for (const [group, rows] of groupBy(classes, (row) => row["Class group"])) {
          const shown = groups.find((row) => row["Class group"] === group);
          assertNear(
            shown["Change after capping"] ?? shown["Selected statewide change"],
            mean(rows, ratio, weight) - 1,
            0.00051,
          );
        }
      }));
  }

  it("achieves the selected change to within rounding where nothing is capped", () =>
    holds((draw) => {
      const tables = company(LOCAL, draw, "0.04").set("distribution", {}, { "Upper cap": "", "Lower cap": "" });
      const filing = build(distribution, tables);
      const exposures = new Map(tables.rows("products-classes").map((row) => [row.Class, Number(row.Exposure)]));
      const classes = rowsOf(filing, "Products classes");
      const premium = (column) => total(classes.map((row) => exposures.get(row.Class) * row[column]));
      assertNear(premium("Proposed loss cost") / premium("Present loss cost"), 1.04, 0.0015);
    }));

  it("rounds, caps and flags each class as LCCAP does, in every band", () =>
    holds((draw) => {
      const tables = company("OL&T", draw).set(
        "premises-classes",
        { Differential: /\d/ },
        {
          "Current loss cost": (_, row) =>
            (row.Differential * 10 ** ((row["Class group"] % 5) - 1) * (0.7 + 0.6 * draw()) + 0.001).toFixed(3),
        },
      );
      const classes = rowsOf(build(distribution, tables), "OL&T classes");
      assert.deepEqual(new Set(classes.map(({ Flag }) => Flag)), new Set(["–", "U", "L"]));
      for (const row of classes) {
        const { lossCost, flag } = capLossCost(row["Before capping"], row["Present loss cost"], {
          upper: 0.2,
          lower: -0.2,
        });
        assert.deepEqual([row["Proposed loss cost"], row.Flag], [lossCost, flag || "–"]);
      }
    }));

  const balancedCells = (filing, tables, sheet) => {
    const of = (title, code) => rowsOf(filing, sheet, title).find((row) => row[title] === code)["Balanced relativity"];
    const place = sheet.startsWith("Local") ? "State" : "Territory";
    const relativity = (cell) =>
      of("Type of policy", cell["Type of policy"]) * of("Class group", cell["Class group"]) * of(place, cell.Territory);
    return mean(tables.rows(CELLS), relativity, (cell) => Number(cell[LATEST]));
  };

  it("keeps every IPMF within its limits, and the relativities in balance", () =>
    holds((draw) => {
      const tables = company("OL&T", draw)
        .remove("premises-classes")
        .set("distribution", {}, { "Minimum IPMF": 0.85, "Maximum IPMF": 0.95 });
      const filing = build(distribution, tables);
      const ipmfs = rowsOf(filing, "OL&T relative", "Implicit");
      assert.ok(ipmfs.some((row) => row["Held at a limit"]));
      for (const { "Indicated IPMF": ipmf, "Held at a limit": isHeld } of ipmfs) {
        assert.ok(isHeld ? [0.85, 0.95].includes(ipmf) : ipmf >= 0.85 && ipmf <= 0.95, `${ipmf} is out of place`);
      }
      assertNear(balancedCells(filing, tables, "OL&T relative"), 1, 1e-9);
    }));

  it("fits every state's own cells where they are given, and files the change of its own state", () =>
    holds((draw) => {
      const tables = company(LOCAL, draw)
        .remove("territories")
        .remove(CELLS, { Territory: "All states" })
        .set("policy-types", {}, { "Selected Bailey relativity": "" })
        .set("class-groups", {}, { "Selected Bailey relativity": "", "Average state relativity": "" });
      const own = tables.rows(CELLS);
      for (const [Territory, factor] of [
        ["Idaho", 2],
        ["Nevada", 3],
      ] as const) {
        tables.add(CELLS, ...own.map((cell) => ({ ...cell, Territory, [RATIO]: +cell[RATIO] * factor })));
      }
      const filing = build(distribution, tables);
      const states = new Map(rowsOf(filing, "Local relative", "State").map((row) => [row.State, row]));
      const formula = (state) => states.get(state)["Bailey formula relativity"];
      assertNear(formula("Nevada") / formula("Oregon"), 3, 1e-6);
      assert.equal(states.get("Oregon")["Rank from lowest"], 1);
      assert.equal(states.get("Oregon")["Indicated change"], filing.result(LOCAL).indicated);
      assertNear(balancedCells(filing, tables, "Local relative"), 1, 1e-9);
    }));
});
