import type { Style } from "./book";

export const COLORS = {
  ink: "#1F3864",
  quiet: "#595959",
  rule: "#8496B0",
  band: "#E9EEF6",
  input: "#0000C0",
  selection: "#FFF2CC",
  alarm: "#C00000",
  link: "#0B5CAD",
};

export const CHART_COLORS = [COLORS.ink, "#C55A11", "#548235", "#7F7F7F", "#7030A0", "#2E9BB5"];

const known = new Map<string, Style>();

/** Merges styles into one object that is shared by every cell that looks the same. */
export function style(...parts: (Style | false | undefined)[]): Style {
  const merged: Style = Object.assign({}, ...parts);
  const key = JSON.stringify(merged);
  const shared = known.get(key) ?? merged;
  known.set(key, shared);
  return shared;
}

export const STYLES = {
  masthead: style({ color: COLORS.quiet, fontSize: 9 }),
  title: style({ color: COLORS.ink, fontSize: 13, bold: true }),
  alarm: style({ color: COLORS.alarm, bold: true }),
  section: style({ color: COLORS.ink, fontSize: 11, bold: true }),
  blockTitle: style({ bold: true }),
  header: style({ fill: COLORS.band, color: COLORS.ink, bold: true, wrap: true, verticalAlign: "bottom" }),
  headerNote: style({ fill: COLORS.band, color: COLORS.quiet, fontSize: 8, wrap: true, verticalAlign: "top" }),
  band: style({ color: COLORS.ink, bold: true }),
  derivation: style({ color: COLORS.quiet, fontSize: 8, wrap: true, verticalAlign: "center", align: "left" }),
  paragraph: style({ wrap: true, verticalAlign: "top" }),
  footnote: style({ color: COLORS.quiet, fontSize: 9, wrap: true, verticalAlign: "top" }),
};
