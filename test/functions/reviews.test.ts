/** The functions whose exhibits exist only inside a review, against reviews made at random. */
import fc from "fast-check";
import { REVIEWS } from "../../src/filing";
import { round } from "../../src/methods/rounding";
import { build } from "../support/filing";
import { Tables } from "../support/tables";
import { assertClose, column, fn } from "./support";

const reviewOf = (id) => REVIEWS.find((review) => review.id === id);
const holds = (arbitrary, check, numRuns) =>
  fc.assert(fc.property(fc.noShrink(arbitrary), check), { seed: 5, numRuns });
const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
const listOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const inTurn = (values) => {
  let index = 0;
  return () => values[index++ % values.length];
};

function only(tables: Tables, heading: string, name: string): Tables {
  const others = new RegExp(`^(?!(${name}|Exposure)$).`);
  for (const table of tables.names) tables.remove(table, { [heading]: others }).remove(table, { Series: others });
  return tables;
}

describe("A function equals its exhibit in a review:", () => {
  it("YEARWEIGHTS and LOSSCOSTMULT", () => {
    holds(
      fc.tuple(listOf(whole(1, 9000), 5), whole(500, 4000), whole(100, 300), whole(800, 1200)),
      ([claims, threshold, production, modification]) => {
        const tables = Tables.ofExample("invented-company")
          .set("experience", { Coverage: "Liability" }, { Claims: inTurn(claims) })
          .set("coverages", {}, { "Three-year claims threshold": threshold })
          .set(
            "loss-cost-multipliers",
            {},
            { "Production expense": `${production / 10}%`, "Loss cost modification": modification / 1000 },
          );
        const { figure } = build(reviewOf("auto"), tables);
        const weights = [2021, 2022, 2023, 2024, 2025].map(
          (year) => Number(figure("B1", "", `${year}-12-31`, "Year weight")) || 0,
        );
        assertClose(fn.YEARWEIGHTS(column(...claims), 5000, threshold).flat(), weights);
        const multiplier = fn.LOSSCOSTMULT(column(production / 1000, 0.065, 0.028, 0.04), modification / 1000, 3);
        assertClose(multiplier, figure("Multipliers", "", "Loss cost multiplier", "Liability"));
      },
      12,
    );
  });

  it("EXCESSMULT and CREDSTANDARD", () => {
    holds(
      fc.tuple(listOf(whole(1, 4e6), 17), whole(500, 1200), whole(80, 99), whole(2, 10)),
      ([losses, cutoff, probability, tolerance]) => {
        const standard = {
          "Selected claims standard": "",
          "Credibility probability": `${probability}%`,
          "Credibility tolerance": `${tolerance}%`,
        };
        const tables = only(Tables.ofExample("property-2019"), "Coverage", "Basic Group II")
          .set(
            "excess-history",
            {},
            { "Incurred losses": inTurn(losses), "Normal losses": "", "State excess loss ratio": "" },
          )
          .set("coverages", {}, { "Annual normal loss ratio cutoff": cutoff / 1000, ...standard });
        const { figure } = build(reviewOf("property"), tables);
        const history = ["Earned premium", "Incurred losses"].map((heading) =>
          tables.rows("excess-history").map((year) => [Number(year[heading])]),
        );
        assertClose(fn.EXCESSMULT(...history, cutoff / 1000, 2.2, 0.097), figure("excess", "", "Excess multiplier"));
        assertClose(
          round(fn.CREDSTANDARD(probability / 100, tolerance / 100), 0),
          figure("Credibility", "", "Claims standard for frequency"),
        );
      },
      6,
    );
  });

  it("NORMALLOSS", () => {
    holds(
      fc.tuple(whole(1, 400), whole(401, 2000)),
      (thousands) => {
        const [threshold, maximum] = thousands.map((each) => each * 1000);
        const tables = only(Tables.ofExample("property-2019"), "Coverage", "Basic Group I")
          .keepOnly("settings", "coverages", "experience")
          .set(
            "coverages",
            {},
            {
              "Selected expected experience ratio": 1,
              "Large loss threshold": threshold,
              "Maximum normal loss": maximum,
            },
          );
        const { figure } = build(reviewOf("property"), tables);
        for (const loss of [threshold / 2, threshold * 4, threshold * 64]) {
          assertClose(
            fn.NORMALLOSS(loss, threshold, maximum),
            figure("large losses", "one loss", `${loss}`, "Normal part"),
            1e-6,
          );
        }
      },
      6,
    );
  });

  it("ALAEDEV", () => {
    const AGES = Array.from({ length: 14 }, (_, index) => 15 + 12 * index);
    const INJURY = { "Loss type": "Bodily injury", Basis: "Multistate" };
    holds(
      listOf(whole(1e7, 9e7), 7),
      (bases) => {
        const tables = only(Tables.ofExample("liability-2018"), "Subline", "Products")
          .keepOnly(
            "settings",
            "sublines",
            "experience-years",
            "aggregate-loss-costs",
            "losses",
            "triangles",
            "alae-bases",
          )
          .set("alae-bases", INJURY, { "Ultimate indemnity at ALAE limit": inTurn(bases) });
        const years = tables.rows("triangles", { ...INJURY, Measure: "ALAE" });
        const baseOf = (year) =>
          Number(
            tables.rows("alae-bases", { ...INJURY, "Year ending": year["Year ending"] })[0]?.[
              "Ultimate indemnity at ALAE limit"
            ] ?? 0,
          );
        const [factors] = fn.ALAEDEV(
          years.map((year) => AGES.map((age) => (year[age] ? Number(year[age]) : null))),
          years.map((year) => [baseOf(year)]),
          3,
        );
        const { figure } = build(reviewOf("liability"), tables);
        assertClose(
          factors,
          AGES.map((age) => figure("ultimate ALAE", "Bodily injury", "Cumulative factor", `${age}`)),
        );
      },
      4,
    );
  });
});
