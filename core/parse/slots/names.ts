// The names that a plan file gives to a plan and its parts, which may be any text.

/** People leave these out of a name, or put them in. */
export const PUNCTUATION = /[- _*・。、!@()[\]〔〕「」『』【】"'“”‘’]/;
const ALL_PUNCTUATION = new RegExp(PUNCTUATION, "g");

export function foldName(name: string): string {
  return name.normalize("NFKC").toLowerCase().replace(ALL_PUNCTUATION, "");
}

/** Digits after these, or many in a row, would be taken for a customer's number and left out. */
const LIKE_A_CUSTOMER_NUMBER = /番号|コード|no|id|number|\d{4}/i;

function escaped(character: string): string {
  return [...new TextEncoder().encode(character)].map((byte) => `%${byte.toString(16).padStart(2, "0")}`).join("");
}

/**
 * A name as one word that a command can hold whole: にねん とく割 becomes にねんとく割. A character that the reading of a
 * command would change is written as in a web address, so `"A"` becomes `%22A%22`.
 */
export function nameAsWord(name: string): string {
  const unsafe = LIKE_A_CUSTOMER_NUMBER.test(name.normalize("NFKC")) ? /[^\p{L}・]/gu : /[^\p{L}\d・]/gu;
  return name
    .normalize("NFKC")
    .replace(/(?<=\P{ASCII}) +(?=\P{ASCII})/gu, "")
    .replace(unsafe, escaped);
}
