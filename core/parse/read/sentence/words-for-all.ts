import { placeToPair } from "../sides/places.js";
import { hasRole, meaningIn, reread, type Token } from "../token.js";

/** Words such as 全社 and 一覧 ask for the ten areas, unless the rest of the question has something else to list. */
export function readWordsForAll(tokens: Token[]): void {
  const isRanking = tokens.some((token) => meaningIn(token, "view") === "plans");
  const hasMonths = tokens.some((token) => placeToPair(token) === "months" || hasRole(token, "trend"));
  for (const token of tokens.filter((one) => meaningIn(one, "view") === "all")) {
    if (isRanking && /^[全各]社$/.test(token.typed))
      reread(tokens, token, { kind: "meaning", meaning: ["allRetailers", true] });
    else if ((isRanking || hasMonths) && /^(?:一覧|全部|すべて|全て)$/.test(token.typed))
      reread(tokens, token, { kind: "small" });
  }
}
