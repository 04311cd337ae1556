import { type Dispatcher, fetch, type Response } from "undici";
import { LIMITS } from "../../../core/domain/limits.js";
import { badFile } from "../../../core/files/grid.js";
import type { SlackSettings } from "../settings.js";
export const MOST_MEGABYTES = LIMITS.importBytes / 1024 ** 2;
const DEADLINE_MS = 60_000;
const MOST_REDIRECTS = 3;
// Slack may send a download on to one of its other hosts, with an address that needs no token.
const SLACKS_OTHER_HOSTS = /\.slack(?:-gov|-edge|-files)?\.com$/;

/** The fields of an uploaded file that are used here. */
export interface SlackFile {
  name: string;
  size?: number;
  url_private_download?: string;
}

/** Slack would not give the file to this token, which is what it does without the scope `files:read`. */
export class AccessDenied extends Error {}

/** Slack keeps files at files.slack.com, and GovSlack at files.slack-gov.com. Any other API serves its own. */
export function fileOriginOf(apiUrl = "https://slack.com/api/"): string {
  const { hostname, origin } = new URL(apiUrl);
  const domain = /(?:^|\.)(slack(?:-gov)?\.com)$/.exec(hostname)?.[1];
  return domain ? `https://files.${domain}` : origin;
}

/** Counts what arrives, since the size that Slack stated is no guarantee. */
async function bytesOf({ body }: Response): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > LIMITS.importBytes) throw badFile((f) => f.tooLarge(LIMITS.importBytes));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Fetches what users upload. The bot's token goes to Slack's file host and nowhere else. */
export class FileHost {
  private readonly origin: string;
  private readonly botToken: string;

  constructor(
    { botToken, apiUrl }: SlackSettings,
    private readonly dispatcher: Dispatcher | undefined,
  ) {
    this.origin = fileOriginOf(apiUrl);
    this.botToken = botToken;
  }

  holds(file: SlackFile): boolean {
    return URL.parse(file.url_private_download ?? "")?.origin === this.origin;
  }

  /** Redirects are followed by hand, so that each address is checked before anything is sent to it. */
  async download(file: SlackFile): Promise<Uint8Array> {
    const signal = AbortSignal.timeout(DEADLINE_MS);
    let url = new URL(file.url_private_download ?? "");
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      const isFileHost = url.origin === this.origin;
      if (!isFileHost && !(url.protocol === "https:" && SLACKS_OTHER_HOSTS.test(url.hostname)))
        throw new Error(`the download was sent on to ${url.origin}, which is not Slack's`);
      const headers = isFileHost ? { authorization: `Bearer ${this.botToken}` } : undefined;
      const response = await fetch(url, { headers, redirect: "manual", dispatcher: this.dispatcher, signal });
      const { status } = response;
      // Without the scope, Slack answers with its sign-in page.
      const isSignIn = status === 200 && /^text\/html/.test(response.headers.get("content-type") ?? "");
      if (status === 200 && !isSignIn) return bytesOf(response);
      await response.body?.cancel();
      if (isSignIn || status === 401 || status === 403) throw new AccessDenied("Slack asked for a sign-in");
      const location = response.headers.get("location");
      if (!location) throw new Error(`Slack answered ${status}`);
      url = new URL(location, url);
    }
    throw new Error("the download was redirected too often");
  }
}
