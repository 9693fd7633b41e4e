/** Triangles, and the rows of other tables that must find one. */
import type { Data, Row } from "../../../tables/data";
import { groupBy, keyOf } from "../../../tables/rows";
import { BASES, type Subline } from "../contract";
import { endingOf, isSameYear, type Kind, kindKey, ofSubline } from "./scope";
import * as tables from "./tables";
import { triangleName } from "./triangles";

type TriangleRow = Row<typeof tables.triangles>;
type Named = Omit<Kind, "coverage"> & Partial<Kind> & { measure: string };

const measureKey = (row: Named) => keyOf(row.measure, kindKey(row));

export function validateTriangles(data: Data, subline: Subline): void {
  const rows = ofSubline(subline, data.rows(tables.triangles));
  const constants = ofSubline(subline, data.rows(tables.credibilityConstants));
  const selections = ofSubline(subline, data.rows(tables.selectedDevelopment));
  for (const table of [rows, constants, selections]) {
    for (const [row] of groupBy<Named, string>(table, measureKey).values()) validateNames(data, row);
  }

  const byBasis = groupBy(rows, (row) => keyOf(row.basis, measureKey(row)));
  const find = (basis: string, row: Named) => byBasis.get(keyOf(basis, measureKey(row)));
  const nameOf = (row: Named) => triangleName(subline.subline, row.measure, { coverage: "", ...row });
  const segments = new Set(ofSubline(subline, data.rows(tables.losses)).map((loss) => loss.segment));
  const weighted = new Set(constants.map(measureKey));

  for (const own of byBasis.values()) {
    const [row] = own;
    const warn = (column: string, message: string, cure: string) =>
      data.warn([row, column], `${nameOf(row)} ${message}`, cure);
    const hasBoth = row.basis === "State" && find("Multistate", row);
    const isOnlyShown = hasBoth && row.measure === "ALAE" && subline.alaeSource.fixed === "Multistate";
    if (row.measure !== "Premium" && !segments.has(row.segment)) {
      warn(
        "segment",
        "is of a segment that Losses does not have, so it develops nothing.",
        "Give both tables the same Segment.",
      );
    } else if (hasBoth && row.coverage === "Deductible") {
      warn(
        "basis",
        "takes the multistate factors; its state triangle is only shown.",
        "Remove the one that is not to be used.",
      );
    } else if (hasBoth && row.measure !== "ALAE" && !weighted.has(measureKey(row))) {
      warn("basis", "has no credibility constants, so the state gets no weight.", "Add them to Credibility constants.");
    } else if (hasBoth && row.measure === "ALAE" && !isOnlyShown && !find("State", { ...row, measure: "Indemnity" })) {
      warn(
        "basis",
        "has no state indemnity triangle, so the state gets no weight.",
        "Add one: it gives ALAE its credibility.",
      );
    }
    if (row.measure === "ALAE" && !isOnlyShown) validateBases(data, subline, nameOf(row), own);
  }

  for (const own of groupBy(constants, measureKey).values()) {
    const [first] = own;
    const ages = new Set(
      find("State", first)?.flatMap((year) => year.ages.filter(({ input }) => input.isMade).map(({ age }) => age)),
    );
    const stray = own.find((row) => ![...ages].some((age) => (age - row.fromAge.fixed) % 12 === 0));
    const lacking = BASES.find((basis) => !find(basis, first));
    if (lacking) {
      data.warn(
        [first, "measure"],
        `${nameOf(first)} has no ${lacking.toLowerCase()} triangle for these constants to weigh.`,
        "Correct the names, or remove the rows.",
      );
    } else if (stray) {
      data.refuse(
        stray.fromAge,
        `${nameOf(stray)} has no step from ${stray.fromAge.fixed} months.`,
        "Give one of the triangle's ages.",
      );
    }
  }
  for (const [row, second] of groupBy(selections, measureKey).values()) {
    if (second) data.refuse([second, "coverage"], `${nameOf(row)} has two rows of selections.`, "Keep one.");
    if (find("State", row) ?? find("Multistate", row)) continue;
    data.refuse([row, "measure"], `${nameOf(row)} has no triangle.`, "Add one, or remove this row.");
  }
  const bases = groupBy(ofSubline(subline, data.rows(tables.alaeBases)), (row) => keyOf(row.basis, kindKey(row)));
  for (const [row] of bases.values()) {
    const named = { ...row, measure: "ALAE" };
    if (find(row.basis, named)) continue;
    const message = `${nameOf(named)} has no ${row.basis.toLowerCase()} triangle for these bases.`;
    data.warn([row, "lossType"], message, "Correct the names, or remove the rows.");
  }
}

function validateNames(data: Data, row: Named): void {
  const isPremium = row.measure === "Premium";
  const extra =
    (["segment", "lossType"] as const).find((column) => row[column]) ?? (row.coverage === "Deductible" && "coverage");
  if (isPremium && extra) {
    data.refuse(
      [row, extra],
      "Premium is developed for a whole subline.",
      "Leave Segment, Loss type and Coverage blank.",
    );
  } else if (!isPremium && !row.lossType) {
    data.refuse([row, "lossType"], `${row.measure} needs a Loss type.`, "Fill it in.");
  } else if (row.measure === "ALAE" && row.coverage === "Deductible") {
    data.refuse([row, "coverage"], "One ALAE triangle serves both coverages.", "Give it as Full.");
  }
}

/** A year without a base is passed over, which a mistyped date must not bring about unseen. */
function validateBases(data: Data, subline: Subline, name: string, years: [TriangleRow, ...TriangleRow[]]): void {
  const [first] = years;
  const bases = ofSubline(subline, data.rows(tables.alaeBases)).filter(
    (row) => row.basis === first.basis && kindKey(row) === kindKey(first),
  );
  const hasIncrement = (year: TriangleRow) => year.ages.filter(({ input }) => input.isMade).length > 1;
  const lacking = years.filter((year) => hasIncrement(year) && !bases.some(isSameYear(year)));
  if (!lacking[0]) return;
  const which = bases.length === 0 ? "any year" : lacking.map(endingOf).join(", ");
  data.warn(
    lacking[0].yearEnding,
    `${name}, ${first.basis.toLowerCase()} has no base for ${which}, so those increments are passed over.`,
    "Add the rows to ALAE bases.",
  );
}
