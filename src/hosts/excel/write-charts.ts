import { areaAddress, cellAddress } from "../../formula/address";
import type { Area, BookChart, BookSeries, BookSheet } from "../../workbook/book";
import type { Batch } from "./batch";

const TYPES = { line: "LineMarkers", column: "ColumnClustered", "stacked column": "ColumnStacked" } as const;

export async function writeCharts(batch: Batch, sheet: Excel.Worksheet, { charts }: BookSheet): Promise<void> {
  for (const chart of charts) {
    await batch.reserve(25 + 15 * chart.series.length);
    writeChart(sheet, chart);
  }
}

function writeChart(sheet: Excel.Worksheet, model: BookChart): void {
  const range = (area: Area) => sheet.getRange(areaAddress(area));
  const [first] = model.series;
  if (!first) return;
  // A chart cannot start empty. Started from one line of figures, it has exactly one series, which becomes ours.
  const along = first.values.left === first.values.right ? "Columns" : "Rows";
  const chart = sheet.charts.add(TYPES[model.type], range(first.values), along);
  const { frame } = model;
  chart.setPosition(cellAddress(frame.top, frame.left), cellAddress(frame.bottom, frame.right));
  chart.title.text = model.title;
  chart.title.format.font.size = 11;

  model.series.forEach((one, index) => {
    const series = index === 0 ? chart.series.getItemAt(0) : chart.series.add(one.name);
    series.name = one.name;
    series.setValues(range(one.values));
    series.setXAxisValues(range(model.categories));
    if (model.type === "line") paintLine(series, one);
    else paintColumns(series, one);
  });

  const { categoryAxis, valueAxis } = chart.axes;
  categoryAxis.categoryType = "TextAxis";
  categoryAxis.tickLabelPosition = "Low";
  categoryAxis.numberFormat = model.categoryFormat;
  valueAxis.numberFormat = model.valueFormat;

  const needsLegend = model.series.filter(({ look }) => look !== "unseen").length > 1;
  chart.legend.visible = needsLegend;
  if (!needsLegend) return;
  chart.legend.position = "Bottom";
  // From the last, since hiding an entry renumbers those after it.
  for (const [index, { look }] of [...model.series.entries()].reverse()) {
    if (look === "unseen") chart.legend.legendEntries.getItemAt(index).visible = false;
  }
}

function paintLine(series: Excel.ChartSeries, { look, color }: BookSeries): void {
  if (look === "solid") series.format.line.color = color;
  else series.format.line.lineStyle = "None";
  series.markerStyle = look === "points" ? "Circle" : "None";
  if (look !== "points") return;
  series.markerBackgroundColor = color;
  series.markerForegroundColor = color;
}

function paintColumns(series: Excel.ChartSeries, { look, color }: BookSeries): void {
  series.invertIfNegative = false;
  if (look === "unseen") series.format.fill.clear();
  else series.format.fill.setSolidColor(color);
}
