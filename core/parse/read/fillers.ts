import { endOf } from "./token.js";

// Courtesies and the endings of sentences. Any other unknown word could be a place, a company, a plan, a date, a number
// or the topic, so these are the only ones that a suggestion may go without.

const JAPANESE = `ん なん なの る いる けど けれど かな かしら っけ いい よろしい もらえ いただけ いただきたい くれます
  とりあえず あの ええと さて それで じゃあ 大至急 急ぎ 一応 早めに
  お手数 どうも どうぞ`;

const ENDINGS = "ん です ます ません でしょう だけど けれど けど も が かな か ね よ";

const ENGLISH = `urgently urgent asap quickly basically hey sorry cheers
  thx anyway`;

const anyOf = (words: string): string => `(?:${words.split(/\s+/).join("|")})`;

const FILLER = new RegExp(`${anyOf(JAPANESE)}${anyOf(ENDINGS)}*|${anyOf(ENGLISH)}(?![a-z])[.!]*`, "iy");

/** Where a filler ends, if the unknown word from `start` to `end` is one, or the beginning of one. */
export function endOfFiller(text: string, start: number, end: number): number | undefined {
  const fillerEnd = endOf(FILLER, text, start);
  return fillerEnd !== undefined && fillerEnd >= end ? fillerEnd : undefined;
}
