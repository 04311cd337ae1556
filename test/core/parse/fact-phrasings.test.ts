import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { askCommand, askText } from "../../../core/answer/ask.js";
import { book, NOW } from "../../support/ask.js";

const phrasings = readFileSync("test/core/parse/fact-phrasings.tsv", "utf8")
  .split("\n")
  .filter((line) => line !== "" && !line.startsWith("#"))
  .map((line) => line.split("\t"));

/** The notes may say how it was read. */
const figuresOf = ({ result, view }) =>
  JSON.stringify([result, view.figure], (key, value) => (key === "notes" ? undefined : value));

describe("model-written questions about the subsidy, the surcharge, prices and terms", () => {
  it.each(phrasings)("%s is %s", (typed, words) => {
    const answer = askText(typed, { book, now: NOW });
    expect(answer.words ?? "!").toBe(words);
    if (!answer.question || answer.question.kind !== "fact") return;
    // The answer's own words ask the same on either command, whatever the day and the default area.
    for (const command of ["fuel", "bill"] as const) {
      const context = { book, now: new Date("2020-01-01"), area: "tohoku", language: answer.view.language } as const;
      expect(figuresOf(askCommand(command, words, context))).toBe(figuresOf(answer));
    }
  });
});
