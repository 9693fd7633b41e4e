import type { Expr } from "../../../formula/expr";
import type { Data } from "../../../tables/data";
import { unique } from "../../../tables/rows";
import { inSentence } from "../../../workbook/cell";
import type { Filing } from "../../../workbook/filing";
import type { Section } from "../../../workbook/section";
import { onTab, type Parts, type SublineIndication, sublines } from "../contract";
import { alaeDevelopment } from "./alae";
import { type Development, exposureDevelopment, indemnityDevelopment } from "./development";
import { indication } from "./indication";
import { trendedLossCosts } from "./loss-costs";
import { incurredLosses, type Loading } from "./losses";
import { kindKey, type Loss, Scope } from "./scope";
import { BODILY_INJURY, COVERAGES, DEVELOPED_TYPES, losses, PROPERTY_DAMAGE, triangles } from "./tables";
import { trends } from "./trends";
import { ulaeFactor } from "./ulae";

export { INDICATION_TABLES } from "./tables";
export { validateIndications } from "./validate";

const ON_TABS: Record<string, string> = { [BODILY_INJURY]: "BI", [PROPERTY_DAMAGE]: "PD" };

/** Each subline's monoline-multiline indication, with all that supports it. */
export function indicateSublines(filing: Filing, data: Data, parts: Parts): SublineIndication[] {
  const ulae = ulaeFactor(parts.assumptions.exhibit("ULAE", "Unallocated loss adjustment expense"), data);
  return data.rows(sublines).map((subline) => {
    const scope = new Scope(filing, data, subline, parts.of(subline));
    const { name, years } = scope;
    filing.years.push(...years.map((year) => ({ coverage: name, ending: year.yearEnding.fixed })));
    const reviewed = scope.reviewed(data.rows(losses));
    const entering = reviewed.filter((loss) => loss.indemnity.given);

    // Results come first in the filing, though they are worked out last.
    const lossCostSheet = scope.exhibit("Loss costs", "aggregate loss costs at current level");
    const lossSheet = scope.exhibit("Losses", "incurred losses and loss adjustment expense");
    const weighted = scope.exhibit("Weighted factors", "development, state and multistate weighted");
    const ultimateAlae = scope.exhibit("Ultimate ALAE", "cumulative incremental factors and ultimate ALAE");
    const premium = scope.exhibit("Premium", "total limits premium development");
    const exposure = exposureDevelopment(scope, { triangles: premium, results: weighted });
    const developed = lossDevelopment(scope, reviewed, { weighted, ultimateAlae });
    const summary = parts.assumptions.exhibit(`${onTab(name)} trends`, `${name}: trend summary`);
    const trend = trends(scope, summary, unique(entering.map((loss) => loss.lossType)));

    const title = `${name}${subline.code ? `, subline ${subline.code}` : ""}: indicated loss cost level change`;
    return indication(scope, parts.indications.exhibit(`${onTab(name)} indication`, title), {
      lossCosts: trendedLossCosts(scope, lossCostSheet, exposure, trend),
      losses: incurredLosses(scope, lossSheet, { ...developed, losses: entering, ulaeFactor: ulae, trends: trend }),
      trends: trend,
    });
  });
}

/** A sheet of indemnity and a sheet of ALAE for each segment and loss type that has triangles. */
function lossDevelopment(
  scope: Scope,
  reviewed: Loading["losses"],
  results: Record<"weighted" | "ultimateAlae", Section>,
): Pick<Loading, "developmentOf" | "ultimateAlaeOf"> {
  const indemnity = new Map<string, Development | undefined>();
  const alae = new Map<Loss, Expr>();
  for (const segment of unique(scope.own(scope.data.rows(triangles)).map((row) => row.segment))) {
    for (const lossType of DEVELOPED_TYPES) {
      const exhibit = (what: string) =>
        scope.exhibit(
          `${ON_TABS[lossType] ?? lossType} ${what}`,
          `${inSentence(lossType)} ${what} development`,
          segment,
        );
      const sheets = { triangles: exhibit("indemnity"), results: results.weighted };
      for (const kind of COVERAGES.map((coverage) => ({ segment, lossType, coverage }))) {
        indemnity.set(kindKey(kind), indemnityDevelopment(scope, sheets, kind));
      }
      const kind = { segment, lossType, coverage: "Full" };
      const own = reviewed.filter((loss) => loss.segment === segment && loss.lossType === lossType);
      const sources = { kind, stateIndemnity: indemnity.get(kindKey(kind))?.state, losses: own };
      const ultimates = alaeDevelopment(scope, { triangles: exhibit("ALAE"), results: results.ultimateAlae }, sources);
      for (const [loss, ultimate] of ultimates) alae.set(loss, ultimate);
    }
  }
  return {
    developmentOf: (loss) => indemnity.get(kindKey(loss))?.factorOf(loss),
    ultimateAlaeOf: (loss) => alae.get(loss),
  };
}
