import assert from "node:assert/strict";
import { follow } from "../../src/hosts/follow";
import { parseAddress, readdress, referencesIn } from "../../src/hosts/references";

function block(top: number, rows: string, columns = "xy", title = "Block") {
  const place = (labels: string, first: number) =>
    [...labels].map((label, index) => [label, first + index] as [string, number]);
  return { title, rows: place(rows, top), columns: place(columns, 1) };
}

function followed(address: string, after) {
  const area = follow(parseAddress(address), [block(2, "abc"), block(10, "abc", "xy", "Other")], after);
  return area && readdress(address, area);
}

describe("Following a figure across a rebuild", () => {
  it("goes by the labels of its block, row and column", () => {
    assert.equal(followed("$C11", [block(2, "abc"), block(20, "cba", "yzx", "Other")]), "$B23");
  });

  it("keeps any address when nothing has moved", () => {
    assert.equal(followed("A1:H40", [block(2, "abc"), block(10, "abc", "xy", "Other")]), "A1:H40");
  });

  it("lets a range take in a new row, but not one that it left out", () => {
    assert.equal(followed("B3:C4", [block(2, "anbc")]), "B3:C5");
    assert.equal(followed("B3:C4", [block(2, "acb")]), undefined);
  });

  it("gives up on a range that lost a row, spans two blocks or lies outside them", () => {
    for (const address of ["B3:B5", "B5:B11", "B8", "F3"]) assert.equal(followed(address, [block(2, "ac")]), undefined);
  });

  it("keeps whole columns only while they hold the same things", () => {
    assert.equal(followed("A:C", [block(2, "abcd"), block(11, "abcd", "xy", "Other")]), "A:C");
    assert.equal(followed("A:C", [block(2, "abc", "yx"), block(10, "abc", "xy", "Other")]), undefined);
  });
});

describe("Finding references in a formula", () => {
  it("reads quoted and bare names, and passes over text, errors and other workbooks", () => {
    const formula = `='O''Neil "x"'!$A$1:B2+Été.2!C:D&"Sheet!A1"&[Book.xlsx]Summary!A1+#REF!A1+SUM(Gone!#REF!,S!3:4)`;
    assert.deepEqual(referencesIn(formula), [
      { sheet: `O'Neil "x"`, address: "$A$1:B2" },
      { sheet: "Été.2", address: "C:D" },
      { sheet: "Gone", address: "#REF!" },
      { sheet: "S", address: "3:4" },
    ]);
  });
});
