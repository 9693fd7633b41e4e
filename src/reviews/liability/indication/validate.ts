/** What the declarations cannot refuse, and rows that would otherwise go unread without a word. */
import { round } from "../../../methods/rounding";
import type { Data } from "../../../tables/data";
import { titleOf } from "../../../tables/declare";
import type { OptionalInput } from "../../../tables/inputs";
import { firstOf, groupBy } from "../../../tables/rows";
import { inSentence } from "../../../workbook/cell";
import { liabilitySettings, type Subline, sublines } from "../contract";
import { type Dated, endingOf, isSameYear, kindKey, kindName, type Loss, ofSubline } from "./scope";
import * as tables from "./tables";
import { validateTriangles } from "./validate-triangles";

export function validateIndications(data: Data): void {
  const { priorEffectiveDate, effectiveDate } = data.settings(liabilitySettings);
  for (const subline of data.rows(sublines)) {
    if (subline.standard.isMade && priorEffectiveDate.or(0).number > subline.assumedDate.or(effectiveDate).number) {
      const message = `The prior effective date is after the one assumed for ${subline.subline}.`;
      data.refuse(priorEffectiveDate, message, "Correct one of the two.");
    }
    if (subline.netTrend.isMade && !subline.standard.isMade) {
      const message = `${subline.subline} is fully credible, so its Selected annual net trend is not used.`;
      data.warn(subline.netTrend, message, "Clear it, or give a Full credibility standard.");
    }
    validateExperience(data, subline);
    validateExposureGroups(data, subline);
    validateTriangles(data, subline);
  }
}

function validateExperience(data: Data, subline: Subline): void {
  const name = subline.subline;
  const years = ofSubline(subline, data.rows(tables.experienceYears));
  if (years.length === 0) {
    return data.refuse(
      [subline, "subline"],
      `${name} has no rows in Experience years.`,
      "Add them, or remove this row.",
    );
  }
  const total = years.reduce((sum, year) => sum + year.weight.number, 0);
  if (round(total, 6) !== 1) {
    data.refuse(
      firstOf(years).weight,
      `The weights of ${name} add to ${round(total * 100, 4)}%.`,
      "Make them add to 100%.",
    );
  }

  const losses = ofSubline(subline, data.rows(tables.losses));
  const lossCosts = ofSubline(subline, data.rows(tables.aggregateLossCosts));
  const entering = losses.filter((loss) => loss.indemnity.isMade);
  validateLines(
    data,
    years,
    tables.losses,
    groupBy(entering, (loss) => `${name} ${inSentence(kindName(loss))}`),
  );
  validateLines(
    data,
    years,
    tables.aggregateLossCosts,
    groupBy(lossCosts, (row) => `${name} ${inSentence(row.policyType)}`),
  );

  warnOfMissingAlae(data, name, entering);

  for (const loss of losses.filter(({ indemnity }) => !indemnity.isMade)) {
    const isSupport = loss.alae.isMade && !entering.some((other) => kindKey(other) === kindKey(loss));
    const hasSelection = [loss.development, loss.ultimateAlae].some((selection) => selection.isMade);
    if (isSupport && loss.segment && !hasSelection) continue;
    data.warn(
      loss.indemnity,
      `${name} ${inSentence(kindName(loss))}, ${endingOf(loss)} has no Basic limit indemnity, so it stays out of the indication.`,
      "Enter 0 if there was none.",
    );
  }
}

/** A blank is not a nil: it also leaves out the ALAE still to come, which in a young year is nearly all of it. */
function warnOfMissingAlae(data: Data, name: string, entering: Loss[]): void {
  const hasAlae = (loss: Loss) => loss.alae.isMade || loss.ultimateAlae.isMade;
  const alaeTriangles = data.rows(tables.triangles).filter((row) => row.subline === name && row.measure === "ALAE");
  const developed = new Set(alaeTriangles.map(kindKey));
  for (const [key, own] of groupBy(entering, kindKey)) {
    const lacking = own.filter((loss) => !hasAlae(loss));
    const isExpected = developed.has(key) || own.some((loss) => hasAlae(loss) || loss.alaeBase.isMade);
    if (!lacking[0] || !isExpected) continue;
    data.warn(
      lacking[0].alae,
      `${name} ${inSentence(kindName(lacking[0]))} has no Reported ALAE for ${lacking.map(endingOf).join(", ")}, so no ALAE is counted there.`,
      "Enter 0 if none is reported yet.",
    );
  }
}

/** Every experience year needs some line, and each line should have just the experience years. */
function validateLines(data: Data, years: Dated[], table: { name: string }, lines: Map<string, Dated[]>): void {
  const empty = years.filter((year) => ![...lines.values()].flat().some(isSameYear(year)));
  for (const year of empty) {
    data.refuse(
      year.yearEnding,
      `${titleOf(table)} has no figures for this subline and year.`,
      "Add them, or correct the date.",
    );
  }
  for (const [name, rows] of empty.length === 0 ? lines : []) {
    const strays = rows.filter((row) => !years.some(isSameYear(row)));
    const missing = years.filter((year) => !rows.some(isSameYear(year)));
    const at = (strays[0] ?? firstOf(rows)).yearEnding;
    if (missing.length > 0) {
      const complain = strays.length > 0 ? "refuse" : "warn";
      data[complain](
        at,
        `${name} has no row for ${missing.map(endingOf).join(", ")}.`,
        "Correct the date, or add a row, with 0 if need be.",
      );
    } else if (strays.length > 0) {
      data.warn(
        at,
        `${name}: ${strays.map(endingOf).join(", ")} is not reviewed.`,
        "Add it to Experience years, or remove its row.",
      );
    }
  }
}

function validateExposureGroups(data: Data, subline: Subline): void {
  const members = ofSubline(subline, data.rows(tables.exposureGroups));
  const shares: OptionalInput[] = [];
  for (const [group, own] of groupBy(members, (row) => row.group)) {
    const [share, second] = own.map((row) => row.share).filter((each) => each.given);
    if (second) data.refuse(second, `${group} has more than one share.`, "Give it on one of the group's rows only.");
    if (share) shares.push(share);
  }
  const total = shares.reduce((sum, share) => sum + share.or(0).number, 0);
  if (round(total, 6) > 1) {
    const message = `The shares of ${subline.subline} add to ${round(total * 100, 4)}%.`;
    data.refuse(firstOf(shares), message, "Make them add to 100% or less.");
  }
  for (const [index, [row]] of groupBy(ofSubline(subline, data.rows(tables.exposureIndices)), (each) => each.index)) {
    if (members.some((member) => member.index === index)) continue;
    const message = `No exposure group of ${subline.subline} follows the index ${index}.`;
    data.warn([row, "index"], message, "Add it to Exposure groups, or remove it.");
  }
}
