import { cpus } from "node:os";
import { cleanUp } from "../support/cli.js";
import { benchAuditWorkbook } from "./audit-xlsx.js";
import { benchAudit } from "./audit.js";
import { benchCheck } from "./check.js";
import { benchLimits } from "./limits.js";
import { benchSheet } from "./sheet.js";
import { benchSlack } from "./slack.js";
import { benchSlip } from "./slip.js";
import { benchStart } from "./start.js";

const BENCHES = {
  start: benchStart,
  slack: benchSlack,
  sheet: benchSheet,
  check: benchCheck,
  slip: benchSlip,
  audit: benchAudit,
  xlsx: benchAuditWorkbook,
  limits: benchLimits,
};
const chosen = process.argv.slice(3);

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}`);
try {
  for (const [name, bench] of Object.entries(BENCHES)) {
    if (chosen.length > 0 && !chosen.includes(name)) continue;
    const start = performance.now();
    await bench();
    console.log(`  (${name} took ${Math.round((performance.now() - start) / 1000)} s)`);
  }
} finally {
  cleanUp();
}
