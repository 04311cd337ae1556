import { once } from "node:events";
import { createServer, type Server } from "node:http";
import { createServer as createSecureServer } from "node:https";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { versionOf } from "../../core/book/book.js";
import { codeOf, messageOf } from "../fault.js";
import { badSetting, type Environment, type Settings } from "../settings.js";
import { LiveRates } from "../store/live-rates.js";
import { readSource } from "../update/source.js";
import { createLog } from "../log.js";
import { createRoutes } from "./routes.js";
import type { ServerSettings } from "./settings.js";
import { readWebFiles } from "./web-files.js";

// The path is relative to the built file in dist, and not to this source file.
const WEB_FOLDER = fileURLToPath(new URL("web", import.meta.url));
const REQUEST_TIMEOUT_MS = 30_000;
const IDLE_TIMEOUT_MS = 10_000;
const GRACE_MS = 3000;

async function listen(server: Server, { host, port, tls }: ServerSettings): Promise<string> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const [name, value] =
      codeOf(error) === "EADDRINUSE" || codeOf(error) === "EACCES" ? ["PORT", port] : ["HOST", host];
    throw badSetting(name, `is ${value}, where the server cannot listen: ${messageOf(error)}`);
  }
  return `${tls ? "https" : "http"}://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`;
}

/** Requests under way get a moment to finish. */
async function close(server: Server): Promise<void> {
  const timer = setTimeout(() => server.closeAllConnections(), GRACE_MS);
  await once(server.close(), "close");
  clearTimeout(timer);
}

/** Runs until SIGTERM or SIGINT, or until Slack refuses a token at start. */
export async function runServer(serverSettings: ServerSettings, settings: Settings, env: Environment): Promise<void> {
  const log = createLog(env);
  const rates = new LiveRates(settings.dataFolder, (fault) => log.error(fault), settings.defaultPlans);
  const slack =
    serverSettings.slack &&
    new (await import("../slack/link.js")).SlackLink(serverSettings.slack, { settings, rates, log });
  const daily = settings.updatesDaily
    ? new (await import("../update/daily.js")).DailyUpdate(rates, readSource(env), log)
    : undefined;
  const routes = createRoutes({
    daily,
    settings,
    server: serverSettings,
    rates,
    slack,
    log,
    files: readWebFiles(WEB_FOLDER, settings),
  });
  const options = { ...serverSettings.tls, requestTimeout: REQUEST_TIMEOUT_MS };
  const server = serverSettings.tls ? createSecureServer(options, routes) : createServer(options, routes);
  // Bolt leaves some malformed requests without an answer.
  server.timeout = IDLE_TIMEOUT_MS;

  const stopped = new Promise((resolve) => process.on("SIGTERM", resolve).on("SIGINT", resolve));
  // Slack's libraries reject in callbacks that nobody awaits, and that must not take the add-in down.
  process.on("unhandledRejection", (error) => log.error("Unhandled:", error));
  log.info(`nencho is at ${await listen(server, serverSettings)} with data version ${versionOf(rates.current().book)}`);
  if (!slack) log.info("Slack is off: SLACK_BOT_TOKEN is not set.");
  void daily?.run();
  try {
    await Promise.race([stopped, slack?.connect().then(() => stopped) ?? stopped]);
  } finally {
    daily?.stop();
    await Promise.all([close(server), slack?.disconnect()]);
    // A call to Slack that hangs must not keep the process alive.
    setTimeout(() => process.exit(), GRACE_MS).unref();
  }
  log.info("Stopped.");
}
