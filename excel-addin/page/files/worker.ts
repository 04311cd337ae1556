import { readPublished } from "../../../core/book/rates-json.js";
import type { Job, Outcomes, Report } from "./jobs.js";

const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

function tell(report: Report): void {
  postMessage(report);
}

async function outcomeOf(job: Job): Promise<Outcomes[Job["kind"]]> {
  const deployment = { ...readPublished(JSON.parse(job.rates)), language: job.language };
  const { buildWorkbook } = await import("../../../core/workbook/workbook.js");
  return new Blob([await buildWorkbook(deployment)], { type: XLSX });
}

addEventListener("message", ({ data }: MessageEvent<Job>) => {
  outcomeOf(data).then(
    (outcome) => tell({ outcome }),
    (error: Error) => tell({ failure: error.message }),
  );
});
