import { averages, averageStatuses } from "../../core/sheet/average-columns.js";
import { bandStatuses, bandTotals } from "../../core/sheet/band-columns.js";
import { billChecks, billStatuses, billTotals, kwhsBehind } from "../../core/sheet/bill-columns.js";
import { billTable, compareTable } from "../../core/sheet/bill-tables.js";
import type { Argument, CellContext, Results } from "../../core/sheet/cells.js";
import { priceListTable, subsidyRates, surchargeRates } from "../../core/sheet/fact-functions.js";
import { flatAmounts, marketTerms, netPrices, priceStatuses, unitPrices } from "../../core/sheet/fuel-columns.js";
import { fuelPricesTable, noticeTable, priceTable } from "../../core/sheet/fuel-tables.js";
import { ownAverages, ownUnitPrices } from "../../core/sheet/own-price-columns.js";
import { plansTable } from "../../core/sheet/plans-table.js";
import { allAreasTable, trendTable } from "../../core/sheet/series-tables.js";

export type Calculation = (sheet: CellContext, given: Argument[]) => Results;

/** Apart from the table that describes them, which functions.js does not need. */
export const CALCULATIONS = {
  FUELADJ: unitPrices,
  "FUELADJ.NET": netPrices,
  "FUELADJ.MARKET": marketTerms,
  "FUELADJ.STATUS": priceStatuses,
  "FUELADJ.CALC": ownUnitPrices,
  "FUELADJ.FLAT": flatAmounts,
  "FUELADJ.DETAIL": priceTable,
  "FUELADJ.NOTICE": noticeTable,
  "FUELADJ.ALL": allAreasTable,
  "FUELADJ.TREND": trendTable,
  AVGFUEL: averages,
  "AVGFUEL.STATUS": averageStatuses,
  "AVGFUEL.CALC": ownAverages,
  FUELPRICES: fuelPricesTable,
  ELECBILL: billTotals,
  "ELECBILL.STATUS": billStatuses,
  "ELECBILL.DETAIL": billTable,
  "ELECBILL.COMPARE": compareTable,
  "ELECBILL.CHECK": billChecks,
  "ELECBILL.KWH": kwhsBehind,
  "ELECBILL.BANDS": bandTotals,
  "ELECBILL.BANDS.STATUS": bandStatuses,
  "ELECBILL.PLANS": plansTable,
  "ELECBILL.PRICES": priceListTable,
  "FUELADJ.SUBSIDY": subsidyRates,
  SURCHARGE: surchargeRates,
} satisfies Record<string, Calculation>;
