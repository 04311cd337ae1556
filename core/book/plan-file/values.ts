import * as v from "valibot";
import { isCell, type CellKind, type CellValue } from "../cells.js";
import type { Breaches, Path, PlanValueKind } from "./faults.js";
import { PLAN_LIMITS } from "./limits.js";

// What each value of a plan file may be by itself. An issue's message is the kind of value that was expected.

/** Starts the message where the key is at fault, and not its value. */
export const KEY_FAULT = "key:";

export type Shape<Value = unknown> = v.GenericSchema<unknown, Value>;

/** YAML reads `18.37` as a number, and so too a name such as `100`. */
export function text<Value extends string = string>(
  kind: PlanValueKind,
  fits: (value: string) => boolean,
): Shape<Value> {
  return v.pipe(
    v.unknown(),
    v.transform((value) => (typeof value === "number" ? String(value) : value)),
    v.custom<Value>((value) => typeof value === "string" && fits(value), kind),
  );
}

export function cell<Kind extends CellKind & PlanValueKind>(kind: Kind): Shape<CellValue<Kind>> {
  return text(kind, (value) => isCell(kind, value));
}

export function matching(kind: PlanValueKind, pattern: RegExp): Shape<string> {
  return text(kind, (value) => pattern.test(value));
}

export function oneOf<const Word extends string>(kind: PlanValueKind, words: readonly Word[]): Shape<Word> {
  return text(kind, (value) => words.includes(value as Word));
}

export function upTo(kind: PlanValueKind, most: number, pattern = /^\d+$/): Shape<string> {
  return text(kind, (value) => pattern.test(value) && Number(value) > 0 && Number(value) <= most);
}

export function asNumber(digits: Shape<string>): Shape<number> {
  return v.pipe(digits, v.transform(Number));
}

/** The items of a list that is too long are not looked at. */
export function list<Item>(item: Shape<Item>, least: 0 | 1, most: number = PLAN_LIMITS.listItems): Shape<Item[]> {
  return v.pipe(v.array(v.unknown(), "list"), v.minLength(least, "list"), v.maxLength(most, "tooMany"), v.array(item));
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** A set of keys, whose shape may depend on what it holds. A list or a date is no such set. */
export function mapping<Value>(
  kind: PlanValueKind,
  shapeOf: (given: Record<string, unknown>) => Shape<Value>,
): Shape<Value> {
  return v.lazy((given) =>
    isObject(given) && Object.prototype.toString.call(given) === "[object Object]" ? shapeOf(given) : v.never(kind),
  );
}

/** Every unknown key is a fault, where `v.strictObject` would name only the first. */
export function keys<Entries extends v.ObjectEntries>(
  entries: Entries,
): Shape<v.InferOutput<v.ObjectSchema<Entries, undefined>>> {
  const known = v.object(entries);
  return mapping("keys", (given) => {
    const unknown = Object.keys(given).filter((key) => !Object.hasOwn(entries, key));
    return unknown.length > 0
      ? v.object({ ...entries, ...Object.fromEntries(unknown.map((key) => [key, v.never("unknownKey")])) })
      : known;
  });
}

/** Values under keys of the user's choice. `v.record` would drop a key such as `constructor` in silence. */
export function record<Value>(
  key: Shape<string>,
  value: Shape<Value>,
  kind: PlanValueKind,
): Shape<Record<string, Value>> {
  const shapeUnder = (name: string): Shape<Value> => {
    const [issue] = v.safeParse(key, name).issues ?? [];
    return issue ? v.never(`${KEY_FAULT}${issue.message}`) : value;
  };
  return mapping(kind, (given) =>
    v.object(Object.fromEntries(Object.keys(given).map((name) => [name, shapeUnder(name)]))),
  );
}

/** A value that may be given as one word or figure, or else as a set of keys. */
export function valueOrKeys<Value, Keys>(value: Shape<Value>, asKeys: Shape<Keys>): Shape<Value | Keys> {
  return v.lazy((given) => (isObject(given) ? asKeys : value));
}

export const yen = v.nullable(cell("yen"));
export const rate = v.nullable(cell("rate"));
export const flag = v.boolean("boolean");
export const name = text(
  "name",
  (value) => value.trim() !== "" && value.length <= PLAN_LIMITS.nameLength && !/\p{Cc}/u.test(value),
);
export const season = matching("season", /^\p{L}[\p{L}\d_-]{0,29}$/u);
export const size = upTo("size", PLAN_LIMITS.contractSize, /^([1-9]\d*|0\.5)$/);
export const kwh = asNumber(upTo("kwh", PLAN_LIMITS.tierKwh));
export const unit = oneOf("unit", ["A", "kVA", "kW"]);
export const weight = matching("weight", /^\d(\.\d{1,6})?$/);

/** The limits of steps or tiers must rise, and only the last can be open. */
export function* rising(items: readonly { up_to: number | null }[], ...path: Path): Breaches {
  const limits = items.map(({ up_to }) => up_to ?? Infinity);
  const index = limits.findIndex((limit, at) => limit <= (limits[at - 1] ?? 0));
  if (index >= 0) yield ["notRising", ...path, index, "up_to"];
}
