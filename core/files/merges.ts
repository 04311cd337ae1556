import type { Grid, Merge } from "./grid.js";

/** Repeats a merged range's value in its other cells, for rows that come in order. */
export class MergeFiller {
  /** The nearest is last. */
  private readonly coming: Merge[];
  private open: { merge: Merge; value: string }[] = [];

  /** Only the cells at `positions` are filled. */
  constructor(
    merges: readonly Merge[],
    private readonly positions: readonly number[],
  ) {
    this.coming = merges.toSorted((a, b) => b.top - a.top);
  }

  fill(cells: string[], rowIndex: number): void {
    while ((this.coming.at(-1)?.top ?? Infinity) <= rowIndex) {
      const merge = this.coming.pop() as Merge;
      if (merge.top === rowIndex) this.open.push({ merge, value: cells[merge.left] ?? "" });
    }
    if (this.open.length === 0) return;
    this.open = this.open.filter(({ merge }) => merge.bottom >= rowIndex);
    for (const { merge, value } of this.open) {
      for (const position of this.positions) {
        if (position < merge.left || position > merge.right) continue;
        while (cells.length < position) cells.push("");
        cells[position] = value;
      }
    }
  }
}

/** A copy with merged values repeated. Leave out the columns that are added up, or a figure would count twice. */
export function withMergesFilled(grid: Grid, accepts: (position: number) => boolean = () => true): Grid {
  if (!grid.merges?.length) return grid;
  const width = grid.rows.reduce((most, cells) => Math.max(most, cells.length), 0);
  const filler = new MergeFiller(grid.merges, [...Array(width).keys()].filter(accepts));
  const rows = grid.rows.map((cells) => [...cells]);
  rows.forEach((cells, rowIndex) => filler.fill(cells, rowIndex));
  return { ...grid, rows };
}
