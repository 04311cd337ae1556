import type { RateBook } from "../../book/book.js";
import type { Month } from "../../domain/calendar/month.js";
import type { PlanVersion } from "../../domain/plan.js";
import type { Meanings } from "../slots/meanings.js";
import type { Read, Token } from "./token.js";

/** What reading a whole sentence adds to reading words. Excel's functions are built without it. */
export interface SentenceReader {
  wordAt: (text: string, start: number) => Read | undefined;
  misspelledAt: (text: string, start: number, readIn: (text: string) => Read | undefined) => Read | undefined;
  /** Reads tokens again in the light of their neighbours, in place. */
  readInContext: (text: string, tokens: Token[], calendar: Calendar) => void;
  sidesOf: (tokens: Token[], calendar: Calendar) => { main: Token[]; other?: Token[] };
}

/** What words are read against: the date for 今月 and 1月, and the book for the names of plans. */
export interface Calendar {
  /** Absent where there is no clock. */
  thisMonth?: Month;
  /** The end of the rate book. */
  newest: Month;
  plans?: readonly PlanVersion[];
  importedPlans?: RateBook["importedPlans"];
  /** The plan that another field of the same question has named, such as a cell's contract. */
  namedPlans?: Meanings["namedPlans"];
  /** Absent for a cell or a form's field, which holds words and not sentences. */
  sentences?: SentenceReader;
  /** The tokens of a question about a fact, and nothing for any other. Only a whole question has it. */
  factTokens?: (text: string) => Token[] | undefined;
}
