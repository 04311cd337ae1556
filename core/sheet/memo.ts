import { attempt, Refusal } from "../domain/refusal.js";
import type { Field } from "../parse/fields/fields.js";
import { fieldOf, type Cell } from "./cells.js";

/** A column repeats few values, so each is read once. A refusal is remembered too. */
export class Memo<Key, T> {
  private readonly values = new Map<Key, T>();
  // Apart from the values, so that a row that succeeds costs one look-up and no test.
  private refusals: Map<Key, Refusal> | undefined;

  constructor(private readonly read: (key: Key) => T) {}

  of(key: Key): T {
    return this.values.get(key) ?? this.first(key);
  }

  private first(key: Key): T {
    if (this.values.has(key)) return this.values.get(key) as T;
    const value = this.refusals?.get(key) ?? attempt(() => this.read(key));
    if (value instanceof Refusal) {
      (this.refusals ??= new Map()).set(key, value);
      throw value;
    }
    this.values.set(key, value);
    return value;
  }
}

export function column<T>(name: string, read: (field: Field) => T): Memo<Cell, T> {
  return new Memo((cell: Cell) => read(fieldOf(cell, name)));
}
