import type { StoredEntry } from "../../book/apply-changes.js";
import type { Change } from "../../book/changes.js";
import { tokyoTime } from "../../domain/calendar/month.js";
import type { Catalogue } from "../../text/catalogue.js";
import { joinedByDots } from "../answer.js";
import type { Fact } from "../view.js";
import { upkeepStatusText } from "./status-text.js";

export function changeFact(t: Catalogue, { number, at, who, what }: Change, undone = false): Fact {
  return {
    label: `#${number} ${tokyoTime(new Date(at))} JST`,
    value: who,
    detail: joinedByDots([what, undone && upkeepStatusText[t.language].takenBack]),
  };
}

/** The fact's label is the key that the user gives to `revert`. */
export function entryFact(t: Catalogue, { table, key, change, effect, masked }: StoredEntry): Fact {
  // A plan's values are too long for a line, and `nencho export plans` shows them.
  const cells = masked.map(({ column, builtIn, stored }) =>
    table === "plans" ? column : upkeepStatusText[t.language].maskedCell(column, stored || "–", builtIn || "–"),
  );
  return {
    label: `${table} ${key}`,
    value: `#${change}`,
    detail: t.list(cells) || upkeepStatusText[t.language].effects[effect],
  };
}
