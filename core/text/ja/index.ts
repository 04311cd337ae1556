import { en } from "../en/index.js";
import { answers } from "./answers.js";
import { basics } from "./basics.js";
import { errors, rows } from "./errors.js";
import { names } from "./names.js";
import { notes } from "./notes.js";
import { upkeep } from "./upkeep.js";

export const ja: typeof en = {
  language: "ja",
  commands: en.commands,
  ...basics,
  names,
  errors,
  rows,
  notes,
  answers,
  upkeep,
};
