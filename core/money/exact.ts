import { Decimal } from "decimal.js";

/** Our own constructor, so that a program's global decimal.js settings cannot change a bill. */
export const Exact = Decimal.clone({ defaults: true, precision: 40 });
export type Exact = Decimal;
