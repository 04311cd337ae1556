import { spawnSync } from "node:child_process";
import { closeSync, openSync, rmSync, writeSync } from "node:fs";
import { join, resolve } from "node:path";
import { totalFor } from "../../core/bill/total.js";
import { prepareBill } from "../../core/bill/prepared.js";
import { builtInBook } from "../../core/book/built-in.js";
import { AREAS, hasMinimumChargePlan } from "../../core/domain/areas.js";
import { addDays } from "../../core/domain/calendar/day.js";
import { addMonths, eachMonth } from "../../core/domain/calendar/month.js";
import { AMPERAGES, contractWord, NO_CONTRACT, planFor } from "../../core/domain/contract.js";
import { unlessRefused } from "../../core/domain/refusal.js";
import { CLI, terminal } from "../support/cli.js";
import { median, report, timed } from "./measure.js";

const ROWS = Number(process.env.AUDIT_ROWS ?? 1_000_000);
const TURNS = 5;
const MONTHS = eachMonth("2026-01", "2026-12");

let seed = 1;
const below = (limit: number) => (seed = (seed * 48_271) % 2_147_483_647) % limit;

/** Customers over ten areas and a year that has a split month. Dated ones have 20 reading days and 5 lengths. */
function households(isDated: boolean) {
  const book = builtInBook();
  return Array.from({ length: 100_000 }, () => {
    const [area, month, debit] = [AREAS[below(10)], MONTHS[below(12)], below(3) > 0];
    const usual = hasMinimumChargePlan(area) ? NO_CONTRACT : { unit: "A", size: AMPERAGES[below(7)] };
    const contract = below(20) === 0 ? { unit: "kVA", size: 6 + below(10) } : usual;
    const first = `${addMonths(month, -1)}-${String(5 + below(20)).padStart(2, "0")}`;
    const period = isDated ? { first, last: addDays(first, 27 + below(5)) } : undefined;
    const setup = { area, month, plan: planFor(area, contract.unit), contract, debit, period };
    const rates = unlessRefused(() => prepareBill(book, setup).rates);
    const cells = [area, contractWord(contract), month, debit ? "yes" : "no", ...Object.values(period ?? {})];
    return rates ? [{ rates, size: contract.size, cells: cells.join() }] : [];
  }).flat();
}

/** One row in `wrongEvery` is off by a random amount, which is the most work to explain. */
function writeBills(path: string, count: number, wrongEvery: number, isDated = false) {
  const kinds = households(isDated);
  const file = openSync(path, "w");
  let text = `customer,area,contract,month,debit,${isDated ? "first,last," : ""}kwh,total\r\n`;
  for (let index = 1; index <= count; index++) {
    const [{ rates, size, cells }, kwh] = [kinds[below(kinds.length)], below(900)];
    const total = totalFor(rates, size, kwh) + (index % wrongEvery === 0 ? 1 + below(900) : 0);
    text += `${String(index).padStart(10, "0")},${cells},${kwh},${total}\r\n`;
    if (index % 10_000 === 0 || index === count) text = (writeSync(file, text), "");
  }
  closeSync(file);
}

export function benchAudit() {
  const { home, options } = terminal();
  const [input, output] = [join(home, "bills.csv"), join(home, "checked.csv")];
  const run = (...args: string[]) => {
    const probe = ["--import", resolve("test/bench/usage-probe.js")];
    const { result, ms } = timed(() =>
      spawnSync(process.execPath, [...probe, ...args], { ...options, encoding: "utf8", maxBuffer: 1 << 28 }),
    );
    rmSync(output);
    return { seconds: ms / 1000, ...JSON.parse(result.stderr), stdout: result.stdout };
  };
  const auditWritten = (count: number, wrongEvery: number) => {
    const usage = run(CLI, "audit", input, "--out", output, "--json");
    const { rows, matches, unpriced } = JSON.parse(usage.stdout);
    if (rows !== count || unpriced > 0 || matches !== count - Math.floor(count / wrongEvery))
      throw new Error(`The audit found ${matches} matches and ${unpriced} unpriced in ${rows} rows`);
    return usage;
  };
  const audit = (count: number, wrongEvery: number, isDated = false) => {
    writeBills(input, count, wrongEvery, isDated);
    return auditWritten(count, wrongEvery);
  };
  const middle = (runs) => runs.find(({ seconds }) => seconds === median(runs.map((one) => one.seconds)));
  const shown = ({ seconds, cpu }) => `${seconds.toFixed(1)} s (CPU ${cpu.toFixed(1)})`;

  console.log(`Audit of ${ROWS.toLocaleString("en")} rows`);
  writeBills(input, ROWS, 100);
  const turns = Array.from({ length: TURNS }, () => ({
    usual: auditWritten(ROWS, 100),
    copy: run(resolve("test/bench/audit-copy.js"), input, output),
  }));
  const [usual, copy] = [middle(turns.map((turn) => turn.usual)), middle(turns.map((turn) => turn.copy))];
  report("papaparse, read and written back", shown(copy));
  report("one row in 100 wrong", shown(usual), { ratio: usual.seconds / copy.seconds, atMost: 3 });
  report("its peak memory, against 300 MB", `${Math.round(usual.megabytes)} MB`, {
    ratio: usual.megabytes / 300,
    atMost: 1,
  });
  for (const [label, usage] of Object.entries({
    "every row wrong": audit(ROWS, 1),
    "every row dated": audit(ROWS, 100, true),
  }))
    report(`${label} (${Math.round(usage.megabytes)} MB)`, shown(usage), {
      ratio: usage.seconds / usual.seconds,
      atMost: 5,
    });
  const large = audit(10 * ROWS, 100);
  report("ten times the rows: time per row", shown(large), { ratio: large.seconds / 10 / usual.seconds, atMost: 1.3 });
  report("its peak memory", `${Math.round(large.megabytes)} MB`, {
    ratio: large.megabytes / usual.megabytes,
    atMost: 1.3,
  });
  rmSync(input);
}
