import * as z from "zod/mini";
import { isCell, type CellKind, type CellValue } from "../cells.js";
import type { Breaches, Path, PlanValueKind } from "./faults.js";
import { PLAN_LIMITS } from "./limits.js";

// What each value of a plan file may be by itself. An issue's message is the kind of value that was expected.

/** YAML reads `18.37` as a number, and so too a name such as `100`. */
export function text<Value extends string = string>(
  kind: PlanValueKind,
  fits: (value: string) => boolean,
): z.ZodMiniType<Value> {
  return z.pipe(
    z.transform((value) => (typeof value === "number" ? String(value) : value)),
    z.custom<Value>((value) => typeof value === "string" && fits(value), kind),
  );
}

export function cell<Kind extends CellKind & PlanValueKind>(kind: Kind): z.ZodMiniType<CellValue<Kind>> {
  return text(kind, (value) => isCell(kind, value));
}

export function matching(kind: PlanValueKind, pattern: RegExp): z.ZodMiniType<string> {
  return text(kind, (value) => pattern.test(value));
}

export function oneOf<const Word extends string>(kind: PlanValueKind, words: readonly Word[]): z.ZodMiniType<Word> {
  return text(kind, (value) => words.includes(value as Word));
}

export function upTo(kind: PlanValueKind, most: number, pattern = /^\d+$/): z.ZodMiniType<string> {
  return text(kind, (value) => pattern.test(value) && Number(value) > 0 && Number(value) <= most);
}

export function asNumber(digits: z.ZodMiniType<string>): z.ZodMiniType<number> {
  return z.pipe(digits, z.transform(Number));
}

export function list<Item>(
  item: z.ZodMiniType<Item>,
  least: 0 | 1,
  most: number = PLAN_LIMITS.listItems,
): z.ZodMiniType<Item[]> {
  return z.array(item, "list").check(z.minLength(least, "list"), z.maxLength(most));
}

export function keys<Shape extends z.core.$ZodLooseShape>(shape: Shape): z.ZodMiniObject<Shape, z.core.$strict> {
  return z.strictObject(shape, "keys");
}

export const yen = z.nullable(cell("yen"));
export const rate = z.nullable(cell("rate"));
export const flag = z.boolean("boolean");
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
