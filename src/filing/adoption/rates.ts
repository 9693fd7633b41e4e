import type { Expr } from "../../formula/expr";
import { ifKnown } from "../../formula/logic";
import { DASH } from "../../formula/value";
import type { Data } from "../../tables/data";
import { firstOf, groupBy, keyOf, unique } from "../../tables/rows";
import { listed, wordKey } from "../../tables/spelling";
import type { Cell } from "../../workbook/cell";
import type { LossCost } from "../../workbook/findings";
import { decimals, FACTOR } from "../../workbook/formats";
import type { Part } from "../../workbook/sheet";
import type { Multiplier } from "./multipliers";

export interface Rate {
  lossCost: LossCost;
  /** Absent where no multiplier covers the loss cost. */
  revised?: Cell;
  current?: Expr;
}

const FOR_ALL = "all";
/** With more coverages than this, the page lists one rate to a row. */
const MOST_COLUMNS = 12;

/** Each revised loss cost times its multiplier: a page for those by territory, and one for the statewide ones. */
export function ratePages(part: Part, data: Data, lossCosts: LossCost[], multipliers: Multiplier[]): Rate[] {
  const multiplierOf = matchMultipliers(data, lossCosts, multipliers);
  const rates = new Map<LossCost, Cell>();
  for (const [isByTerritory, priced] of groupBy(lossCosts.filter(multiplierOf), (each) => each.territory !== "")) {
    const section = isByTerritory
      ? part.exhibit("Rates", "Company rates by territory")
      : part.exhibit("Statewide rates", "Company rates, statewide");
    const shown = unique(priced.map((each) => each.coverage));
    const isWide = shown.length <= MOST_COLUMNS;
    const rows = [
      ...groupBy(priced, (each) => keyOf(each.class, each.territory, isWide ? "" : each.coverage)).values(),
    ];
    const table = section.table(rows, { numbered: false });
    table.label("Class", ([first]) => first.class);
    if (isByTerritory) table.label("Territory", ([first]) => first.territory);
    if (!isWide) table.label("Coverage", ([first]) => first.coverage);

    for (const coverage of isWide ? shown : ["Rate"]) {
      const column = table.column(coverage, FACTOR);
      for (const row of rows) {
        const lossCost = row.find((each) => !isWide || each.coverage === coverage);
        const multiplier = lossCost && multiplierOf(lossCost);
        if (!multiplier) column.set(row, DASH);
        else
          rates.set(
            lossCost,
            column.set(row, rateOf(lossCost, lossCost.revised, multiplier.revised), decimals(placesOf(lossCost))),
          );
      }
    }
    section.note(
      "Each rate is the revised loss cost times the loss cost multiplier. Any expense constant is added per policy.",
    );
    const byMultiplier = multipliers.length > 1 ? groupBy(priced, multiplierOf) : [];
    for (const [multiplier, covered] of byMultiplier) {
      const names = listed(unique(covered.map((each) => each.coverage)), "and");
      const own = multiplier?.row.coverage ?? "";
      if (wordKey(names) !== wordKey(own)) section.note(`The multiplier for ${own} applies to ${names}.`);
    }
  }

  return lossCosts.map((lossCost) => {
    const multiplier = multiplierOf(lossCost);
    return {
      lossCost,
      revised: rates.get(lossCost),
      current: multiplier && lossCost.current && rateOf(lossCost, lossCost.current, multiplier.current),
    };
  });
}

/** A coverage takes the row that names most of it: "Collision" covers "Collision, 500 deductible". All takes the rest. */
function matchMultipliers(data: Data, lossCosts: LossCost[], multipliers: Multiplier[]) {
  const byName = new Map(multipliers.map((each) => [wordKey(each.row.coverage), each]));
  const coverages = unique(lossCosts.map((each) => each.coverage));
  const known = new Set([FOR_ALL, ...coverages.flatMap(namesCovering)]);
  for (const [key, { row }] of lossCosts.length > 0 ? byName : []) {
    if (known.has(key)) continue;
    data.refuse(
      [row, "coverage"],
      `No loss cost is for "${row.coverage}".`,
      `Use ${listed(["All", ...coverages.slice(0, MOST_COLUMNS)])}.`,
    );
  }
  const matched = new Map(
    coverages.map((coverage) => [coverage, namesCovering(coverage).flatMap((name) => byName.get(name) ?? [])[0]]),
  );
  const uncovered = coverages.filter((coverage) => !matched.get(coverage));
  if (uncovered.length > 0) {
    data.warn(
      [firstOf(multipliers).row, "coverage"],
      `The rate pages leave out ${listed(uncovered.slice(0, MOST_COLUMNS), "and")}, which no multiplier covers.`,
      "Add a row for each, or one for All.",
    );
  }
  return ({ coverage }: LossCost) => matched.get(coverage);
}

/** The whole name, then with one word fewer each time, then All. */
function namesCovering(coverage: string): string[] {
  const words = coverage.split(" ");
  return [...words.map((_, dropped) => wordKey(words.slice(0, words.length - dropped).join(" "))), FOR_ALL];
}

/** At least to cents, even where loss costs are whole dollars. */
export function placesOf({ places }: LossCost): number {
  return Math.max(places, 2);
}

function rateOf(lossCost: LossCost, amount: Expr, multiplier: Expr): Expr {
  return ifKnown([amount], amount.times(multiplier).round(placesOf(lossCost)));
}
