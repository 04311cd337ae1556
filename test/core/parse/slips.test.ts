import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { ask, reply } from "../../support/ask.js";
import { swept } from "../../support/runs.js";

const SLIPS = ["slips.txt", "slips-more.txt"]
  .flatMap((name) =>
    readFileSync(new URL(name, import.meta.url), "utf8")
      .split(/^=== /m)
      .slice(1),
  )
  .map((section) => {
    const [heading, ...lines] = section.split("\n");
    const [title, expected, verdict] = heading.split(" | ");
    return { title, expected, verdict, text: lines.join("\n") };
  });
const PRICED = SLIPS.filter(({ verdict }) => verdict !== "refused");
const PERSONAL = /見本|一郎|花子|架空[町市区]|Mihon|Kakucho|12345|0011|example/;

function verdictOf(result) {
  if (!result.ok) return result.error.message;
  if (result.kind === "bill" || result.quoted === null) return result.estimated ? "estimate" : "bill";
  if (result.lines?.some(({ matches }) => !matches))
    return JSON.stringify(result.lines.filter(({ matches }) => !matches));
  if (result.matches) return result.unpriced ? JSON.stringify(result.unpriced) : "matches";
  return result.unpriced?.every(({ explainsGap }) => explainsGap) ? "explained" : "differs";
}

/** What decides the price. Whether a bill is paid by debit shows in its total. */
function pricing({ question, result }) {
  return { ...question?.request, debit: undefined, quoted: question?.quoted, total: result.total };
}

describe("a model-written slip", () => {
  it.each(PRICED)("is read as its plain command: $title", ({ text, expected, verdict }) => {
    const pasted = reply(text);
    expect(verdictOf(pasted.result), pasted.words).toBe(verdict);
    expect(pricing(pasted)).toEqual(pricing(reply(`/bill ${expected}`)));
    expect(pasted.result).toHaveProperty("unused");
  });

  it.each(SLIPS.filter(({ verdict }) => verdict === "refused"))("is refused: $title", ({ text, expected }) => {
    const { result, words } = reply(text);
    expect(result.ok ? words : result.error.message).toContain(expected);
    expect(result.ok).toBe(false);
  });

  it("has words that are short enough to share, and give the same verdict", () => {
    for (const { text } of swept(PRICED)) {
      const { result, words } = reply(text);
      const again = ask(`/bill ${words}`);
      expect(words.length).toBeLessThan(480);
      expect([verdictOf(again), again.total, again.lines], words).toEqual([
        verdictOf(result),
        result.total,
        result.lines,
      ]);
    }
  });

  it("gives back nothing personal, in an answer or a refusal", () => {
    for (const { text } of swept(SLIPS)) expect(JSON.stringify(reply(text))).not.toMatch(PERSONAL);
  });

  it("is read alike with Windows line ends, blank lines, full-width forms and the command's name", () => {
    const wide = (text) => text.replace(/[0-9A-Z,]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + 0xfee0));
    for (const { text, title } of swept(PRICED)) {
      const changed = `/bill ${wide(text).replaceAll("\n", "\r\n \r\n").replaceAll(" ", "\u3000")}`;
      expect(reply(changed).words, title).toBe(reply(text).words);
    }
  });
});
