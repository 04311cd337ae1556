// With bill-words.ts and price-words.ts, the reverse of parsing: words that ask a question again, whole, whatever the
// defaults and the date then are.

export function joined(words: (string | false | undefined)[]): string {
  return words.filter(Boolean).join(" ");
}
