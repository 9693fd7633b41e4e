import { numberText, words } from "../../formula/text";
import type { Data } from "../../tables/data";
import type { OptionalInput } from "../../tables/inputs";
import { groupBy, keyOf, unique } from "../../tables/rows";
import type { Filing } from "../../workbook/filing";
import type { Part } from "../../workbook/sheet";
import type { BaseLossCosts } from "./base-loss-costs";
import { ClassSheet, type Rated, SIDES } from "./class-sheet";
import type { OfCoverage } from "./coverages";
import { hiredAutoPage } from "./hired-autos";
import { manualPages } from "./manual-pages";
import { derivedRelativities, type MedicalRelativities, medicalRelativities } from "./relativities";
import { derivedClasses } from "./tables";

export interface Manual {
  reviewed: BaseLossCosts[];
  carriedOver: BaseLossCosts[];
  basicLimit: OptionalInput;
  parts: Record<"classes" | "relativities" | "pages", Part>;
}

/** From base loss costs to the manual: derived classes, medical payments, each class's changes, and the pages. */
export function autoManual(filing: Filing, data: Data, { reviewed, carriedOver, basicLimit, parts }: Manual): void {
  const relativities = derivedRelativities(
    parts.relativities.exhibit("Derived classes", "Relativities of derived classes"),
    data,
  );
  const medical = medicalRelativities(
    parts.relativities.exhibit("Medical payments", "Medical payments relativities"),
    data,
  );
  const classes = classSheets(parts.classes, data, reviewed, carriedOver, medical);
  const rated = (row: OfCoverage): Rated => {
    const found = classes.find((each) => each.name === row.class)?.coverages.get(row.coverage);
    if (!found) throw new Error(`${row.class} has no column for ${row.coverage}.`);
    return found;
  };

  for (const base of [...reviewed, ...carriedOver]) {
    const columns = Object.assign(rated(base), { isRevised: base.isRevised });
    for (const side of SIDES) columns[side].fill((territory) => base.byTerritory.get(territory)?.[side]);
  }
  for (const [row, relativity] of relativities) {
    const base = rated({ class: row.baseClass, coverage: row.baseCoverage });
    const columns = Object.assign(rated(row), { isRevised: base.isRevised });
    for (const side of SIDES) columns[side].fill((territory) => base[side].find(territory)?.times(relativity).round());
  }
  for (const each of classes) {
    each.finish();
    listLossCosts(filing, each);
  }

  const pages = parts.pages.exhibit("Loss cost pages", "Revised loss costs by territory");
  const limit = basicLimit.given;
  if (limit) pages.note(words`Liability loss costs are for a limit of ${numberText(limit)}.`);
  manualPages(pages, classes);
  hiredAutoPage(parts.pages.exhibit("Hired autos", "Hired auto loss costs"), data, [...reviewed, ...carriedOver]);
}

/** Reviewed classes come first, then derived ones, then those carried over. */
function classSheets(
  part: Part,
  data: Data,
  reviewed: BaseLossCosts[],
  carriedOver: BaseLossCosts[],
  medical: Map<string, MedicalRelativities>,
): ClassSheet[] {
  const derived = data.rows(derivedClasses);
  const territories = new Map(
    [...reviewed, ...carriedOver].map((base) => [keyOf(base.class, base.coverage), [...base.byTerritory.keys()]]),
  );
  for (const row of derived) {
    territories.set(keyOf(row.class, row.coverage), territories.get(keyOf(row.baseClass, row.baseCoverage)) ?? []);
  }
  const byClass = groupBy<OfCoverage, string>([...reviewed, ...derived, ...carriedOver], (row) => row.class);
  return [...byClass].map(([name, rows]) => {
    const section = part.exhibit(name, `${name}: base loss costs and changes`);
    const own = unique(rows.flatMap((row) => territories.get(keyOf(name, row.coverage)) ?? []));
    return new ClassSheet(
      section,
      name,
      own,
      rows.map((row) => row.coverage),
      medical.get(name),
    );
  });
}

function listLossCosts(filing: Filing, sheet: ClassSheet): void {
  for (const { revised: column, current } of [...sheet.coverages.values(), ...sheet.medical.values()]) {
    for (const territory of sheet.territories) {
      const revised = column.find(territory);
      if (!revised) continue;
      const [name, coverage] = [sheet.name, column.heading];
      filing.lossCosts.push({ class: name, coverage, territory, revised, current: current.find(territory), places: 0 });
    }
  }
}
