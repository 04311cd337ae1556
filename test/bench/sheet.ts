import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { Decimal } from "decimal.js";
import { loadBundle } from "../support/bundle.js";
import { median, report, timed } from "./measure.js";
import { decimalBill, floatBill, withRates } from "./plain-loops.js";
import { mixedBills } from "./rows.js";

const ROUNDS = 9;
setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

function heapUsed() {
  collectGarbage();
  return process.memoryUsage().heapUsed;
}

/** Through JSON, as Excel sends them. */
function rangesOf(bills) {
  return JSON.parse(
    JSON.stringify(["word", "kwh", "month", "area"].map((column) => bills.map((bill) => [bill[column]]))),
  );
}

/** The bundle is loaded anew, so that its first call derives every month's rates. */
async function throughBundle(bills) {
  const [{ ELECBILL }, ranges] = [await loadBundle(), rangesOf(bills)];
  const before = heapUsed();
  const first = timed(() => ELECBILL(...ranges, null));
  const bytes = heapUsed() - before;
  const again = timed(() => ELECBILL(...ranges, null)).ms;
  return { first: first.ms, again, bytes, totals: Int32Array.from(first.result, ([total]) => total) };
}

export async function benchSheet() {
  console.log("ELECBILL over a range");
  const bills = mixedBills(100_000);
  const [decimalRows, floatRows] = [withRates(bills, (text) => new Decimal(text)), withRates(bills, Number)];
  // Taking turns, so that a slow spell of the machine hits both sides of a ratio.
  const rounds = [];
  while (rounds.length < ROUNDS) {
    collectGarbage();
    const [decimal, float] = [timed(() => decimalRows.map(decimalBill)), timed(() => floatRows.map(floatBill))];
    const { totals, ...bundle } = await throughBundle(bills);
    const wrongIn = (others) => decimal.result.filter((total, index) => total !== others[index]).length;
    if (wrongIn(totals) > 0) throw new Error(`ELECBILL and the decimal.js loop differ on ${wrongIn(totals)} bills`);
    rounds.push({ ...bundle, decimal: decimal.ms, float: float.ms, wrong: wrongIn(float.result) });
  }
  const of = (runs, key) => median(runs.map((run) => run[key]));
  const ms = (runs, key) => `${of(runs, key).toFixed(0)} ms`;
  const againstLoop = (key) => ({ ratio: median(rounds.map((round) => round[key] / round.decimal)), atMost: 0.5 });
  report("decimal.js loop, 100,000 bills", ms(rounds, "decimal"));
  report("floating-point loop", `${ms(rounds, "float")}, ${of(rounds, "wrong")} wrong`);
  report("ELECBILL, first call", ms(rounds, "first"), againstLoop("first"));
  report("ELECBILL, recalculated", ms(rounds, "again"), againstLoop("again"));

  const million = mixedBills(1_000_000);
  const large = [await throughBundle(million), await throughBundle(million), await throughBundle(million)];
  const perRow = (key) => ({ ratio: of(large, key) / 10 / of(rounds, key), atMost: 1.3 });
  report("1,000,000 rows, first call; ratio per row", ms(large, "first"), perRow("first"));
  report("1,000,000 rows, recalculated", ms(large, "again"), perRow("again"));
  report("1,000,000 rows, heap held", `${(of(large, "bytes") / 1e6).toFixed(0)} bytes a row`, perRow("bytes"));
}
