import assert from "node:assert/strict";
import fc from "fast-check";
import { gridOfCsv } from "../../src/tables/csv";
import { parseNumber } from "../../src/tables/numbers";
import { CLEAN, CSV, gridsOf, readFiles, readGrids, said, sheet, valuesOf, type Files } from "./fixture";

const everyFile = (change: (text: string) => string | Uint8Array): Files =>
  Object.fromEntries(Object.entries(CSV).map(([name, text]) => [name, change(text)]));
const everyField = (change: (field: string) => string) => everyFile((text) => text.replace(/[^,\n]+/g, change));
const everyDate = (form: string) => everyFile((text) => text.replace(/(\d{4})-(\d\d)-(\d\d)/g, form));
const european = (text: string) => text.replaceAll(",", ";").replace(/(\d)\.(\d)/g, "$1,$2");

const FORMS: Record<string, Files> = {
  "the clean files": {},
  "a byte-order mark": everyFile((text) => Buffer.from(`\ufeff${text}`)),
  "UTF-16": everyFile((text) => Buffer.from(`\ufeff${text}`, "utf16le")),
  "big-endian UTF-16": everyFile((text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()),
  "UTF-16 with no mark": everyFile((text) => Buffer.from(text, "utf16le")),
  "the Windows code page": everyFile((text) => Buffer.from(text.replaceAll("’", "\x92"), "latin1")),
  "accents typed apart from their letters": { classes: CSV.classes.normalize("NFD") },
  "Windows line ends": everyFile((text) => text.replaceAll("\n", "\r\n")),
  "old Mac line ends": everyFile((text) => text.replaceAll("\n", "\r")),
  tabs: everyFile((text) => text.replaceAll(",", "\t")),
  "semicolons with decimal points": everyFile((text) => text.replaceAll(",", ";")),
  "semicolons with decimal commas": everyFile(european),
  "points between thousands": everyFile((text) => european(text).replace("1234567", "1.234.567")),
  "a first line that names the separator": everyFile((text) => `sep=|\n${text.replaceAll(",", "|")}`),
  "quotes around every field": everyField((field) => `"${field}"`),
  "a space before each quote": everyField((field) => ` "${field}"`),
  "stray and non-breaking spaces": everyField((field) => ` ${field.replaceAll(" ", " \u00a0")} `),
  "a separator after each line": everyFile((text) => text.replaceAll("\n", ",\n")),
  "title rows": everyFile((text) => `Acme Mutual\n"Losses, as of June 2019"\n\n${text}`),
  "empty rows": everyFile((text) => `\n${text.replaceAll("\n", "\n,,\n\n")}`),
  "a footnote": everyFile((text) => `${text}\nSource: the annual call\n`),
  "headings in capitals": everyFile((text) => text.replace(/.*/, (line) => line.toUpperCase())),
  "headings with underscores": everyFile((text) => text.replace(/.*/, (line) => line.replaceAll(" ", "_"))),
  "headings repeated on each page": { territories: CSV.territories.replace("02,", "Territory,Relativity\n02,") },
  "another accepted heading": { classes: CSV.classes.replace("Claims", "Claim count") },
  "ages with their unit": { triangles: CSV.triangles.replace("15,27", "15 months,27 mo") },
  "settings with no headings": { settings: CSV.settings.replace("Setting,Value\n", "") },
  "columns in reverse": everyFile((text) => text.replace(/.+/g, (line) => line.split(",").reverse().join(","))),
  "an extra column": everyFile((text) => text.replace(/.+/g, (line, at) => `${line},${at ? "seen" : "Notes"}`)),
  "a total row": { experience: `${CSV.experience}Total,,,1332098.5\n`, classes: `${CSV.classes}TOTAL,3734,,,,\n` },
  "a subtotal row": { experience: CSV.experience.replace("Trucks", "Café’s Total,,,1233333.5\nTrucks") },
  "names in another case": { experience: CSV.experience.replace("Trucks", "TRUCKS").replace("Café’s", "café's") },
  "words in another form": { classes: CSV.classes.replace("Yes", "TRUE").replace("No", "n").replace("N.C.", "nc") },
  "codes that lost their zeros": { experience: CSV.experience.replaceAll(",0", ",") },
  "codes guarded from Excel": { territories: CSV.territories.replace(/^0\d/gm, '="$&"') },
  "dollars and parentheses": {
    experience: CSV.experience.replace("1234567.5", '"$1,234,567.50"').replace("-1234", '" $(1,234)"'),
  },
  "exponents and a true minus sign": {
    experience: CSV.experience.replace("98765", "9.8765E+04").replace("-1234", "−1234"),
  },
  "percentages as fractions": { classes: CSV.classes.replace("4.2%", "0.042").replace("-1.5%", "-.015") },
  "US dates": everyDate("$2/$3/$1"),
  "dates with the day first": everyDate("$3.$2.$1"),
  "dates with a time": everyDate("$& 00:00:00"),
  "dates run together": everyDate("$1$2$3"),
  "dates with the month's name": {
    settings: CSV.settings.replace("2020-03-01", '"March 1, 2020"'),
    triangles: CSV.triangles.replace("2018-06-30", "30-Jun-18"),
  },
  "dates as serial numbers": { settings: CSV.settings.replace("2020-03-01", "43891") },
  "files under other names": { experience: undefined, "export (3)": CSV.experience },
};

describe("A file as people save it", () => {
  for (const [form, files] of Object.entries(FORMS)) {
    it(`gives the clean result with ${form}`, () => {
      const reading = readFiles(files);
      assert.deepEqual(said(reading), []);
      assert.deepEqual(valuesOf(reading), CLEAN);
    });
  }

  it("gives the clean result from a sheet whose dates count from 1904", () => {
    const rows = [
      ["Setting", "Value"],
      ["Review", "Small"],
      ["Effective date", 42429],
      ["Basic limit", 100000],
    ];
    const reading = readGrids([sheet("Settings", rows, { date1904: true }), ...gridsOf({ settings: undefined })]);
    assert.deepEqual(valuesOf(reading), CLEAN);
    assert.equal(reading.tables.get("settings")?.rows[0].entries.effective.live, false);
  });

  it("reads back any amount that a US or a German locale writes", () => {
    const roundTrip = fc.property(fc.integer({ min: -1e12, max: 1e12 }), (cents) => {
      const amount = cents / 100;
      const dollars = amount.toLocaleString("en-US", {
        style: "currency",
        currency: "USD",
        currencySign: "accounting",
      });
      assert.equal(parseNumber(dollars, false), amount);
      assert.equal(parseNumber(amount.toLocaleString("de-DE"), true), amount);
    });
    fc.assert(roundTrip, { seed: 1 });
  });

  it("takes no slip of the keyboard for a number", () => {
    for (const slip of [
      "1,23",
      "12,34,567",
      "1.2.3",
      "1O5",
      "0x10",
      "1e",
      "--5",
      "(5",
      "5%%",
      "1 2",
      "Infinity",
      ".",
    ]) {
      assert.equal(typeof parseNumber(slip, false), "object", slip);
    }
  });

  it("is refused, by name, when a quotation mark is not closed or it is not text", () => {
    assert.throws(() => gridOfCsv("a.csv", 'Class,Claims\n"Trucks,1\nVans,2\n'), /a\.csv, row 2: A quotation mark/);
    assert.throws(() => gridOfCsv("a.csv", Uint8Array.of(80, 75, 3, 4, 0, 0)), /a\.csv is not a text file/);
  });
});
