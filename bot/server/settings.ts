import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { createSecureContext } from "node:tls";
import { messageOf } from "../fault.js";
import { badSetting, type Environment } from "../settings.js";

export interface SlackSettings {
  botToken: string;
  transport: { appToken: string } | { signingSecret: string };
  apiUrl?: string;
  admins: ReadonlySet<string>;
  proxy?: { httpsProxy?: string; httpProxy?: string; noProxy?: string };
}

export interface ServerSettings {
  host: string;
  port: number;
  tls?: { cert: Buffer; key: Buffer };
  slack?: SlackSettings;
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

function addressOf(env: Environment, ...variables: string[]): string | undefined {
  const variable = variables.find((name) => env[name]);
  if (!variable) return undefined;
  if (/^https?:$/.test(URL.parse(env[variable] ?? "")?.protocol ?? "")) return env[variable];
  throw badSetting(variable, "must be an address that starts with http:// or https://.");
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

function proxyOf(env: Environment): SlackSettings["proxy"] {
  const httpsProxy = addressOf(env, "https_proxy", "HTTPS_PROXY");
  const httpProxy = addressOf(env, "http_proxy", "HTTP_PROXY");
  return httpsProxy || httpProxy ? { httpsProxy, httpProxy, noProxy: env.no_proxy ?? env.NO_PROXY } : undefined;
}

function slackOf(env: Environment): SlackSettings | undefined {
  const { SLACK_BOT_TOKEN: botToken, SLACK_APP_TOKEN: appToken, SLACK_SIGNING_SECRET: signingSecret } = env;
  const admins = adminsOf(env.NENCHO_ADMINS);
  const apiUrl = addressOf(env, "SLACK_API_URL");
  const transport = appToken ? { appToken } : signingSecret ? { signingSecret } : undefined;
  if (!botToken && !transport) return undefined;
  if (!botToken)
    throw badSetting("SLACK_BOT_TOKEN", `is needed with ${appToken ? "SLACK_APP_TOKEN" : "SLACK_SIGNING_SECRET"}.`);
  if (!transport)
    throw badSetting("SLACK_BOT_TOKEN", "needs SLACK_APP_TOKEN for Socket Mode, or SLACK_SIGNING_SECRET for HTTP.");
  if (!/^xoxb-[!-~]+$/.test(botToken))
    throw badSetting("SLACK_BOT_TOKEN", "must be the bot token, which starts with xoxb-.");
  if (appToken && !/^xapp-[!-~]+$/.test(appToken))
    throw badSetting("SLACK_APP_TOKEN", "must be the app-level token, which starts with xapp-.");
  return { botToken, transport, apiUrl, admins, proxy: proxyOf(env) };
}

export function readServerSettings(env: Environment, usesDevCertificate: boolean): ServerSettings {
  return {
    host: env.HOST ?? "127.0.0.1",
    port: portOf(env.PORT),
    tls: tlsOf(env, usesDevCertificate),
    slack: slackOf(env),
  };
}
