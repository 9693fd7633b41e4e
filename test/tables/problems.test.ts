import assert from "node:assert/strict";
import { gridOfCsv } from "../../src/tables/csv";
import { findTables } from "../../src/tables/find";
import { LIMITS } from "../../src/tables/limits";
import { readTables } from "../../src/tables/read";
import { CSV, gridsOf, readFiles, readGrids, said, sheet, SPECS, valuesOf, type Files } from "./fixture";

const edit = (name: keyof typeof CSV, from: string | RegExp, to: string): Files => ({
  [name]: CSV[name].replace(from, to),
});

/** Each draws the one message, and no other. */
const MISTAKES: Record<string, [Files, RegExp]> = {
  "a mistyped number": [
    edit("experience", "98765", "9876S"),
    /^error: Experience, experience.csv!D4: Losses is "9876S", which is not a number\. Type/,
  ],
  "a mistyped date in a key": [
    edit("experience", "2019-06-30", "2019-06-31"),
    /^error: .*!C4: Year ending is "2019-06-31", which is not a date/,
  ],
  "a year in place of a date": [edit("triangles", "2019-06-30", "2019"), /^error: .*!B3: .*a year and not a date/],
  "a blank that is required": [edit("classes", "2500", ""), /^error: .*!B3: Claims is blank/],
  "a blank name that others refer to": [edit("classes", "Trucks", ""), /^error: .*!A3: Class is blank/],
  "a figure out of bounds": [edit("classes", "2500", "-1"), /^error: .*!B3: Claims is -1\. It must be at least 0/],
  "a fraction that must be whole": [edit("settings", "100000", "2.5"), /^error: .*!B4: .*whole number/],
  "a word that is not a choice": [edit("classes", "Yes", "Maybe"), /^error: .*!C2: .*Type Yes or No/],
  "an error saved as text": [edit("classes", "1.075", "#DIV/0!"), /^error: .*!D2: .*holds the error "#DIV\/0!"/],
  "a dash": [edit("triangles", "1100,", "1100,-"), /^error: .*!D3: .*zero or no figure/],
  "4.2 for 4.2%": [
    edit("classes", "4.2%", "4.2"),
    /^error: .*!E2: Selected trend is 4.2, which means 420%\. If 4.2% is meant/,
  ],
  "0.1 among percentages": [edit("classes", "4.2%", "0.1"), /^warning: .*!E2: .*read as 10%\. If 0.1% is meant/],
  "a date that reads both ways": [
    edit("settings", "2020-03-01", "3/1/2020"),
    /^error: .*!B3: .*March 1, 2020 or January 3, 2020/,
  ],
  "1,234 where commas may be decimal": [
    { territories: "Territory;Relativity\n01;1,250\n02;1\n" },
    /^error: .*!B2: .*1250 with decimal points but 1.25 with decimal commas/,
  ],
  "1,234 without its quotes": [
    edit("classes", "2500,No,0.950,-1.5%,N.C.", "2,500,,,,"),
    /^error: .*!G3: This line has 7 fields, but the headings have 6/,
  ],
  "100,000 without its quotes": [
    edit("settings", "100000", "100,000"),
    /^error: .*!B4: Basic limit runs on into the next field/,
  ],
  "a missing table": [
    { classes: undefined },
    /^error: Classes: The table Classes is missing\. Add it, with the columns Class and Claims/,
  ],
  "a table with no rows": [edit("classes", /\n.*/s, "\n"), /^error: .*Classes has no rows/],
  "a table with no headings": [
    edit("territories", /.*\n/, ""),
    /^error: .*No row of headings.*Territory and Relativity/,
  ],
  "a missing column": [{ territories: "Relativity\n1.25\n1.1\n" }, /^error: .*!A1: The column "Territory" is missing/],
  "a missing setting": [edit("settings", /Basic.*\n/, ""), /^error: .*The setting "Basic limit" is missing/],
  "a misspelt column": [edit("experience", "Losses", "Loses"), /^error: .*!D1: .*"Loses".* close to "Losses"/],
  "a misspelt optional column": [
    edit("classes", "factor", "facter"),
    /^error: .*!D1: .*close to "Selected LAE factor"/,
  ],
  "a misspelt optional setting": [
    { settings: `${CSV.settings}Selected expence ratio,9%\n` },
    /^error: .*!A5: .*close to "Selected expense ratio"/,
  ],
  "an optional column under a far name": [
    edit("classes", "Selected LAE factor", "Load"),
    /^warning: .*!D1: .*"Load".*"Selected LAE factor"/,
  ],
  "a figure under no heading": [
    edit("classes", "Selected LAE factor", ""),
    /^warning: .*!D1: This column has no heading/,
  ],
  "a mistyped age": [edit("triangles", ",27", ",2y7"), /^error: .*!D1: The heading "2y7" is not an age/],
  "an age left blank": [edit("triangles", ",15", ","), /^error: .*!C1: The heading "" is not an age/],
  "a word at the end of the ages": [
    edit("triangles", ",27", ",Ultimate"),
    /^warning: .*!D1: The column "Ultimate" is not read/,
  ],
  "an empty file": [{ triangles: "" }, /^warning: .*triangles.csv is empty, so the filing lacks development/],
  "a heading given twice": [edit("triangles", ",27", ",15"), /^error: .*!D1: Two columns are headed "15"/],
  "a duplicate key": [
    { territories: `${CSV.territories}1,0.9\n` },
    /^error: .*!A4: Territory "01" already has a row, at A2/,
  ],
  "a setting given twice": [{ settings: `${CSV.settings}basic limit,5\n` }, /^error: .*!B5: .*here and in B4/],
  "an unknown name in several rows": [
    edit("experience", /Café/g, "Cafe"),
    /^error: .*!A2: Class "Cafe’s" is not in Classes\. It stands in 1 more row\. Change it to "Café’s"/,
  ],
  "a class named Total": [
    { classes: `${CSV.classes}Total,77,,,,\n` },
    /^warning: .*!A4: The row "Total" is read as data/,
  ],
  "a row that may be a subtotal": [
    { classes: `${CSV.classes}Total fleet,3734,,,,\n` },
    /^warning: .*!A4: .*taken for a total/,
  ],
};

describe("A mistake in the tables", () => {
  for (const [mistake, [files, message]] of Object.entries(MISTAKES)) {
    it(`is named once, with its cell and its cure: ${mistake}`, () => {
      const lines = said(readFiles(files));
      assert.equal(lines.length, 1, lines.join("\n"));
      assert.match(lines[0], message);
    });
  }

  it("is listed together with all the others", () => {
    const files = { ...edit("experience", "98765", "x"), ...edit("classes", "2500", "-1"), settings: undefined };
    assert.deepEqual(
      said(readFiles(files)).map((line) => /^error: (\w+)/.exec(line)?.[1]),
      ["Settings", "Classes", "Experience"],
    );
  });

  it("is counted, not listed, when it is made in many rows", () => {
    const rows = Array.from({ length: 200 }, (_, index) => `${index + 3},high\n`);
    const lines = said(readFiles({ territories: CSV.territories + rows.join("") }));
    assert.equal(lines.length, 5);
    assert.match(lines[4], /195 more cells/);
  });

  it("is never a class whose name begins with Total", () => {
    const reading = readFiles({ classes: `${CSV.classes}Total Care,77,,,,\n` });
    assert.deepEqual(said(reading), []);
    assert.equal(valuesOf(reading).classes[2][0], "Total Care");
  });

  it("gives the key of a missing column, which can then be matched to the user's heading", () => {
    const sources = findTables(SPECS, gridsOf(edit("territories", "Relativity", "Factor")));
    assert.deepEqual(
      readTables(SPECS, sources).problems.flatMap(({ missingColumn }) => missingColumn ?? []),
      ["relativity"],
    );
    sources.territories[0].matches = { relativity: "Factor" };
    assert.deepEqual(said(readTables(SPECS, sources)), []);
  });

  it("is refused by its size alone when it passes a limit", () => {
    const rows = Array.from({ length: LIMITS.rows + 1 }, () => ["x", "y"]);
    const huge = sheet("Territories", [["Territory", "Relativity"], ...rows]);
    const lines = said(readGrids([huge, ...gridsOf({ territories: undefined })]));
    assert.equal(lines.length, 1);
    assert.match(lines[0], /100,001 rows, and the limit is 100,000 rows/);
    assert.throws(() => gridOfCsv("a.csv", new Uint8Array(LIMITS.fileBytes + 1)), /limit is 50 MB/);
  });
});
