import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { createSecureContext } from "node:tls";
import { messageOf } from "../fault.js";
import { addressOf, badSetting, proxyOf, type Environment } from "../settings.js";
import type { SlackSettings } from "../slack/settings.js";

export interface ServerSettings {
  host: string;
  port: number;
  tls?: { cert: Buffer; key: Buffer };
  slack?: SlackSettings;
  /** Hosts that may frame the pane, besides Excel's own. */
  frameHosts: string[];
  /** Where users reach the server, with no closing slash. */
  publicUrl?: string;
}

// Messages name a secret's variable and never its value.

function portOf(text = "3000"): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw badSetting("PORT", `is "${text}", and must be a number from 0 to 65535.`);
}

function readPem(variable: string, path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw badSetting(variable, `cannot be read: ${messageOf(error)}`);
  }
}

function tlsOf(env: Environment, usesDevCertificate: boolean): ServerSettings["tls"] {
  if (usesDevCertificate) {
    const read = (name: string): Buffer =>
      readPem("The certificate from `npm run cert`", join(homedir(), ".office-addin-dev-certs", name));
    return { cert: read("localhost.crt"), key: read("localhost.key") };
  }
  const { NENCHO_TLS_CERT: certPath, NENCHO_TLS_KEY: keyPath } = env;
  if (!certPath && !keyPath) return undefined;
  if (!certPath) throw badSetting("NENCHO_TLS_CERT", "is needed with NENCHO_TLS_KEY.");
  if (!keyPath) throw badSetting("NENCHO_TLS_KEY", "is needed with NENCHO_TLS_CERT.");
  const tls = { cert: readPem("NENCHO_TLS_CERT", certPath), key: readPem("NENCHO_TLS_KEY", keyPath) };
  try {
    createSecureContext(tls);
  } catch (error) {
    throw badSetting(
      "NENCHO_TLS_CERT and NENCHO_TLS_KEY",
      `must be a PEM certificate and its key: ${messageOf(error)}`,
    );
  }
  return tls;
}

function adminsOf(text = ""): Set<string> {
  const ids = text.split(/[\s,]+/).filter(Boolean);
  const stranger = ids.find((id) => !/^[UW][A-Z\d_]+$/.test(id));
  if (stranger)
    throw badSetting(
      "NENCHO_ADMINS",
      `has "${stranger}", and takes Slack member ids such as U012AB3CD, with commas between.`,
    );
  return new Set(ids);
}

function otherCompaniesOf(text = "off"): SlackSettings["otherCompanies"] {
  if (/^on$/i.test(text)) return "all";
  const ids = /^off$/i.test(text) ? [] : text.split(/[\s,]+/).filter(Boolean);
  const wrong = ids.find((id) => !/^[TE][A-Z\d_]+$/.test(id));
  if (!wrong) return new Set(ids);
  throw badSetting(
    "NENCHO_SLACK_CONNECT",
    `has "${wrong}", and takes on, off, or workspace ids such as T012AB3CD, with commas between.`,
  );
}

function channelOf(text: string | undefined): string | undefined {
  if (text === undefined || /^(?:[CG][A-Z\d_]+|#?[\p{Ll}\p{Lo}\p{Lm}\d_-]{1,80})$/u.test(text)) return text;
  throw badSetting("NENCHO_CHANNEL", `is "${text}", and takes one channel's id such as C012AB3CD, or its name.`);
}

function frameHostsOf(text = ""): string[] {
  return text
    .split(/[\s,]+/)
    .filter(Boolean)
    .map((word) => {
      const host = /^(?:https:\/\/)?((?:\*\.)?[a-z\d-]+(?:\.[a-z\d-]+)*(?::\d{1,5})?)\/?$/i.exec(word)?.[1];
      if (host) return host;
      throw badSetting(
        "NENCHO_FRAME_HOSTS",
        `has "${word}", and takes https hosts such as *.example.com, with commas between.`,
      );
    });
}

function publicUrlOf(env: Environment): string | undefined {
  const address = addressOf(env, "NENCHO_URL");
  if (!address) return undefined;
  const { origin, pathname } = new URL(address);
  return origin + pathname.replace(/\/+$/, "");
}

function slackOf(env: Environment): SlackSettings | undefined {
  const { SLACK_BOT_TOKEN: botToken, SLACK_APP_TOKEN: appToken, SLACK_SIGNING_SECRET: signingSecret } = env;
  const admins = adminsOf(env.NENCHO_ADMINS);
  const otherCompanies = otherCompaniesOf(env.NENCHO_SLACK_CONNECT);
  const apiUrl = addressOf(env, "SLACK_API_URL");
  const transport = appToken ? { appToken } : signingSecret ? { signingSecret } : undefined;
  const channel = channelOf(env.NENCHO_CHANNEL);
  if (!botToken && channel) throw badSetting("SLACK_BOT_TOKEN", "is needed with NENCHO_CHANNEL.");
  if (!botToken && !transport) return undefined;
  if (!botToken)
    throw badSetting("SLACK_BOT_TOKEN", `is needed with ${appToken ? "SLACK_APP_TOKEN" : "SLACK_SIGNING_SECRET"}.`);
  if (!transport)
    throw badSetting("SLACK_BOT_TOKEN", "needs SLACK_APP_TOKEN for Socket Mode, or SLACK_SIGNING_SECRET for HTTP.");
  if (!/^xoxb-[!-~]+$/.test(botToken))
    throw badSetting("SLACK_BOT_TOKEN", "must be the bot token, which starts with xoxb-.");
  if (appToken && !/^xapp-[!-~]+$/.test(appToken))
    throw badSetting("SLACK_APP_TOKEN", "must be the app-level token, which starts with xapp-.");
  return { botToken, transport, apiUrl, admins, otherCompanies, channel, proxy: proxyOf(env) };
}

export function readServerSettings(env: Environment, usesDevCertificate: boolean): ServerSettings {
  return {
    host: env.HOST ?? "127.0.0.1",
    port: portOf(env.PORT),
    tls: tlsOf(env, usesDevCertificate),
    slack: slackOf(env),
    frameHosts: frameHostsOf(env.NENCHO_FRAME_HOSTS),
    publicUrl: publicUrlOf(env),
  };
}
