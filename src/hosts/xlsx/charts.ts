import type { Chart, ChartSeries, Worksheet } from "wasm-xlsxwriter";
import { FONT, ROW_HEIGHT, type Area, type BookChart, type BookSeries, type BookSheet } from "../../workbook/book";
import type { Library } from "./library";

export const PIXELS_PER_POINT = 4 / 3;
export const DEFAULT_COLUMN_PIXELS = 64;

export function insertChart(library: Library, worksheet: Worksheet, chart: BookChart, sheet: BookSheet): void {
  // The library copies these values into the chart, for viewers that do not read them from the sheet.
  const areas = [chart.categories, ...chart.series.map(({ values }) => values)];
  for (const { row, column, value } of sheet.cells) {
    const drawn = areas.some(
      ({ top, left, bottom, right }) => row >= top && row <= bottom && column >= left && column <= right,
    );
    if (drawn && value !== null) worksheet.write(row, column, value);
  }
  worksheet.insertChart(chart.frame.top, chart.frame.left, chartOf(library, chart, sheet));
}

function chartOf(library: Library, chart: BookChart, sheet: BookSheet): Chart {
  const { Chart, ChartFont, ChartLegendPosition, ChartRange, ChartType } = library;
  const rangeOf = ({ top, left, bottom, right }: Area) => ChartRange.newFromRange(sheet.name, top, left, bottom, right);
  const font = (size: number) => new ChartFont().setName(FONT.name).setSize(size);

  // Not Chart.newColumnStacked(), which makes a doughnut.
  const types = { line: ChartType.Line, column: ChartType.Column, "stacked column": ChartType.ColumnStacked };
  const made = new Chart(types[chart.type]);
  for (const series of chart.series) {
    const drawn = seriesOf(library, chart, series).setName(literal(series.name));
    made.pushSeries(drawn.setCategories(rangeOf(chart.categories)).setValues(rangeOf(series.values)));
  }
  made
    .title()
    .setName(literal(chart.title))
    .setFont(font(FONT.size + 1).setBold());
  made
    .xAxis()
    .setNumFormat(chart.categoryFormat)
    .setFont(font(FONT.size - 2));
  made
    .yAxis()
    .setNumFormat(chart.valueFormat)
    .setFont(font(FONT.size - 2));
  if (chart.series.filter(({ look }) => look !== "unseen").length < 2) made.legend().setHidden();
  else
    made
      .legend()
      .setPosition(ChartLegendPosition.Bottom)
      .setFont(font(FONT.size - 1));

  const { top, left, bottom, right } = chart.frame;
  const width = sumOver(left, right, (column) => pixelsOf(sheet.columnWidths[column]));
  const height = sumOver(top, bottom, (row) => (sheet.rowHeights.get(row) ?? ROW_HEIGHT) * PIXELS_PER_POINT);
  // A chart that touches its frame's far edge would spill onto another printed page.
  return made
    .setAltText(chart.title)
    .setWidth(width - 2)
    .setHeight(height - 2);
}

function seriesOf(library: Library, chart: BookChart, { look, color }: BookSeries): ChartSeries {
  const { ChartFormat, ChartLine, ChartSeries, ChartSolidFill, Color } = library;
  const line = () => new ChartLine().setColor(Color.parse(color)).setWidth(1.75);
  const filled = () => new ChartFormat().setSolidFill(new ChartSolidFill().setColor(Color.parse(color)));
  const series = new ChartSeries();

  if (look === "unseen") return series.setFormat(new ChartFormat().setNoFill().setNoLine());
  if (chart.type !== "line") return series.setFormat(filled());
  if (look === "solid") return series.setFormat(new ChartFormat().setLine(line()));
  return series.setFormat(new ChartFormat().setNoLine());
}

/** The library takes a name with "!" or "=" in it for a reference. */
function literal(name: string): string {
  return name.replaceAll("!", "ǃ").replace(/^=/, " =");
}

function pixelsOf(characters: number | undefined): number {
  return characters === undefined ? DEFAULT_COLUMN_PIXELS : Math.round(characters * 7) + 5;
}

function sumOver(first: number, last: number, sizeOf: (index: number) => number): number {
  let sum = 0;
  for (let index = first; index <= last; index++) sum += sizeOf(index);
  return Math.round(sum);
}

/** Sets what the library has no call for. */
export function mendChart(xml: string, { series }: BookChart): string {
  const unlisted = series.map(({ look }, index) =>
    look === "unseen" ? `<c:legendEntry><c:idx val="${index}"/><c:delete val="1"/></c:legendEntry>` : "",
  );
  const paleLine = `<c:spPr><a:ln w="6350"><a:solidFill><a:srgbClr val="E0E0E0"/></a:solidFill></a:ln></c:spPr>`;
  let drawn = 0;
  // The library drops a marker that it is given.
  const marked = (none: string) => {
    const { look, color } = series[drawn++] ?? {};
    const fill = `<a:solidFill><a:srgbClr val="${color?.slice(1)}"/></a:solidFill>`;
    return look === "points"
      ? `<c:symbol val="circle"/><c:size val="5"/><c:spPr>${fill}<a:ln>${fill}</a:ln></c:spPr>`
      : none;
  };
  return (
    xml
      .replaceAll(`<c:symbol val="none"/>`, marked)
      // Dates are shown as the labels that they are, not spread along a calendar.
      .replace(`<c:auto val="1"/>`, `<c:auto val="0"/>`)
      // The categories come first: their labels go below the plot, clear of columns that fall.
      .replace(`<c:tickLblPos val="nextTo"/>`, `<c:tickLblPos val="low"/>`)
      .replace("<c:majorGridlines/>", `<c:majorGridlines>${paleLine}</c:majorGridlines>`)
      .replace(/<c:legendPos [^>]*>/, `$&${unlisted.join("")}`)
      .replace(
        /<c:barChart>.*<\/c:ser>/s,
        (bars) => `${bars.replaceAll("<c:cat>", `<c:invertIfNegative val="0"/><c:cat>`)}<c:gapWidth val="60"/>`,
      )
  );
}
