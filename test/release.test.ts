import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import * as library from "../core/index.js";
import { ask } from "./support/ask.js";
import { call } from "./support/sheet.js";

const FOLDER = "test/fixtures/release-0.1.0";

function recorded(name: string) {
  return readFileSync(`${FOLDER}/${name}.jsonl`, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

/** Wording is free to change, except for the word that a status starts with. */
function withoutWording(cell: unknown) {
  return typeof cell === "string" ? (/^(exact|estimated|matches|differs)\b/.exec(cell)?.[0] ?? "") : cell;
}

/** A notice may gain rows after the released ones. */
function answerLike(released, command: string, context = {}) {
  const answer = ask(command, context);
  answer.rows &&= answer.rows.slice(0, released.rows.length);
  return answer;
}

describe("what release 0.1.0 answered", () => {
  it.each(recorded("commands"))("%s", (command, result) => {
    expect(answerLike(result, command)).toMatchObject(result);
  });

  it.each(recorded("functions"))("%j", ([name, ...given], rows) => {
    // A table may gain rows below the released ones, and columns to their right.
    const released = call(name, ...given).slice(0, rows.length);
    expect(released.map((row) => row.slice(0, rows[0].length).map(withoutWording))).toMatchObject(rows);
  });

  it.each(recorded("library"))("%j", ([name, ...given], result) => {
    let outcome;
    try {
      outcome = library[name](...given);
    } catch (error) {
      outcome = error instanceof library.Refusal && error.messageIn("ja") && { thrown: error.name, code: error.code };
    }
    expect(outcome).toMatchObject(result);
  });

  it("is answered alike from that release's /rates.json", () => {
    const { book } = library.readPublished(JSON.parse(readFileSync(`${FOLDER}/rates.json`, "utf8")));
    for (const [command, result] of recorded("commands"))
      expect(answerLike(result, command, { book })).toMatchObject(result);
  });
});
