import { type Choices, HostError } from "./host";
import { absoluteReference, parseSheetArea } from "./references";
import type { Spreadsheet } from "./spreadsheet";

const FORMAT = 1;
const NAME_PREFIX = "_Losscost_range_";

/** Each range is a hidden defined name, which the spreadsheet keeps up to date. Its number is its place in `keys`. */
interface Stored extends Omit<Choices, "ranges"> {
  format: number;
  keys: string[];
}

export async function saveChoices(spreadsheet: Spreadsheet, { version, data, ranges }: Choices): Promise<void> {
  // Any write can cost the user Excel's undo history, so nothing is written for nothing.
  if (JSON.stringify(await loadChoices(spreadsheet)) === JSON.stringify({ version, data, ranges })) return;
  const stored: Stored = { format: FORMAT, version, data, keys: Object.keys(ranges) };
  const names = Object.values(ranges).map((range, index) => ({
    name: NAME_PREFIX + index,
    formula: `=${absoluteReference(range)}`,
  }));
  await spreadsheet.saveSetting(JSON.stringify(stored), NAME_PREFIX, names);
}

export async function loadChoices(spreadsheet: Spreadsheet): Promise<Choices | undefined> {
  const text = await spreadsheet.loadSetting();
  if (text === undefined) return undefined;
  const { format, version, data, keys }: Stored = JSON.parse(text);
  if (format > FORMAT) {
    throw new HostError("newer format", "A newer release of Losscost saved this workbook. Update Losscost to use it.");
  }
  const formulas = new Map((await spreadsheet.names()).map(({ name, formula }) => [name, formula]));
  const ranges = keys.flatMap((key, index) => {
    const range = parseSheetArea(formulas.get(NAME_PREFIX + index) ?? "");
    return range ? [[key, range] as const] : [];
  });
  return { version, data, ranges: Object.fromEntries(ranges) };
}
