import fc from "fast-check";
import { expect, it } from "vitest";
import { billLine, bills, SEEDED } from "./support/arbitraries.js";
import { blockKitFaults, textOf } from "./support/block-kit.js";
import { loadBundle } from "./support/bundle.js";
import { startWorkspace } from "./support/fake-slack.js";

it("Slack, the terminal and Excel give the same number for the same question", async () => {
  const questions = fc.sample(bills, { ...SEEDED, numRuns: 300 }).flatMap((bill) => [
    { line: billLine(bill), call: ["ELECBILL", bill.contract, bill.kwh, bill.month, bill.area, bill.options] },
    { line: `/fuel-adj ${bill.month} ${bill.area}`, call: ["FUELADJ", bill.month, bill.area, null] },
  ]);
  const workspace = await startWorkspace("http");
  const functions = await loadBundle();
  const printed = workspace.shell
    .run("batch", questions.map(({ line }) => line).join("\n"))
    .stdout.trim()
    .split("\n");
  const fromTerminal = printed
    .map((line) => JSON.parse(line))
    .map(({ total, unitPrice }) => Number(total ?? unitPrice));

  const [fromSlack, fromExcel] = [[], []];
  for (const { line, call } of questions) {
    const [, command, text] = /^(\S+) (.*)$/.exec(line)!;
    fromSlack.push(parseFloat(textOf((await workspace.ask(command, text)).blocks[0]).replace(/,|^about /g, "")));
    try {
      fromExcel.push(functions[call[0]](...call.slice(1))[0][0]);
    } catch {
      fromExcel.push(NaN);
    }
  }
  await workspace.stop();
  expect(fromTerminal.filter(Number.isFinite).length).toBeGreaterThan(400);
  expect(fromSlack).toEqual(fromTerminal);
  expect(fromExcel).toEqual(fromTerminal);
});

it("a caller's own prices give the same bill in Slack, the terminal and Excel", async () => {
  const [workspace, functions] = [await startWorkspace("http"), await loadBundle()];
  const totals = [];
  for (const [contract, kwh, month, options, area = "tokyo"] of [
    ["8kW", 600, "2026-12", "basic-rate=1200 rate=26 fuel=-4.65"],
    ["", 300, "2026-01", "basic-charge=1000 energy-charge=9000 fuel=-7.72"],
    ["120kW", 25_000, "2026-09", "high pf=100 basic-rate=2000 rate=17", "kyushu"],
  ]) {
    const text = `${area} ${contract} ${kwh}kWh ${month} ${options}`;
    totals.push([
      textOf((await workspace.ask("/bill", text)).blocks[0]),
      JSON.parse(workspace.shell.run("batch", `/bill ${text}`).stdout).total,
      functions.ELECBILL(contract, kwh, month, area, options)[0][0],
    ]);
  }
  await workspace.stop();
  expect(totals).toEqual([
    ["24,918 yen", "24918", 24918],
    ["8,878 yen", "8878", 8878],
    [expect.stringMatching(/^about 689,250 yen/), "689250", 689250],
  ]);
});

it("another retailer's plan gives the same bill in Slack, the terminal and Excel", async () => {
  const [workspace, functions] = [await startWorkspace("http"), await loadBundle()];
  const text = "東京ガス 基本プラン 40A 300kWh 2026-12";
  const totals = [
    textOf((await workspace.ask("/bill", text)).blocks[0]),
    JSON.parse(workspace.shell.run("batch", `/bill ${text}`).stdout).total,
    functions.ELECBILL("40A", 300, "2026-12", null, "東京ガス 基本プラン")[0][0],
  ];
  await workspace.stop();
  expect(totals).toEqual(["11,094円", "11094", 11094]);
});

it("the facts have the same first line in Slack and the terminal", async () => {
  const workspace = await startWorkspace("http");
  for (const [command, words, figure] of [
    ["fuel-adj", "subsidy 2023-08 okinawa", "10.00"],
    ["bill", "再エネ賦課金 300kWh 2026-12", "1,254円"],
    ["bill", "prices ナイトセレクト22 6kW 2026-01", "1,888.80"],
    ["fuel-adj", "燃調とは 2026-01", "+1.06"],
  ]) {
    const message = await workspace.ask(`/${command}`, words);
    expect([blockKitFaults(message), textOf(message.blocks[0])]).toEqual([[], expect.stringContaining(figure)]);
    expect(workspace.shell.run(`${command} ${words}`).stdout.split("\n")[0]).toContain(figure);
  }
  await workspace.stop();
});
