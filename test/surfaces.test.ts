import fc from "fast-check";
import { expect, it } from "vitest";
import { billLine, bills, SEEDED } from "./support/arbitraries.js";
import { textOf } from "./support/block-kit.js";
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
    fromSlack.push(parseFloat(textOf((await workspace.ask(command, text)).blocks[0]).replace(/[,≈]/g, "")));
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
