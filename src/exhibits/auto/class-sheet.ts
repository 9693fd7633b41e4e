import type { Condition, Expr } from "../../formula/expr";
import { max } from "../../formula/lists";
import type { Cell } from "../../workbook/cell";
import { CHANGE, WHOLE } from "../../workbook/formats";
import type { Section } from "../../workbook/section";
import type { Column } from "../../workbook/table";
import { inCoverageOrder, kindOf } from "./coverages";
import { limitText, type MedicalLimit, type MedicalRelativities } from "./relativities";
import { changeBetween } from "./territory-table";

export const SIDES = ["revised", "current"] as const;
export type Side = (typeof SIDES)[number];

/** One column of a class's loss costs, both as revised and as they stand. Its rows are territories. */
export interface Rated extends Record<Side, Column<string>> {
  isRevised?: Condition;
}

/** The loss costs of one class by territory: the changes first, then the revised and the current figures. */
export class ClassSheet {
  readonly coverages = new Map<string, Rated>();
  readonly medical = new Map<MedicalLimit, Rated>();
  readonly hasNoFaultLine: boolean;
  private readonly shown: Rated[] = [];

  /** Only the columns are made here, since a class may be priced from one that comes after it. */
  constructor(
    private readonly section: Section,
    readonly name: string,
    readonly territories: string[],
    coverages: string[],
    medical: MedicalRelativities | undefined,
  ) {
    const tables = ["Revised base loss costs", "Current base loss costs"].map((title) => {
      const table = section.section(title).table(territories, { numbered: false });
      table.label("Territory", (territory) => territory);
      return table;
    });
    const add = (heading: string): Rated => {
      const [revised, current] = tables.map((table) => table.column(heading, WHOLE)) as [
        Column<string>,
        Column<string>,
      ];
      return { revised, current };
    };
    for (const coverage of [...coverages].sort(inCoverageOrder)) {
      const rated = add(coverage);
      this.coverages.set(coverage, rated);
      this.shown.push(rated);
      for (const limit of kindOf(coverage) === "liability" ? (medical?.limits ?? []) : []) {
        const ofLimit = add(`Medical payments ${limitText(limit.limit)}`);
        if (this.medical.size === 0) this.shown.push(ofLimit);
        this.medical.set(limit, ofLimit);
      }
    }
    this.hasNoFaultLine = medical?.hasNoFaultLine ?? false;
  }

  /** Once every coverage is filled: medical payments, then the changes. */
  finish(): void {
    const liability = [...this.coverages].find(([coverage]) => kindOf(coverage) === "liability")?.[1];
    if (liability) this.priceMedicalPayments(liability);
    this.showChanges();
  }

  private priceMedicalPayments(liability: Rated): void {
    for (const side of SIDES) {
      const lower = new Map<string, Cell>();
      for (const [{ relativity, minimum }, rated] of this.medical) {
        rated.isRevised = liability.isRevised;
        rated[side].fill((territory) => {
          const [base, share] = [liability[side].find(territory), relativity(territory)];
          if (!base || !share) return undefined;
          const floors = [lower.get(territory), minimum(territory)].flatMap((floor) => floor?.plus(1) ?? []);
          return max([base.times(share).round(), ...(floors.length > 0 ? floors : [1])]);
        });
        for (const territory of this.territories) {
          const priced = rated[side].find(territory);
          if (priced) lower.set(territory, priced);
        }
      }
    }
  }

  private showChanges(): void {
    const table = this.section.table(this.territories, { title: "Changes", numbered: false });
    const territories = table.label("Territory", (territory) => territory);
    const columns = this.shown.map((rated) =>
      table.column(rated.revised.heading, CHANGE, (territory) => changeOf(rated, territory)),
    );
    this.section.note(
      "A change compares whole-dollar loss costs. A coverage filed N.C. shows none, nor does one priced from it.",
    );

    const isMedical = (index: number) => [...this.medical.values()].includes(this.shown[index] as Rated);
    const charted = columns.filter((column, index) => !isMedical(index) && column.cells.some((cell) => cell.number));
    if (charted.length === 0) return;
    this.section.chart({
      type: "column",
      title: `${this.name}: change by territory`,
      categories: territories.cells,
      series: charted.map((column) => ({ name: column.heading, values: column.cells })),
    });
  }
}

function changeOf({ revised, current, isRevised }: Rated, territory: string): Expr | undefined {
  const [after, before] = [revised.find(territory), current.find(territory)];
  return after && before && changeBetween(before, after, isRevised);
}
