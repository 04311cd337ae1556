import type { WhatIf } from "../../fuel/what-if.js";
import { badWords } from "../problems.js";
import { refuseTogether, type Words } from "../read/words.js";

export function whatIfOf(words: Words): WhatIf | undefined {
  const { crude, lng, coal, avg, fx } = words.meanings;
  if (!crude && !lng && !coal && !avg && !fx) return undefined;
  // Crude may stand beside an own average, because the island adjustment needs it.
  refuseTogether(words, "avg", ["lng", "coal"]);
  if (fx && ![crude, lng, coal].some((price) => price?.unit === "dollars")) {
    throw badWords({ code: "rate-without-dollars", word: words.typed.fx ?? "" }, "crude=$80 fx=150");
  }
  return { crude, lng, coal, avg, fx };
}
