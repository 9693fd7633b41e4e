import type { TableSpec } from "../../tables/declare";
import * as relativities from "./relativities/tables";
import * as statewide from "./statewide/tables";
import * as trend from "./trend/tables";

/** In the order in which an actuary would gather them. */
export const PROPERTY_TABLES: TableSpec[] = [
  statewide.propertySettings,
  statewide.coverages,
  statewide.experience,
  statewide.triangles,
  statewide.selectedDevelopment,
  statewide.excessHistory,
  statewide.expenses,
  trend.costIndices,
  trend.propertyTypes,
  trend.studyCostFactors,
  trend.lossTrend,
  trend.insuranceTrend,
  statewide.lossCostHistory,
  relativities.typesOfPolicy,
  relativities.groups,
  relativities.territories,
  relativities.cells,
  relativities.cellCredibility,
  relativities.presentLossCosts,
  relativities.classLossCosts,
  relativities.groupHistory,
  statewide.excessLossFactors,
  statewide.priorReview,
];
