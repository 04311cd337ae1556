import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { writeWhole } from "../../../bot/terminal/export-file.js";
import { tempFolder } from "../../support/cli.js";

it("leaves the old file, and no draft, where writing fails half way", async () => {
  const folder = tempFolder();
  const path = join(folder, "out.csv");
  await writeWhole(path, "old", false);
  const failing = async (draft: string) => {
    writeFileSync(draft, "half");
    throw Object.assign(new Error("full"), { code: "ENOSPC" });
  };
  await expect(writeWhole(path, failing, true)).rejects.toThrow("cannot be written (ENOSPC)");
  expect([readdirSync(folder), readFileSync(path, "utf8")]).toEqual([["out.csv"], "old"]);
});
