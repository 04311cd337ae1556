import type { Job, Outcomes, Report } from "./jobs.js";

interface Watch {
  onProgress?: (progress: number) => void;
  /** Ends the worker. The promise then never settles. */
  signal?: AbortSignal;
}

/** In a worker of its own, so that the page stays alive and the job's memory goes with it. */
export function runJob<J extends Job>(job: J, { onProgress, signal }: Watch = {}): Promise<Outcomes[J["kind"]]> {
  return new Promise((resolve, reject) => {
    const worker = new Worker("worker.js", { type: "module" });
    signal?.addEventListener("abort", () => worker.terminate());
    worker.onmessage = ({ data }: MessageEvent<Report>) => {
      if ("progress" in data) return onProgress?.(data.progress);
      worker.terminate();
      if ("failure" in data) reject(new Error(data.failure));
      else resolve(data.outcome as Outcomes[J["kind"]]);
    };
    // A script that cannot be fetched gives an event with no message.
    worker.onerror = ({ message }) => {
      worker.terminate();
      reject(new Error(message || "worker.js"));
    };
    worker.postMessage(job);
  });
}
