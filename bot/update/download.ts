import { Agent, EnvHttpProxyAgent, fetch, type Response } from "undici";
import { LIMITS } from "../../core/domain/limits.js";
import { codeOf, messageOf } from "../fault.js";
import type { Source } from "./source.js";
import { UpdateFailure } from "./text.js";

/** What lets a server answer that the file has not changed. */
export interface Validators {
  etag?: string;
  lastModified?: string;
}

export interface Download extends Validators {
  bytes: Buffer;
}

/** Counts what is unpacked, since a declared length may be missing or be that of a compressed body. */
async function bodyOf(response: Response): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > LIMITS.importBytes) throw new UpdateFailure((text) => text.tooLarge(LIMITS.importBytes / 1024 ** 2));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** `fetch` says only "fetch failed", and keeps the reason beneath. */
function causeOf(error: unknown): string {
  if (error instanceof Error && error.cause) return causeOf(error.cause);
  const code = codeOf(error);
  return typeof code === "string" && !code.startsWith("UND_") ? code : messageOf(error);
}

/** Undefined where the file is still the `known` one. Throws an `UpdateFailure` unless all of it arrives. */
export async function download(
  { url, proxy, deadlineMs }: Source,
  known: Validators = {},
  stop?: AbortSignal,
): Promise<Download | undefined> {
  const headers = {
    ...(known.etag && { "if-none-match": known.etag }),
    ...(known.lastModified && { "if-modified-since": known.lastModified }),
  };
  const deadline = AbortSignal.timeout(deadlineMs);
  const signal = stop ? AbortSignal.any([deadline, stop]) : deadline;
  const dispatcher = proxy ? new EnvHttpProxyAgent(proxy) : new Agent();
  let response: Response | undefined;
  try {
    response = await fetch(url, { headers, dispatcher, signal });
    const { status } = response;
    if (status === 304 && Object.keys(headers).length > 0) return undefined;
    if (status !== 200) throw new UpdateFailure((text) => text.status(status));
    return {
      bytes: await bodyOf(response),
      etag: response.headers.get("etag") ?? undefined,
      lastModified: response.headers.get("last-modified") ?? undefined,
    };
  } catch (error) {
    if (error instanceof UpdateFailure || stop?.aborted) throw error;
    if (deadline.aborted) throw new UpdateFailure((text) => text.timedOut(deadlineMs / 1000));
    throw new UpdateFailure((text) => (response ? text.cutOff : text.unreachable(causeOf(error))));
  } finally {
    await dispatcher.destroy();
  }
}
