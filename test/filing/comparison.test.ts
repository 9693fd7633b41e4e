import assert from "node:assert/strict";
import { EXAMPLES, prepare, REVIEWS } from "../../src/filing";
import { build } from "../support/filing";
import { Tables } from "../support/tables";

const [auto] = REVIEWS;
const example = () => Tables.ofExample("auto-2019");

function block({ book }, title) {
  const { landmarks, cells } = book.sheets.find(({ name }) => name === "Comparison");
  const { rows, columns } = landmarks.find((landmark) => landmark.title.includes(title)) ?? { rows: [], columns: [] };
  const valueAt = (row, column) => cells.find((cell) => cell.row === row && cell.column === column)?.value;
  return new Map(
    rows.map(([label, row]) => [
      label,
      Object.fromEntries(columns.map(([heading, column]) => [heading, valueAt(row, column)])),
    ]),
  );
}

describe("A comparison with a prior review", () => {
  for (const { id, example: folder } of REVIEWS) {
    it(`shows no change anywhere when ${folder} is compared with itself`, () => {
      const { review } = EXAMPLES.find((each) => each.review.id === id);
      const built = build(review, Tables.ofExample(folder), Tables.ofExample(folder));
      const differences = [...block(built, "Side by side").values()].map(({ Difference }) => Difference);
      assert.deepEqual(
        [...new Set(differences)].filter((each) => each !== "–"),
        [0],
      );
      for (const { Coverage, "Current indication": current, ...restated } of block(built, "restated").values()) {
        assert.deepEqual([...new Set(Object.values(restated))], [current], Coverage);
      }
      for (const { Coverage, "Prior indication": prior, "Current indication": current, ...steps } of block(
        built,
        "What moved",
      ).values()) {
        assert.deepEqual([current, ...new Set(Object.values(steps))], [prior, 0], Coverage);
      }
    });
  }

  describe("that differs in trend, development, LAE and experience", () => {
    const SWAPS = {
      "With prior trend": (tables) =>
        tables
          .set("loss-types", {}, { "Selected severity trend": "2.0%", "Selected frequency trend": "-0.5%" })
          .set("coverages", { Coverage: "OTC" }, { "Selected OCN trend": "3.0%" }),
      "With prior development": (tables) => tables.set("triangles", {}, { 15: (amount) => Math.round(amount * 1.04) }),
      "With prior LAE": (tables) => tables.set("loss-types", {}, { "Selected LAE factor": 1.2 }),
    };
    const priorTables = () =>
      Object.values(SWAPS)
        .reduce((tables, swap) => swap(tables), example())
        .set("experience", {}, { "Aggregate loss cost": (amount) => Math.round(amount * 0.9) });
    let built;
    before(() => (built = build(auto, example(), priorTables())));

    for (const [heading, swap] of Object.entries(SWAPS)) {
      it(`gives under "${heading}" what a fresh build with those inputs does`, () => {
        const fresh = build(auto, swap(example()));
        assert.notEqual(fresh.result("Overall").indicated, built.result("Overall").indicated);
        const restated = [...block(built, "restated")].map(([label, row]) => [label, row[heading]]);
        assert.deepEqual(
          restated,
          fresh.results.map(({ label, indicated }) => [label, indicated]),
        );
      });
    }

    it("walks from each prior indication to the current one", () => {
      const prior = build(auto, priorTables());
      const walk = block(built, "What moved");
      assert.equal(walk.size, built.results.length);
      for (const [label, row] of walk) {
        const steps = ["Experience and all else", "Trend", "Development", "LAE"].reduce(
          (sum, step) => sum + row[step],
          0,
        );
        assert.equal(row["Prior indication"], prior.result(label).indicated);
        assert.ok(Math.abs(row["Prior indication"] + steps - built.result(label).indicated) < 1e-9);
      }
    });
  });

  it("lists the coverages, classes and years that only one review has", () => {
    const built = build(auto, Tables.ofExample("invented-company"), example());
    const text = built.book.sheets
      .find(({ name }) => name === "Comparison")
      .cells.map(({ value }) => value)
      .join("\n");
    assert.match(text, /Current review only\. Classes: Light trucks, Delivery vans\./);
    assert.match(text, /Prior review only\. Coverages: TTT liability, /);
    assert.match(text, /Prior review only\. TTT liability, years ending: 2016-06-30, /);
    assert.equal(block(built, "Side by side").get("TTT liability / Indicated change").Prior, 0.087);
  });

  it("is refused when the prior review cannot be calculated, and says that it is the prior", () => {
    const prior = example().set("year-weights", { "Years used": "2" }, { "Latest year": "60%" });
    const { problems, filing } = prepare(auto, example().read(auto), { prior: prior.read(auto) });
    assert.equal(filing, undefined);
    assert.match(problems.at(-1).message, /^In the prior review: These weights add to 90%/);
  });
});
