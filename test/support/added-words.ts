import fc from "fast-check";

const DRESSES = [(word) => `(${word})`, (word) => ` ${word}`, (word) => `【${word}】`];

/** One of `files`, plain and with one of `words` added. Each @ in a file is a place for words. */
export const addedWord = (files: string[], words: string[]) =>
  fc
    .tuple(fc.constantFrom(...files), fc.nat(), fc.constantFrom(...words), fc.constantFrom(...DRESSES))
    .map(([file, pick, word, dressed]) => {
      let place = pick % (file.split("@").length - 1);
      return {
        word,
        plain: file.replaceAll("@", ""),
        changed: file.replace(/@/g, () => (place-- === 0 ? dressed(word) : "")),
      };
    });
