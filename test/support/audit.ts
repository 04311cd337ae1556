import Papa from "papaparse";
import { auditBills } from "../../core/audit/audit.js";
import { book } from "./ask.js";

/** Audits a file, given whole or in chunks. `rows` are the checked file's, by header. */
export async function audited(file: string | Uint8Array | Uint8Array[], options = {}) {
  let text = "";
  const chunks = typeof file === "string" ? [Buffer.from(file)] : [file].flat();
  const output = { format: "csv" as const, write: (piece: unknown) => (text += piece) };
  const summary = await auditBills(chunks, { book, area: "kyushu", language: "en", output, ...options });
  const { data } = Papa.parse<Record<string, string>>(text, { header: true, skipEmptyLines: true });
  return { ...summary, text, rows: data };
}

/** Kyushu's 従量電灯B for 2026-01 by separate arithmetic, in sen, with any rate changed. */
export function kyushuTotal(amperes: number, kwh: number, changes = {}) {
  const rates = {
    basic: 31_624,
    tier1: 1837,
    tier2: 2397,
    tier3: 2697,
    fuel: 103,
    debit: 5500,
    renewable: 398,
    ...changes,
  };
  const within = (low: number, high: number) => Math.max(0, Math.min(kwh, high) - low);
  const energy = rates.tier1 * within(0, 120) + rates.tier2 * within(120, 300) + rates.tier3 * within(300, Infinity);
  const charge = Math.round((rates.basic * amperes) / 10) + energy + rates.fuel * kwh - rates.debit;
  return Math.floor(charge / 100) + Math.floor((rates.renewable * kwh) / 100);
}

export function seeded(seed: number) {
  return (limit: number) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
}
