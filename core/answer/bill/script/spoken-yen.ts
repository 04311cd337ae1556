import type { Range } from "../../../domain/certainty/certainty.js";
import { EN } from "../../../text/basics.js";

/** A difference in yen as it is spoken. The ends are equal where one figure is given. */
export interface SpokenYen extends Range {
  /** The one figure has a margin, so it is spoken with 約. */
  isRough?: boolean;
}

/** Undefined where the bill may be either higher or lower. */
export function directionOf({ low, high }: SpokenYen): number | undefined {
  return low < 0 && high > 0 ? undefined : Math.sign(low + high);
}

/** 170円, 約170円 or 170～424円, without a sign. */
export function sizeText(basics: typeof EN, { low, high, isRough }: SpokenYen): string {
  const [least = "", most = ""] = [low, high]
    .map(Math.abs)
    .sort((a, b) => a - b)
    .map(basics.whole);
  const size = basics.yen(least === most ? least : basics.span(least, most));
  return isRough ? basics.about(size) : size;
}
