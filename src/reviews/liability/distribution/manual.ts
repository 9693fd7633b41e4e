/** The loss cost pages: for each territory, every class with its premises/operations and its products loss cost. */
import { count } from "../../../formula/lists";
import { alignedRuns } from "../../../formula/ranges";
import type { Data } from "../../../tables/data";
import type { Input } from "../../../tables/inputs";
import { groupBy, indices, unique } from "../../../tables/rows";
import type { Content } from "../../../workbook/cell";
import type { Filing } from "../../../workbook/filing";
import { PLAIN } from "../../../workbook/formats";
import type { Section } from "../../../workbook/section";
import type { Part } from "../../../workbook/sheet";
import type { ClassLossCost } from "./classes";
import { byCode, isARated, PREMISES, PRODUCTS } from "./scope";
import { A_RATED, premisesClasses, productsClasses } from "./tables";

/** A third decimal only where it is not zero, and no leading zero. */
const MANUAL_FORMAT = "#.00?";
const RATE_PLACES = 3;
const LINES_TO_A_PAGE = 54;
const COLUMNS_TO_A_PAGE = 4;

type ByClass = Map<string, Content>;

export function manualPages(filing: Filing, data: Data, part: Part, lossCosts: ClassLossCost[]): void {
  for (const { class: code, territory, current, proposed } of lossCosts) {
    const coverage = territory ? PREMISES : PRODUCTS;
    filing.lossCosts.push({ class: code, coverage, territory, current, revised: proposed, places: RATE_PLACES });
  }
  const [premises, products] = [data.rows(premisesClasses), data.rows(productsClasses)];
  watchMarks(
    filing,
    PREMISES,
    premises.map((row) => row.differential),
  );
  watchMarks(
    filing,
    PRODUCTS,
    products.map((row) => row.current),
  );

  const entries = [
    ...premises.filter((row) => isARated(row.differential)).map((row) => ({ ...row, proposed: A_RATED })),
    ...products.filter((row) => isARated(row.current)).map((row) => ({ ...row, territory: "", proposed: A_RATED })),
    ...lossCosts,
  ];
  const byTerritory = groupBy(entries, (entry) => entry.territory);
  const inTerritory = (territory: string): ByClass =>
    new Map(byTerritory.get(territory)?.map((entry) => [entry.class, entry.proposed]));
  const territories = [...byTerritory.keys()].filter(Boolean).sort(byCode);
  const statewide = inTerritory("");
  for (const territory of territories) {
    const sheet = part.exhibit(`Territory ${territory}`, `Loss costs, territory ${territory}`);
    pages(sheet, inTerritory(territory), statewide);
  }
  if (territories.length === 0 && statewide.size > 0)
    pages(part.exhibit("Loss costs", "Loss costs, statewide"), new Map(), statewide);
}

function pages(sheet: Section, premises: ByClass, products: ByClass): void {
  const classes = unique([...premises.keys(), ...products.keys()]).sort(byCode);
  const perPage = LINES_TO_A_PAGE * COLUMNS_TO_A_PAGE;
  const shown = [["Prem/ops", premises] as const, ["Prod/COps", products] as const].filter(([, of]) => of.size > 0);
  let section = sheet;
  for (let start = 0; start < classes.length; start += perPage) {
    const onPage = classes.slice(start, start + perPage);
    const lines = Math.ceil(onPage.length / COLUMNS_TO_A_PAGE);
    section = sheet.section(`Classes ${onPage[0]} to ${onPage.at(-1)}`, { startsPage: start > 0 });
    const table = section.table(indices(lines), { numbered: false });
    for (const column of indices(Math.ceil(onPage.length / lines))) {
      const classAt = (line: number) => onPage[column * lines + line];
      table.column("Class code", PLAIN, (line) => classAt(line) ?? null, { strong: true });
      for (const [heading, lossCosts] of shown) {
        table.column(heading, MANUAL_FORMAT, (line) => {
          const code = classAt(line);
          return code === undefined ? null : lossCosts.get(code);
        });
      }
    }
  }
  section.note(
    `Prem/ops is premises/operations. Prod/COps is products/completed operations, which is statewide. ` +
      `${A_RATED} means refer to company, and a dash that the class has no such loss cost.`,
  );
}

/** The pages are laid out on which classes are (a)-rated, yet one number must be free to replace another. */
function watchMarks(filing: Filing, line: string, figures: Input[]): void {
  const marks = figures.filter(isARated).map((figure) => figure.fixed).length;
  if (figures.length === 0 || alignedRuns([figures]).length > 1) return;
  const label = `${line}: no class has been marked ${A_RATED} since the build`;
  filing.require(label, count(figures).isAtLeast(figures.length - marks), { curedByRebuild: true });
}
