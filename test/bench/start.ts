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
  const sentence = [CLI, "bill", "東京で30A、250kWhだと電気代はいくら"];
  const rounds = Array.from({ length: RUNS }, () => [
    run(empty, "-e", "0"),
    run(empty, ...bill),
    run(used, ...bill),
    run(empty, ...sentence),
  ]);
  const [bare, first, withStore, asSentence] = [0, 1, 2, 3].map((side) => median(rounds.map((round) => round[side])));
  const againstBare = (ms: number) => `${ms.toFixed(0)} ms, ${(ms / bare).toFixed(2)}×`;
  report("node -e 0", `${bare.toFixed(0)} ms`);
  report("nencho bill 30A 250kWh, with no store", `${first.toFixed(0)} ms`, { ratio: first / bare, atMost: 3 });
  report("the same with a stored change", againstBare(withStore));
  report("a sentence, which loads the whole grammar", againstBare(asSentence));
  const bytes = gzipSync(readFileSync("dist/web/functions.js")).length;
  report("functions.js, gzipped", `${(bytes / 1000).toFixed(1)} kB`, { ratio: bytes / 160_000, atMost: 1 });
}
