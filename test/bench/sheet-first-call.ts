import { readFileSync } from "node:fs";
import { loadBundle } from "../support/bundle.js";
import { timed } from "./measure.js";

// Run in a process of its own, where the engine has compiled nothing yet. The ranges come on standard input.

const { ELECBILL } = await loadBundle();
const ranges = JSON.parse(readFileSync(0, "utf8"));
const { ms, result } = timed(() => ELECBILL(...ranges, null));
console.log(JSON.stringify({ ms, totals: result.flat() }));
