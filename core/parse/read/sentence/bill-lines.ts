import { entriesFor } from "../lexicon.js";
import { endOf, hasRole, type Reader, reread, type Token } from "../token.js";

// Beside a contract and a use, a question about one of these lines is answered by the bill that shows it.

const LINES = `再エネ賦課金 再エネ 賦課金 再エネ発電賦課金 再生可能エネルギー発電促進賦課金 再生可能エネルギー賦課金 surcharge
  renewable_surcharge renewable_energy_surcharge 補助金 補助 補助金を引いた 補助を引いた 補助金を引いたあと 補助金を引いた後 補助あり 補助金あり 補助適用後 補助後 基本料金 電力量料金 消費税 消費税額 消費税等相当額`;

/** Before anything else, such as a number, the word may be a label whose value could not be read. */
const ASKED_ABOUT = / ?(?:[はもを?]|って|いくら|$|(?<=引いた|あと|後|あり))/y;

export const BILL_LINE_WORDS = entriesFor<Reader>(LINES, (text, _, end) =>
  endOf(ASKED_ABOUT, text, end) === undefined ? undefined : { kind: "small", role: "line", end },
);

/** This waits until users' plans have been read, since one of them may have such a name. */
export function readBillLines(tokens: Token[]): void {
  for (const token of tokens.filter((one) => hasRole(one, "line")))
    reread(tokens, token, { kind: "meaning", meaning: ["billLine", true] });
}
