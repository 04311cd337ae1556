import type { PriceRow } from "../../report/price-list.js";
import type { Catalogue } from "../../text/catalogue.js";
import type { Language } from "../../text/language.js";
import { lineLabel } from "../bill/bill-lines.js";

// The names and units of a price list, which Excel's table shares.

const en = {
  above: (size: string): string => `over ${size}`,
  upTo: (size: string): string => `up to ${size}`,
  between: (above: string, upTo: string): string => `over ${above}, up to ${upTo}`,
  optional: "optional",
  atMost: (yen: string): string => `at most ${yen} a month`,
};

const ja: typeof en = {
  above: (size) => `${size}超`,
  upTo: (size) => `${size}まで`,
  between: (above, upTo) => `${above}超${upTo}まで`,
  optional: "選択制",
  atMost: (yen) => `月${yen}まで`,
};

const priceLabelText: Record<Language, typeof en> = { en, ja };

export function limitsText(t: Catalogue, { limits }: PriceRow): string {
  if (!limits) return "";
  const text = priceLabelText[t.language];
  const [above, upTo, size] = [limits.above, limits.upTo, limits.size].map((each) =>
    each ? t.withUnit(String(each), limits.unit) : "",
  );
  if (above) return upTo ? text.between(above, upTo) : text.above(above);
  return upTo ? text.upTo(upTo) : (size ?? "");
}

/** What a price is for, with its conditions in brackets. */
export function priceLabel(t: Catalogue, row: PriceRow): string {
  const text = priceLabelText[t.language];
  const { id, cap, optional } = row;
  const name = id === "monthly-minimum" ? t.names.causes[id] : lineLabel(t, row);
  const most = cap !== undefined && text.atMost(Number.isNaN(cap) ? t.names.notOnRecord : t.yen(t.sen(cap)));
  const conditions = [limitsText(t, row), most, optional && text.optional].filter((each): each is string =>
    Boolean(each),
  );
  return conditions.length > 0 ? t.bracketed(name, t.list(conditions)) : name;
}

export function priceUnit(t: Catalogue, { per }: PriceRow): string {
  if (per === "percent") return "%";
  return per === "month" ? t.per.month : t.per.kwh.replace("kWh", per);
}
