import assert from "node:assert/strict";
import { REVIEWS } from "../../src/filing";
import { writeXlsx } from "../../src/hosts/xlsx/write";
import { build, isRebuildDue, placeOf } from "../support/filing";
import { needsLibreOffice, overtype, recalculate, valueAt } from "../support/libreoffice";
import { Tables } from "../support/tables";

const [auto] = REVIEWS;
const company = () => Tables.ofExample("invented-company");

describe("Checks", () => {
  it("lists a selection beside the figure that it overrides, with its reason, which is also a footnote", () => {
    const tables = company().set("coverages", { Coverage: "Liability" }, { "Filed change": "9%", Reason: "=Tempered" });
    const { figure, book } = build(auto, tables);
    const listed = (column) => figure("Checks", "Selections", "Light trucks liability filed change", column);
    const indicated = figure("B1", "", "Indicated change");
    assert.deepEqual(["Calculated", "Selected", "Exhibit", "Reason"].map(listed), [indicated, 0.09, "B1", "=Tempered"]);
    assert.ok(
      book.sheets.find(({ name }) => name.startsWith("B1")).cells.some(({ value }) => /: =Tempered$/.test(value)),
    );
  });

  describe("in LibreOffice", () => {
    needsLibreOffice();
    let built;
    const results = new Map();

    /** A cell of an input sheet, by its heading and its row of data. */
    const input = (sheet, heading, index) => {
      const { row, column } = built.inputs
        .find(({ name }) => name === sheet)
        .cells.find(({ value }) => String(value) === heading);
      return { sheet, row: row + 1 + index, column };
    };
    const EDITS = {
      "a figure is changed": () => [[input("Experience", "Claims", 0), 600]],
      "a row is added": () => [[input("Territories", "Class", 8), "Light trucks"]],
      "a row is cleared": () => [[input("Derived classes", "Class", 1), null]],
      "a name is changed": () => [[input("Territories", "Territory", 0), "Harbor"]],
      "rows are sorted": () => [
        [input("Territories", "Territory", 0), "Suburbs"],
        [input("Territories", "Territory", 1), "City"],
      ],
      "a blank triangle cell is filled": () => [[input("Triangles", "27", 7), 2_400_000]],
      "the length of a fit is changed": () => [[input("Settings", "Value", 8), 6]],
      "a number is replaced by text": () => [[input("Territories", "Earned car years", 0), "many"]],
    };

    before(async () => {
      built = build(auto, company(), Tables.ofExample("invented-company-prior"));
      // Only a cell that the file has can be typed over.
      const { cells } = built.inputs.find(({ name }) => name === "Territories");
      cells.push({ ...cells.at(-1), ...input("Territories", "Class", 8), value: null });
      // A formula that gives "" is a blank, not a new row.
      cells.push({ ...cells.at(-1), ...input("Territories", "Class", 9), formula: '=""', value: "" });
      const file = await writeXlsx(built.book);
      const files = Object.values(EDITS).map((edits) =>
        overtype(
          file,
          edits().map(([place, value]) => ({ place, value })),
        ),
      );
      const [untouched, ...edited] = await recalculate(file, ...files);
      results.set("untouched", untouched);
      Object.keys(EDITS).forEach((name, index) => results.set(name, edited[index]));
    });
    const status = (name, label) => valueAt(results.get(name), placeOf(built.book, "Checks", "Status", label));
    const alarm = (name) => valueAt(results.get(name), { sheet: "Summary", row: 2, column: 0 });

    for (const name of Object.keys(EDITS).slice(1, -1)) {
      it(`says on every page that a rebuild is due when ${name}`, () => {
        assert.equal(isRebuildDue(built, results.get(name)), true);
        assert.match(alarm(name), /OUT OF DATE/);
      });
    }

    it("asks for no rebuild when a figure is changed, but says that the comparison has gone stale", () => {
      assert.deepEqual(
        ["untouched", "a figure is changed"].map((name) => status(name, "The comparison is stale")),
        [0, 1],
      );
      assert.deepEqual([status("a figure is changed", "Rebuild due"), alarm("a figure is changed")], [0, " "]);
    });

    it("fails when a number is replaced by text, which a sum would pass over", () => {
      assert.match(alarm("a number is replaced by text"), /CHECK FAILS|OUT OF DATE/);
      assert.ok(status("a number is replaced by text", "Checks that fail") > 0);
    });
  });
});
