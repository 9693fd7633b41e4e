import { READ_LIMITS } from "./host";
import { mayBeRecord, PIECE_LENGTH, readRecord, type RecordedSheet } from "./record";
import { cellCount, type LiveSheet, sameName, type Spreadsheet, usedAreas } from "./spreadsheet";

/** Whose each sheet is. */
export interface Survey {
  sheets: LiveSheet[];
  filing: (LiveSheet & RecordedSheet)[];
  user: LiveSheet[];
}

/** Of the record, only the first two columns are read unless its details are wanted. */
export async function survey(spreadsheet: Spreadsheet, { details = false } = {}): Promise<Survey> {
  const sheets = await spreadsheet.sheets();
  const candidates = usedAreas(sheets.filter(({ name }) => mayBeRecord(name)))
    .filter(({ area }) => cellCount(area) <= READ_LIMITS.cellsPerSheet)
    .map(({ sheet, area }) => ({ sheet, area: details ? area : { ...area, right: area.left + 1 } }));
  const recorded = (await spreadsheet.readContents(candidates, details ? PIECE_LENGTH : 0)).flatMap(readRecord);
  const recordOf = (sheet: LiveSheet) => recorded.find(({ name }) => sameName(name, sheet.name));
  return {
    sheets,
    filing: sheets.flatMap((sheet) => {
      const record = recordOf(sheet);
      return record ? [{ ...record, ...sheet }] : [];
    }),
    user: sheets.filter((sheet) => !recordOf(sheet)),
  };
}

/** The smallest sheets are read first, so that one vast sheet does not crowd the others out. */
export function withinLimits(sheets: LiveSheet[]): { readable: LiveSheet[]; tooLarge: string[] } {
  const size = ({ used }: LiveSheet) => (used ? cellCount(used) : 0);
  let total = 0;
  const tooLarge = [...sheets]
    .sort((one, other) => size(one) - size(other))
    .filter((sheet) => size(sheet) > READ_LIMITS.cellsPerSheet || (total += size(sheet)) > READ_LIMITS.cellsInAll);
  return { readable: sheets.filter((sheet) => !tooLarge.includes(sheet)), tooLarge: tooLarge.map(({ name }) => name) };
}
