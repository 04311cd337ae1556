import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { type Area, AREAS, DEFAULT_AREA } from "../core/domain/areas.js";
import { decodeText } from "../core/files/decode.js";
import { valueNamed } from "../core/parse/read/vocabulary.js";
import type { Language } from "../core/text/language.js";
import type { CommandNames } from "../core/text/wording.js";
import { parseDotEnv } from "./dot-env.js";
import { codeOf, Fault, messageOf } from "./fault.js";

export type Environment = Readonly<Record<string, string | undefined>>;

/** What every command needs. The server's own are in server/settings.ts. */
export interface Settings {
  area: Area;
  language: Language;
  dataFolder: string;
  commands: CommandNames;
  /** The ids in NENCHO_PLANS. */
  defaultPlans?: readonly string[];
  /** The server fetches new months from Japan Customs. */
  updatesDaily: boolean;
}

export interface ProxySettings {
  httpsProxy?: string;
  httpProxy?: string;
  noProxy?: string;
}

const OUR_VARIABLE = /\b(?:(?:NENCHO|SLACK)_[A-Z_]+|(?:HTTPS?|NO)_PROXY|HOST|PORT)\b/;

export function badSetting(name: string, problem: string): Fault {
  return new Fault("setting", `${name} ${problem}`);
}

function dotEnvText(): string {
  try {
    return decodeText(readFileSync(".env"));
  } catch (error) {
    if (codeOf(error) === "ENOENT" || codeOf(error) === "EISDIR") return "";
    throw badSetting(".env", `cannot be read: ${messageOf(error)}`);
  }
}

/** The file may be another program's too, so only a line that names one of our settings stops the command. */
function readDotEnv(): Environment {
  const { values, unreadable } = parseDotEnv(dotEnvText());
  for (const { number, text } of unreadable) {
    // The line itself is not shown, since it may hold a secret.
    const problem = "cannot be read. Write NAME=value, and close any quotation mark.";
    const name = OUR_VARIABLE.exec(text.normalize("NFKC"))?.[0];
    if (name) throw badSetting(`.env, line ${number} (${name}),`, problem);
    process.stderr.write(`.env, line ${number}, is skipped: it ${problem}\n`);
  }
  return values;
}

/** The process's variables win over `.env`. An empty one counts as not set. */
export function readEnvironment(): Environment {
  const entries = Object.entries({ ...readDotEnv(), ...process.env });
  return Object.fromEntries(entries.map(([name, value]) => [name, value?.trim() || undefined]));
}

export function addressOf(env: Environment, ...variables: string[]): string | undefined {
  const variable = variables.find((name) => env[name]);
  if (!variable) return undefined;
  if (/^https?:$/.test(URL.parse(env[variable] ?? "")?.protocol ?? "")) return env[variable];
  throw badSetting(variable, "must be an address that starts with http:// or https://.");
}

/** A `/`, `?` or `#` in a password ends the address early, and a `%` must start an escape such as `%40`. */
function hasReadableLogin(address: string): boolean {
  const url = URL.parse(address);
  if (!url || `${url.pathname}${url.search}${url.hash}`.includes("@")) return false;
  try {
    decodeURIComponent(`${url.username}:${url.password}`);
    return true;
  } catch {
    return false;
  }
}

function proxyAddressOf(env: Environment, ...variables: string[]): string | undefined {
  const variable = variables.find((name) => env[name]) ?? "";
  const address = env[variable] ?? "";
  if (!address.includes("@") || hasReadableLogin(address)) return addressOf(env, variable);
  throw badSetting(
    variable,
    "must look like http://user:password@host:8080. In the user name and the password, write % as %25, # as %23, / as %2F and ? as %3F.",
  );
}

export function proxyOf(env: Environment): ProxySettings | undefined {
  const httpsProxy = proxyAddressOf(env, "https_proxy", "HTTPS_PROXY");
  const httpProxy = proxyAddressOf(env, "http_proxy", "HTTP_PROXY");
  return httpsProxy || httpProxy ? { httpsProxy, httpProxy, noProxy: env.no_proxy ?? env.NO_PROXY } : undefined;
}

function areaOf(word: string | undefined): Area {
  if (word === undefined) return DEFAULT_AREA;
  const area = valueNamed(word.toLowerCase(), "area");
  if (!area) throw badSetting("NENCHO_AREA", `is "${word}", and must be one of ${AREAS.join(", ")}.`);
  return area;
}

function languageOf(word = "en"): Language {
  const language = valueNamed(word.toLowerCase(), "language");
  if (!language) throw badSetting("NENCHO_LANG", `is "${word}", and must be en or ja.`);
  return language;
}

function isOn(env: Environment, variable: string): boolean {
  const word = env[variable]?.toLowerCase() ?? "off";
  if (word === "on" || word === "off") return word === "on";
  throw badSetting(variable, `is "${env[variable]}", and must be on or off.`);
}

function commandOf(env: Environment, variable: string, standard: string): string {
  const name = `/${(env[variable] ?? standard).replace(/^\//, "")}`;
  if (/^\/[\p{Ll}\p{Lo}\p{Lm}\d_-]{1,31}$/u.test(name)) return name;
  throw badSetting(variable, `is "${env[variable]}", and must be up to 31 lower-case letters, digits or dashes.`);
}

export function readSettings(env: Environment): Settings {
  const commands = {
    fuel: commandOf(env, "NENCHO_FUEL_COMMAND", "fuel-adj"),
    bill: commandOf(env, "NENCHO_BILL_COMMAND", "bill"),
  };
  if (commands.fuel === commands.bill) throw badSetting("NENCHO_BILL_COMMAND", "must differ from NENCHO_FUEL_COMMAND.");
  return {
    area: areaOf(env.NENCHO_AREA),
    language: languageOf(env.NENCHO_LANG),
    dataFolder: resolve(env.NENCHO_DATA?.replace(/^~(?=[/\\]|$)/, homedir()) ?? join(homedir(), ".nencho")),
    commands,
    updatesDaily: isOn(env, "NENCHO_UPDATE"),
    defaultPlans:
      env.NENCHO_PLANS?.normalize("NFKC")
        .toLowerCase()
        .match(/[^\s,、]+/g) ?? undefined,
  };
}
