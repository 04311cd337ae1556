import { changesInForce, type Change } from "../../book/changes.js";
import type { Catalogue } from "../../text/catalogue.js";
import { badInput } from "../../text/refusal.js";
import { plainView, type Answer } from "../answer.js";
import type {} from "../result.js";
import type { ChangeResult } from "./results.js";
import { upkeepStatusText } from "./status-text.js";
import { changeFact } from "./stored-facts.js";

/** Proposes taking back the newest change that still stands. */
export function undoAnswer(t: Catalogue, changes: readonly Change[]): Answer<ChangeResult> {
  const change = changesInForce(changes).at(-1);
  if (!change) throw badInput((u) => upkeepStatusText[u.language].nothingToUndo, "status");
  const what = `undo #${change.number}`;
  const answer = (saved: boolean, figure: string): Answer<ChangeResult> => ({
    result: { ok: true, kind: "undo", what, saved, warnings: [] },
    view: plainView(t, {
      figure,
      subject: upkeepStatusText[t.language].undoSubject,
      blocks: [{ type: "facts", facts: [changeFact(t, change)] }],
    }),
  });
  return {
    ...answer(false, upkeepStatusText[t.language].undoCheck),
    words: "undo",
    proposal: { amendment: { what, undoes: change.number }, saved: answer(true, upkeepStatusText[t.language].undone) },
  };
}
