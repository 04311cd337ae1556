import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { stringify } from "yaml";
import { planPhrase } from "../../../../core/import/plans/text.js";
import { passedLimit } from "../../../../core/import/plans/yaml-limits.js";
import { catalogues } from "../../../../core/text/catalogue.js";
import { runs } from "../../../support/runs.js";

function said(text) {
  const passed = passedLimit(text);
  return passed && planPhrase(passed.words)(catalogues.en);
}
const listOf = (count, item = "x") => Array.from({ length: count }, () => item);
const mapOf = (count, value = 1) => Object.fromEntries(Array.from({ length: count }, (_, at) => [`k${at}`, value]));

const WRITERS = {
  indented: (value) => stringify(value, { aliasDuplicateObjects: false }),
  "with lists at their keys' indent": (value) => stringify(value, { aliasDuplicateObjects: false, indentSeq: false }),
  "between brackets": (value) => stringify(value, { aliasDuplicateObjects: false, collectionStyle: "flow" }),
  JSON: (value) => JSON.stringify(value),
};

describe.each(Object.entries(WRITERS))("a plan file's entries, written %s", (_, write) => {
  it("may reach each limit, and not pass it", () => {
    expect(said(write([{ a: listOf(10_000), b: listOf(2), c: mapOf(1000) }]))).toBeUndefined();
    expect(said(write([{ a: listOf(10_001) }]))).toMatch(/more than 10,000 items/);
    expect(said(write([{ a: [], b: mapOf(1001, [1]) }]))).toMatch(/1,000 keys/);
  });

  it("are counted apart from those of the lists and maps around them", () => {
    expect(said(write(listOf(400, { a: 1, b: listOf(30), c: { d: "- x: [1, 2]\n- y, z\n" } })))).toBeUndefined();
  });

  it("are counted whatever they hold", () => {
    const counted = (value) => {
      expect(said(write(mapOf(1000, value)))).toBeUndefined();
      expect(said(write(mapOf(1001, value)))).toMatch(/1,000 keys/);
    };
    fc.assert(fc.property(fc.jsonValue({ maxDepth: 2 }), counted), { seed: 18, numRuns: runs(4) });
  });
});

it("refuses too many values in lists that are each short enough", () => {
  expect(said(JSON.stringify(listOf(51, listOf(10_000, 1))))).toMatch(/500,000 values/);
});
