import { addressOf, badSetting, proxyOf, type Environment, type ProxySettings } from "../settings.js";

const CUSTOMS_URL = "https://www.customs.go.jp/toukei/suii/html/data/d61ma.csv";
const DEADLINE_MS = 20_000;

/** Where the customs file is, and how to reach it. */
export interface Source {
  url: string;
  proxy?: ProxySettings;
  /** For the whole exchange, to the file's last byte. */
  deadlineMs: number;
}

export function readSource(env: Environment): Source {
  const url = addressOf(env, "NENCHO_CUSTOMS_URL") ?? CUSTOMS_URL;
  const { username, password } = new URL(url);
  if (username || password) throw badSetting("NENCHO_CUSTOMS_URL", "must hold no user name or password.");
  return { url, proxy: proxyOf(env), deadlineMs: DEADLINE_MS };
}
