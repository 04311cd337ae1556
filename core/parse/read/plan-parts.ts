import { cached } from "../../domain/cached.js";
import { extrasOf, type PlanVersion } from "../../domain/plan.js";
import { foldName, nameAsWord } from "../slots/names.js";
import { type Lexicon, lexiconOf } from "./lexicon.js";
import { endOfClosing, namesAt, NUMBER_GOES_ON } from "./name-matching.js";
import { normalize } from "./normalize.js";
import { namesOfSeason, shortNamesOf, USUAL_SEASONS } from "./part-names.js";
import { NUMBER, plainNumber, quantityRead } from "./quantities.js";
import { endOf, endOfWord, matchAt, type Read, readAs } from "./token.js";

// A plan's bands, seasons, discounts and fees, as words of a command.

/** `name` is spelled as the plan spells it. */
interface Part {
  kind: "band" | "season" | "discount";
  name: string;
}

function partsOf(plans: readonly PlanVersion[]): [string, Part][] {
  const parts = new Map<string, [string, Part]>();
  const add = (kind: Part["kind"], name: string, word: string = name): unknown =>
    cached(parts, `${kind} ${name} ${word}`, (): [string, Part] => [foldName(word), { kind, name }]);
  const bands = plans.flatMap((plan) => (plan.bands.length > 1 ? plan.bands : []));
  for (const { id, name = id } of bands) for (const word of [id, name]) add("band", word);
  for (const { name } of plans.flatMap(extrasOf)) add("discount", name);
  for (const word of bands.flatMap(shortNamesOf)) add("band", word);
  for (const season of [...USUAL_SEASONS, ...plans.flatMap(({ seasons = {} }) => Object.keys(seasons))])
    for (const word of namesOfSeason(season)) add("season", season, word);
  return [...parts.values()].filter(([key]) => key);
}

const lexicons = new WeakMap<readonly PlanVersion[], Lexicon<Part>>();

/** The parts whose names stand at `start`, longest first. Of names that differ in punctuation alone, the one typed leads. */
function partsAt(text: string, start: number, plans: readonly PlanVersion[]): [Part, number][] {
  const found = namesAt(
    cached(lexicons, plans, () => lexiconOf(partsOf(plans))),
    text,
    start,
  );
  const ranked = found.map(([part, end]) => {
    const name = normalize(part.name);
    const isTyped = text.startsWith(name, start) && start + name.length >= end;
    return { part, end: isTyped ? start + name.length : end, isTyped };
  });
  return ranked
    .sort((a, b) => b.end - a.end || Number(b.isTyped) - Number(a.isTyped))
    .map(({ part, end }) => [part, end]);
}

const KWH_UNIT = "(?:kwh(?![-.=a-z\\d])|キロワットアワー|キロワット時|キロ(?![ワボ]))";
// The second way to end is for a next band whose id looks like a unit, as in `b=50 a=100`.
const PART_USE = new RegExp(
  `[)\\]〕]? ?([=:はが])? ?(${NUMBER})(?: ?${KWH_UNIT}|(?<==\\d+)(?= [a-z][-a-z\\d. ]*=)|(?![a-z%]|${NUMBER_GOES_ON.source}))`,
  "iy",
);

function useAt(name: string, text: string, start: number, nameEnd: number): Read | undefined {
  const [use, , digits = ""] = matchAt(PART_USE, text, nameEnd) ?? [];
  if (use === undefined) return undefined;
  const end = nameEnd + use.length;
  const read = quantityRead("kwh", plainNumber(digits), text.slice(start, end), end);
  return read.kind === "meaning" ? readAs(["bands", [{ name, kwh: read.meaning[1] as number }]], end) : read;
}

const BEFORE_SEASON = /[.・]| ?\(|の| ?/y;

/** A band with its kWh, for the whole bill or for one season: `day=150`, `day.summer=110`, デイタイム(夏季)110kWh. */
function bandAt(
  { name }: Part,
  text: string,
  start: number,
  nameEnd: number,
  plans: readonly PlanVersion[],
): Read | undefined {
  for (const [season, end] of partsAt(text, endOf(BEFORE_SEASON, text, nameEnd) ?? nameEnd, plans)) {
    const read = season.kind === "season" && useAt(`${name}.${season.name}`, text, start, end);
    if (read) return read;
  }
  return useAt(name, text, start, nameEnd);
}

/** Reads a band or a season with its kWh, or the name of a discount or a fee. */
export function partAt(text: string, start: number, plans: readonly PlanVersion[]): Read | undefined {
  for (const [part, end] of partsAt(text, start, plans)) {
    if (part.kind === "discount") return readAs(["discounts", [part.name]], endOfClosing(text, end));
    // In a sentence, "summer 300kWh" says when the use was and not how it was divided.
    const isASeason = /[季期]/.test(text.charAt(end - 1)) || text.charAt(end) === "=";
    const read =
      part.kind === "band" ? bandAt(part, text, start, end, plans) : isASeason && useAt(part.name, text, start, end);
    if (read) return read;
  }
  return undefined;
}

const DISCOUNT_EQUALS = /(?:discount|割引) ?= */iy;

/** `discount=NAME` says a plan's discount or fee whatever its name is. The bill refuses one that its plan lacks. */
export function namedDiscountAt(text: string, start: number, plans: readonly PlanVersion[]): Read | undefined {
  const at = endOf(DISCOUNT_EQUALS, text, start);
  if (at === undefined) return undefined;
  const wordEnd = endOf(/\S*/y, text, at) ?? at;
  const word = text.slice(at, wordEnd);
  const spelledSo = plans.flatMap(extrasOf).find(({ name }) => normalize(nameAsWord(name)) === word);
  if (spelledSo) return readAs(["discounts", [spelledSo.name]], wordEnd);
  const [part, end = wordEnd] = partsAt(text, at, plans).find(([{ kind }]) => kind === "discount") ?? [];
  const isWhole = part && end >= endOfWord(text, at);
  return isWhole ? readAs(["discounts", [part.name]], endOfClosing(text, end)) : readAs(["discounts", [word]], wordEnd);
}
