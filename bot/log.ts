import { messageOf } from "./fault.js";
import type { Environment } from "./settings.js";

export type Log = Record<"info" | "warn" | "error", (...parts: unknown[]) => void>;

const SECRET_VARIABLES = ["SLACK_BOT_TOKEN", "SLACK_APP_TOKEN", "SLACK_SIGNING_SECRET"];
// Tokens, a socket's ticket, a reply address, and the password in a proxy's address.
const SECRET_FORMS = /\b(?:xox[a-z]|xapp)-[\w-]+|ticket=[\w-]+|hooks\.slack\.com\/\S+|(?<=\/\/)[^/\s]+(?=@)/g;

/** Writes each event as one line. Secrets are removed here because libraries write to this log too. */
export function createLog(env: Environment): Log {
  const secrets = SECRET_VARIABLES.flatMap((name) => env[name] ?? []);
  const writer =
    (level: string, stream: NodeJS.WriteStream) =>
    (...parts: unknown[]): void => {
      const text = secrets.reduce(
        (line, secret) => line.replaceAll(secret, "[secret]"),
        parts.map(messageOf).join(" "),
      );
      stream.write(
        `${new Date().toISOString()} ${level} ${text.replace(SECRET_FORMS, "[secret]").replace(/\p{Cc}+/gu, " ")}\n`,
      );
    };
  return {
    info: writer("info", process.stdout),
    warn: writer("warn", process.stderr),
    error: writer("error", process.stderr),
  };
}
