import type { BillOptions } from "../../bill/request.js";
import { hasGivenPrices } from "../../domain/given-prices.js";
import { toYenNumber } from "../../domain/money/millis.js";
import type { Calendar } from "../read/read-against.js";
import { picked, SLOT_RULES, spelled } from "../slots/table.js";
import { fieldText, wordsOfSlot } from "./fields.js";

/** The fields for a caller's own prices, each named after the slot that it fills. */
export const PRICE_FIELDS = [
  "basicRate",
  "energyRate",
  "summerRate",
  "basicCharge",
  "energyCharge",
  "slipPrice",
] as const;
export type PriceField = (typeof PRICE_FIELDS)[number];
export type PriceFields = Record<PriceField, string>;

export const BLANK_PRICES: PriceFields = {
  basicRate: "",
  energyRate: "",
  summerRate: "",
  basicCharge: "",
  energyCharge: "",
  slipPrice: "",
};

export function filledPrices(form: PriceFields): PriceField[] {
  return PRICE_FIELDS.filter((field) => form[field].trim() !== "");
}

/** Whether the form's prices take the place of a plan. A fuel adjustment alone goes with any plan. */
export function replacesPlan(form: PriceFields): boolean {
  return filledPrices(form).some((field) => field !== "slipPrice");
}

/** A field's text as a command's word, such as `rate=26`. */
export function priceWord(field: PriceField, text: string, calendar: Calendar): string {
  const { names = "", form = { en: "", ja: "" } } = SLOT_RULES[field].valued ?? {};
  const word = `${names.split(" ")[0]}=${fieldText(text)}`;
  return spelled(wordsOfSlot(word, field, calendar, { code: "setting", word: fieldText(text), form }).meanings);
}

/** The prices of a request that have a field. A slip's unit price beside a plan on record stays among the other words. */
export function pricesInFields(request: BillOptions): Pick<BillOptions, PriceField> {
  if (!hasGivenPrices(request)) return {};
  return picked(
    request,
    PRICE_FIELDS.filter((field) => field !== "slipPrice" || !request.slipPriceMayBeFormula),
  );
}

export function priceFieldsOf(request: BillOptions): PriceFields {
  const texts = Object.entries(pricesInFields(request)).map(
    ([field, price]) => [field, String(toYenNumber(price))] as const,
  );
  return { ...BLANK_PRICES, ...Object.fromEntries(texts) };
}
