// Japanese Excel starts a formula with the full-width signs too.
const FORMULA = /^'*(\s*[-+=@－−＋＝＠]|[\t\r])/;
const NEGATIVE_NUMBER = /^-\d+(\.\d+)?$/;

/** An apostrophe keeps a text such as `=1+1` from becoming a formula. A negative number stays a number. */
export function escapeFormula(cell: string): string {
  return FORMULA.test(cell) && !NEGATIVE_NUMBER.test(cell) ? `'${cell}` : cell;
}

export function unescapeFormula(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}

/** Excel takes a file for UTF-8 only where it starts with this. */
export const BYTE_ORDER_MARK = "\ufeff";
