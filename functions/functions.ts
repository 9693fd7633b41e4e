// Made from functions/definitions/ by `npm run generate`.
// Microsoft's metadata plugin reads these comments and types to write functions.json. It knows no type for a cell
// but `any`, and Excel converts the cells of an argument declared as a number before we can check them.
/* eslint-disable @typescript-eslint/no-explicit-any */
import { callFromExcel } from "./excel";

/**
 * Gives, for each age, the ALAE still to come as a share of ultimate indemnity.
 * @customfunction ALAEDEV ALAEDEV
 * @helpurl https://localhost:3000/help.html#ALAEDEV
 * @param alae Cumulative ALAE: years down, oldest first, and ages across. Leave out the headings.
 * @param ultimateIndemnity Ultimate indemnity, one for each row of the triangle.
 * @param digits Decimal places to round to. Unrounded if omitted.
 */
export function ALAEDEV(alae: any[][], ultimateIndemnity: any[][], digits?: any): any[][] {
  return callFromExcel("ALAEDEV", alae, ultimateIndemnity, digits);
}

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
 * Gives ISO's modified Bondy tail factor from the last two age-to-age factors.
 * @customfunction BONDY BONDY
 * @helpurl https://localhost:3000/help.html#BONDY
 * @param factors A row or column of age-to-age factors, youngest age first.
 * @param digits Decimal places to round to. Unrounded if omitted.
 */
export function BONDY(factors: any[][], digits?: any): any {
  return callFromExcel("BONDY", factors, digits);
}

/**
 * Gives a row of age-to-age factors from a triangle, by ISO's best three of five or another average.
 * @customfunction DEVFACTORS DEVFACTORS
 * @helpurl https://localhost:3000/help.html#DEVFACTORS
 * @param triangle Cumulative amounts: years down, oldest first, and ages across. Leave out the headings.
 * @param average "best3of5" (the default), "simple", "volume", "geometric" or "bondy".
 * @param latest How many of the latest ratios to take. All if omitted; 5 for best3of5 and bondy.
 * @param drop How many of those to drop at each end. None if omitted; 1 for best3of5 and bondy.
 * @param digits Decimal places to round to. Unrounded if omitted.
 */
export function DEVFACTORS(triangle: any[][], average?: any, latest?: any, drop?: any, digits?: any): any[][] {
  return callFromExcel("DEVFACTORS", triangle, average, latest, drop, digits);
}

/**
 * Gives the triangle of link ratios: each amount over the one before it.
 * @customfunction LINKRATIOS LINKRATIOS
 * @helpurl https://localhost:3000/help.html#LINKRATIOS
 * @param triangle Cumulative amounts: years down, oldest first, and ages across. Leave out the headings.
 * @param digits Decimal places to round to. Unrounded if omitted.
 */
export function LINKRATIOS(triangle: any[][], digits?: any): any[][] {
  return callFromExcel("LINKRATIOS", triangle, digits);
}

/**
 * Turns age-to-age factors into factors to ultimate.
 * @customfunction TOULTIMATE TOULTIMATE
 * @helpurl https://localhost:3000/help.html#TOULTIMATE
 * @param factors A row or column of age-to-age factors, youngest age first.
 * @param tail The factor for all development after the last age. 1 if omitted.
 * @param digits Decimal places to round to. Unrounded if omitted.
 */
export function TOULTIMATE(factors: any[][], tail?: any, digits?: any): any[][] {
  return callFromExcel("TOULTIMATE", factors, tail, digits);
}

/**
 * Gives the fitted values of an exponential curve fitted by least squares.
 * @customfunction EXPFIT EXPFIT
 * @helpurl https://localhost:3000/help.html#EXPFIT
 * @param values Evenly spaced values above 0, oldest first.
 * @param points How many of the latest points to fit. All if omitted.
 */
export function EXPFIT(values: any[][], points?: any): any[][] {
  return callFromExcel("EXPFIT", values, points);
}

/**
 * Gives the R-squared of an exponential curve fitted by least squares.
 * @customfunction EXPRSQ EXPRSQ
 * @helpurl https://localhost:3000/help.html#EXPRSQ
 * @param values Evenly spaced values above 0, oldest first.
 * @param points How many of the latest points to fit. All if omitted.
 */
export function EXPRSQ(values: any[][], points?: any): any {
  return callFromExcel("EXPRSQ", values, points);
}

/**
 * Gives the annual change of an exponential curve fitted by least squares.
 * @customfunction EXPTREND EXPTREND
 * @helpurl https://localhost:3000/help.html#EXPTREND
 * @param values Evenly spaced values above 0, oldest first.
 * @param pointsPerYear 1 for yearly values, 2 for half-yearly, 4 for quarterly, 12 for monthly.
 * @param points How many of the latest points to fit. All if omitted.
 */
export function EXPTREND(values: any[][], pointsPerYear: any, points?: any): any {
  return callFromExcel("EXPTREND", values, pointsPerYear, points);
}

/**
 * Gives each year's severity at a constant mix of types of loss.
 * @customfunction MIXADJ MIXADJ
 * @helpurl https://localhost:3000/help.html#MIXADJ
 * @param claims Claim counts: a row per year, a column per type of loss.
 * @param losses Losses, laid out as the claims are.
 */
export function MIXADJ(claims: any[][], losses: any[][]): any[][] {
  return callFromExcel("MIXADJ", claims, losses);
}

/**
 * Gives each year's factor to bring earned premium or loss costs to the current level, by parallelogram.
 * @customfunction ONLEVEL ONLEVEL
 * @helpurl https://localhost:3000/help.html#ONLEVEL
 * @param dates The effective date of each change, in any order.
 * @param changes Each change, such as 5%.
 * @param yearEndings The last day of each year of experience.
 * @param termMonths The policy term in months. 12 if omitted.
 */
export function ONLEVEL(dates: any[][], changes: any[][], yearEndings: any[][], termMonths?: any): any[][] {
  return callFromExcel("ONLEVEL", dates, changes, yearEndings, termMonths);
}

/**
 * Gives the factor for an annual trend between two dates.
 * @customfunction TRENDFACTOR TRENDFACTOR
 * @helpurl https://localhost:3000/help.html#TRENDFACTOR
 * @param rate The annual change, such as 4%.
 * @param from The date trended from, such as the average accident date.
 * @param to The date trended to.
 * @param digits Decimal places to round to. Unrounded if omitted.
 */
export function TRENDFACTOR(rate: any, from: any, to: any, digits?: any): any {
  return callFromExcel("TRENDFACTOR", rate, from, to, digits);
}

/**
 * Gives each class's credibility and estimate by Bühlmann-Straub, with the variances taken from the data.
 * @customfunction BUHLMANN BUHLMANN
 * @helpurl https://localhost:3000/help.html#BUHLMANN
 * @param ratios Loss ratios, frequencies or pure premiums: a row per class, a column per year.
 * @param weights The exposure behind each ratio. All equal if omitted.
 */
export function BUHLMANN(ratios: any[][], weights?: any[][]): any[][] {
  return callFromExcel("BUHLMANN", ratios, weights);
}

/**
 * Gives Bayesian credibility, P / (P + K), to the nearest step.
 * @customfunction CREDBAYES CREDBAYES
 * @helpurl https://localhost:3000/help.html#CREDBAYES
 * @param volume P: the claims, losses or other volume observed.
 * @param k The credibility constant: the volume that earns one half.
 * @param step Rounds to the nearest multiple of this, such as 0.05. Unrounded if omitted.
 */
export function CREDBAYES(volume: any, k: any, step?: any): any {
  return callFromExcel("CREDBAYES", volume, k, step);
}

/**
 * Gives each class of a group ISO's empirical Bayes credibility, with the 3/C correction.
 * @customfunction CREDCLASS CREDCLASS
 * @helpurl https://localhost:3000/help.html#CREDCLASS
 * @param volumes The volume P of each class in the group.
 * @param k The credibility constant: the volume that earns one half.
 */
export function CREDCLASS(volumes: any[][], k: any): any[][] {
  return callFromExcel("CREDCLASS", volumes, k);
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
 * Gives the number of claims needed for full credibility.
 * @customfunction CREDSTANDARD CREDSTANDARD
 * @helpurl https://localhost:3000/help.html#CREDSTANDARD
 * @param probability The chance of falling within the tolerance, such as 90%.
 * @param tolerance How far from the mean the result may fall, such as 5%.
 * @param severityFactor Allows for varying severity: 1 + its squared coefficient of variation. 1 if omitted.
 */
export function CREDSTANDARD(probability: any, tolerance: any, severityFactor?: any): any {
  return callFromExcel("CREDSTANDARD", probability, tolerance, severityFactor);
}

/**
 * Weights an observed figure with its complement by credibility.
 * @customfunction CREDWEIGHT CREDWEIGHT
 * @helpurl https://localhost:3000/help.html#CREDWEIGHT
 * @param observed The figure from the experience.
 * @param complement The figure that takes the rest of the weight.
 * @param credibility The weight of the observed figure, from 0 to 1.
 * @param digits Decimal places to round to. Unrounded if omitted.
 */
export function CREDWEIGHT(observed: any, complement: any, credibility: any, digits?: any): any {
  return callFromExcel("CREDWEIGHT", observed, complement, credibility, digits);
}

/**
 * Gives each year its weight in ISO's commercial auto indication: two, three or five years, by claim volume.
 * @customfunction YEARWEIGHTS YEARWEIGHTS
 * @helpurl https://localhost:3000/help.html#YEARWEIGHTS
 * @param claims Each year's claims, oldest first.
 * @param standard The full credibility standard. Two years are used if their mean is above it.
 * @param threshold Failing that, three years are used if their mean is above this; otherwise five.
 */
export function YEARWEIGHTS(claims: any[][], standard: any, threshold: any): any[][] {
  return callFromExcel("YEARWEIGHTS", claims, standard, threshold);
}

/**
 * Gives the multiplier that loads normal losses for long-term state and regional excess losses.
 * @customfunction EXCESSMULT EXCESSMULT
 * @helpurl https://localhost:3000/help.html#EXCESSMULT
 * @param premiums Each year's earned premium.
 * @param losses Each year's incurred losses.
 * @param cutoff The loss ratio above which a year's losses are excess. Needed unless normalLosses is given.
 * @param stateLimit The limit on a year's state excess ratio. All excess is the state's if omitted.
 * @param regionalComponent The region's excess load, such as 0.05. None if omitted.
 * @param normalLosses Each year's normal losses, where worked month by month.
 * @param stateExcessRatios Each year's state excess ratio, where worked month by month.
 */
export function EXCESSMULT(
  premiums: any[][],
  losses: any[][],
  cutoff?: any,
  stateLimit?: any,
  regionalComponent?: any,
  normalLosses?: any[][],
  stateExcessRatios?: any[][],
): any {
  return callFromExcel(
    "EXCESSMULT",
    premiums,
    losses,
    cutoff,
    stateLimit,
    regionalComponent,
    normalLosses,
    stateExcessRatios,
  );
}

/**
 * Gives the normal part of one loss, on ISO's large-loss curve.
 * @customfunction NORMALLOSS NORMALLOSS
 * @helpurl https://localhost:3000/help.html#NORMALLOSS
 * @param loss The amount of the loss.
 * @param threshold The amount up to which a loss is all normal.
 * @param maximum The amount that the normal part approaches as the loss grows.
 */
export function NORMALLOSS(loss: any, threshold: any, maximum: any): any {
  return callFromExcel("NORMALLOSS", loss, threshold, maximum);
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
 * Shares a statewide wind and water provision among territories by their expected wind losses.
 * @customfunction WINDTERR WINDTERR
 * @helpurl https://localhost:3000/help.html#WINDTERR
 * @param windRatios Wind and water losses over other losses: a row per territory, a column per year.
 * @param otherLosses Each territory's losses other than wind and water, over the latest five years.
 * @param provision The year's statewide provision: adjusted total losses less other losses.
 * @param medianRatio The state's median yearly ratio, which sets the cap. No cap if omitted.
 */
export function WINDTERR(windRatios: any[][], otherLosses: any[][], provision: any, medianRatio?: any): any[][] {
  return callFromExcel("WINDTERR", windRatios, otherLosses, provision, medianRatio);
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

/**
 * Rescales relativities so that their weighted average is 1.
 * @customfunction BALANCE BALANCE
 * @helpurl https://localhost:3000/help.html#BALANCE
 * @param relativities The relativities to rescale.
 * @param weights The weight of each, such as its loss costs.
 */
export function BALANCE(relativities: any[][], weights: any[][]): any[][] {
  return callFromExcel("BALANCE", relativities, weights);
}

/**
 * Gives the build-back factor that makes up for what rounding and capping take from the selected change.
 * @customfunction BUILDBACK BUILDBACK
 * @helpurl https://localhost:3000/help.html#BUILDBACK
 * @param proposed Each class's proposed loss cost before build-back, rounding and capping.
 * @param current Each class's loss cost in force.
 * @param weights Each class's aggregate loss costs: exposure times current loss cost.
 * @param change The selected overall change, such as 5%.
 * @param upperCap The largest change allowed, such as 25%.
 * @param lowerCap The smallest change allowed, with its sign, such as -25%.
 * @param digits Decimal places to round to. Unrounded if omitted.
 */
export function BUILDBACK(
  proposed: any[][],
  current: any[][],
  weights: any[][],
  change: any,
  upperCap: any,
  lowerCap: any,
  digits?: any,
): any {
  return callFromExcel("BUILDBACK", proposed, current, weights, change, upperCap, lowerCap, digits);
}

/**
 * Rounds a proposed loss cost and holds its change within the caps.
 * @customfunction LCCAP LCCAP
 * @helpurl https://localhost:3000/help.html#LCCAP
 * @param proposed The proposed loss cost, unrounded.
 * @param current The loss cost in force.
 * @param upperCap The largest change allowed, such as 25%.
 * @param lowerCap The smallest change allowed, with its sign, such as -25%.
 * @param show "loss cost" (the default), or "flag" for U or L where a cap applies.
 */
export function LCCAP(proposed: any, current: any, upperCap: any, lowerCap: any, show?: any): any {
  return callFromExcel("LCCAP", proposed, current, upperCap, lowerCap, show);
}

/**
 * Rounds a loss cost as ISO's general liability manual does: the larger it is, the fewer decimals.
 * @customfunction LCROUND LCROUND
 * @helpurl https://localhost:3000/help.html#LCROUND
 * @param lossCost The unrounded loss cost.
 */
export function LCROUND(lossCost: any): any {
  return callFromExcel("LCROUND", lossCost);
}

/**
 * Gives the multiplier that turns loss costs into a company's rates.
 * @customfunction LOSSCOSTMULT LOSSCOSTMULT
 * @helpurl https://localhost:3000/help.html#LOSSCOSTMULT
 * @param provisions Expense and profit provisions as shares of premium: their total, or a list of them.
 * @param modification The company's loss cost modification factor, such as 0.9. 1 if omitted.
 * @param digits Decimal places to round to. Unrounded if omitted.
 */
export function LOSSCOSTMULT(provisions: any[][], modification?: any, digits?: any): any {
  return callFromExcel("LOSSCOSTMULT", provisions, modification, digits);
}
