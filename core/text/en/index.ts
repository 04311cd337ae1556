import { answers } from "./answers.js";
import { basics } from "./basics.js";
import { errors, rows } from "./errors.js";
import { names } from "./names.js";
import { notes } from "./notes.js";
import { upkeep } from "./upkeep.js";

export const en = {
  language: "en" as "en" | "ja",
  /** What the two commands are called where the text is shown. */
  commands: { fuel: "/fuel-adj", bill: "/bill" },
  ...basics,
  names,
  errors,
  rows,
  notes,
  answers,
  upkeep,
};
