import { en } from "../en/index.js";
import { answers } from "./answers.js";
import { basics } from "./basics.js";
import { billAnswers } from "./bill-answers.js";
import { billNames } from "./bill-names.js";
import { billProblems } from "./bill-problems.js";
import { billDoubts, billRemarks } from "./bill-reasons.js";
import { tables } from "./book.js";
import { checkAnswers } from "./check.js";
import { errors } from "./errors.js";
import { helpAnswers } from "./help.js";
import { names } from "./names.js";
import { planErrors } from "./plan-errors.js";
import { priceAnswers } from "./price-answers.js";
import { priceProblems } from "./price-problems.js";
import { priceDoubts, priceRemarks } from "./price-reasons.js";
import { upkeep } from "./upkeep.js";

export const ja: typeof en = {
  language: "ja",
  commands: en.commands,
  ...basics,
  names: { ...names, ...billNames, tables },
  errors: { ...errors, ...planErrors },
  doubts: { ...priceDoubts, ...billDoubts },
  remarks: { ...priceRemarks, ...billRemarks },
  problems: { ...priceProblems, ...billProblems },
  answers: { ...answers, ...priceAnswers, ...billAnswers, ...checkAnswers, ...helpAnswers },
  upkeep,
};
