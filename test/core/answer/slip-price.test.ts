import { describe, expect, it } from "vitest";
import { monthNews } from "../../../bot/slack/month-news.js";
import { trendMessages } from "../../../bot/slack/trend-blocks.js";
import { viewBlocks } from "../../../bot/slack/view-blocks.js";
import { renderView } from "../../../bot/terminal/render.js";
import { ask, book, NOW, reply } from "../../support/ask.js";

const viewOf = (words: string) => reply(`/fuel-adj ${words}`).view;

// Tokyo's formula gives ▲5.80, ▲5.33, ▲4.65 and ▲4.32 from October to January. The subsidy is 3.50 in October and
// 1.00 in January, so the slips show ▲9.30, ▲5.33, ▲4.65 and ▲5.32.
describe("the price on the slip", () => {
  it("stands beside the formula's with its own change", () => {
    const view = viewOf("東京 2027-01");
    expect(view.figure).toContain("▲4.32");
    expect(view.beside).toBe("検針票の単価 約▲5.32円/kWh（前月より約0.67円低下）");
    expect(renderView(view).split("\n")[1]).toBe(view.beside);
    expect(JSON.stringify(viewBlocks(view)[1])).toContain(view.beside);
    expect(ask("/fuel-adj tokyo 2027-01")).toMatchObject({
      unitPrice: "-4.32",
      change: "0.33",
      net: "-5.32",
      netChange: "-0.67",
      script: expect.stringMatching(/-4\.32.*up about 0\.33.*subsidy.*-5\.32.*down about 0\.67/),
    });
  });

  it("does so when a subsidy has just ended, and only the changes differ", () => {
    expect(viewOf("tokyo 2026-11").beside).toBe("On the slip: -5.33 yen/kWh, up 3.97 yen on the month before");
    expect(ask("/fuel-adj 東京 2026-11").script).toMatch(/0\.47円上が.*補助がなくなり.*3\.97円上が/);
  });

  it("is not repeated where it is the formula's, and moved as that did", () => {
    for (const words of ["tokyo 2026-12", "tokyo 2026-12 vs 2026-11", "tokyo 2026-06..2026-07"])
      expect(viewOf(words).beside).toBeUndefined();
  });

  it("has its own difference in a comparison", () => {
    expect(viewOf("tokyo 2026-11 vs 2026-10")).toMatchObject({
      figure: "+0.47 yen/kWh",
      beside: "Difference on the slip: +3.97 yen/kWh (-9.30 → -5.33)",
    });
    expect(ask("/fuel-adj tokyo 2026-12 vs 2026-10").script).toMatch(/up 1\.15 .*up 4\.65 yen on October 2026/);
  });

  it("has its own change in every area", () => {
    const { blocks, beside } = viewOf("all 2026-11");
    expect(blocks[0].rows[2].slice(0, 5)).toEqual(["Tokyo", "-5.33", "+0.47", "-5.33", "+3.97"]);
    expect(blocks[0].digest.facts[2].detail).toContain("change +0.47 · slip -5.33 (+3.97)");
    expect(beside).toMatch(/^On the slip/);
  });

  it("is in the channel's monthly post", () => {
    const { view } = monthNews({ book, now: NOW, area: "tokyo" }).find(({ id }) => id === "2027-01-new");
    expect(JSON.stringify(viewBlocks(view)[1])).toMatch(/-5\.32.*down about 0\.67/);
  });

  it("is a second line of a trend, with its changes in the table", () => {
    const view = viewOf("tokyo 2026-10..2026-12");
    expect(view.beside).toContain("-9.30 → -4.65");
    expect(view.blocks[2].rows[1].slice(0, 5)).toEqual(["2026-11", "-5.33", "+0.47", "-5.33", "+3.97"]);
    const { series } = trendMessages(view)[0][0].chart;
    expect(series.map(({ name, data }) => [name, ...data.map(({ value }) => value)])).toEqual([
      ["Unit price", -5.8, -5.33, -4.65],
      ["Price on the slip", -9.3, -5.33, -4.65],
    ]);
    expect(renderView(view)).toMatch(/2026-10 +-5\.80 +-9\.30 +o +█+\n/);
  });
});

// RULES give ▲4.19 and ▲4.12 for February and March, with usual ranges of 0.25, 0.71 and 1.40.
describe("the outlook in a trend", () => {
  const view = viewOf("tokyo 2027-01..2027-05 outlook");

  it("has a band for three months, and then is a scenario", () => {
    expect(view.blocks[0].points.map(({ ahead, band }) => [ahead, band?.low, band?.high])).toEqual([
      [undefined, undefined, undefined],
      ["outlook", -4.44, -3.94],
      ["outlook", -4.83, -3.41],
      ["outlook", -5.52, -2.72],
      ["scenario", undefined, undefined],
    ]);
    expect(view.qualifier).toBe("outlook from 2027-02");
  });

  it("is marked, with its range, where dashes cannot be drawn", () => {
    expect(renderView(view)).toMatch(/2027-02 .*-{5} +outlook -4\.44 to -3\.94\n/);
    const [[{ chart }, notes]] = trendMessages(view);
    expect(chart.axis_config.categories.slice(0, 2)).toEqual(["2027-01*", "2027-02 outlook"]);
    expect(JSON.stringify(notes)).toMatch(/marked \* are estimates.*2027-02 -4\.44 to -3\.94/);
  });

  it("marks a series of bills, and is spoken as something to come", () => {
    const [{ bars }] = reply("/bill tokyo 30A 250kWh 2027-01..2027-05 outlook").view.blocks;
    expect(bars.map(({ ahead }) => ahead)).toEqual([undefined, "outlook", "outlook", "outlook", "scenario"]);
    expect(bars[1].label).toBe("2027-02 (outlook)");
    expect(ask("/bill 東京 30A 250kWh 2027-02 vs 2026-12 見通し").script).toContain("安くなる見通し");
  });
});
