import type { CellKind } from "../../book/cells.js";
import type { AnyRow } from "../../book/tables.js";
import { numberIn } from "../../files/cells.js";
import { agreedScale, MEASURES, scaled, yenPer, type Measure } from "../../files/units.js";

const DECIMALS: Partial<Record<CellKind, number>> = {
  fuelPrice: 0,
  total: 0,
  whole: 0,
  yen: 2,
  rate: 2,
  price: 2,
  factor: 6,
};

const COLUMNS_BY_MEASURE: [Measure, string][] = [
  [MEASURES.yenPerKilolitre, "crude base_price cap tolerance"],
  [MEASURES.yenPerTonne, "lng coal"],
  [MEASURES.yenPerKwh, "unit unit_low unit_high unit_extra_high low high yen_per_kwh tiers summer_rate other_rate"],
  [MEASURES.yen, "unit_block block_charge min_monthly debit_discount"],
  [MEASURES.kwh, "block_kwh"],
  [MEASURES.kilolitres, "crude_kl"],
  [MEASURES.tonnes, "lng_t coal_t"],
  [MEASURES.thousandYen, "crude_thousand_yen lng_thousand_yen coal_thousand_yen"],
  [MEASURES.untaxedYenPerKwh, "market_base all_day"],
];
const MEASURE_OF = new Map(
  COLUMNS_BY_MEASURE.flatMap(([measure, columns]) => columns.split(" ").map((column) => [column, measure])),
);

export function isFigure(kind: CellKind): boolean {
  return kind in DECIMALS;
}

/** Some columns count in what another cell of their row says. */
export function measureOf(column: string, kind: CellKind, row: AnyRow): Measure {
  if (column === "basic_rate") return yenPer(`${row.basic_per} 1${row.basic_per}`.toLowerCase());
  if (column === "base_unit") return row.per === "day" ? MEASURES.yenPerDay : MEASURES.yen;
  if (column === "daytime" && kind === "rate") return MEASURES.untaxedYenPerKwh;
  if (kind === "price") return row.supply === "block" ? MEASURES.yen : MEASURES.yenPerKwh;
  if (kind === "month" || kind === "start" || kind === "day") return MEASURES.date;
  return MEASURE_OF.get(column) ?? MEASURES.none;
}

export interface FigureColumn {
  kind: CellKind;
  measure: Measure;
  qualifiers: readonly string[];
  hasDecimalCommas?: boolean;
}

/** In the rate book's own unit, or else the unit that is refused. What is no number is left for validation to name. */
export function figureValue(cell: string, column: FigureColumn): string | { refused: string } {
  const { kind, measure, qualifiers, hasDecimalCommas } = column;
  const number = numberIn(cell, { hasDecimalCommas, isSmall: ["rate", "price", "factor"].includes(kind) });
  if (!number) return cell.trim();
  const scale = agreedScale([...qualifiers, number.unit], measure);
  // A slip of the finger, as in 10700O, is no unit.
  if (typeof scale !== "number")
    return scale.refused === number.unit && /^\w+$/.test(number.unit) ? cell.trim() : scale;
  // A cell's format can add zeros past the decimals that its column takes.
  return scaled(number.value, scale)
    .replace(new RegExp(`(\\.\\d{${DECIMALS[kind]}})0+$`), "$1")
    .replace(/\.$/, "");
}
