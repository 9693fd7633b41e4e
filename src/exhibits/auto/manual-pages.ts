import { unique } from "../../tables/rows";
import { CENTS, WHOLE } from "../../workbook/formats";
import type { Section } from "../../workbook/section";
import type { Table } from "../../workbook/table";
import type { ClassSheet } from "./class-sheet";
import { type CoverageKind, kindOf } from "./coverages";
import { limitText } from "./relativities";

const NOT_OFFERED = "N/A";

/** A class, or its second line for autos subject to no-fault. */
interface Line {
  of: ClassSheet;
  noFault: boolean;
}

/** A page for each territory, with its liability and its physical damage loss costs. */
export function manualPages(sheet: Section, classes: ClassSheet[]): void {
  const coverages = unique(classes.flatMap((each) => [...each.coverages.keys()]));
  const ofKinds = (...kinds: CoverageKind[]) =>
    kinds.flatMap((kind) => coverages.filter((each) => kindOf(each) === kind));
  const limits = unique(classes.flatMap((each) => [...each.medical.keys()].map(({ limit }) => limit))).sort(
    (a, b) => a - b,
  );

  unique(classes.flatMap((each) => each.territories)).forEach((territory, index) => {
    const section = sheet.section(`Territory ${territory}`, { startsPage: index > 0 });
    const lossCost = ({ of }: Line, coverage: string) => of.coverages.get(coverage)?.revised.find(territory);
    const page = (title: string, lines: Line[], shown: string[]): Table<Line> => {
      const rated = lines.filter((line) => shown.some((coverage) => lossCost(line, coverage)));
      const table = section.table(rated, { title, numbered: false });
      table.label("Class", ({ of, noFault }) => (noFault ? `${of.name} subject to no-fault` : of.name));
      return table;
    };
    const addCoverages = (table: Table<Line>, shown: string[], isOn: (line: Line) => boolean = () => true) => {
      for (const coverage of shown)
        table.column(coverage, WHOLE, (line) => (isOn(line) && lossCost(line, coverage)) || NOT_OFFERED);
    };

    const lines = classes.flatMap((of) =>
      [false, ...(of.hasNoFaultLine ? [true] : [])].map((noFault) => ({ of, noFault })),
    );
    const liability = page("Liability", lines, ofKinds("liability", "PIP"));
    addCoverages(liability, ofKinds("liability"));
    for (const limit of limits) {
      liability.column(limitText(limit), WHOLE, (line) => medicalPayments(line, limit, territory), {
        group: "Medical payments",
      });
    }
    addCoverages(liability, ofKinds("PIP"), ({ of, noFault }) => noFault === of.hasNoFaultLine);

    const physical = ofKinds("specified causes", "OTC", "collision");
    addCoverages(
      page(
        "Physical damage",
        lines.filter((line) => !line.noFault),
        physical,
      ),
      physical,
    );
  });
}

function medicalPayments({ of, noFault }: Line, limit: number, territory: string) {
  const [relativities, rated] = [...of.medical].find(([each]) => each.limit === limit) ?? [];
  const minimum = relativities?.minimum(territory);
  if (noFault) return minimum ? { content: minimum, format: CENTS } : NOT_OFFERED;
  return rated?.revised.find(territory) ?? NOT_OFFERED;
}
