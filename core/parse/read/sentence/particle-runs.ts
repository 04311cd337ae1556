import { type Token, unread } from "../token.js";

const A_SHORT_PARTICLE = /^[ぁ-ゖ]{1,2}$/;

/** Particles hang on a word. A run of them that stands alone, as in かが or はだの, is a name that we do not know. */
export function refuseParticleRuns(text: string, tokens: Token[]): void {
  for (const { 0: word, index } of text.matchAll(/(?<=^| )[ぁ-ゖ]{2,}(?=$| )/g)) {
    const end = index + word.length;
    const run = tokens.filter((token) => token.start >= index && token.end <= end);
    const [first] = run;
    const isRun = run.length > 1 && run.every(({ kind, typed }) => kind === "small" && A_SHORT_PARTICLE.test(typed));
    if (first?.typed.length === 1 && isRun)
      tokens.splice(tokens.indexOf(first), run.length, {
        ...unread({ code: "unknown", word }, end),
        start: index,
        typed: word,
      });
  }
}
