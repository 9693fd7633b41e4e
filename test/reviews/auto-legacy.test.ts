import assert from "node:assert/strict";
import { autoLegacy } from "../../src/reviews/auto-legacy";
import { assertIsLive, assertTiesOut, build } from "../support/filing";
import { needsLibreOffice } from "../support/libreoffice";
import { Tables } from "../support/tables";

const example = () => Tables.ofExample("auto-legacy-2023");
const weighted = () =>
  example()
    .setting("Filed overall change", "")
    .set("coverages", {}, { "Total limits aggregate loss cost": (_, row) => row["Current plan aggregate loss cost"] });

describe("The legacy auto class plan", () => {
  it("takes the filed overall change, else the weighted one, and shows none while a weight is missing", () => {
    assert.equal(build(autoLegacy, example()).result("Overall").filed, 0.013);
    // The method notes give 2.9% for these weights.
    assert.equal(build(autoLegacy, weighted()).result("Overall").filed, 0.029);
    const lacking = weighted().set(
      "coverages",
      { Class: "PPT", Coverage: "OTC" },
      { "Total limits aggregate loss cost": "" },
    );
    assert.equal(build(autoLegacy, lacking).result("Overall").filed, "–");
  });

  it("builds for one coverage in one territory", () => {
    const tables = example()
      .keepOnly("settings", "coverages", "territories")
      .remove("coverages", { Class: "PPT" })
      .remove("coverages", { Coverage: /OTC|Collision/ })
      .remove("territories", { Class: /PPT|dealers/ })
      .remove("territories", { Coverage: /OTC|Collision/ })
      .remove("territories", { Territory: /^(?!104)/ });
    assert.equal(build(autoLegacy, tables).result("TTT liability").filed, 0.009);
  });

  describe("in LibreOffice", () => {
    needsLibreOffice();

    it("ties out to all 476 printed figures", () =>
      assertTiesOut(build(autoLegacy, example()), "auto-legacy-2023", 476));

    it("follows overtyped inputs as a fresh build does", () => {
      const edited = weighted()
        .set(
          "coverages",
          { Class: "TTT" },
          { "Legacy plan aggregate loss cost": (amount) => Math.round(amount * 1.07) },
        )
        .set("territories", { Class: "PPT", Territory: "106" }, { "Selected base loss cost": 150 })
        .set("derived-classes", { Class: "Van pools" }, { Relativity: 1.3 });
      return assertIsLive(build(autoLegacy, example()), build(autoLegacy, edited));
    });
  });
});
