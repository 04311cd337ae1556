import type { Table, TrendChart, View } from "../../core/answer/view.js";
import { clipped, context, SLACK_LIMITS, type SlackBlock } from "./elements.js";
import { slackText } from "./text.js";

// Slack may refuse a chart or a table, and then drops the whole message. So each goes alone, after the answer.

function chartBlocks({ title, legend, points }: TrendChart, view: View): SlackBlock[] {
  const priced = points.filter(({ value }) => value !== undefined);
  const step = Math.ceil(priced.length / SLACK_LIMITS.chartPoints);
  const shown = priced.filter((_, index) => (priced.length - 1 - index) % step === 0);
  // A series can have no gaps and no style of its own, so estimates are marked on the axis.
  const categories = shown.map(({ month, estimated }) => (estimated ? `${month}*` : month));
  const seriesOf = (
    name: string,
    key: "value" | "cap",
  ): { name: string; data: { label: string; value: number }[] } => ({
    name: clipped(name, SLACK_LIMITS.chartLabel),
    data: shown.map((point, index) => ({ label: categories[index] ?? "", value: point[key] ?? 0 })),
  });
  const series = [seriesOf(title, "value")];
  if (shown.every(({ cap }) => cap !== undefined)) series.push(seriesOf(legend.cap, "cap"));
  return [
    {
      type: "data_visualization",
      title: clipped(title, SLACK_LIMITS.chartTitle),
      chart: { type: "line", series, axis_config: { categories } },
    },
    ...(step > 1 ? [context(slackText[view.language].everyNth(step))] : []),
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
