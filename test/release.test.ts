import { readFileSync } from "node:fs";
import { describe, expect, it, vi } from "vitest";
import { readButton } from "../bot/slack/buttons.js";
import { askCommand } from "../core/answer/ask.js";
import * as library from "../core/index.js";
import { readAddress } from "../excel-addin/page/address.js";
import { ask, book, NOW } from "./support/ask.js";
import { call, callIn } from "./support/sheet.js";

const read = (release: string, name: string) => readFileSync(`test/fixtures/release-${release}/${name}`, "utf8");

function recorded(release: string, name: string) {
  return read(release, `${name}.jsonl`)
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

/** Wording is free to change, except for the word that a status starts with. */
function withoutWording(cell: unknown) {
  return typeof cell === "string" ? (/^(exact|estimated|matches|differs)\b/.exec(cell)?.[0] ?? "") : cell;
}

/** A notice may gain rows after the released ones, and a list of plans may gain plans anywhere. */
function answerLike(released, command: string, context = {}) {
  const answer = ask(command, context);
  answer.rows &&= answer.rows.slice(0, released.rows.length);
  if (answer.kind === "plans" || answer.kind === "plan-list") {
    for (const list of ["results", "skipped", "plans"])
      answer[list] &&= answer[list].filter(({ plan }) => released[list].some((entry) => entry.plan === plan));
  }
  return answer;
}

/** Released results that were wrong, with the fields that now differ. */
const CORRECTED = {
  // The kWh are shared between two seasons by days, where a smart meter counts each season's own.
  "/bill 5kW 400kWh 2023-06-15..2023-07-13": { estimated: true },
};

/** Results that newer built-in rates change. With the release's own rates they are as they were. */
const WITH_NEWER_RATES = {
  // A source now confirms the rate of Hokkaido's third tier.
  "/bill 8kVA 640kWh 2025-05 hokkaido no-debit": { estimated: false },
};

describe.each(["0.1.0", "0.2.0"])("what release %s answered", (release) => {
  const served = library.readPublished(JSON.parse(read(release, "rates.json")));

  it.each(recorded(release, "commands"))("%s", (command, released) => {
    const result = { ...released, ...CORRECTED[command] };
    expect(answerLike(result, command)).toMatchObject({ ...result, ...WITH_NEWER_RATES[command] });
    expect(answerLike(result, command, { book: served.book })).toMatchObject(result);
  });

  it.each(recorded(release, "functions"))("%j", ([name, ...given], rows) => {
    // A ranking has a row for each plan, so it is compared on the release's own plans.
    const table = name === "ELECBILL.PLANS" ? callIn({ book: served.book }, name, ...given) : call(name, ...given);
    // A table may gain rows below the released ones, and columns to their right.
    const released = table.slice(0, rows.length).map((row) => row.slice(0, rows[0].length));
    expect(released.map((row) => row.map(withoutWording))).toMatchObject(rows);
  });

  it.each(recorded(release, "library"))("%j", ([name, ...given], result) => {
    let outcome;
    try {
      outcome = library[name](...given);
    } catch (error) {
      outcome = error instanceof library.Refusal && error.messageIn("ja") && { thrown: error.name, code: error.code };
    }
    expect(outcome).toMatchObject(result);
  });
});

describe("what release 0.2.0 left in channels and bookmarks", () => {
  it.each(recorded("0.2.0", "buttons"))("the button %s with %s", (_, value, result) => {
    const { command, text } = readButton(value);
    expect(askCommand(command, text, { book, now: NOW }).result).toMatchObject(result);
  });

  it.each(recorded("0.2.0", "links"))("the link %s", (hash, result) => {
    vi.stubGlobal("location", { hash });
    const { line } = readAddress();
    vi.unstubAllGlobals();
    expect(ask(line)).toMatchObject(result);
  });
});
