import { type Expr, literal } from "../../../formula/expr";
import { onePlus } from "../../../formula/math";
import { asChange, type Coverage, isOf, type Property } from "../context";
import { reviewByTypeOfPolicy } from "./by-type-of-policy";
import { simultaneousReview } from "./simultaneous";
import { evenSpread, type Spread } from "./spread";
import * as tables from "./tables";
import { isMonoline, variablesOf } from "./variables";

/** Spreads a coverage's change over its cells, in the kind of review that it asks for. */
export function spreadChange(review: Property, coverage: Coverage, change: Expr): Spread {
  const { data, filing } = review;
  const cells = data.rows(tables.cells).filter(isOf(coverage));
  const types = data.rows(tables.typesOfPolicy).filter(isOf(coverage));
  const monoline = types.find(isMonoline);
  const packages = types.filter((type) => type !== monoline);
  const hasRelativities = cells.some((cell) => coverage.groupName || cell.type !== monoline?.type);
  if (!monoline || !hasRelativities) {
    filing.caution(`${coverage.coverage} has no cells to compare, so its monoline change is its coverage change.`);
    return evenSpread(literal(1), asChange(onePlus(change)), packages);
  }
  const spreading = { coverage, change, cells, monoline, packages, variables: variablesOf(data, coverage) };
  return coverage.groupName ? simultaneousReview(review, spreading) : reviewByTypeOfPolicy(review, spreading);
}
