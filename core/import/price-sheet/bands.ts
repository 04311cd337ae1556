import type { Price } from "../../domain/charges/price.js";
import type { Band, PlanVersion } from "../../domain/plan.js";
import { plainCell } from "../../files/cells.js";
import { MEASURES } from "../../files/units.js";
import type { Language } from "../../text/language.js";
import { DAY_CHOICES, wordFor } from "./choices.js";
import type { FieldName } from "./fields.js";
import { SheetRow } from "./row.js";
import { Sourced } from "./sourced.js";
import { numberedCells, pairsCell, priceCell, type SheetCells, type SheetFormat } from "./written.js";

// How a price sheet writes energy rates: a plan with one band needs no numbered band columns.

const ONLY_BAND = "all";
/** What 夏季単価 and その他季単価 mean where the row names no seasons. */
const USUAL_SEASONS = { summer: [7, 8, 9], other: [1, 2, 3, 4, 5, 6, 10, 11, 12] };
const USUAL_IDS: [RegExp, string][] = [
  [/^(夜間|ナイト|night)/i, "night"],
  [/^(昼間|デイ|day)/i, "day"],
];

function priceCells({ rate, rates, tiers = [] }: Band, language: Language): SheetCells {
  const isUsual = rates && Object.keys(rates).every((season) => season in USUAL_SEASONS);
  return {
    rate: priceCell(rate, language),
    ...(isUsual
      ? { summer_rate: priceCell(rates.summer, language), other_rate: priceCell(rates.other, language) }
      : { season_rates: rates && pairsCell(Object.entries(rates), language) }),
    ...numberedCells(
      "tier",
      tiers.map((tier) => ({ limit: tier.up_to?.toString(), rate: priceCell(tier.rate, language) })),
    ),
  };
}

/** Cells of a second way of pricing are left unread, and so are named as faults. */
function pricesIn(row: SheetRow): Record<string, unknown> {
  const rateIn = (cells: SheetRow, field: FieldName): Sourced => cells.figure(field, "rate", MEASURES.yenPerKwh);
  const tiers = row.groups("tier").map((tier, index, all) => {
    const limit = tier.figure("limit", "whole", MEASURES.kwh);
    return {
      up_to: index === all.length - 1 ? tier.at("limit", limit.value ?? null) : limit,
      rate: rateIn(tier, "rate"),
    };
  });
  if (tiers.length > 0) return { tiers };
  if (row.has("summer_rate", "other_rate"))
    return { rates: { summer: rateIn(row, "summer_rate"), other: rateIn(row, "other_rate") } };
  if (!row.has("season_rates")) return { rate: rateIn(row, "rate") };
  const ratesIn = (text: string): [string, Price][] =>
    row
      .pairsIn("season_rates", text)
      .map(([season, rate]) => [season, row.figureIn("season_rates", rate, "rate", MEASURES.yenPerKwh)]);
  return { rates: row.read("season_rates", (text) => Object.fromEntries(ratesIn(text))) };
}

/** `平日 9-21; 休日 10:00～17:00`. Hours without days hold every day. */
function spansIn(text: string): unknown {
  return text
    .split(/[;；、,\n]/)
    .filter((span) => span.trim())
    .map((span) => {
      const [, days = "all", hours] = /^(毎日|全日|平日|休日|[a-z]+)?[ :]*(.*)$/s.exec(plainCell(span)) ?? [];
      return { days, hours };
    });
}

function bandIn(row: SheetRow, index: number, all: SheetRow[]): unknown {
  const usualId = (band: SheetRow): string | undefined =>
    USUAL_IDS.find(([name]) => name.test(band.peek("name")[0] ?? ""))?.[1];
  const isOwn = all.filter((band) => usualId(band) === usualId(row)).length === 1;
  const id = row.read("id").value ?? ((isOwn && usualId(row)) || `band${index + 1}`);
  const when = row.read("hours", spansIn);
  return { when, ...pricesIn(row), id: row.at("id", id), name: row.text("name") };
}

export const bandsFormat: SheetFormat<Band[]> = {
  write: (bands, language) => {
    const [first] = bands;
    if (bands.length === 1 && first?.id === ONLY_BAND && !first.name) return priceCells(first, language);
    return numberedCells(
      "band",
      bands.map((band) => ({
        name: band.name,
        id: band.id,
        // With the days before it, Excel does not take 9-21 for a date.
        hours: band.when?.map(({ days, hours }) => `${wordFor(DAY_CHOICES, days, language)} ${hours}`).join("; "),
        ...priceCells(band, language),
      })),
    );
  },
  read: (row) => {
    const bands = row.groups("band");
    return bands.length > 0 ? bands.map(bandIn) : [{ id: ONLY_BAND, ...pricesIn(row) }];
  },
};

/** `7 8 9`, `7-9` or `12月～2月`. */
function monthsIn(text: string): (string | number)[] {
  return plainCell(text)
    .replaceAll("月", "")
    .split(/[\s、,・]+/)
    .flatMap((word): (string | number)[] => {
      const [first = 0, last = 0] = /^(1[0-2]|[1-9])[-~](1[0-2]|[1-9])$/.exec(word)?.slice(1).map(Number) ?? [];
      return first
        ? Array.from({ length: ((last - first + 12) % 12) + 1 }, (_, index) => ((first + index - 1) % 12) + 1)
        : [word];
    });
}

/** Clears the seasons' cell where the columns of the rates already say it. */
export function impliedSeasonCells({ seasons, bands }: PlanVersion): SheetCells {
  const isImplied = JSON.stringify(seasons) === JSON.stringify(USUAL_SEASONS) && bands.some(({ rates }) => rates);
  return isImplied ? { seasons: undefined } : {};
}

export const seasonsFormat: SheetFormat<Record<string, number[]>> = {
  write: (seasons, language) => ({
    seasons: pairsCell(
      Object.entries(seasons).map(([season, months]) => [season, months.join(" ")]),
      language,
    ),
  }),
  read: (row) => {
    const isUsual = [row, ...row.groups("band")].some((band) => band.has("summer_rate", "other_rate"));
    const nameOf = (season: string): string => (isUsual && { 夏季: "summer", その他季: "other" }[season]) || season;
    const { value } = row.read("seasons", (text) =>
      Object.fromEntries(row.pairsIn("seasons", text).map(([season, months]) => [nameOf(season), monthsIn(months)])),
    );
    return row.at("seasons", value ?? (isUsual ? USUAL_SEASONS : undefined));
  },
};
