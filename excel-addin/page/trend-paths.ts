import type { Ahead, TrendPoint } from "../../core/answer/view.js";

/** Where a month's value is drawn, as a path writes it. */
export type Place = (index: number, value: number) => string;

/** The part of a line that leads to months of one kind. It is one path, so that its dashes run on evenly. */
export function linePath(
  points: readonly TrendPoint[],
  ahead: Ahead | undefined,
  valueOf: (point: TrendPoint) => number | undefined,
  place: Place,
): string {
  const values = points.map(valueOf);
  let drawnTo = -1;
  return values
    .map((value, index) => {
      const before = values[index - 1];
      if (value === undefined || before === undefined || points[index]?.ahead !== ahead) return "";
      const start = drawnTo === index - 1 ? "" : `M${place(index - 1, before)}`;
      drawnTo = index;
      return `${start}L${place(index, value)}`;
    })
    .join("");
}

/** The usual range, which opens from the last month on record. A month that is held at the cap has no width. */
export function bandPath(points: readonly TrendPoint[], place: Place): string {
  const ends = points.flatMap(({ value, ahead, band }, index) => {
    const isStart = !ahead && points[index + 1]?.ahead === "outlook";
    if (value === undefined || (ahead !== "outlook" && !isStart)) return [];
    return [{ index, low: band?.low ?? value, high: band?.high ?? value }];
  });
  const [only, next] = ends;
  if (!only) return "";
  // One month alone is drawn as a box, since a band needs two ends.
  const edges = next ? ends : [-0.2, 0.2].map((shift) => ({ ...only, index: only.index + shift }));
  const upper = edges.map(({ index, high }) => place(index, high));
  const lower = edges.map(({ index, low }) => place(index, low)).reverse();
  return `M${[...upper, ...lower].join("L")}Z`;
}
