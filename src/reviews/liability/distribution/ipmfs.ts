/** Implicit package modification factors. One that passes a limit is held there, and the analysis is run again. */
import type { Expr } from "../../../formula/expr";
import { clamp, sum } from "../../../formula/lists";
import { ifKnown, oneIf, ratio, when } from "../../../formula/logic";
import { words } from "../../../formula/text";
import { FACTOR } from "../../../workbook/formats";
import type { Section } from "../../../workbook/section";
import { type Analysis, type Balanced, type Held, relativities } from "./relativities";
import { levelTable, type Scope } from "./scope";
import { MONOLINE } from "./tables";

const YES_OR_NO = '"Yes";"Yes";"No"';
/** With limits: the first run, one for the types that it holds, and one for those that this pushes out in turn. */
const FEWEST_RUNS = 3;

/** Runs the analysis on working sheets for as long as limits call for it and once more, then on the exhibit. */
export function relativitiesWithinLimits(analysis: Analysis, exhibit: Section): Balanced {
  const { scope } = analysis;
  const { filing } = exhibit;
  const packages = [...scope.policyTypes].filter(([type, row]) => row && type !== MONOLINE).map(([type]) => type);
  const hasLimits = scope.plan?.minimumIpmf.isMade || scope.plan?.maximumIpmf.isMade;

  let held: Held | undefined;
  // Each run but the last holds at least one more type of policy, so no edit can need more than this.
  const mostTrials = hasLimits ? packages.length : 0;
  let trials = 0;
  for (let isSettled = false; trials < mostTrials && !(isSettled && trials >= FEWEST_RUNS - 1);) {
    const trial = ++trials;
    const sheet = filing.workings.exhibit(`${scope.tab} run ${trial}`, `${scope.name}: relativities, run ${trial}`);
    const outcome = ipmfs(sheet, scope, packages, relativities(analysis, { sheet, trial, held }), held);
    held = outcome.hold();
    isSettled = outcome.newlyBeyond.number === 0;
  }

  const balanced = relativities(analysis, { sheet: exhibit, held });
  if (packages.length === 0) return balanced;
  const { newlyBeyond } = ipmfs(exhibit, scope, packages, balanced, held);
  if (trials < packages.length) {
    const label = `${scope.name}: the runs laid out hold every IPMF that passes a limit`;
    filing.require(label, newlyBeyond.equals(0), { curedByRebuild: true });
  }
  return balanced;
}

function ipmfs(sheet: Section, { plan, policyTypes }: Scope, packages: string[], { types }: Balanced, held?: Held) {
  const section = sheet.section("Implicit package modification factors");
  const table = levelTable(section, "Type of policy", new Map(packages.map((type) => [type, policyTypes.get(type)])));
  const current = table.column("Current IPMF", FACTOR, (type) => policyTypes.get(type)?.currentIpmf.shown());
  const relative = table.column(
    "Relativity to monoline",
    FACTOR,
    (type) => ratio(types.balanced(type), types.balanced(MONOLINE), 1),
    { note: "Balanced, over monoline's" },
  );
  const indicated = table.column("Indicated IPMF", FACTOR, (type) =>
    ifKnown([current(type)], current(type).times(relative(type)).round(3)),
  );
  const withinLimits = (ipmf: Expr) => clamp(ipmf, plan?.minimumIpmf.or(0) ?? 0, plan?.maximumIpmf.or(ipmf) ?? ipmf);
  const limited = table.column(
    "Within the limits",
    FACTOR,
    (type) => ifKnown([indicated(type)], withinLimits(indicated(type))),
    { strong: true, note: "" },
  );
  const isBeyond = (type: string) => oneIf(limited(type).differsFrom(indicated(type)));
  const isAtLimit = table.column(
    "Held at a limit",
    YES_OR_NO,
    (type) => {
      const wasHeld = held?.get(type)?.isHeld;
      return wasHeld ? when(wasHeld.equals(1), 1, isBeyond(type)) : isBeyond(type);
    },
    { note: "" },
  );
  const limit = (input: Expr | undefined) => input ?? "none";
  section.note(
    words`Minimum IPMF: ${limit(plan?.minimumIpmf.or("none"))}. Maximum: ${limit(plan?.maximumIpmf.or("none"))}. A type of policy that passes a limit is held there and merged into monoline, and the analysis is run again.`,
  );

  const heldBefore = [...(held?.values() ?? [])].map(({ isHeld }) => isHeld);
  return {
    newlyBeyond: sum(isAtLimit.cells).minus(sum(heldBefore)),
    hold(): Held {
      const scale = table.column("Scale in the next run", FACTOR, (type) =>
        when(isAtLimit(type).equals(1), limited(type).over(current(type)), 1),
      );
      return new Map(packages.map((type) => [type, { isHeld: isAtLimit(type), scale: scale(type) }]));
    },
  };
}
