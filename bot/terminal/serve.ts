import { runServer } from "../server/serve.js";
import { readServerSettings } from "../server/settings.js";
import type { Environment, Settings } from "../settings.js";
import { readFlags } from "./flags.js";
import { EXIT_CODES } from "./output.js";

export async function serve(args: string[], settings: Settings, env: Environment): Promise<number> {
  const { values } = readFlags(args, "serve [--dev-cert]", [0, 0], { "dev-cert": { type: "boolean" } });
  await runServer(readServerSettings(env, values["dev-cert"] ?? false), settings, env);
  return EXIT_CODES.ok;
}
