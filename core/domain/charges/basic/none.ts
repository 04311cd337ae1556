import { CONTRACT_UNITS } from "../../contract.js";
import type { BasicKind } from "../kind.js";

/** No basic charge. The size then changes nothing, so any contract will do. */
export const none: BasicKind<object> = {
  terms: () => ({ units: CONTRACT_UNITS, blockKwh: 0, whenUnused: "full" }),
  prices: () => [],
  pricer: () => () => 0,
};
