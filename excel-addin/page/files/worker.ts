import { readPublished, type Deployment } from "../../../core/book/rates-json.js";
import { Refusal } from "../../../core/domain/refusal.js";
import { inWords } from "../../../core/text/refusal.js";
import type { AuditJob, Job, Outcomes, Report } from "./jobs.js";

const TYPES = { csv: "text/csv", xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet" };
const CHUNK_BYTES = 1 << 19;

function tell(report: Report): void {
  postMessage(report);
}

async function* chunksOf(file: File): AsyncGenerator<Uint8Array> {
  for (let start = 0; start < file.size; start += CHUNK_BYTES) {
    tell({ progress: start / file.size });
    yield new Uint8Array(await file.slice(start, start + CHUNK_BYTES).arrayBuffer());
  }
}

async function audit({ file, columns, words, format }: AuditJob, deployment: Deployment): Promise<Outcomes["audit"]> {
  const { auditBills } = await import("../../../core/audit/audit.js");
  // Blobs, which the browser may keep on disk.
  const pieces: Blob[] = [];
  const output = { format, write: (piece: BlobPart) => pieces.push(new Blob([piece])) };
  const headings: string[] = [];
  const onHeadings = (seen: string[]): number => headings.push(...seen);
  const options = { ...deployment, now: new Date(), columns, words, advice: "form" as const, onHeadings, output };
  try {
    const summary = await auditBills(chunksOf(file), { ...options, reread: () => chunksOf(file) });
    return { ...summary, headings, checked: new Blob(pieces, { type: TYPES[format] }) };
  } catch (error) {
    if (error instanceof Refusal) return { headings, refusal: inWords(error).messageIn(deployment.language) };
    throw error;
  }
}

async function outcomeOf(job: Job): Promise<Outcomes[Job["kind"]]> {
  const deployment = { ...readPublished(JSON.parse(job.rates)), language: job.language };
  if (job.kind === "meter") return (await import("./meter-job.js")).meterJob(job, deployment.book);
  if (job.kind === "audit") return audit(job, deployment);
  if (job.kind === "price-sheet") return (await import("./price-sheet-job.js")).priceSheetJob(job, deployment);
  if (job.kind !== "workbook") {
    const { priceSheetXlsx } = await import("../../../core/workbook/price-sheet.js");
    const plans = job.kind === "plans" ? deployment.book.plans : [];
    return new Blob([await priceSheetXlsx(plans, job.language)], { type: TYPES.xlsx });
  }
  const { buildWorkbook } = await import("../../../core/workbook/workbook.js");
  return new Blob([await buildWorkbook(deployment)], { type: TYPES.xlsx });
}

addEventListener("message", ({ data }: MessageEvent<Job>) => {
  outcomeOf(data).then(
    (outcome) => tell({ outcome }),
    (error: Error) => tell({ failure: error.message }),
  );
});
