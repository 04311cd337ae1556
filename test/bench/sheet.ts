import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { Decimal } from "decimal.js";
import { loadBundle } from "../support/bundle.js";
import { median, report, timed } from "./measure.js";
import { decimalBill, floatBill, withRates } from "./plain-loops.js";
import { mixedBills } from "./rows.js";

const RUNS = 5;
setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

function heapUsed() {
  collectGarbage();
  return process.memoryUsage().heapUsed;
}

/** Through JSON, as Excel sends them, so that no two cells share a string. */
function rangesOf(bills) {
  return JSON.parse(
    JSON.stringify(["word", "kwh", "month", "area"].map((column) => bills.map((bill) => [bill[column]]))),
  );
}

/** The bundle is loaded anew, so that its first call derives every month's rates. */
async function runOnce(bills) {
  const [{ ELECBILL }, ranges] = [await loadBundle(), rangesOf(bills)];
  const before = heapUsed();
  const first = timed(() => ELECBILL(...ranges, null));
  const bytes = heapUsed() - before;
  const again = timed(() => ELECBILL(...ranges, null)).ms;
  return { first: first.ms, again, bytes, totals: Int32Array.from(first.result, ([total]) => total) };
}

async function throughBundle(bills) {
  const runs = [];
  for (let run = 0; run < RUNS; run++) runs.push(await runOnce(bills));
  const [{ totals }] = runs;
  const [first, again, bytes] = ["first", "again", "bytes"].map((key) => median(runs.map((run) => run[key])));
  return { first, again, bytes, totals };
}

function throughLoop(rows, price) {
  const runs = Array.from({ length: RUNS }, () => timed(() => rows.map(price)));
  return { ms: median(runs.map(({ ms }) => ms)), totals: runs[0].result };
}

export async function benchSheet() {
  console.log("ELECBILL over a range");
  const bills = mixedBills(100_000);
  const exact = throughLoop(
    withRates(bills, (text) => new Decimal(text)),
    decimalBill,
  );
  const float = throughLoop(withRates(bills, Number), floatBill);
  const small = await throughBundle(bills);
  const wrong = ({ totals }) => totals.filter((total, index) => total !== exact.totals[index]).length;
  if (wrong(small) > 0) throw new Error(`ELECBILL and the decimal.js loop differ on ${wrong(small)} bills`);
  report("decimal.js loop, 100,000 bills", `${exact.ms.toFixed(0)} ms`);
  report("floating-point loop", `${float.ms.toFixed(0)} ms, ${wrong(float)} wrong`);
  report("ELECBILL, first call", `${small.first.toFixed(0)} ms`, { ratio: small.first / exact.ms, atMost: 0.5 });
  report("ELECBILL, recalculated", `${small.again.toFixed(0)} ms`, { ratio: small.again / exact.ms, atMost: 0.5 });

  const large = await throughBundle(mixedBills(1_000_000));
  const perRow = (key) => ({ ratio: large[key] / 10 / small[key], atMost: 1.3 });
  report("1,000,000 rows, first call; ratio per row", `${large.first.toFixed(0)} ms`, perRow("first"));
  report("1,000,000 rows, recalculated", `${large.again.toFixed(0)} ms`, perRow("again"));
  report("1,000,000 rows, heap held", `${(large.bytes / 1e6).toFixed(0)} bytes a row`, perRow("bytes"));
}
