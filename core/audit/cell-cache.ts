type Level<Value> = Map<string, Level<Value> | Value>;

/** A cell is a slice of its whole batch's text, and would keep that alive in a cache. */
export function copyOf(text: string): string {
  return JSON.parse(JSON.stringify(text)) as string;
}

/**
 * Values by a fixed number of cells, with a map for each, which is quicker than joining them into one key.
 * It starts again at `most` values, so that a file of any length is read in bounded memory.
 */
export class CellCache<Value> {
  private root: Level<Value> = new Map();
  private count = 0;
  /** One copy of each cell serves all the maps, which keeps the look-ups within the processor's cache. */
  private readonly copies = new Map<string, string>();

  constructor(private readonly most: number) {}

  get(cells: readonly string[], make: () => Value): Value {
    if (this.count >= this.most) this.clear();
    let found: Level<Value> | Value = this.root;
    for (let depth = 0; depth < cells.length; depth++) {
      const level = found as Level<Value>;
      const cell = cells[depth] as string;
      let next = level.get(cell);
      if (next === undefined) {
        const isLeaf = depth === cells.length - 1;
        next = isLeaf ? make() : new Map<string, Value>();
        level.set(this.keptCopyOf(cell), next);
        if (isLeaf) this.count++;
      }
      found = next;
    }
    return found as Value;
  }

  private keptCopyOf(cell: string): string {
    const copy = this.copies.get(cell) ?? copyOf(cell);
    this.copies.set(copy, copy);
    return copy;
  }

  private clear(): void {
    this.root = new Map();
    this.copies.clear();
    this.count = 0;
  }
}
