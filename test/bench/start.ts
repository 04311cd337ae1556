import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { CLI, terminal } from "../support/cli.js";
import { median, report, timed } from "./measure.js";

const RUNS = 31;

export function benchStart() {
  console.log("Start and size");
  const { options } = terminal();
  const run = (...args: string[]) => timed(() => spawnSync(process.execPath, args, options)).ms;
  const pairs = Array.from({ length: RUNS }, () => [run("-e", "0"), run(CLI, "bill", "30A", "250kWh")]);
  const [bare, bill] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  report("node -e 0", `${bare.toFixed(0)} ms`);
  report("nencho bill 30A 250kWh", `${bill.toFixed(0)} ms`, { ratio: bill / bare, atMost: 3 });
  const bytes = gzipSync(readFileSync("dist/web/functions.js")).length;
  report("functions.js, gzipped", `${(bytes / 1000).toFixed(1)} kB`, { ratio: bytes / 160_000, atMost: 1 });
}
