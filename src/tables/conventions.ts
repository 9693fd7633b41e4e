import type { Conventions } from "./cells";
import { orderShownBy, type DateOrder } from "./dates";
import type { Grid } from "./grid";

/** How each grid writes numbers and dates. One that does not show it follows the others, if they all agree. */
export function conventionsOf(grids: Grid[]): (grid: Grid) => Conventions {
  const orders = new Map([...new Set(grids)].map((grid) => [grid, ordersShownBy(grid)]));
  const commonOrder = unanimous([...orders.values()].flat());
  const commonMark = unanimous(grids.map((grid) => grid.decimalComma).filter((mark) => typeof mark === "boolean"));

  return (grid) => {
    const shown = orders.get(grid) ?? [];
    return {
      date1904: grid.date1904,
      dateOrder: shown.length > 0 ? unanimous(shown) : commonOrder,
      decimalComma: grid.decimalComma === "unsure" ? (commonMark ?? "unsure") : grid.decimalComma,
    };
  };
}

function ordersShownBy(grid: Grid): DateOrder[] {
  const orders = new Set<DateOrder>();
  for (const row of grid.values) {
    for (const raw of row) {
      const order = typeof raw === "string" && /^\s*\d\d?[-/.]\d\d?[-/.]/.test(raw) && orderShownBy(raw);
      if (order) orders.add(order);
    }
  }
  return [...orders];
}

function unanimous<T>(votes: T[]): T | undefined {
  return new Set(votes).size === 1 ? votes[0] : undefined;
}
