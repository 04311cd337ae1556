/** Words by their first character, longest first: Japanese has no spaces to end a word. */
export type Lexicon<T> = Map<string, [word: string, value: T][]>;

/** The words are in lower case. Of two that are alike, the earlier stays first. */
export function lexiconOf<T>(entries: Iterable<[string, T]>): Lexicon<T> {
  const lexicon: Lexicon<T> = new Map();
  for (const entry of entries) {
    const first = entry[0].charAt(0);
    if (!lexicon.get(first)?.push(entry)) lexicon.set(first, [entry]);
  }
  for (const words of lexicon.values()) words.sort(([a], [b]) => b.length - a.length);
  return lexicon;
}

/** Words written with spaces between them, and `_` for a space inside one. */
export function entriesFor<T>(words: string, value: T): [string, T][] {
  return words.split(/\s+/).map((word) => [word.replaceAll("_", " "), value]);
}

export function isLetter(character: string): boolean {
  return character >= "a" && character <= "z";
}

/** What `read` makes of the longest word at `start` that it accepts. An English word is never part of a longer one. */
export function longestAt<T, R>(
  lexicon: Lexicon<T>,
  text: string,
  start: number,
  read: (value: T, end: number) => R | undefined,
): R | undefined {
  const words = lexicon.get(text.charAt(start).toLowerCase());
  if (!words) return undefined;
  const ahead = text.slice(start, start + (words[0]?.[0].length ?? 0) + 1).toLowerCase();
  for (const [word, value] of words) {
    const { length } = word;
    if (!ahead.startsWith(word) || (isLetter(word.charAt(length - 1)) && isLetter(ahead.charAt(length)))) continue;
    const found = read(value, start + length);
    if (found !== undefined) return found;
  }
  return undefined;
}
