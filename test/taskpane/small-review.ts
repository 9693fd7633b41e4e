/**
 * An invented auto review small enough to work by hand. With full credibility, no trend and an LAE factor of 1.1,
 * its indication is 1.1 x (70% x 1.0 + 30% x 0.9) - 1 = +6.7%.
 */
export const SMALL_REVIEW = {
  Settings: [
    ["Setting", "Value"],
    ["Review", "Commercial auto"],
    ["State", "Erewhon"],
    ["Filing", "T-1"],
    ["Effective date", "2025-01-01"],
    ["Prior effective date", "2024-01-01"],
    ["Basic limit", 100_000],
    ["Credibility step", 0.05],
  ],
  Coverages: [
    ["Class", "Coverage", "Group", "Full credibility claims", "Three-year claims threshold", "Selected OCN trend"],
    ["Vans", "Collision", "Physical damage", 1000, 100, 0],
  ],
  "Loss types": [
    ["Class", "Coverage", "Loss type", "Selected LAE factor", "Selected severity trend"],
    ["Vans", "Collision", "Collision", 1.1, 0],
  ],
  Experience: [
    ["Class", "Coverage", "Year ending", "Aggregate loss cost", "Claims", "Losses"],
    ["Vans", "Collision", "2022-06-30", 1_000_000, 2000, 900_000],
    ["Vans", "Collision", "2023-06-30", 1_000_000, 2000, 1_000_000],
  ],
  "Year weights": [
    ["Years used", "Latest year", "Second latest year", "Third latest year", "Fourth latest year", "Fifth latest year"],
    [2, 0.7, 0.3],
    [3, 0.5, 0.3, 0.2],
    [5, 0.3, 0.25, 0.2, 0.15, 0.1],
  ],
};

/** Develops the latest year by 1.1, which makes the indication 1.1 x (70% x 1.1 + 30% x 0.9) - 1 = +14.4%. */
export const BARE_TRIANGLE = [
  ["AY", 15, 27, 39],
  ["2020-06-30", 1000, 1100, 1100],
  ["2021-06-30", 2000, 2200, 2200],
  ["2022-06-30", 3000, 3300],
  ["2023-06-30", 4000],
];
