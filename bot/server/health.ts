import type { ServerResponse } from "node:http";
import { version } from "../../package.json";
import { versionOf } from "../../core/book/book.js";
import type { Settings } from "../settings.js";
import type { SlackLink } from "../slack/link.js";
import { readLastCheck } from "../store/last-check.js";
import type { LiveRates } from "../store/live-rates.js";
import type { DailyUpdate } from "../update/daily.js";
import { JSON_TYPE } from "./resource.js";

export interface Services {
  settings: Settings;
  rates: LiveRates;
  slack?: SlackLink;
  daily?: DailyUpdate;
}

/** Reads the last check from disk, since `nencho update` may have run after the server's own check. */
function updateHealth({ rates, daily }: Services): object {
  const last = readLastCheck(rates.folder);
  const updateError = daily?.fault ?? last?.failure?.en ?? null;
  const update = updateError ? "failed" : !daily ? "off" : last ? "ok" : "pending";
  return { update, updateCheckedAt: last?.at ?? null, updateError };
}

/** A failed update leaves the server healthy: its rates still hold, and a restart would mend nothing. */
export function sendHealth(response: ServerResponse, services: Services): void {
  const { rates } = services;
  const dataVersion = versionOf(rates.current().book);
  const slack = services.slack?.state ?? "off";
  const ok = !rates.fault && (slack === "off" || slack === "connected");
  const store = rates.fault ? "unreadable" : "ok";
  response.writeHead(ok ? 200 : 503, { "content-type": JSON_TYPE, "cache-control": "no-store" });
  response.end(JSON.stringify({ ok, version, dataVersion, store, slack, ...updateHealth(services) }));
}
