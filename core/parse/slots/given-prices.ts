import type { GivenPrices } from "../../domain/given-prices.js";
import { LIMITS } from "../../domain/limits.js";
import { type Millis, toDecimalText, YEN } from "../../domain/money/millis.js";
import type { Language } from "../../text/language.js";
import type { Slot } from "./meanings.js";
import { ONE_BILL, type Rules, type SlotRule, valued } from "./rule.js";
import { PLAN_SLOTS } from "./subject.js";
import { senOf } from "./values.js";

/** The word `rate=26` and its like. `rivals` are the other ways to give the same charge. */
function givenPrice(
  names: string,
  rivals: readonly Slot[],
  { limit, per }: { limit: number; per?: string },
  form: Record<Language, string>,
): SlotRule<Millis> {
  return valued({
    takenBy: [...ONE_BILL, "months", "plans", "meter"],
    staysBehind: [...PLAN_SLOTS, ...rivals],
    asksFor: "bill",
    names,
    needEquals: "rate",
    mayPrecedeDate: true,
    read: (amount) => (amount.sign ? undefined : senOf(amount, limit, per)),
    write: (price) => (price % YEN === 0 ? String(price / YEN) : toDecimalText(price)),
    form,
  });
}

const PER_KWH = { limit: LIMITS.slipUnitPrice, per: "kwh" };
const AMOUNT = { limit: LIMITS.totalYen };

function amountForm(en: string, ja: string): Record<Language, string> {
  return { en: `the slip's amount in yen, to the sen and not negative: ${en}`, ja: `${ja}（円、0以上、銭単位）` };
}

function rateForm(en: string, ja: string): Record<Language, string> {
  const { limit } = PER_KWH;
  return { en: `yen per kWh to the sen, from 0 to ${limit}: ${en}`, ja: `${ja}（0～${limit}円/kWh、銭単位）` };
}

// 基本料金 and 電力量料金 alone name a slip's lines that are to be checked, so the amounts' names end in 額.
export const GIVEN_PRICE_RULES: Rules<Required<GivenPrices>> = {
  basicRate: givenPrice(
    "basic-rate 基本料金単価 基本単価",
    ["basicCharge", "minimumCharge"],
    { limit: LIMITS.basicRate },
    {
      en: `yen for each 10 A, kVA or kW, to the sen, from 0 to ${LIMITS.basicRate}: basic-rate=1200`,
      ja: `基本料金単価=1200（10A・1kVA・1kWあたり0～${LIMITS.basicRate}円、銭単位）`,
    },
  ),
  basicCharge: givenPrice(
    "basic-charge 基本料金額",
    ["basicRate", "minimumCharge"],
    AMOUNT,
    amountForm("basic-charge=935.25", "基本料金額=935.25"),
  ),
  minimumCharge: givenPrice(
    "minimum-charge 最低料金額",
    ["basicRate", "basicCharge"],
    AMOUNT,
    amountForm("minimum-charge=522.58", "最低料金額=522.58"),
  ),
  energyRate: givenPrice(
    "rate energy-rate 電力量単価 電力量料金単価 従量単価 従量料金単価 その他季単価",
    ["energyCharge"],
    PER_KWH,
    rateForm("rate=26.50", "電力量単価=26.50"),
  ),
  summerRate: givenPrice(
    "summer-rate 夏季単価 夏季電力量単価",
    ["energyCharge"],
    PER_KWH,
    rateForm("summer-rate=27.50", "夏季単価=27.50"),
  ),
  energyCharge: givenPrice(
    "energy-charge 電力量料金額 従量料金額",
    ["energyRate", "summerRate"],
    AMOUNT,
    amountForm("energy-charge=9000", "電力量料金額=9000"),
  ),
};
