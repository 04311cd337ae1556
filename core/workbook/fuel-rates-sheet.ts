import { fuelPricesFor, islandFor, schemeFor, subsidiesFor } from "../book/lookup.js";
import { AREAS, type Area } from "../domain/areas.js";
import { addMonths, eachMonth, type Month } from "../domain/calendar/month.js";
import { isEstimated } from "../domain/certainty/certainty.js";
import { toMillis, toYenNumber } from "../domain/money/millis.js";
import { attempt, Refusal } from "../domain/refusal.js";
import { unitPrice } from "../fuel/unit-price.js";
import { FORMATS, tableSheet, type NamedColumn, type Worksheet } from "./sheet.js";
import type { WorkbookSource } from "./source.js";
import { doubtsText, missingStatus } from "./statuses.js";
import { STATUS, type Label } from "./wording.js";

// An analyst's own import prices are most often for a month to come.
const MONTHS_AHEAD = 12;

const FACTOR = "0.000###";

/** What a month's price is worked from, each of which an analyst may change. */
export const TERMS = {
  crude: { heading: (w) => w.bracketed(w.names.figures.crude, w.per.kl), format: FORMATS.whole },
  lng: { heading: (w) => w.bracketed(w.names.figures.lng, w.per.t), format: FORMATS.whole },
  coal: { heading: (w) => w.bracketed(w.names.figures.coal, w.per.t), format: FORMATS.whole },
  alpha: { heading: (w) => w.workbook.coefficient(w.names.figures.crude, "α"), format: "0.0000##" },
  beta: { heading: (w) => w.workbook.coefficient(w.names.figures.lng, "β"), format: "0.0000##" },
  gamma: { heading: (w) => w.workbook.coefficient(w.names.figures.coal, "γ"), format: "0.0000##" },
  cap: { heading: (w) => w.names.figures.cap, format: FORMATS.whole },
  base: { heading: (w) => w.names.figures["base-price"], format: FORMATS.whole },
  unit: { heading: (w) => w.names.figures["base-unit"], format: FACTOR },
  islandCap: { heading: (w) => w.workbook.island(w.names.figures.cap), format: FORMATS.whole },
  islandBase: { heading: (w) => w.workbook.island(w.names.figures["base-price"]), format: FORMATS.whole },
  islandUnit: { heading: (w) => w.workbook.island(w.names.figures["base-unit"]), format: FACTOR },
  subsidy: { heading: (w) => w.names.figures.subsidy, format: FORMATS.sen },
} satisfies Record<string, { heading: Label; format: string }>;

export type Term = keyof typeof TERMS;

function termsOf({ book }: WorkbookSource, area: Area, month: Month): Record<Term, string | number | undefined> {
  const prices = fuelPricesFor(book, month);
  const scheme = schemeFor(book, area, { month });
  const island = islandFor(book, area, { month });
  const subsidy = subsidiesFor(book, area, month)?.reduce((sum, { low }) => sum + toMillis(low), 0);
  return {
    crude: prices?.crude,
    lng: prices?.lng,
    coal: prices?.coal,
    alpha: scheme?.alpha,
    beta: scheme?.beta,
    gamma: scheme?.gamma,
    cap: scheme?.cap,
    base: scheme?.base_price,
    unit: scheme?.unit_low,
    islandCap: island?.cap ?? 0,
    islandBase: island?.base_price ?? 0,
    islandUnit: island?.unit ?? 0,
    subsidy: subsidy && toYenNumber(subsidy),
  };
}

/** What the core answers for the month, which a published price may have decided. */
function answerOf(
  { book, w }: WorkbookSource,
  area: Area,
  month: Month,
): { status: string; price?: number; net?: number } {
  const price = attempt(() => unitPrice(book, { area, month, supply: "low" }));
  if (price instanceof Refusal) return { status: missingStatus(w, price) };
  const { fuel, net } = price;
  return {
    status: isEstimated(price) ? `${STATUS.estimated}: ${doubtsText(w, price.doubts)}` : STATUS.exact,
    price: toYenNumber(fuel),
    net: net instanceof Refusal ? undefined : toYenNumber(net.amount),
  };
}

export function fuelRatesSheet(deployment: WorkbookSource): Worksheet {
  const { book, months, w } = deployment;
  const newest = months.at(-1) ?? "";
  const rows = AREAS.flatMap((area) =>
    [...months, ...eachMonth(addMonths(newest, 1), addMonths(newest, MONTHS_AHEAD))].map((month) => ({
      key: `${area} ${month}`,
      note: Number(fuelPricesFor(book, month)?.tolerance) > 0 ? w.workbook.estimatedPrices : undefined,
      terms: termsOf(deployment, area, month),
      ...answerOf(deployment, area, month),
    })),
  );
  const answer = (part: "price" | "net", heading: Label): NamedColumn => ({
    name: `fuel_${part}`,
    heading,
    values: rows.map((row) => row[part]),
    format: FORMATS.signedSen,
  });
  return tableSheet(w, w.workbook.sheets.fuelRates, [
    { name: "fuel_key", heading: (u) => u.workbook.key, values: rows.map(({ key }) => key), width: 20 },
    ...(Object.keys(TERMS) as Term[]).map((term) => ({
      ...TERMS[term],
      name: `fuel_${term}`,
      values: rows.map(({ terms }) => (terms[term] === undefined ? undefined : Number(terms[term]))),
    })),
    answer("price", (u) => u.names.figures["unit-price"]),
    answer("net", (u) => u.names.figures.net),
    { name: "fuel_note", heading: (u) => u.names.figures.note, values: rows.map((row) => row.note), width: 40 },
    { name: "fuel_status", heading: (u) => u.names.figures.status, values: rows.map((row) => row.status), width: 100 },
  ]);
}
