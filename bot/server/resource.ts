import { createHash } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { gzipSync } from "node:zlib";

/** Something to serve, held in memory. */
export interface Resource {
  type: string;
  body: Buffer;
  gzipped: Buffer;
  etag: string;
}

export const JSON_TYPE = "application/json; charset=utf-8";

export function resourceOf(type: string, contents: Buffer | string): Resource {
  const body = Buffer.from(contents);
  return {
    type,
    body,
    gzipped: gzipSync(body),
    etag: `"${createHash("sha256").update(body).digest("base64url").slice(0, 22)}"`,
  };
}

export function sendResource(
  { headers }: IncomingMessage,
  response: ServerResponse,
  { type, body, gzipped, etag }: Resource,
  policy: string,
): void {
  const shared = {
    etag,
    vary: "accept-encoding",
    // Office needs icons to be cacheable, and functions.json to be readable from any origin.
    "cache-control": type.startsWith("image/") ? "public, max-age=86400" : "no-cache",
    "access-control-allow-origin": "*",
    "content-security-policy": policy,
    "x-content-type-options": "nosniff",
    "referrer-policy": "no-referrer",
  };
  if (headers["if-none-match"]?.includes(etag)) return void response.writeHead(304, shared).end();
  const isGzipped =
    gzipped.length < body.length && /\bgzip\b(?!;\s*q=0(?![.\d]*[1-9]))/.test(headers["accept-encoding"] ?? "");
  const sent = isGzipped ? gzipped : body;
  response.writeHead(200, {
    ...shared,
    "content-type": type,
    "content-length": sent.length,
    ...(isGzipped && { "content-encoding": "gzip" }),
  });
  response.end(sent);
}
