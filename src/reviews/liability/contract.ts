/** What the two halves of the review share: the indications, and their distribution to class loss costs. */
import { FILING_SETTINGS } from "../../exhibits/masthead";
import { columnLetters } from "../../formula/address";
import type { Expr } from "../../formula/expr";
import type { Row } from "../../tables/data";
import { choice, date, number, optional, percent, settings, table, text } from "../../tables/declare";
import type { Filing } from "../../workbook/filing";
import type { Section } from "../../workbook/section";
import type { Part } from "../../workbook/sheet";

export const SUBLINE = text("Subline", "Such as M&C, OL&T or Products.");
export const BASES = ["State", "Multistate"] as const;
const ALAE_SOURCES = ["State and multistate", "Multistate"] as const;

const age = (heading: string, help: string) => optional(number(heading, help, { min: 12, whole: true }));
const fitYears = (length: string, help: string) =>
  optional(number(`Years in ${length} severity fit`, help, { min: 2, whole: true }));
const severityTrend = (lossType: string) =>
  optional(percent(`Selected ${lossType} severity trend`, "Annual. Blank takes the long fit's trend."));

export const liabilitySettings = settings({
  ...FILING_SETTINGS,
  priorEffectiveDate: optional(
    date("Prior effective date", "When the loss costs now in force took effect. Needed with a credibility standard."),
  ),
  basicLimit: optional(number("Basic limit", "Per occurrence. It is only shown.", { above: 0 })),
  alaeLimit: optional(number("ALAE limit", "The limit of the indemnity that ALAE is measured against.", { above: 0 })),
  maturityAge: age("Exposure maturity age", "In months. Blank develops premium to its triangle's last age."),
  lastAlaeAge: age("Last age of ALAE increments", "In months. Blank takes increments to the triangle's last age."),
  longFit: fitYears("long", "The fit that stands unless a trend is selected. Blank fits all points."),
  middleFit: fitYears("middle", "A second fit, for comparison."),
  shortFit: fitYears("short", "A third fit, for comparison."),
  ulaeRatio: optional(percent("Selected ULAE ratio", "To losses and ALAE. Blank takes the mean of ULAE.", { min: 0 })),
});

export const sublines = table({
  name: "sublines",
  help: "A row for each subline that is reviewed.",
  key: ["subline"],
  columns: {
    subline: SUBLINE,
    code: optional(text("Subline code", "Such as 334 for premises/operations or 336 for products.")),
    basis: optional(text("Experience basis", "Whose experience gives the indication.", { oneOf: BASES })),
    standard: optional(
      number("Full credibility standard", "In occurrences. Blank makes the experience fully credible.", { above: 0 }),
    ),
    assumedDate: optional(date("Assumed effective date", "For trending. Blank is the Effective date.")),
    indexDate: optional(date("Exposure index effective date", "For exposure trends. Blank is the assumed date.")),
    alaeSource: optional(choice("ALAE percentages from", "Blank is State and multistate.", ALAE_SOURCES)),
    alaeTail: optional(choice("Develop ALAE tail", "Beyond the last age of increments. Blank is No.", ["Yes", "No"])),
    bodilyInjuryTrend: severityTrend("bodily injury"),
    propertyDamageTrend: severityTrend("property damage"),
    fringeTrend: severityTrend("fringe"),
    frequencyTrend: optional(percent("Selected frequency trend", "Annual. Blank takes a fit through Frequency.")),
    netTrend: optional(percent("Selected annual net trend", "For the expected ratio. Blank calculates it.")),
  },
});

export type Subline = Row<typeof sublines>;

/** A longer name would crowd the rest out of a tab. */
const LONGEST_ON_A_TAB = 12;

/** How the tabs of its sheets name a subline or a segment. */
export function onTab(name: string): string {
  return name.length > LONGEST_ON_A_TAB ? (name.split(/[\s/]/)[0] ?? name).slice(0, LONGEST_ON_A_TAB) : name;
}

export interface Parts {
  /** Summaries of changes, and changes by class. */
  classes: Part;
  indications: Part;
  /** The trends and the expense load that were selected. */
  assumptions: Part;
  relativeChange: Part;
  /** The subline's own supporting exhibits. */
  of(subline: Subline): Part;
  pages: Part;
}

export function declareParts(filing: Filing, reviewed: readonly Subline[]): Parts {
  const next = (title: string) => filing.part(columnLetters(filing.parts.length), title);
  const common = {
    classes: next("Changes by class group, territory and class"),
    indications: next("Monoline-multiline indications"),
    assumptions: next("Trend summaries and unallocated expense"),
    relativeChange: next("Relative change analysis"),
  };
  const support = new Map(reviewed.map(({ subline }) => [subline, next(`${subline}: supporting exhibits`)]));
  const of = ({ subline }: Subline) => {
    const part = support.get(subline);
    if (!part) throw new Error(`${subline} is not reviewed.`);
    return part;
  };
  return { ...common, of, pages: next("Loss cost pages") };
}

export interface SublineIndication {
  subline: Subline;
  /** The monoline-multiline indication, to three decimals: 0.950 for -5.0%. */
  factor: Expr;
  /** Absent where the experience is fully credible. */
  credibility?: Expr;
  /** The latest year's aggregate loss costs at current level. */
  lossCosts: Expr;
  /** The indication exhibit, for its closing lines. */
  section: Section;
}
