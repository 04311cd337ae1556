import type { Area } from "../../domain/areas.js";
import { LEFT_OUT } from "./customer-numbers.js";
import { keywordAt } from "./keywords.js";
import { NAME_ENDING, shapeOf } from "./name-shapes.js";
import { isJapanese } from "./normalize.js";
import { BORDER_DISTRICTS, CITIES, type Places, PREFECTURES, WARDS } from "./place-names.js";

// An address says which area is meant. The rest of it is the customer's own business.

function areasByName(places: Places, suffix: (name: string) => string): [string, Area[]][] {
  return places.flatMap(([areas, names]) =>
    names
      .split(/\s+/)
      .filter(isJapanese)
      .map((name): [string, Area[]] => [suffix(name), areas]),
  );
}

const FULL_NAMES: Record<string, string> = { 北海道: "北海道", 東京: "東京都", 京都: "京都府", 大阪: "大阪府" };
const ending =
  (suffix: string) =>
  (name: string): string =>
    name.endsWith(suffix) ? name : name + suffix;

const PREFECTURE_AREAS = new Map(areasByName(PREFECTURES, (name) => FULL_NAMES[name] ?? `${name}県`));
const DISTRICT_AREAS = new Map([
  ...areasByName([...PREFECTURES, ...CITIES], ending("市")),
  ...areasByName(BORDER_DISTRICTS, String),
]);
const HEADS = [
  ...PREFECTURE_AREAS.keys(),
  ...DISTRICT_AREAS.keys(),
  ...areasByName(WARDS, ending("区")).map(([name]) => name),
];

/** A letter of a place's name, and so not of 北海道ガス or of a plan's. */
const LETTER = `(?:(?!${NAME_ENDING})[ぁ-ゖァ-ー一-鿿々])`;
const NO_PARTICLE = "(?![のでとにはを内]|在住)";
const DISTRICT = ` ?${NO_PARTICLE}(?:(?!の(?![市町])|[でと])${LETTER}){1,7}?(?:[市区町村郡]+(?![場分])|丁目)`;
const NO_UNIT = "(?![\\d.,/~年月日円]|-\\d|キロ|アンペア| ?(?:kwh?|kva|a|yen)(?![a-z]))";
const LOT = `(?!(?:19|20)\\d\\d-)\\d{1,4}(?:丁目|条|番地?|号|(?:-\\d{1,4}){1,3}${NO_UNIT})`;
const STREET = `(?:(?: ?${NO_PARTICLE}${LETTER}{1,12} ?|(?<=[町村目]) )?${LOT})(?:${LETTER}{0,3}${LOT})*(?:\\d{1,4}${NO_UNIT})?`;
const BUILDING = ` ?[^ \\d]{0,20} ?\\d{1,4}(?:号室?|階)| ?[^ \\d]{0,12}(?:マンション|ハイツ|アパート|コーポ|ビル|荘)[^ \\d]{0,12}\\d{1,4}${NO_UNIT}`;
/** With no number after it, this may as well be a word of the question. */
const TOWN = "(?<=[市区町村])[一-鿿々ヶノ]{1,6}(?=$|[ ,、。ので)])";
const ADDRESS = new RegExp(
  `(${HEADS.join("|")})((?:${DISTRICT}){0,4})(?:(${STREET}(?:${BUILDING})?)|(${TOWN}))?`,
  "gi",
);
const POSTCODE = /〒 ?\d{3}-?\d{4}/g;

/** The prefecture, unless its district says more: 浜松市 in divided 静岡県, or 今治市, which two utilities serve. */
function placeOf(head: string, rest: string): string {
  const areas = PREFECTURE_AREAS.get(head);
  // A town's county stands before it.
  const starts = [rest.trim(), rest.replace(/^.+?郡/, "")];
  const [district, itsAreas = []] =
    [...DISTRICT_AREAS].find(([name]) => starts.some((start) => start.startsWith(name))) ?? [];
  if (!areas || !district || itsAreas.join() === areas.join()) return head;
  return itsAreas.some((area) => areas.includes(area)) ? district : `${head} ${district}`;
}

/** Whether what stands where a town would holds a word of ours, or is shaped like a plan or a company. */
function isOurs(town: string): boolean {
  const holdsKeyword = [...town].some((_, at) => (keywordAt(town, at)?.end ?? 0) > at + 1);
  return (
    holdsKeyword ||
    town.startsWith("内") ||
    /[月年割]/.test(town) ||
    shapeOf(town) === "plan" ||
    shapeOf(town) === "company"
  );
}

/** A normalised text with only as much of each address as decides the area, and `###` for the rest. */
export function withoutAddresses(text: string): string {
  return text
    .replace(POSTCODE, ` ${LEFT_OUT} `)
    .replace(ADDRESS, (address, head: string, districts: string, street: string = "", town: string = "") => {
      const kept = isOurs(town) ? town : "";
      return districts || street || town !== kept ? `${placeOf(head, districts)} ${LEFT_OUT} ${kept}` : address;
    });
}
