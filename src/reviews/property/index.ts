import { mastheadOf } from "../../exhibits/masthead";
import type { Review } from "../review";
import { declareParts, type Property } from "./context";
import { groupHistories, levelHistories } from "./histories";
import { lossCostPages } from "./pages";
import { spreadChange } from "./relativities";
import { validateRelativities } from "./relativities/validate";
import { basisOf } from "./statewide/basis";
import { evaluation } from "./statewide/evaluation";
import { expenseFactors } from "./statewide/expense";
import { listExcessLossFactors } from "./statewide/large-losses";
import { coverages, propertySettings } from "./statewide/tables";
import { validateStatewide } from "./statewide/validate";
import { packageImpact, summary } from "./summary";
import { supplement } from "./supplement";
import { PROPERTY_TABLES } from "./tables";
import { trendExhibits } from "./trend";
import { validateTrend } from "./trend/validate";

export const property: Review = {
  id: "property",
  name: "Commercial property",
  description: "Statewide evaluations by coverage, spread over type of policy, group and territory to the loss costs.",
  example: "property-2019",
  tables: PROPERTY_TABLES,
  masthead: (data) => mastheadOf(property.name, data.settings(propertySettings)),

  validate(data) {
    for (const coverage of data.rows(coverages)) {
      validateStatewide(data, coverage);
      validateRelativities(data, coverage);
    }
    validateTrend(data);
  },

  compose(filing, data) {
    const review: Property = { filing, data, settings: data.settings(propertySettings), parts: declareParts(filing) };
    const bases = data.rows(coverages).map((coverage) => basisOf(review, coverage));
    const trends = trendExhibits(review, bases);
    const expenseFactor = expenseFactors(review);
    listExcessLossFactors(review);

    const evaluations = bases.map((basis) =>
      evaluation(review, basis, {
        trends: trends.of(basis.coverage),
        external: trends.external,
        history: levelHistories(review, basis.coverage),
        expenseFactor: expenseFactor(basis.coverage),
      }),
    );
    const reviewed = evaluations.map((each) => ({ ...each, ...spreadChange(review, each.coverage, each.change) }));
    const overall = summary(review, reviewed);
    packageImpact(review, reviewed);
    for (const each of reviewed) {
      groupHistories(review, each.coverage);
      lossCostPages(review, each);
    }
    supplement(review, reviewed, trends, overall);
  },
};
