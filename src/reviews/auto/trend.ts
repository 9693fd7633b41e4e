import { kindOf, nameOf } from "../../exhibits/auto/coverages";
import { BAYESIAN_STEPS } from "../../exhibits/credibility";
import { selectOrRefuse } from "../../exhibits/selection";
import type { Expr } from "../../formula/expr";
import { blend, onePlus } from "../../formula/math";
import { firstOf } from "../../tables/rows";
import { type Cell, inSentence } from "../../workbook/cell";
import { CHANGE, PERCENT, WHOLE } from "../../workbook/formats";
import type { Section } from "../../workbook/section";
import {
  type Auto,
  type Coverage,
  credibilityFormat,
  isPhysicalDamage,
  isSameLossType,
  type LossType,
  lossTypeName,
} from "./context";
import { ALL, deductibleMix } from "./tables";
import { fitLengths, readStudies, type Studies, type Study } from "./trend-series";
import { annualChanges, fitsOfSeveralLengths, frequencyChanges, lossesLeftOut } from "./trend-studies";

const INDICES = ["Medical index", "Hospital index", "Income index"] as const;

/** Finishes a severity trend in the section of one class, from a study that several may share. */
type Severity = (section: Section) => Expr | undefined;

/** The trend exhibits: a sheet for each liability loss type, and one for each other class and coverage. */
export class Trends {
  /** The constants that weighed state against multistate trend, for the credibility tables. */
  readonly constants: { name: string; constant: Expr }[] = [];
  private readonly studies: Studies;
  private readonly claimCosts = new Map<Study, Cell[]>();

  constructor(private readonly auto: Auto) {
    this.studies = readStudies(auto);
  }

  annualLossTrend(coverage: Coverage, row: LossType): Cell {
    const name = lossTypeName(row);
    const sheet = this.sheetOf(row);
    const calculate = isPhysicalDamage(coverage) ? this.physicalDamage(row) : (this.pip(row) ?? this.liability(row));

    const section = sheet.section(`${name}: annual loss trend`);
    const calculated = calculate?.(section);
    const lines = section.lines();
    const selected = selectOrRefuse(section, this.auto.data, {
      label: `${name} severity trend`,
      format: CHANGE,
      selection: row.severityTrend,
      calculated: calculated && lines.line("Calculated severity trend", CHANGE, calculated),
      lacking: "the trend data and its weights do not give one",
    });
    const severity = lines.line("Severity trend", CHANGE, selected);
    const frequency = lines.line(
      "Frequency trend",
      CHANGE,
      section.select(`${name} frequency trend`, CHANGE, row.frequencyTrend, 0),
    );
    const trend = onePlus(severity).times(onePlus(frequency)).minus(1).round(3);
    this.forInformation(coverage, row);
    return lines.line("Annual loss trend", CHANGE, trend, { strong: true });
  }

  ocnTrend(coverage: Coverage, row: LossType): Cell {
    const title = `${nameOf(coverage)}: original cost new (OCN)`;
    const section = this.sheetOf(row).section(title);
    const study = this.studies(row, "OCN relativity");
    const mean = study && fitsOfSeveralLengths(section, title, study, fitLengths(this.auto, "ocnPoints"));
    const lines = section.lines();
    const selected = selectOrRefuse(section, this.auto.data, {
      label: `${nameOf(coverage)} OCN trend`,
      format: CHANGE,
      selection: coverage.ocnTrend,
      calculated: mean && lines.line("Mean of the annual changes", CHANGE, mean, { note: "" }),
      lacking: "Trend data has no OCN relativity for it",
    });
    return lines.line("OCN trend", CHANGE, selected, { strong: true });
  }

  bodywork(rows: readonly LossType[]): void {
    const found = [{ class: ALL, lossType: ALL }, ...rows].flatMap((row) => this.studies(row, "Bodywork index") ?? []);
    for (const study of new Set(found)) {
      const section = this.auto.parts.trend.shared("Bodywork index", "Bodywork price index").section(study.owner);
      fitsOfSeveralLengths(section, "Bodywork index", study, fitLengths(this.auto, "bodyworkPoints"), true);
      section.note("For information: no loss cost depends on this index.");
    }
  }

  private sheetOf(row: LossType): Section {
    const name = kindOf(row.coverage) === "liability" ? row.lossType : lossTypeName(row);
    return this.auto.parts.trend.shared(`${name} trend`, `${name} trend`);
  }

  private claimCostChanges(row: LossType, study: Study, series = study.series): Cell[] {
    const title = `${study.owner}: ${inSentence(row.lossType)} claim cost`;
    const points = this.auto.settings.claimCostPoints.given?.fixed;
    const changes =
      this.claimCosts.get(study) ?? annualChanges(this.sheetOf(row).section(title), title, series, points);
    this.claimCosts.set(study, changes);
    return changes;
  }

  private liability(row: LossType): Severity | undefined {
    const study = this.studies(row, "Severity");
    if (!study) return undefined;
    const bases = study.series.map(({ basis }) => basis).join();
    if (study.series.length > 1 && bases !== "State,Multistate") {
      const { date } = firstOf(firstOf(study.series).points);
      this.auto.data.stop(
        date,
        `${lossTypeName(row)} has several severity series.`,
        "Give one State series, one Multistate series, or both.",
      );
    }
    this.warnOfOneBasis(row, study);
    const [state, multistate] = this.claimCostChanges(row, study);
    return (section) => {
      const lines = section.lines();
      if (!state || !multistate) return state;
      if (!row.trendClaims.given || !row.trendConstant.given) return undefined;
      const claims = lines.line("State claims in the latest year", WHOLE, row.trendClaims.given);
      const constant = lines.line("Credibility constant", WHOLE, row.trendConstant.given);
      const credibility = lines.line(
        "Credibility",
        credibilityFormat(this.auto),
        BAYESIAN_STEPS.credibility(claims, constant, this.auto.settings.step),
      );
      this.constants.push({ name: lossTypeName(row), constant });
      return blend(
        credibility,
        lines.line("State annual change", CHANGE, state),
        lines.line("Multistate annual change", CHANGE, multistate),
      ).round(3);
    };
  }

  /** A class's own series stand in for all those of All, which one who gives only the state's may not expect. */
  private warnOfOneBasis(row: LossType, study: Study): void {
    const shared = this.studies({ class: ALL, lossType: row.lossType }, "Severity");
    const { basis, points } = firstOf(study.series);
    const other = shared?.series.find((each) => each.basis && each.basis !== basis);
    if (study.series.length > 1 || !other) return;
    this.auto.data.warn(
      firstOf(points).date,
      `${lossTypeName(row)} is trended by its own series alone, without the ${other.basis} series of All.`,
      `To weigh the two, give ${row.class} a ${other.basis} series too.`,
    );
  }

  private pip(row: LossType): Severity | undefined {
    const { data, settings } = this.auto;
    const studies = INDICES.flatMap((measure) => this.studies(row, measure) ?? []);
    if (kindOf(row.coverage) !== "PIP" || studies.length === 0) return undefined;
    if (studies.length < INDICES.length) {
      data.stop(
        [row, "lossType"],
        `${lossTypeName(row)} has only some of its price indices.`,
        "Give the medical, hospital and income index in Trend data, or none.",
      );
    }
    for (const [, second] of studies.map((study) => study.series)) {
      if (second) data.stop(firstOf(second.points).date, "This price index has several series.", "Keep one.");
    }
    const series = studies.map((study, index) => ({ ...firstOf(study.series), name: INDICES[index] ?? "" }));
    // Classes share the exhibit only if they share all three indices.
    const own = studies.find((study) => study.owner === row.class) ?? firstOf(studies);
    const [medical, hospital, income] = this.claimCostChanges(row, own, series) as [Cell, Cell, Cell];
    return (section) => {
      const lines = section.lines();
      const need = (input: typeof settings.medicalWeight) => data.need(input, "PIP is trended by price indices");
      const changes = section.table(["Annual change"]);
      changes.label("", (label) => label);
      const share = lines.line("Hospital share of medical", PERCENT, need(settings.hospitalShare));
      const weight = lines.line("Medical weight", PERCENT, need(settings.medicalWeight));
      const change = (heading: string, figure: Expr) => changes.column(heading, CHANGE, () => figure)("Annual change");
      const [ofMedical, ofHospital] = [change("Medical", medical), change("Hospital", hospital)];
      const combined = change("Combined", blend(share, ofHospital, ofMedical).round(3));
      return blend(weight, combined, change("Income", income)).round(3);
    };
  }

  private physicalDamage(row: LossType): Severity | undefined {
    const study = this.studies(row, "Severity");
    if (!study) return undefined;
    const title = `${lossTypeName(row)}: severity`;
    const mean = fitsOfSeveralLengths(
      this.sheetOf(row).section(title),
      title,
      study,
      fitLengths(this.auto, "severityPoints"),
    );
    return () => mean;
  }

  private forInformation(coverage: Coverage, row: LossType): void {
    const sheet = this.sheetOf(row);
    const frequency = this.studies(row, "Frequency");
    if (frequency)
      frequencyChanges(sheet.section(`${lossTypeName(row)}: frequency`), frequency, !isPhysicalDamage(coverage));

    const mix = this.auto.data.rows(deductibleMix).filter(isSameLossType(row));
    const studied =
      (frequency ?? this.studies(row, "Severity"))?.series.flatMap(({ deductible }) => deductible ?? []) ?? [];
    if (mix.length === 0 || studied.length === 0) return;
    lossesLeftOut(sheet.section(`${lossTypeName(row)}: losses by deductible`), mix, Math.max(...studied));
  }
}
