import type { CellKind } from "../../book/cells.js";
import { monthOf } from "../../domain/calendar/day.js";
import { Exact } from "../../domain/money/exact.js";
import { dateAt, dayFromSerial, MONTH_NAMES } from "../../parse/dates.js";
import { normalize } from "../../parse/normalize.js";
import { ONLY_A_NUMBER } from "../../parse/quantities.js";
import { valueNamed } from "../../parse/vocabulary.js";
import { unescapeFormula } from "../file/formulas.js";

// From a cell as people and Excel write it to the rate book's own spelling.
// What cannot be read is passed on as it stands, for validation to refuse by name.

const WORDS: Partial<Record<CellKind, Record<string, string>>> = {
  areaOrAll: { all: "全国 全エリア 共通 全" },
  yesNo: { yes: "y true あり 有 はい ○", no: "n false なし 無 いいえ ×" },
  evidence: { published: "公表 公表値 確定", estimated: "推定 推定値 概算" },
  basicPer: { "10A": "10a", kVA: "kva 1kva", kW: "kw 1kw" },
  surcharge: { renewable: "再エネ 再エネ賦課金", solar: "太陽光 太陽光発電促進付加金" },
  per: { month: "月", day: "日" },
};

const YEN_MARKS = /^[¥\\] ?| ?(円|yen)(\/[a-z]+)?$/g;

function numberOf(text: string, kind: CellKind, hasDecimalCommas: boolean): string | undefined {
  let digits = text.replace(YEN_MARKS, "").replace(/(?<=\d) (?=\d{3}(?!\d))/g, ",");
  const isSmall = kind === "rate" || kind === "factor";
  if (hasDecimalCommas && (isSmall || /,\d\d?$/.test(digits)))
    digits = digits.replace(/[.,](?=.*,)/g, "").replace(",", ".");
  if (/^\d(\.\d+)?e[-+]\d\d?$/.test(digits)) return new Exact(digits).toFixed();
  if (!ONLY_A_NUMBER.test(digits)) return undefined;
  const plain = digits.replaceAll(",", "");
  // A cell's format can add zeros past the decimals that its column takes.
  const decimals = kind === "factor" ? 6 : kind === "rate" || kind === "yen" ? 2 : 0;
  return plain.replace(new RegExp(`(\\.\\d{${decimals}})0+$`), "$1").replace(/\.$/, "");
}

/** A month or a day. */
function dateOf(given: string): string | undefined {
  const text = given.replace(/[ t]\d\d?:\d\d(:\d\d)?( ?[ap]m)?$/, "");
  if (/^\d{5}$/.test(text)) return dayFromSerial(Number(text));
  // Excel shows 2026-01 as Jan-26, and 2026.10 as 2026.1.
  const [, name = "", year] = /^([a-z]{3})-(\d\d)$/.exec(text) ?? [];
  const spelled = MONTH_NAMES.includes(name) ? `${name} 20${year}` : text;
  if (/^\d{4}\.1$/.test(text)) return undefined;
  const date = dateAt(spelled, 0, { newest: "2000-01" });
  const lacksYear = date?.inferred && !/年|\d{4}/.test(spelled);
  return date?.end === spelled.length && !lacksYear ? (date.day ?? date.month) : undefined;
}

function canonical(text: string, kind: CellKind, hasDecimalCommas: boolean): string | undefined {
  const word = Object.entries(WORDS[kind] ?? {}).find(([name, others]) => [name, ...others.split(" ")].includes(text));
  if (word) return word[0];
  switch (kind) {
    case "month":
      return monthOf(dateOf(text) ?? "") || undefined;
    case "start":
      return dateOf(text);
    case "area":
    case "areaOrAll":
      return valueNamed(text, "area");
    case "plan":
      return valueNamed(text, kind);
    case "areas":
      return text
        .split(/[ ,、・]+/)
        .map((name) => valueNamed(name, "area") ?? name)
        .join(" ");
    case "tiers":
      return text.replaceAll(" ", "");
    case "item":
      return text;
    case "fuelPrice":
    case "whole":
    case "yen":
    case "rate":
    case "factor":
      return numberOf(text, kind, hasDecimalCommas);
    default:
      return undefined;
  }
}

export function cellValue(cell: string, kind: CellKind, hasDecimalCommas = false): string {
  const trimmed = cell.trim();
  if (kind === "text") return unescapeFormula(trimmed).replace(/[\n\r\t]+/g, " ");
  if (kind === "fields")
    return trimmed
      .normalize("NFKC")
      .toLowerCase()
      .replace(/[\s,、]+/g, " ");
  if (trimmed.length > 200) return trimmed;
  const text = normalize(trimmed).trim().toLowerCase();
  return text && (canonical(text, kind, hasDecimalCommas) ?? trimmed);
}
