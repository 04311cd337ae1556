import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { askText } from "../../../core/answer/ask.js";
import { book, NOW, reply } from "../../support/ask.js";

const phrasings = readFileSync("test/core/parse/phrasings.tsv", "utf8")
  .split("\n")
  .filter((line) => line !== "" && !line.startsWith("#"))
  .map((line) => line.replaceAll("\\n", "\n").split("\t"));

const asked = (text) => askText(text, { book, now: NOW });

/** The notes may say how it was read. */
const figuresOf = ({ command, result, words }) =>
  JSON.stringify({ command, words, result }, (key, value) => (key === "notes" ? undefined : value));

describe("model-written phrasings, with no command's name before them", () => {
  it("number at least 150", () => {
    expect(new Set(phrasings.map(([typed]) => typed)).size).toBeGreaterThanOrEqual(150);
  });

  it.each(phrasings.filter(([, clean]) => clean.startsWith("/")))("%s is %s", (typed, clean) => {
    const answer = asked(typed);
    const expected = reply(`${clean} ${answer.view.language}`);
    expect([answer.view.subject, expected.result.ok]).toEqual([expected.view.subject, true]);
    expect(figuresOf(answer)).toBe(figuresOf(expected));
  });

  it.each(phrasings.filter(([, clean]) => clean.startsWith("!")))("%s is refused %s", (typed, named) => {
    const { result, view } = asked(typed);
    expect([result.error?.code, view.subject]).toEqual(["bad-input", expect.stringContaining(named.slice(2))]);
    expect(reply(view.blocks[0].commands[0].command).result.ok).toBe(true);
  });
});
