// Made from functions/definitions/ by `npm run generate:functions`.
// Microsoft's metadata plugin reads these comments and types to write functions.json. It knows no type for a cell
// but `any`, and Excel converts the cells of an argument declared as a number before we can check them.
/* eslint-disable @typescript-eslint/no-explicit-any */
import { callFromExcel } from "./excel";

/**
 * Averages the latest five ratios without the highest and the lowest, as ISO does.
 * @customfunction BEST3OF5 BEST3OF5
 * @helpurl https://localhost:3000/help.html#BEST3OF5
 * @param ratios A row or column, oldest first. A block gives one average for each column.
 * @param digits Decimal places to round to. Unrounded if omitted.
 */
export function BEST3OF5(ratios: any[][], digits?: any): any[][] {
  return callFromExcel("BEST3OF5", ratios, digits);
}

/**
 * Gives square-root credibility, rounded down to a step.
 * @customfunction CREDSQRT CREDSQRT
 * @helpurl https://localhost:3000/help.html#CREDSQRT
 * @param volume The claims, or other volume, observed.
 * @param standard The volume that earns full credibility.
 * @param step Rounds down to a multiple of this, such as 0.05. Unrounded if omitted.
 * @param minimum The least credibility that any volume above 0 earns.
 */
export function CREDSQRT(volume: any, standard: any, step?: any, minimum?: any): any {
  return callFromExcel("CREDSQRT", volume, standard, step, minimum);
}

/**
 * Gives each year's total losses with its wind and water losses replaced by the long-term normal.
 * @customfunction WINDADJ WINDADJ
 * @helpurl https://localhost:3000/help.html#WINDADJ
 * @param windLosses Each year's wind and water losses.
 * @param totalLosses Each year's total losses, wind and water included.
 */
export function WINDADJ(windLosses: any[][], totalLosses: any[][]): any[][] {
  return callFromExcel("WINDADJ", windLosses, totalLosses);
}

/**
 * Fits relativities by Bailey's minimum bias. Gives a row per level: variable number, level, relativity.
 * @customfunction BAILEY BAILEY
 * @helpurl https://localhost:3000/help.html#BAILEY
 * @param levels A row per cell and a column per rating variable. The variables are updated left to right.
 * @param relativities Each cell's observed relativity, loss ratio or pure premium.
 * @param weights Each cell's weight, such as its loss costs or exposure.
 * @param method "balance" (the default), "least squares", "chi-square" or "additive".
 * @param tolerance Stops once no level moves by this much. Runs to convergence if omitted.
 */
export function BAILEY(
  levels: any[][],
  relativities: any[][],
  weights: any[][],
  method?: any,
  tolerance?: any,
): any[][] {
  return callFromExcel("BAILEY", levels, relativities, weights, method, tolerance);
}
