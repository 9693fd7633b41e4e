import assert from "node:assert/strict";
import { auto } from "../../src/reviews/auto";
import { assertIsLive, assertTiesOut, build } from "../support/filing";
import { needsLibreOffice } from "../support/libreoffice";
import { Tables } from "../support/tables";

const example = () => Tables.ofExample("auto-2019");
const TTT_LIABILITY = { Class: "TTT", Coverage: "Liability" };

describe("The commercial auto review", () => {
  let original;
  before(() => (original = build(auto, example())));

  it("gives ISO's changes, and passes its own checks", () => {
    assert.equal(original.result("TTT liability").indicated, 0.087);
    assert.equal(original.result("TTT collision").filed, "N.C.");
    assert.equal(original.result("Overall").filed, 0.064);
    assert.deepEqual([original.problems, original.failedChecks], [[], []]);
  });

  describe("in LibreOffice", () => {
    needsLibreOffice();

    it("ties out to all 3,038 printed figures", () => assertTiesOut(original, "auto-2019", 3038));

    it("follows overtyped losses, claims, dates, selections and N.C. as a fresh build does", async () => {
      const moreClaims = example()
        .set("experience", { ...TTT_LIABILITY, "Year ending": "2018-06-30" }, { "Bodily injury losses": 15_000_000 })
        .set("experience", TTT_LIABILITY, { Claims: 12_000 })
        .set("experience", { Class: "PPT", Coverage: "OTC" }, { Claims: 1100, Losses: 900_000 })
        .setting("Effective date", "2020-07-15")
        .set(
          "loss-types",
          { Class: "TTT", "Loss type": "Bodily injury" },
          { "Selected severity trend": "6.5%", "Selected LAE factor": "" },
        )
        .set("territories", { ...TTT_LIABILITY, Territory: "105" }, { "Selected base loss cost": 350, Claims: 9000 });
      const otherMethods = example()
        .set("coverages", { Class: "TTT", Coverage: "Collision" }, { "Filed change": "0.0%" })
        .set("coverages", TTT_LIABILITY, { "Filed change": "N.C.", "Full credibility claims": 9000 })
        .set("loss-types", { Coverage: /Liability|PIP/ }, { "Selected link ratio average": "Latest three" })
        .set(
          "triangles",
          { Class: "PPT", "Loss type": "Bodily injury", Basis: "State", "Year ending": "2016-06-30" },
          { 15: 0 },
        )
        .set(
          "trend-data",
          { "Loss type": "Property damage", "Period ending": "2018-06-30", Measure: "Severity" },
          { Value: 6000 },
        )
        .set("wind-and-water", { Year: "1990" }, { "Wind and water losses": 100_000 })
        .set("law-changes", {}, { "Losses already adjusted": "No" });

      const fresh = [moreClaims, otherMethods].map((tables) => build(auto, tables));
      const yearsUsed = (name) => fresh[0].figure(`${name} indication`, "Years used", "Years used");
      assert.deepEqual([yearsUsed("TTT liability"), yearsUsed("PPT OTC")], [2, 3]);
      await assertIsLive(original, ...fresh);
    });
  });
});
