import { expect, it } from "vitest";
import { isNamespace } from "../../excel-addin/namespace.js";

it.each(["NENCHO", "ACME_POWER", "acme.power", "NC", "XFE1", "ACME2", "RUNNER", "RC_POWER"])("takes %s", (name) => {
  expect(isNamespace(name)).toBe(true);
});

it.each([
  "A1",
  "xfd1048576",
  "ZZ9",
  "R1C1",
  "R",
  "RC",
  "A1.B",
  "RUN",
  "echo",
  "TRUE",
  "",
  "1A",
  "_A",
  "A B",
  "ACME.",
  "A&B",
  "N".repeat(33),
])("refuses %j", (name) => {
  expect(isNamespace(name)).toBe(false);
});
