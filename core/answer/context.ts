import type { RateBook } from "../book/book.js";
import type { Change } from "../book/changes.js";
import type { UpdateState } from "../book/update-state.js";
import type { Area } from "../domain/areas.js";
import type { Language } from "../text/language.js";
import type { CommandNames } from "../text/wording.js";

/** All that an answer depends on besides the command's text. */
export interface Context {
  book: RateBook;
  now: Date;
  area?: Area;
  language?: Language;
  commands?: CommandNames;
  /** The record of users' changes, where the reader may see it. */
  changes?: readonly Change[];
  mayChangeRates?: boolean;
  /** How the customs file is being fetched, where the reader is on the server. */
  updates?: () => UpdateState;
}
