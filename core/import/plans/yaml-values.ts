import { isAlias, isMap, isNode, isScalar, isSeq, type Pair, type YAMLMap } from "yaml";
import type { Path } from "../../book/plan-file/faults.js";
import { valueAt } from "../../book/plan-file/read-plans.js";
import type { Phrase } from "../../text/catalogue.js";
import { type PlanFileText, planPhrase } from "./text.js";
import { YAML_LIMITS } from "./yaml-limits.js";

// Turns parsed YAML into plain values. The parser's own conversion forgets where each value was written, splits
// `1,180.50` between braces into two entries, and takes minutes over many keys or aliases.

/** As numbers, the month `2025.10` and the name `007` would lose their zeros. */
const TEXT_KEYS = ["id", "name", "aliases", "retailer", "from", "to", "source"];

/** Something wrong at a place in the text. */
export interface PlacedFault {
  offset: number;
  path: Path;
  problem: Phrase;
}

const startOf = (node: unknown): number => (isNode(node) ? (node.range?.[0] ?? 0) : 0);
const endOf = (node: unknown): number => (isNode(node) ? (node.range?.[1] ?? 0) : 0);
const sourceOf = (node: unknown): string => (isScalar(node) ? (node.source ?? "") : "");

/** Whether an entry is only the digits after a thousands comma in the text before it. */
function continuesNumber(text: string, end: number, { key, value }: Pair): boolean {
  return value === null && /\d$/.test(text) && /^\d{3}(?!\d)/.test(sourceOf(key)) && startOf(key) === end + 1;
}

export class YamlValues {
  readonly faults: PlacedFault[] = [];
  /** Set once a limit is passed. The values are then incomplete. */
  isCutShort = false;
  readonly contents: unknown;
  private readonly offsets = new WeakMap<object, Map<string, number>>();
  private readonly anchors = new Map<string, { value: unknown; size: number }>();
  private count = 0;

  constructor(private readonly root: unknown) {
    this.contents = this.read(root, []);
  }

  /** Where the last step of the path that the file has is written. */
  offsetOf(path: Path): number {
    const steps = path.map((step, index) =>
      this.offsets.get(Object(valueAt(this.contents, path.slice(0, index))) as object)?.get(String(step)),
    );
    return steps.findLast((offset) => offset !== undefined) ?? startOf(this.root);
  }

  private fault(node: unknown, path: Path, words: (p: PlanFileText) => string): void {
    this.faults.push({ offset: startOf(node), path, problem: planPhrase(words) });
  }

  private stop(node: unknown, path: Path, words: (p: PlanFileText) => string): void {
    this.fault(node, path, words);
    this.isCutShort = true;
  }

  private read(node: unknown, path: Path): unknown {
    if (this.isCutShort || !isNode(node)) return null;
    const countBefore = this.count;
    const anchored = isAlias(node) ? this.anchors.get(node.source) : undefined;
    this.count += anchored?.size ?? 1;
    if (this.count > YAML_LIMITS.values) this.stop(node, [], (p) => p.tooManyValues(YAML_LIMITS.values));
    else if (isAlias(node) && !anchored) this.stop(node, path, (p) => p.noAnchor(node.source));
    if (isAlias(node)) return anchored?.value;
    const value = this.valueOf(node, path);
    if (node.anchor) this.anchors.set(node.anchor, { value, size: this.count - countBefore });
    return value;
  }

  private valueOf(node: unknown, path: Path): unknown {
    if (isMap(node)) return this.readMap(node, path);
    if (isSeq(node)) {
      const items = node.items.map((item, index) => this.read(item, [...path, index]));
      this.offsets.set(items, new Map(node.items.map((item, index) => [String(index), startOf(item)])));
      return items;
    }
    const value = isScalar(node) ? node.value : null;
    const key = path.findLast((step) => typeof step === "string") ?? "";
    return value instanceof Date || (typeof value === "number" && TEXT_KEYS.includes(key)) ? sourceOf(node) : value;
  }

  private readMap(map: YAMLMap, path: Path): object {
    const own = new Map<string, unknown>();
    // What `<<` brings in, in the order in which later keys win.
    let merged: object[] = [];
    const offsets = new Map<string, number>();
    let last = { key: "", text: "", end: 0 };
    for (const pair of this.isCutShort ? [] : map.items) {
      if (continuesNumber(last.text, last.end, pair)) {
        last = { key: last.key, text: `${last.text},${sourceOf(pair.key)}`, end: endOf(pair.key) };
        own.set(last.key, last.text);
        continue;
      }
      const key = isScalar(pair.key) ? String(pair.key.value) : "…";
      const value = this.read(pair.value, key === "<<" ? path : [...path, key]);
      if (key === "<<" && value && typeof value === "object")
        merged = (Array.isArray(value) ? (value as object[]) : [value]).slice().reverse().concat(merged);
      else if (own.has(key)) this.fault(pair.key, [...path, key], (p) => p.repeatedKey);
      else if (pair.value === null && /^\d/.test(key)) this.fault(pair.key, [...path, key], (p) => p.strayNumber);
      else own.set(key, value);
      offsets.set(key, startOf(pair.key));
      last = { key, text: sourceOf(pair.value), end: endOf(pair.value) };
    }
    const values = Object.fromEntries([...merged.flatMap((other) => Object.entries(other ?? {})), ...own]);
    this.offsets.set(values, new Map([...merged.flatMap((other) => [...(this.offsets.get(other) ?? [])]), ...offsets]));
    return values;
  }
}
