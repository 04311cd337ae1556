import { normalize } from "./normalize.js";

// A customer's number comes with a pasted slip. It is taken out before anything else reads the text.

/** What stands where a number was. Commands accept it. */
export const LEFT_OUT = "###";
/** What stands where a person's name was. */
export const NAME_LEFT_OUT = `${LEFT_OUT}様`;

const LABEL =
  "(?:(?:お?客(?:さま|様)?|顧客|ご?契約者?|需要家|会員|受付|問い?合わ?せ|(?:供給|受電)?地点(?:特定)?|計器|口座|電話) ?(?:番号|コード|no\\.?|id)" +
  "|(?<![a-z])(?:customer|account|contract|meter|supply point) ?(?:number|no\\.?|id|#))";
const NOT_A_QUANTITY = "(?![\\d/.年月日円]|-\\d|,\\d{3}|キロ|アンペア| ?(?:kwh?|kva|a|yen)(?![a-z]))";
const SPACED_GROUPS = `\\d{1,6}(?: \\d{1,7}${NOT_A_QUANTITY})+`;
const LABELLED = new RegExp(
  `${LABEL}[ :=#はが"「(]*(?:${SPACED_GROUPS}|[a-z]{0,4}-?\\d+(?:(?:[-ー]| - )[a-z]?\\d+|[a-z]\\d+${NOT_A_QUANTITY})*)`,
  "gi",
);
const UNLABELLED = new RegExp(
  `(?<![\\d.]|\\d-)(?:\\d(?:-?\\d){9,}(?!-?\\d| ?(?:kwh?|円|yen))|(?:0\\d )?\\d{4}(?: \\d{4}){2,}${NOT_A_QUANTITY})`,
  "gi",
);
const DATE = "(?:19|20)\\d\\d(?:(?:-\\d\\d?){1,2}|(?:\\d\\d){1,2})";
const DATE_RANGE = new RegExp(`^${DATE}-(?:${DATE}|\\d\\d?(?:-\\d\\d?)?)$`);

const MAY_HOLD_ONE = /[^ -~]|\d(?:-?\d){9}|\d{4} \d{4} |customer|account|contract|meter|supply/i;

/** The text with `###` for each customer's number and its label. With none, it is the same string. */
export function withoutCustomerNumbers(text: string): string {
  if (!MAY_HOLD_ONE.test(text)) return text;
  const normal = normalize(text);
  const cleared = normal
    .replace(LABELLED, LEFT_OUT)
    .replace(UNLABELLED, (digits) => (DATE_RANGE.test(digits) ? digits : LEFT_OUT));
  return cleared === normal ? text : cleared;
}
