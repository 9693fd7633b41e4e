import { carriedOver } from "../../exhibits/auto/base-loss-costs";
import { nameOf } from "../../exhibits/auto/coverages";
import { autoManual } from "../../exhibits/auto/manual";
import { BAYESIAN_STEPS, credibilityTables, SQUARE_ROOT_STEPS } from "../../exhibits/credibility";
import { mastheadOf } from "../../exhibits/masthead";
import type { Review } from "../review";
import { type Auto, declareParts } from "./context";
import { expenseFactors } from "./expense";
import { indication } from "./indication";
import { summary } from "./summary";
import { AUTO_TABLES, autoSettings, coverages, lossTypes, territories } from "./tables";
import { territoryReview } from "./territories";
import { Trends } from "./trend";
import { validate } from "./validate";

export const auto: Review = {
  id: "auto",
  name: "Commercial auto",
  description:
    "Statewide indications by class and coverage, spread over territories and carried to the loss cost pages.",
  example: "auto-2019",
  tables: AUTO_TABLES,
  masthead: (data) => mastheadOf(auto.name, data.settings(autoSettings)),
  validate,

  compose(filing, data) {
    const review: Auto = { filing, data, settings: data.settings(autoSettings), parts: declareParts(filing) };
    const { settings, parts } = review;
    const reviewed = data.rows(coverages);

    const trends = new Trends(review);
    const support = { trends, expenseFactor: expenseFactors(review) };
    const indications = reviewed.map((coverage) => indication(review, coverage, support));
    trends.bodywork(data.rows(lossTypes));
    summary(review, indications);

    autoManual(filing, data, {
      reviewed: indications.flatMap((each) => territoryReview(review, each)),
      carriedOver: carriedOver(data.rows(territories), reviewed),
      basicLimit: settings.basicLimit,
      parts,
    });

    const standards = reviewed.map((coverage) => ({ name: nameOf(coverage), constant: coverage.standard }));
    const tables = (name: string, title: string) => parts.credibility.exhibit(name, title);
    credibilityTables(
      tables("Credibility", "Claims for each step of experience credibility"),
      SQUARE_ROOT_STEPS,
      settings.step,
      standards,
    );
    credibilityTables(
      tables("Trend credibility", "Claims for each step of trend credibility"),
      BAYESIAN_STEPS,
      settings.step,
      trends.constants,
    );
  },
};
