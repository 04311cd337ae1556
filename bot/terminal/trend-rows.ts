import type { TrendChart, TrendPoint } from "../../core/answer/view.js";

const BAR_WIDTH = 30;
const GLYPHS = { price: "█", estimate: "░", outlook: "-", scenario: ".", slip: "o", cap: "|" };
type Glyph = keyof typeof GLYPHS;

function fillOf({ ahead, estimated }: TrendPoint): Glyph {
  return ahead ?? (estimated ? "estimate" : "price");
}

/** A bar from zero for each month, after the formula's price and the slip's. An outlook's range follows its bar. */
export function trendRows({ points, legend }: TrendChart): string[][] {
  const values = points.flatMap(({ value, cap, slip }) => [value ?? 0, cap ?? 0, slip?.value ?? 0]);
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const place = (value: number): number => Math.round(((value - low) / (high - low || 1)) * BAR_WIDTH);

  const rows = points.map((point) => {
    const { month, value, cap, slip, text, ahead, band } = point;
    const cells = Array.from({ length: BAR_WIDTH + 1 }, () => " ");
    if (value !== undefined)
      cells.fill(GLYPHS[fillOf(point)], place(Math.min(0, value)), place(Math.max(0, value)) + 1);
    if (cap !== undefined) cells[place(cap)] = GLYPHS.cap;
    if (slip) cells[place(slip.value)] = GLYPHS.slip;
    const mark = ahead ? `  ${legend[ahead]} ${band?.text ?? ""}` : "";
    return [month, text, slip?.text ?? "", cells.join("") + mark];
  });
  return points.some(({ slip }) => slip) ? [["", legend.price, legend.slip, ""], ...rows] : rows;
}

/** Names only what the chart has. */
export function trendLegend({ points, legend }: TrendChart): string {
  const drawn = points.flatMap((point) => [
    point.value !== undefined && fillOf(point),
    point.slip && "slip",
    point.cap !== undefined && "cap",
  ]);
  return (Object.keys(GLYPHS) as Glyph[])
    .filter((glyph) => drawn.includes(glyph))
    .map((glyph) => `${GLYPHS[glyph]} ${legend[glyph]}`)
    .join("   ");
}
