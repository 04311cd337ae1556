import fc from "fast-check";
import { expect, it } from "vitest";
import { calendarFor } from "../../../core/parse/read/dates/calendar.js";
import { plainWords } from "../../../core/parse/read/plain-words.js";
import { readWords } from "../../../core/parse/read/read-words.js";
import { VOCABULARY } from "../../../core/parse/read/vocabulary.js";
import { SEEDED } from "../../support/arbitraries.js";
import { book } from "../../support/ask.js";

it("gives what the tokens give, for every command that it takes", () => {
  const calendar = calendarFor(book, "2026-12");
  const numbers = fc.constantFrom("30A", "35A", "8kVA", "0kWh", "250kWh", "99999kWh", "2026-01", "2014-12");
  const word = fc.oneof(numbers, fc.constantFrom(...VOCABULARY.keys()));
  const property = fc.property(fc.array(word, { maxLength: 4 }), (words) => {
    const plain = plainWords(words.join(" "));
    fc.pre(plain !== undefined);
    // The comma sends it the long way.
    expect(plain).toEqual(readWords(`${words.join(" ")} ,`, calendar));
  });
  fc.assert(property, SEEDED);
});
