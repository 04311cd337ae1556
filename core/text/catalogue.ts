import { cached } from "../domain/cached.js";
import { answerText } from "./answers.js";
import { EN, JA } from "./basics.js";
import { billAnswerText } from "./bill-answers.js";
import { billDoubtText } from "./bill-doubts.js";
import { billNames } from "./bill-names.js";
import { billProblemText } from "./bill-problems.js";
import { billRemarkText } from "./bill-remarks.js";
import { bookProblemText } from "./book-problems.js";
import { checkText } from "./check.js";
import type { Language } from "./language.js";
import { names } from "./names.js";
import { outlookText } from "./outlook.js";
import { priceAnswerText } from "./price-answers.js";
import { priceDoubtText } from "./price-doubts.js";
import { priceProblemText } from "./price-problems.js";
import { priceRemarkText } from "./price-remarks.js";
import { tableNames } from "./table-names.js";
import type { CommandNames } from "./wording.js";

type In<Text extends Record<Language, unknown>> = Text[Language];

/** The texts that every kind of answer shares, in one language. A feature's own texts stay with that feature. */
export type Catalogue = typeof EN & {
  language: Language;
  /** What the two commands are called where the text is shown. */
  commands: CommandNames;
  names: In<typeof names> & In<typeof billNames> & { tables: In<typeof tableNames> };

  doubts: In<typeof priceDoubtText> & In<typeof billDoubtText> & In<typeof outlookText>["doubts"];
  remarks: In<typeof priceRemarkText> & In<typeof billRemarkText>;
  problems: In<typeof priceProblemText> &
    In<typeof billProblemText> &
    In<typeof bookProblemText> &
    In<typeof outlookText>["problems"];
  answers: In<typeof answerText> & In<typeof priceAnswerText> & In<typeof billAnswerText> & In<typeof checkText>;
};

/** Something to say, before the language is known. */
export type Phrase = (t: Catalogue) => string;

function catalogueIn(language: Language, commands: CommandNames): Catalogue {
  return {
    language,
    commands,
    ...{ en: EN, ja: JA }[language],
    names: { ...names[language], ...billNames[language], tables: tableNames[language] },

    doubts: { ...priceDoubtText[language], ...billDoubtText[language], ...outlookText[language].doubts },
    remarks: { ...priceRemarkText[language], ...billRemarkText[language] },
    problems: {
      ...priceProblemText[language],
      ...billProblemText[language],
      ...bookProblemText[language],
      ...outlookText[language].problems,
    },
    answers: {
      ...answerText[language],
      ...priceAnswerText[language],
      ...billAnswerText[language],
      ...checkText[language],
    },
  };
}

function cataloguesWith(commands: CommandNames): Record<Language, Catalogue> {
  return { en: catalogueIn("en", commands), ja: catalogueIn("ja", commands) };
}

export const catalogues = cataloguesWith({ fuel: "/fuel-adj", bill: "/bill" });

const renamed = new WeakMap<CommandNames, Record<Language, Catalogue>>();

/** A catalogue whose examples use the deployment's own command names. */
export function catalogueFor(language: Language, commands?: CommandNames): Catalogue {
  return (commands ? cached(renamed, commands, cataloguesWith) : catalogues)[language];
}
