import { mastheadOf } from "../../exhibits/masthead";
import type { Review } from "../review";
import { declareParts, liabilitySettings, sublines } from "./contract";
import { distribute, DISTRIBUTION_TABLES, validateDistribution } from "./distribution";
import { indicateSublines, INDICATION_TABLES, validateIndications } from "./indication";

export const liability: Review = {
  id: "liability",
  name: "General liability",
  description:
    "Indications by subline from triangles and trends, spread over class groups and carried to class loss costs.",
  example: "liability-2018",
  tables: [liabilitySettings, sublines, ...INDICATION_TABLES, ...DISTRIBUTION_TABLES],
  masthead: (data) => mastheadOf(liability.name, data.settings(liabilitySettings)),

  validate(data) {
    validateIndications(data);
    validateDistribution(data);
  },

  compose(filing, data) {
    const parts = declareParts(filing, data.rows(sublines));
    distribute(filing, data, parts, indicateSublines(filing, data, parts));
  },
};
