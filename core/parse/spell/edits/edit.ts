import type { Token } from "../../read/token.js";

/** A field of the form that the user has yet to fill in. */
export type Blank = "contract" | "kwh";

/** A small change to a refused command, which may mend it. */
export interface Edit {
  text: string;
  /** The word put in, where it is one of several answers to "which?". */
  choice?: string;
  /** The text holds a stand-in for this, so that it can be tried. */
  blank?: Blank;
  /** The stand-in, where it is a use. */
  kwh?: number;
  /** The stand-in took the place of something typed, so the text must never be offered as a command. */
  isFormOnly?: boolean;
  /** It holds a figure from an example, for which the form has no field. */
  hasExample?: boolean;
  /** The user's words that it goes without. */
  leftOut?: string;
}

export function tidied(text: string): string {
  return text
    .replace(/\( *\)/g, " ")
    .replace(/ +/g, " ")
    .trim();
}

export function replaced(text: string, { start, end }: Token, word: string): string {
  return tidied(`${text.slice(0, start)} ${word} ${text.slice(end)}`);
}

/** A particle that hung on a word goes with it. */
export function without(text: string, tokens: readonly Token[]): string {
  const cut = (rest: string, { start, end }: Token): string =>
    `${rest.slice(0, start).replace(/[のと]$/, " ")} ${rest.slice(end).replace(/^[のと](?![ぁ-ゖ比])/, "")}`;
  return tidied(tokens.reduceRight(cut, text));
}
