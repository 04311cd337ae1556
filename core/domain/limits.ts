import { isHighVoltage, type Supply } from "./supply.js";

/** Past any of these a question or file is refused at once. Listed in docs/limits.md. */
export const LIMITS = {
  commandLength: 500,
  slipLength: 4000,
  kwh: 999_999,
  totalYen: 99_999_999,
  trendMonths: 600,
  periodDays: 45,
  flatRateCount: 9_999,
  flatRateDays: 366,
  lowestFuelPrice: 1_000,
  highestFuelPrice: 1_000_000,
  slipUnitPrice: 100,
  /** Yen for each 10 A, kVA or kW. */
  basicRate: 10_000,
  excelCells: 1_048_576,
  requestBytes: 1024 * 1024,
  importBytes: 5 * 1024 * 1024,
  importUnpackedBytes: 30 * 1024 * 1024,
  importRows: 10_000,
  /** With the empty rows that Excel saves below a table. */
  importScannedRows: 100_000,
} as const;

/** These replace the limits above on a high or extra-high voltage bill. They keep its arithmetic in safe integers. */
export const HIGH_VOLTAGE_LIMITS = { kw: 99_999, kwh: 99_999_999, totalYen: 999_999_999 } as const;

export interface BillLimits {
  kwh: number;
  totalYen: number;
}

export function limitsAt(supply: Supply = "low"): BillLimits {
  return isHighVoltage(supply) ? HIGH_VOLTAGE_LIMITS : LIMITS;
}
