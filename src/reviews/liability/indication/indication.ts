import { squareRootCredibility } from "../../../exhibits/credibility";
import { indicate, weighExperience } from "../../../exhibits/indication";
import { yearsBetween } from "../../../formula/dates";
import { type Expr, literal } from "../../../formula/expr";
import { average, sum } from "../../../formula/lists";
import { onePlus } from "../../../formula/math";
import { dateText, words } from "../../../formula/text";
import { lastOf } from "../../../tables/rows";
import { inSentence } from "../../../workbook/cell";
import { CENTS, CHANGE, FACTOR, WHOLE } from "../../../workbook/formats";
import type { Section } from "../../../workbook/section";
import type { SublineIndication } from "../contract";
import type { LossCosts } from "./loss-costs";
import type { Scope, Year } from "./scope";
import { FRINGE } from "./tables";
import type { Trends } from "./trends";

export interface Experience {
  lossCosts: LossCosts;
  losses: (year: Year) => Expr;
  trends: Trends;
}

const HAS_STANDARD = "the subline has a full credibility standard";
const FINE_CHANGE = "+0.00%;-0.00%;0.00%";

/** The indicated change in loss cost level, for monoline and multiline together. */
export function indication(scope: Scope, section: Section, experience: Experience): SublineIndication {
  const { data, name, subline, years } = scope;
  const standard = subline.standard.given;
  const occurrencesOf = (year: Year) =>
    standard ? data.need(year.occurrences, HAS_STANDARD) : year.occurrences.shown();
  const { lines, average, lossCosts, counts } = weighExperience(section, {
    name,
    years,
    ending: (year) => year.yearEnding,
    lossCosts: experience.lossCosts.trended,
    losses: experience.losses,
    weight: (year) => year.weight,
    counts: ["Incurred occurrences", occurrencesOf],
    roundEachProduct: false,
  });
  const common = { subline, section, lossCosts: lossCosts(lastOf(years)) };
  if (subline.basis)
    section.note(`The experience is ${inSentence(subline.basis)}${subline.basis === "State" ? "wide" : ""}.`);
  if (!standard) {
    lines.line("Indicated change", CHANGE, average.minus(1).round(3), { strong: true });
    section.note("With no standard for full credibility, the experience is fully credible.");
    return { ...common, factor: average };
  }

  const support = section.section("Expected ratio and credibility");
  const byTrend = expectedRatio(scope, support, experience);
  const volume = support.lines();
  const occurrences = volume.line("Occurrences in all years", WHOLE, sum(counts?.cells ?? []));
  const full = volume.line("Occurrences for full credibility", WHOLE, standard);

  support.note(`Credibility is the square root of ${occurrences} / ${full}, at most 1.`);

  const expected = lines.line("Expected experience ratio", FACTOR, byTrend, { note: "From net trend, below" });
  const credibility = lines.line("Credibility", CENTS, squareRootCredibility(occurrences, full).round(2), {
    note: "By the square root rule, below",
  });
  return { ...common, factor: indicate(lines, { average, expected, credibility }).factor, credibility };
}

/** What trend alone would have done to the loss costs now in force. */
function expectedRatio(scope: Scope, section: Section, { lossCosts, trends }: Experience): Expr {
  const { data, name, settings, subline } = scope;
  const latest = lastOf(scope.years);
  const main = [...trends.severity].filter(([lossType]) => lossType !== FRINGE);
  const averaged = new Map(main.length > 0 ? main : trends.severity);
  const lines = section.lines();

  const frequency = lines.line("Frequency trend", CHANGE, trends.frequency);
  const severity = lines.line("Severity trend", FINE_CHANGE, average([...averaged.values()]), {
    note: averaged.size > 1 ? "Mean of BI and PD" : [...averaged.keys()].join(),
  });
  const growth = lines.line(
    "Exposure trend factor",
    FACTOR,
    lossCosts.trended(latest).over(lossCosts.untrended(latest)),
    {
      note: "Latest year, all policy types",
    },
  );
  const period = lines.line("Its trend period", FACTOR, trends.period(latest));
  const exposure = lines.line("Exposure trend", FINE_CHANGE, growth.toThe(literal(1).over(period)).minus(1));
  const net = onePlus(frequency).times(onePlus(severity)).over(onePlus(exposure));
  const selected = section.select(`${name} annual net trend`, CHANGE, subline.netTrend, net.round(3).minus(1).round(3));
  const change = lines.line("Net trend", CHANGE, selected);
  const netTrend = lines.line("Annual net trend factor", FACTOR, onePlus(change));

  const prior = data.need(settings.priorEffectiveDate, `${name} has a full credibility standard`);
  const years = lines.line("Years of net trend", FACTOR, yearsBetween(prior, trends.assumedDate).round(3), {
    note: "Between the effective dates",
  });
  scope.filing.require(`${name}: the prior effective date is not after the assumed one`, years.isAtLeast(0));
  section.note(
    words`The expected ratio carries the loss costs of ${dateText(prior)} to ${dateText(trends.assumedDate)} by trend alone.`,
  );
  return netTrend.toThe(years).round(3);
}
