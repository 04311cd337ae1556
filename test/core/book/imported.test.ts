import { describe, expect, it } from "vitest";
import { applyChanges } from "../../../core/book/apply-changes.js";
import { isImported, withPlans, withRows } from "../../../core/book/book.js";
import { publish, readPublished } from "../../../core/book/rates-json.js";
import { namesOfRetailer, utilityOf } from "../../../core/book/retailers.js";
import { AREAS } from "../../../core/domain/areas.js";
import { book } from "../../support/ask.js";

const standard = book.plans.find(({ id }) => id === "tepco-standard-s")!;
const added = [
  { ...standard, id: "acme" },
  { ...standard, from: "2027-04", to: undefined },
];
const importedIn = (some) => [...new Set(some.plans.filter((plan) => isImported(some, plan)).map(({ id }) => id))];
const served = (some) => JSON.parse(publish({ book: some, area: "tokyo", language: "ja" }));

describe("which plans were imported", () => {
  const change = { number: 1, at: "2026-12-01T00:00:00Z", who: "test", what: "import", plans: added };

  it("is none of the built-in book's", () => {
    expect(importedIn(book)).toEqual([]);
  });

  it("is each with a stored version, until that is undone", () => {
    expect(importedIn(withRows(applyChanges(book, [change]), {}))).toEqual(["acme", "tepco-standard-s"]);
    expect(importedIn(applyChanges(book, [change, { ...change, number: 2, plans: [], undoes: 1 }]))).toEqual([]);
  });

  it("travels in /rates.json, and is told from the ids where a server does not say", () => {
    const json = served(withPlans(book, added));
    expect(importedIn(readPublished(json).book)).toEqual(["acme", "tepco-standard-s"]);
    expect(importedIn(readPublished({ ...json, importedPlans: undefined }).book)).toEqual(["acme"]);
  });
});

describe("retailers", () => {
  it("have a utility in each area", () => {
    expect(new Set(AREAS.map(utilityOf)).size).toBe(AREAS.length);
    expect(utilityOf("tokyo")).toBe(standard.retailer);
  });

  it("go by other names, none of which two share", () => {
    expect(namesOfRetailer(standard.retailer!)).toContain("東電");
    expect(namesOfRetailer("Acme")).toEqual(["Acme"]);
    const retailers = new Set([...AREAS.map(utilityOf), ...book.plans.map(({ retailer }) => retailer!)]);
    const names = [...retailers].flatMap(namesOfRetailer);
    expect(names).toEqual([...new Set(names)]);
  });
});
