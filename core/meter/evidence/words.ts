import { plainCell } from "../../files/cells.js";
import { qualifiersIn } from "../../files/notes.js";

// What the words of a header, a title or a remark say about a meter file's figures.

/**
 * `use` is what a retailer calls the energy that it bills, though in a home with solar panels a monitor counts the
 * home's own power in it too. `energy` says no more than that the figures are electricity.
 */
export type Kind = "bought" | "use" | "energy" | "sold" | "generated" | "other";

export interface Meaning {
  kinds: Kind[];
  /** Folded, as `wh`, `kw`, `円` or `0.1kwh`. */
  units: string[];
  zones: string[];
  /** Each figure is a total so far. */
  isRunning: boolean;
  /** Each figure is its slot's average power (デマンド). */
  isDemand: boolean;
  /** Whether the text has words besides these. */
  hasOtherWords: boolean;
}

const EDGE = "(?:(?<![a-z])|(?![a-z]))";
const words = (pattern: string): RegExp => new RegExp(`${EDGE}(?:${pattern})${EDGE}`, "g");

const AMOUNT = "(?:の?ご?(?:使用|消費)?(?:電力)?量| (?:usage|use|consumption|energy))?";
/** In a title or a remark these mostly speak of something else, so they count only in a header. */
const OTHER_IN_HEADERS = words(
  `(?:料金|単価|最大|最小|ピーク|電圧|電流|力率|ガス|前日|前月|先月|比較|差分?比|モデル|平均的な|price|rate|charge|max|min|peak|volts?|voltage|current|gas|previous|prev)${AMOUNT}`,
);

/** In the order in which they are taken out of a text, so a phrase comes before the words in it. */
const KINDS: [RegExp, Kind][] = [
  [
    words(
      `(?:前年(?:同[月日])?|昨年|予[測想]|目標|電気代|電気料金(?![プメ明])|金額|[気室水]温|温度|湿度|(?<![^ (])ガス(?=の?ご?[使消])|水道|給?湯量|灯油|co2|充電|放電|蓄電池?|自家消費|売買電|無効|瞬時|costs?|temp(?:erature)?|humidity|gas(?= (?:us|con))|water|forecast|last year|battery|reactive|instant(?:aneous)?)${AMOUNT}`,
    ),
    "other",
  ],
  [words(`(?:売電|逆潮流?|逆方向|余剰|exports?|exported|sold|sales?|sell|feed ?in|to grid)${AMOUNT}`), "sold"],
  [words(`(?:太陽光(?:発電)?|発電|generat(?:ion|ed)|solar|sunlight|pv|production)${AMOUNT}`), "generated"],
  [words(`(?:買電|購入|受電|順潮流?|[正順]方向|imports?|imported|buy|bought|purchased?|from grid)${AMOUNT}`), "bought"],
  [
    words(
      "ご?(?:使用|利用|消費)(?:電力|電気)?量|ご?(?:使用|消費)電力|ご?使用実績|消費|consumption|consumed|usage|used?",
    ),
    "use",
  ],
  [words("電力量?|電気量|energy|electricity"), "energy"],
];

const RUNNING = words(
  "積算|累計|累積|指示[数値]?|指針値?|本日の?|当日の?|cumulative|cumul|running total|meter reading|today",
);
const DEMAND = words("デマンド|需要電力|平均電力|demand|average power|mean power");
const PLAIN = words(
  "30分|[1一]時間|[1一]?日|ごと|毎|別|あたり|計測|測定|実績|確定|速報|データ|主幹|全体|電気|単位|合計|総|[値量の]|value|data|amount|quantity|total|grid|unit|in|half|hourly|daily|[km]?wh?",
);

const SPACED_UNIT = /(?<![a-z])([km])[ -]?w[ ・/-]?(h?)(?![a-z])/g;
const MULTIPLE =
  /(?:(?<=[([]|単位[:は ]?|unit:? ?)[×x]?[\d.,]+ ?|(?<!\d)[百千万])[km]?wh?(?![a-z])|(?:乗率|倍率|×)[ :]?(?!1(?![\d.]))\d[\d.]*/g;
const SPELLED_UNITS: Record<string, string> = { キロワット時: "kwh", ワット時: "wh", キロワット: "kw", ワット: "w" };
const OTHER_ZONES =
  /(?<![a-z])(?:[ecmp][sd]t|bst|ces?t|kst|aes?t|(?:asia|america|europe|australia|pacific)\/[a-z]+)(?![a-z])|(?<=\()\+\d\d:?\d\d(?=\))/g;
const JAPAN = /^(日本|asia\/tokyo)/;

function spacedOut(text: string): string {
  return plainCell(text.slice(0, 200).replace(/(?<=[a-z]{3})(?=[A-Z])/g, " ")).replace(SPACED_UNIT, "$1w$2");
}

export function meaningOf(text: string, place: "header" | "note"): Meaning {
  const plain = text.length > 200 ? text.normalize("NFKC").toLowerCase() : spacedOut(text);
  const multiples = plain.match(MULTIPLE) ?? [];
  const qualifiers = qualifiersIn(plain.replace(MULTIPLE, " "));
  const isZone = (word: string): boolean => /^(utc|gmt|jst)|時間?$/.test(word) && !(word in SPELLED_UNITS);
  const zones = [...qualifiers.filter(isZone), ...(plain.match(OTHER_ZONES) ?? [])];
  const units = [...multiples, ...qualifiers.filter((word) => !isZone(word))];

  let rest = plain.replaceAll("-", " ");
  const takes = (pattern: RegExp): boolean => rest !== (rest = rest.replace(pattern, " "));
  const [isRunning, isDemand] = [takes(RUNNING), takes(DEMAND)];
  const patterns: typeof KINDS = place === "header" ? [[OTHER_IN_HEADERS, "other"], ...KINDS] : KINDS;
  const kinds = patterns.filter(([pattern]) => takes(pattern)).map(([, kind]) => kind);
  for (const word of qualifiers) rest = rest.replace(word, " ");
  return {
    kinds: isDemand ? [...kinds, "energy"] : kinds,
    units: units.map((unit) => SPELLED_UNITS[unit] ?? unit),
    zones: zones.map((zone) => (JAPAN.test(zone) ? "jst" : zone.includes("世界") ? "utc" : zone)),
    isRunning,
    isDemand,
    hasOtherWords: /\p{L}/u.test(rest.replace(PLAIN, "")),
  };
}

export function isAgainst(kind: Kind): boolean {
  return kind === "sold" || kind === "generated" || kind === "other";
}

export function namesAKind(text: string): boolean {
  return meaningOf(text, "header").kinds.length > 0;
}

/** Whether a text says anything of what figures are. */
export function describesFigures(text: string): boolean {
  const { kinds, units, zones, isRunning } = meaningOf(text, "note");
  return isRunning || kinds.length + units.length + zones.length > 0;
}
