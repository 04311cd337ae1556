import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { CLI, terminal } from "../support/cli.js";
import { median, report, timed } from "./measure.js";

const RUNS = 31;

export function benchStart() {
  console.log("Start and size");
  const [empty, used] = [terminal(), terminal()];
  used.run("fuel-adj set 2026-12 crude=70000 lng=85000 coal=19000 --yes");
  const run = ({ options }, ...args: string[]) => timed(() => execFileSync(process.execPath, args, options)).ms;
  const bill = [CLI, "bill", "30A", "250kWh"];
  const rounds = Array.from({ length: RUNS }, () => [run(empty, "-e", "0"), run(empty, ...bill), run(used, ...bill)]);
  const [bare, first, withStore] = [0, 1, 2].map((side) => median(rounds.map((round) => round[side])));
  report("node -e 0", `${bare.toFixed(0)} ms`);
  report("nencho bill 30A 250kWh, with no store", `${first.toFixed(0)} ms`, { ratio: first / bare, atMost: 3 });
  report("the same with a stored change", `${withStore.toFixed(0)} ms, ${(withStore / bare).toFixed(2)}×`);
  const bytes = gzipSync(readFileSync("dist/web/functions.js")).length;
  report("functions.js, gzipped", `${(bytes / 1000).toFixed(1)} kB`, { ratio: bytes / 160_000, atMost: 1 });
}
