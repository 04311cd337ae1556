import type { Table, TrendChart, TrendPoint, View } from "../../core/answer/view.js";
import { clipped, context, SLACK_LIMITS, type SlackBlock } from "./elements.js";
import { slackText } from "./text.js";

// Slack may refuse a chart or a table, and then drops the whole message. So each goes alone, after the answer.

/** A series can have no gaps and no style of its own, so the axis marks what is not on record. */
function categoryOf({ legend }: TrendChart, { month, estimated, ahead }: TrendPoint): string {
  return ahead ? `${month} ${legend[ahead]}` : estimated ? `${month}*` : month;
}

function chartNotes({ legend, points }: TrendChart, shown: readonly TrendPoint[], step: number, view: View): string[] {
  const text = slackText[view.language];
  const bands = points.flatMap(({ month, band }) => (band ? [`${month} ${band.text}`] : []));
  return [
    step > 1 && text.everyNth(step),
    shown.some(({ estimated, ahead }) => estimated && !ahead) && text.starIsEstimate,
    bands.length > 0 && `${legend.band}: ${bands.join(" · ")}`,
  ].filter((note) => note !== false);
}

function chartBlocks(chart: TrendChart, view: View): SlackBlock[] {
  const { title, legend, points } = chart;
  const priced = points.filter(({ value }) => value !== undefined);
  const step = Math.ceil(priced.length / SLACK_LIMITS.chartPoints);
  const shown = priced.filter((_, index) => (priced.length - 1 - index) % step === 0);
  const categories = shown.map((point) => categoryOf(chart, point));
  const lines = [
    { name: legend.price, values: shown.map(({ value }) => value) },
    { name: legend.slip, values: shown.map(({ slip }) => slip?.value) },
    { name: legend.cap, values: shown.map(({ cap }) => cap) },
  ];
  const series = lines
    .filter(({ values }) => !values.includes(undefined))
    .map(({ name, values }) => ({
      name: clipped(name, SLACK_LIMITS.chartLabel),
      data: categories.map((label, index) => ({ label, value: values[index] ?? 0 })),
    }));
  const notes = chartNotes(chart, shown, step, view);
  return [
    {
      type: "data_visualization",
      title: clipped(title, SLACK_LIMITS.chartTitle),
      chart: { type: "line", series, axis_config: { categories } },
    },
    ...(notes.length > 0 ? [context(notes.join("\n"))] : []),
  ];
}

function tableBlocks({ columns, rows, labelColumns }: Table, view: View): SlackBlock[] {
  const shown = rows.slice(1 - SLACK_LIMITS.tableRows);
  return [
    {
      type: "table",
      column_settings: columns.map((_, index) => ({ align: index < labelColumns ? "left" : "right" })),
      rows: [columns, ...shown].map((row) => row.map((text) => ({ type: "raw_text", text }))),
    },
    ...(shown.length < rows.length ? [context(slackText[view.language].lastRows(shown.length))] : []),
  ];
}

/** The blocks of each further message; none unless the answer is a trend of more than two months. */
export function trendMessages(view: View): SlackBlock[][] {
  const [first] = view.blocks;
  if (first?.type !== "trend" || first.points.length <= 2) return [];
  return view.blocks.flatMap((block) => {
    if (block.type === "trend") return [chartBlocks(block, view)];
    return block.type === "table" ? [tableBlocks(block, view)] : [];
  });
}
