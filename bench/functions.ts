import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { medianRatio, medianSeconds, report, seconds, seededRandom } from "./timing";

/** Reads the cells from its input. Prints the seconds that glm took, and the first cell's fitted value. */
const GLM = `
  cells <- read.csv(file("stdin"), header = FALSE, col.names = c("a", "b", "c", "y", "w"), stringsAsFactors = TRUE)
  time <- system.time(fit <- glm(y ~ a + b + c, quasipoisson(), cells, weights = w))
  cat(time[["elapsed"]], format(fitted(fit)[[1]], digits = 12))`;

type WorksheetFunction = (...given: unknown[]) => unknown;

/** Times the built functions as Excel calls them, with their arguments checked. */
export function benchFunctions(): void {
  const script = readFileSync(join(__dirname, "../dist/functions.js"), "utf8");
  const kilobytes = Buffer.byteLength(script) / 1000;
  report("functions.js", `${kilobytes.toFixed(0)} KB`, { wanted: "under 100 KB", met: kilobytes < 100 });

  const registered: Record<string, WorksheetFunction> = {};
  const associate = (name: string, call: WorksheetFunction) => (registered[name] = call);
  new Function("CustomFunctions", script)({ associate });
  benchDevelopment(registered.DEVFACTORS);
  benchBailey(registered.BAILEY);
}

function benchDevelopment(DEVFACTORS: WorksheetFunction): void {
  const workOn = (count: number) => {
    const random = seededRandom(1);
    const triangles = Array.from({ length: count }, () => randomTriangle(20, random));
    return () => triangles.forEach((triangle) => DEVFACTORS(triangle));
  };
  const thousand = workOn(1000);
  const base = medianSeconds(thousand);
  report("DEVFACTORS, 1,000 triangles of 20 by 20", seconds(base), { wanted: "under 0.08 s", met: base < 0.08 });
  reportGrowth(medianRatio(workOn(10_000), thousand));
}

function benchBailey(BAILEY: WorksheetFunction): void {
  const fit = ({ levels, relativities, weights }: Cells) => BAILEY(levels, relativities, weights);
  const cells = randomCells([50, 50, 40]);
  const base = medianSeconds(() => fit(cells));
  report("BAILEY, 100,000 cells: 50 by 50 by 40 levels", seconds(base));
  const more = randomCells([500, 50, 40]);
  reportGrowth(
    medianRatio(
      () => fit(more),
      () => fit(cells),
    ),
  );

  const input = cells.levels.map((labels, cell) => [labels, cells.relativities[cell], cells.weights[cell]].join());
  const r = spawnSync("Rscript", ["-e", GLM], { input: `${input.join("\n")}\n`, encoding: "utf8" });
  if (r.error) return report("  R's glm: skipped, as Rscript is not installed", "");
  if (r.status !== 0) throw new Error(`Rscript failed: ${r.stderr}`);
  const [glmTime = NaN, glmFitted = NaN] = r.stdout.split(" ").map(Number);
  const ours = (fit(cells) as [number, string, number][])
    .filter(([, label]) => cells.levels[0]?.includes(label))
    .reduce((fitted, [, , relativity]) => fitted * relativity, 1);
  const gap = Math.abs(ours / glmFitted - 1);
  report("  R's glm, same cells and model", seconds(glmTime));
  report("  gap between the fitted values of one cell", gap.toExponential(1), {
    wanted: "under 1e-6",
    met: gap < 1e-6,
  });
  const ratio = glmTime / base;
  report("  times as fast as glm", ratio.toFixed(0), { wanted: "at least 50", met: ratio >= 50 });
}

function reportGrowth(ratio: number): void {
  report("  ten times the data", `${ratio.toFixed(1)} times`, { wanted: "at most 12 times", met: ratio <= 12 });
}

function randomTriangle(size: number, random: () => number): (number | null)[][] {
  return Array.from({ length: size }, (_, year) => {
    let amount = 1e6 * (1 + random());
    return Array.from({ length: size }, (_, age) =>
      year + age < size ? Math.round((amount *= 1 + random() / (1 + age))) : null,
    );
  });
}

type Cells = ReturnType<typeof randomCells>;

/** Every combination of levels. The weight lies along a diagonal, as real exposure does: even weights fit in one sweep. */
function randomCells(levelCounts: number[]) {
  const random = seededRandom(2);
  const variables = levelCounts.map((count, variable) =>
    Array.from({ length: count }, (_, level) => ({ label: `v${variable}-${level}`, place: level / count })),
  );
  const cells = variables.reduce<(typeof variables)[number][]>(
    (combinations, levels) => combinations.flatMap((others) => levels.map((level) => [...others, level])),
    [[]],
  );
  const spread = (places: number[]) => Math.max(...places) - Math.min(...places);
  return {
    levels: cells.map((cell) => cell.map(({ label }) => label)),
    relativities: cells.map((cell) => [cell.reduce((value, { place }) => value * (0.5 + place), 0.5 + random())]),
    weights: cells.map((cell) => [Math.ceil(1000 * random() * Math.exp(-4 * spread(cell.map(({ place }) => place))))]),
  };
}
