export type {
  BillResult,
  ChangeResult,
  CheckResult,
  CompareResult,
  Failure,
  FlatRateResult,
  HelpResult,
  KwhResult,
  ListResult,
  NoticeResult,
  Result,
  StatusResult,
  UnitPriceResult,
} from "./answer/result.js";
export type { RateBook } from "./book/book.js";
export { builtInBook } from "./book/built-in.js";
export { readPublished, type Deployment } from "./book/rates-json.js";
export { AREAS, type Area } from "./domain/areas.js";
export type { Doubt as Reason } from "./domain/certainty/certainty.js";
export type { RefusalCode } from "./domain/refusal.js";
export { ask, bill, fuelAdjustment, type BillInput, type FuelAdjustmentInput, type Options } from "./library.js";
export type { Language } from "./text/catalogue.js";
export { WordedRefusal as Refusal } from "./text/refusal.js";
