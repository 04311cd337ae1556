import { describe, expect, it } from "vitest";
import { builtInPlans } from "../../../core/book/built-in.js";
import { readVersion } from "../../../core/book/plan-file/read-plans.js";

const faultsWith = (json: string) => readVersion({ ...builtInPlans()[0], ...JSON.parse(json) });

describe("the keys of a plan", () => {
  it("names every unknown one, also those that all objects inherit", () => {
    expect(faultsWith('{"a": 1, "constructor": 1, "toString": 1, "__proto__": 1}')).toEqual(
      ["a", "constructor", "toString", "__proto__"].map((key) => ({ path: [key], code: "unknownKey" })),
    );
  });

  it("refuses such a key among contract sizes, and does not drop it", () => {
    expect(faultsWith('{"basic": {"kind": "table", "unit": "A", "charges": {"30": 900, "constructor": 1}}}')).toEqual([
      {
        path: ["basic", "charges", "constructor"],
        code: "unreadable",
        value: "constructor",
        expected: "size",
        isKey: true,
      },
    ]);
  });

  it("takes no list for a set of keys", () => {
    expect(faultsWith('{"holidays": []}')).toEqual([
      { path: ["holidays"], code: "unreadable", value: "[]", expected: "keys" },
    ]);
  });
});
