import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { readPublished } from "../../../core/book/rates-json.js";
import { blockKitFaults, textOf } from "../../support/block-kit.js";
import { startWorkspace } from "../../support/fake-slack.js";
import { callIn } from "../../support/sheet.js";
import { uploader } from "./uploader.js";

const SHEET = readFileSync("test/core/import/fixtures/price-sheet.csv");

/** Kyushu's window for the 2030-06 bill, at 4 yen from 06:00 to 18:00 and 10 otherwise. */
function spotFile() {
  const lines = Array.from({ length: 31 * 48 }, (_, index) => {
    const day = new Date(Date.UTC(2030, 2, 21 + Math.floor(index / 48))).toISOString().slice(0, 10);
    const slot = (index % 48) + 1;
    return `${day.replaceAll("-", "/")},${slot},${slot > 12 && slot <= 36 ? 4 : 10}`;
  });
  return ["受渡日,時刻コード,エリアプライス九州(円/kWh)", ...lines];
}

describe.each(["http", "socket"] as const)("over %s", (transport) => {
  it("a price sheet goes from an upload to a bill in a cell, and undo takes it out again", async ({
    onTestFinished,
  }) => {
    const workspace = await startWorkspace(transport);
    onTestFinished(() => workspace.stop());
    const admin = uploader(workspace);
    async function cell() {
      const served = readPublished(await (await fetch(`${workspace.server.url}rates.json`)).json());
      return callIn(served, "ELECBILL", "40A", 300, "2026-12", "東京", "ミホン ベーシック")[0][0];
    }

    const preview = await admin.preview([admin.file("price-sheet.csv", SHEET)], {}, "取込");
    expect([blockKitFaults(preview), preview.submit.text]).toEqual([[], "保存する"]);
    expect(textOf(preview)).toMatch(/^3件を追加.*ミホン ベーシック.*29\.50/s);
    expect(await cell()).toHaveProperty("code");

    await admin.save(preview);
    expect(await cell()).toBe(11_363);

    await workspace.press(await workspace.ask("/fuel-adj", "取消", "UADMIN"), "confirm", { user: "UADMIN" });
    expect(await cell()).toHaveProperty("code");
  });
});

it("takes JEPX's files together, and lists a price sheet's faults by their cells", async ({ onTestFinished }) => {
  const workspace = await startWorkspace("http");
  onTestFinished(() => workspace.stop());
  const admin = uploader(workspace);
  const [header, ...lines] = spotFile();
  const years = [lines.slice(0, 11 * 48), lines.slice(11 * 48)];
  const files = years.map((year, index) => admin.file(`spot_${index}.csv`, [header, ...year].join("\n")));
  expect(textOf(await admin.preview(files))).toMatch(/kyushu.*2030-06: new.*all_day 7\.00, daytime 4\.00/);

  const faulty = String(SHEET).replace("29.50", "未定").replace("関西", "火星");
  const refused = await admin.preview([admin.file("prices.csv", faulty)]);
  expect([refused.submit, textOf(refused)]).toEqual([undefined, expect.stringMatching(/I3.*\n.*B4/)]);
});
