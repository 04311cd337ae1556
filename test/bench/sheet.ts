import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { Decimal } from "decimal.js";
import { buildSync } from "esbuild";
import { loadBundle } from "../support/bundle.js";
import { tempFolder } from "../support/cli.js";
import { median, report, timed } from "./measure.js";
import { decimalBill, floatBill, withRates } from "./plain-loops.js";
import { mixedBills } from "./rows.js";
import { formulaSheet } from "./sheet-formula.js";

const ROUNDS = 9;
// HyperFormula needs several kB a row, so it gets fewer, and the two are compared by the bill.
const FORMULA_ROWS = 20_000;
setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

const of = (runs, key) => median(runs.map((run) => run[key]));
const ms = (runs, key) => `${of(runs, key).toFixed(0)} ms`;
const ratioOf = (runs, key, other) => median(runs.map((run) => run[key] / run[other]));

function heapUsed() {
  collectGarbage();
  return process.memoryUsage().heapUsed;
}

/** As Excel sends them. */
function rangesText(bills) {
  return JSON.stringify(["word", "kwh", "month", "area"].map((column) => bills.map((bill) => [bill[column]])));
}

function countWrong(totals, expected) {
  return expected.filter((total, index) => total !== totals[index]).length;
}

function requireSame(name, totals, expected) {
  const wrong = countWrong(totals, expected);
  if (wrong > 0) throw new Error(`${name} and the decimal.js loop differ on ${wrong} bills`);
}

/** The bundle is loaded anew, so that its first call derives every month's rates. */
async function throughBundle(text) {
  const [{ ELECBILL }, ranges] = [await loadBundle(), JSON.parse(text)];
  const before = heapUsed();
  const first = timed(() => ELECBILL(...ranges, null));
  const bytes = heapUsed() - before;
  const again = timed(() => ELECBILL(...ranges, null)).ms;
  return { first: first.ms, again, bytes, totals: Int32Array.from(first.result, ([total]) => total) };
}

function newProcessFor(input) {
  const outfile = join(tempFolder(), "first-call.mjs");
  buildSync({
    entryPoints: ["test/bench/sheet-first-call.ts"],
    outfile,
    bundle: true,
    platform: "node",
    format: "esm",
  });
  return () => JSON.parse(execFileSync(process.execPath, [outfile], { input, encoding: "utf8" }));
}

// In each comparison the two sides take turns, so that a slow spell of the machine hits both.

async function againstLoops(bills) {
  const text = rangesText(bills);
  const [decimalRows, floatRows] = [withRates(bills, (rate) => new Decimal(rate)), withRates(bills, Number)];
  const inNewProcess = newProcessFor(text);
  const rounds = [];
  while (rounds.length < ROUNDS) {
    collectGarbage();
    const [decimal, float] = [timed(() => decimalRows.map(decimalBill)), timed(() => floatRows.map(floatBill))];
    const { totals, ...bundle } = await throughBundle(text);
    const cold = inNewProcess();
    for (const found of [totals, cold.totals]) requireSame("ELECBILL", found, decimal.result);
    const wrong = countWrong(float.result, decimal.result);
    rounds.push({ ...bundle, cold: cold.ms, decimal: decimal.ms, float: float.ms, wrong });
  }
  const againstLoop = (key) => ({ ratio: ratioOf(rounds, key, "decimal"), atMost: 0.5 });
  report("decimal.js loop, 100,000 bills", ms(rounds, "decimal"));
  report("floating-point loop", `${ms(rounds, "float")}, ${of(rounds, "wrong")} wrong`);
  report("ELECBILL, first call in a new process", ms(rounds, "cold"), againstLoop("cold"));
  report("ELECBILL, first call of a bundle loaded anew", ms(rounds, "first"), againstLoop("first"));
  report("ELECBILL, recalculated", ms(rounds, "again"), againstLoop("again"));
  return rounds;
}

async function atScale(rounds) {
  const text = rangesText(mixedBills(1_000_000));
  const large = [await throughBundle(text), await throughBundle(text), await throughBundle(text)];
  const perRow = (key) => ({ ratio: of(large, key) / 10 / of(rounds, key), atMost: 1.3 });
  report("1,000,000 rows, first call; ratio per row", ms(large, "first"), perRow("first"));
  report("1,000,000 rows, recalculated", ms(large, "again"), perRow("again"));
  report("1,000,000 rows, heap held", `${(of(large, "bytes") / 1e6).toFixed(0)} bytes a row`, perRow("bytes"));
}

async function againstFormulas(bills) {
  const [{ ELECBILL }, ranges] = [await loadBundle(), JSON.parse(rangesText(bills))];
  const few = bills.slice(0, FORMULA_ROWS);
  const sheet = formulaSheet(few);
  const microseconds = (work, count) => (collectGarbage(), (timed(work).ms * 1000) / count);
  ELECBILL(...ranges, null);
  const rounds = Array.from({ length: ROUNDS }, (_, round) => ({
    // On in the last round, whose totals are checked.
    formulas: microseconds(() => sheet.setDebit((ROUNDS - round) % 2 === 1), few.length),
    again: microseconds(() => ELECBILL(...ranges, null), bills.length),
  }));
  requireSame("HyperFormula", sheet.totals(), withRates(few, (rate) => new Decimal(rate)).map(decimalBill));
  sheet.close();
  const each = (key) => `${of(rounds, key).toFixed(2)} µs a bill`;
  report("HyperFormula's cell formulas, recalculated", each("formulas"));
  report("ELECBILL, recalculated; times as fast", each("again"), {
    ratio: ratioOf(rounds, "formulas", "again"),
    atLeast: 20,
  });
}

export async function benchSheet() {
  console.log("ELECBILL over a range");
  const bills = mixedBills(100_000);
  await atScale(await againstLoops(bills));
  await againstFormulas(bills);
}
