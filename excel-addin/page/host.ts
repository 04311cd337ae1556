import type { ComponentType } from "preact";
import type {} from "../../core/answer/ask.js";
import type { Question } from "../../core/parse/question/question.js";
import type { Language } from "../../core/text/language.js";

/** What Excel adds to the page, where the page is its task pane. */
export interface Host {
  /** Such as `ja-JP`. */
  locale: string;
  Tools: ComponentType<{ question?: Question; language: Language }>;
  recalculate: () => Promise<void>;
}
