import { FLAT_RULES, type FlatContract } from "../../fuel/flat-rate.js";
import { badWords } from "../problems.js";
import { flatContract } from "../question/fuel-question.js";
import type { Calendar } from "../read/read-against.js";
import { readWords } from "../read/read-words.js";
import { fillSlot, type Words } from "../read/words.js";
import type { Meanings } from "../slots/meanings.js";
import { bareNumber, type Field, fieldText, isBlank, readWholeField, requireFilled, wordsOfSlot } from "./fields.js";

/** A flat-rate contract given as a function's arguments. A size without a unit is in the kind's own. */
export function flatArguments(
  kindField: Field,
  size: Field,
  count: Field,
  days: Field,
  calendar: Calendar,
): { words: Words; contract: FlatContract } {
  const kindText = requireFilled(kindField, "kind");
  const words = readWords(kindText, calendar);
  const kind = words.meanings.flatKind;
  if (!kind || words.other || words.meanings.month) throw badWords({ code: "flat-kind", word: kindText });
  if (!isBlank(size)) {
    const text = fieldText(size);
    const withUnit = bareNumber(text) === undefined ? text : `${text}${FLAT_RULES[kind].unit ?? "W"}`;
    const { meanings } = wordsOfSlot(withUnit, "size", calendar, { code: "flat-unit", word: text, kind });
    fillSlot(words, ["size", meanings.size as Meanings["size"]], text);
  }
  // Desktop Excel sends a blank as 0, but so does a count of none, and that must not be priced as one.
  if (fieldText(count) !== "") fillSlot(words, ["count", readWholeField(count, "count", calendar)], fieldText(count));
  if (!isBlank(days)) fillSlot(words, ["days", { supplied: readWholeField(days, "days", calendar) }], fieldText(days));
  return { words, contract: flatContract(words, kind) };
}
