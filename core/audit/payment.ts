import { plainCell } from "../files/cells.js";
import { valueNamed } from "../parse/read/vocabulary.js";

// How billing systems and households write a way of paying. A cell must be one of these whole, so 口座振替申込中 is neither.

const YES = /^(yes|y|true|あり|有り?|はい|[○〇◯])$/;
const NO = /^(no|n|false|なし|無し?|いいえ|×)$/;
const BY_DEBIT =
  /^((銀行|預金|ゆうちょ)?(口座)?(自動)?(振替え?|振り替え|引き?落と?し?)|(銀行)?口座|口振|(ゆうちょ)?自動払込み?|(direct|bank|auto)debit)(払い?)?$/;
const BY_CARD =
  /^(クレジット(カード)?|クレカ|(デビット)?カード|(credit|debit)?card|credit)(払い?|決済|引き?落と?し?)?$/;
const BY_HAND =
  /^((銀行|口座|郵便)?(振り?込み?|払い?込み?)(用紙|票|書)?|コンビニ(エンスストア|収納|振込)?|納付書|請求書|現金|窓口|スマホ|電子|paypay|(bank|wire)?transfer|cash|invoice|conveniencestore)(支?払い?|決済)?$/;

/** Whether a way of paying is direct debit. Undefined for any other text. */
export function isByDebit(cell: string): boolean | undefined {
  const word = plainCell(cell);
  const known = valueNamed(word, "debit");
  if (known !== undefined) return known;
  const joined = word.replace(/[ -]/g, "");
  if (BY_CARD.test(joined) || BY_HAND.test(joined)) return false;
  return BY_DEBIT.test(joined) || undefined;
}

/** The same for a cell of the column for it, which may also say yes or no. */
export function debitIn(cell: string): boolean | undefined {
  const word = plainCell(cell);
  return YES.test(word) ? true : NO.test(word) ? false : isByDebit(cell);
}
