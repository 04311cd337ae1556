import { badInput } from "../text/refusal.js";
import { slotOf, type Token } from "./token.js";

export interface Sides {
  main: Token[];
  /** What the question is compared with. It is empty where `vs` stands alone. */
  other?: Token[];
}

/** Divides the tokens of a comparison between its two bills. */
export function sidesOf(tokens: Token[]): Sides {
  const sides: Sides = { main: [] };
  let side = sides.main;
  for (const token of tokens) {
    if (slotOf(token) === "monthsBack") (sides.other ??= []).push(token);
    else if (token.kind !== "versus") side.push(token);
    else if (side === sides.main) side = sides.other ??= [];
    else throw badInput((t) => t.errors.misplaced(token.typed));
  }
  return sides;
}
