import { limitText } from "../../exhibits/auto/relativities";
import { type Series, seriesOf } from "../../exhibits/trend";
import type { Row } from "../../tables/data";
import { groupBy, keyOf } from "../../tables/rows";
import { type Auto, lossTypeName } from "./context";
import { ALL, type MEASURES, trendData } from "./tables";

export type Measure = (typeof MEASURES)[number];

/** All the series of one measure for one class and loss type: a series for each basis or deductible. */
export interface Study {
  /** The class that it was given for, or "All classes". */
  owner: string;
  series: (Series & { basis: string; deductible: number | undefined })[];
}

/** Finds a class's study, or the one that serves all classes. The same study is always the same object. */
export type Studies = (of: { class: string; lossType: string }, measure: Measure) => Study | undefined;

export function readStudies({ data }: Auto): Studies {
  const groups = groupBy(data.rows(trendData), (row) => keyOf(orAll(row.class), orAll(row.lossType), row.measure));
  const toStudy = (rows: [Row<typeof trendData>, ...Row<typeof trendData>[]]): Study => {
    const parts = [...groupBy(rows, (row) => keyOf(row.basis, row.deductible.given?.fixed ?? "")).values()];
    const hasBases = parts.some(([row]) => row.basis !== rows[0].basis);
    const series = parts.map((points) => {
      const [{ basis, measure, ...first }] = points;
      const deductible = first.deductible.given?.fixed;
      const ofDeductible = deductible === undefined ? "" : `${limitText(deductible)} deductible`;
      const name = [(hasBases || !ofDeductible) && basis, ofDeductible].filter(Boolean).join(", ");
      return {
        ...seriesOf(data, name, `${lossTypeName(first)}, ${measure} ${name}`.trim(), points),
        basis,
        deductible,
      };
    });
    series.sort((a, b) => b.basis.localeCompare(a.basis) || (a.deductible ?? 0) - (b.deductible ?? 0));
    return { owner: orAll(rows[0].class) === ALL ? "All classes" : rows[0].class, series };
  };
  const studies = new Map([...groups].map(([key, rows]) => [key, toStudy(rows)]));
  return (of, measure) =>
    [of.lossType, ALL]
      .flatMap((lossType) => [of.class, ALL].map((name) => studies.get(keyOf(name, lossType, measure))))
      .find(Boolean);
}

export function orAll(name: string): string {
  return name.toLowerCase() === ALL.toLowerCase() ? ALL : name;
}

/** A setting such as "10; 8; 6", longest first. Blank is one fit through all the points. */
export function fitLengths({ data, settings }: Auto, key: "severityPoints" | "ocnPoints" | "bodyworkPoints"): number[] {
  const lengths = settings[key]
    .split(/[;,\s]+/)
    .filter(Boolean)
    .map(Number);
  if (lengths.some((length) => !Number.isInteger(length) || length < 2)) {
    data.stop(
      [settings, key],
      `"${settings[key]}" is not a list of fit lengths.`,
      "Give whole numbers from 2 up, as in 10; 8; 6.",
    );
  }
  return lengths.length === 0 ? [Infinity] : lengths;
}
