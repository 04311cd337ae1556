import fc from "fast-check";
import { expect, test } from "vitest";
import { askCommand } from "../../../core/answer/ask.js";
import { askPlainBill, plainBillWords } from "../../../core/answer/plain-bill.js";
import { AREAS } from "../../../core/domain/areas.js";
import { book, NOW } from "../../support/ask.js";
import { runs } from "../../support/runs.js";

const oneOf = (...words) => fc.constantFrom(...words);
const texts = fc
  .tuple(
    oneOf("", "30A", "60A", "35A", "8kVA", "99999kVA"),
    fc.nat(1500).map((kwh) => `${kwh}kWh`),
    oneOf("", "2026-01", "2026-11", "2023-06", "2019-10", "2001-01", "2099-01"),
    oneOf("", "東京", ...AREAS),
    oneOf("", "", "no-debit", "uncapped", "ja", "en", "exact", "share"),
  )
  .chain((words) => fc.shuffledSubarray(words, { minLength: words.length }))
  .map((words) => words.join(" "));

test("a plain bill is the answer that the whole command gives, and is absent only where that is a refusal", () => {
  const settings = oneOf({}, { language: "ja" }, { area: "kansai", commands: { fuel: "/f", bill: "/b" } });
  const outcomes = new Set();
  fc.assert(
    fc.property(texts, settings, (text, setting) => {
      const context = { book, now: NOW, ...setting };
      const { result, view, words, question } = askCommand("bill", text, context);
      const read = plainBillWords(text);
      const plain = read && askPlainBill(text, read, context);
      outcomes.add(result.ok);
      expect(plain).toEqual(result.ok ? { result, view, words, question } : undefined);
    }),
    { seed: 16, numRuns: runs(150) },
  );
  expect(outcomes.size).toBe(2);
});

test.each(["", "30A 2026-01", "30A 250kWh 7000yen", "30A 250kWh vs 40A", "30A 250kWh\n2026-01", "30Aで250kWh"])(
  "%j is left to the whole command",
  (text) => expect(plainBillWords(text)).toBeUndefined(),
);
