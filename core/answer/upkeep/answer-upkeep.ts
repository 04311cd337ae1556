import { DEFAULT_AREA } from "../../domain/areas.js";
import type { Month } from "../../domain/calendar/month.js";
import { badWords } from "../../parse/problems.js";
import { monthEntry } from "../../parse/question/set-question.js";
import { allowOnly, type Words } from "../../parse/read/words.js";
import { slotsOf } from "../../parse/slots/table.js";
import type { Catalogue } from "../../text/catalogue.js";
import { WordedRefusal } from "../../text/refusal.js";
import { upkeepText } from "../../text/upkeep.js";
import type { Answer } from "../answer.js";
import type { Context } from "../context.js";
import { revertAnswer } from "./revert.js";
import { setMonthAnswer } from "./set-month.js";
import { statusAnswer } from "./status.js";
import { undoAnswer } from "./undo.js";
import { whereToImport } from "./where-to-import.js";

export function answerUpkeep(words: Words, context: Context, t: Catalogue, thisMonth: Month): Answer {
  const { book, changes, mayChangeRates, area = DEFAULT_AREA } = context;
  const { upkeep } = words.meanings;
  if (words.other) throw badWords({ code: "misplaced", word: "vs" });
  if (upkeep !== "set") allowOnly(words, slotsOf("upkeep"));
  if (upkeep === "status") return statusAnswer({ book, t }, thisMonth, changes, context.updates?.());
  if (upkeep === "import") return whereToImport(t);
  if (!mayChangeRates)
    throw new WordedRefusal("bad-input", (u) => upkeepText[u.language].adminsOnly, "status", { code: "admins-only" });
  if (upkeep === "revert") return revertAnswer(t, changes ?? [], words.meanings.revertKey ?? "");
  return upkeep === "undo"
    ? undoAnswer(t, changes ?? [])
    : setMonthAnswer({ book, t }, monthEntry(words), words.meanings.area ?? area, thisMonth);
}
