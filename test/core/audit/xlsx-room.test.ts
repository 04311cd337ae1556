import { expect, it } from "vitest";
import { catalogues } from "../../../core/text/catalogue.js";
import { inWords } from "../../../core/text/refusal.js";
import { audited } from "../../support/audit.js";

it("refuses more bills than a sheet holds before it writes anything", async () => {
  const file = Buffer.from(`month,contract,kwh,total\n${"2026-01,30A,250,7466\n".repeat(1_048_576)}`);
  const written = [];
  const output = { format: "xlsx", write: (piece) => written.push(piece) };
  const refusal = await audited(file, { output, reread: () => [file] }).catch((error) => error);
  expect(inWords(refusal).phrase(catalogues.en)).toContain("1,048,575");
  expect(written).toEqual([]);
});
