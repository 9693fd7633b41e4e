/** An invented subline, small enough to work by hand, for what ISO's example does not print. */
import { Tables } from "../support/tables";

export const SHOPS = { Subline: "Shops" };
export const INJURY = { ...SHOPS, "Loss type": "Bodily injury" };
export const ending = (year) => ({ "Year ending": `${year}-12-31` });
export const LATEST = ending(2023);

/** The trend periods are 3.5 and 2.5 years. */
export function fewest() {
  const tables = new Tables()
    .setting("Review", "General liability")
    .setting("State", "Vandalia")
    .setting("Effective date", "2025-01-01")
    .setting("Selected ULAE ratio", "10%")
    .add("sublines", { ...SHOPS, "Selected bodily injury severity trend": "4%", "Selected frequency trend": "0%" });
  for (const [year, Weight, losses, factor] of [
    [2022, "40%", 600_000, 1.2],
    [2023, "60%", 500_000, 1.5],
  ]) {
    const key = { ...SHOPS, ...ending(year) };
    const amounts = { "Basic limit indemnity": losses, "Selected development factor": factor };
    const lossCosts = { "Loss costs at current level": 1_000_000, "Selected exposure trend factor": 1 };
    tables
      .add("experience-years", { ...key, Weight })
      .add("aggregate-loss-costs", { ...key, "Policy type": "Monoline", ...lossCosts })
      .add("losses", { ...key, ...INJURY, Coverage: "Full", ...amounts });
  }
  return tables;
}

/** The last row is 2023's, and ages run 12, 24, and so on. */
export function withTriangle(tables, Basis, Measure, rows) {
  const key = Measure === "Premium" ? SHOPS : INJURY;
  rows.forEach((amounts, index) => {
    const ages = Object.fromEntries(amounts.map((amount, age) => [12 * (age + 1), amount]));
    tables.add("triangles", { ...key, Basis, Measure, ...ending(2024 - rows.length + index), ...ages });
  });
  return tables;
}

/** Link ratios of 1.500 and 1.100, whose tail is 1.1 ^ (ln 1.1 / (ln 1.5 - ln 1.1)) = 1.030. */
export function developed() {
  const tables = fewest().set("losses", {}, { "Selected development factor": "" });
  return withTriangle(tables, "Multistate", "Indemnity", [[1000, 1500, 1650], [2000, 3000], [2500]]);
}

/** Link ratios of 2.000 and 1.000, on a volume of 300 at the first step. */
export const withState = (tables) => withTriangle(tables, "State", "Indemnity", [[100, 200, 200], [200, 400], [0]]);
export const constant = { ...INJURY, Measure: "Indemnity", "From age": 12, "Credibility constant": 900 };

export function withAlae(tables) {
  withTriangle(tables, "Multistate", "ALAE", [[100, 300, 400], [100, 700], [50]]);
  const base = (year, amount) => ({ ...INJURY, Basis: "Multistate", ...ending(year), [ALAE_BASE]: amount });
  return tables
    .add("alae-bases", base(2021, 1000), base(2022, 2000))
    .set("losses", {}, { "Reported ALAE": 50_000, [ALAE_BASE]: 800_000 });
}
export const ALAE_BASE = "Ultimate indemnity at ALAE limit";

/** Only the quarters that are needed: payroll grows by 5% a year, and sales by 2%. */
export function withExposure(tables) {
  const values = { Payroll: [100, 105, 118.6], Sales: [1, 1.02, 1.072] };
  for (const [Index, each] of Object.entries(values)) {
    const dates = ["2022-12-31", "2023-12-31", "2026-06-30"];
    dates.forEach((date, at) =>
      tables.add("exposure-indices", { ...SHOPS, Index, "Year ending": date, Value: each[at] }),
    );
  }
  const group = (name, Index, share) => ({ ...SHOPS, "Exposure group": name, Index, "Share of loss costs": share });
  return tables
    .add("exposure-groups", group("Trades", "Payroll", "50%"), group("Stores", "Sales", "30%"))
    .set("aggregate-loss-costs", {}, { "Selected exposure trend factor": "" });
}

export const withStandard = (tables) =>
  tables
    .set("sublines", {}, { "Full credibility standard": 1600 })
    .set("experience-years", {}, { "Incurred occurrences": 200 })
    .setting("Prior effective date", "2023-07-01");
