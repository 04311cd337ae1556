import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { addMonths } from "../../core/domain/calendar/month.js";

// Japan Customs' quantity and value of crude, LNG and coal, for 2026-07 to 2026-10.
const IMPORTS = [
  "12106280,1409132942,5013600,547519156,8810674,213229492",
  "11593636,1191430828,4990139,588194049,9092373,216952381",
  "11165617,1110285984,4778832,590502038,8845606,200807786",
  "11273271,1274954769,4273353,531308246,7444292,174436304",
];
// 概況品コード in Shift_JIS.
const CODE_HEADING = "8a548bb595698352815b8368";

/**
 * Those four months in the layout and encoding of d61ma.csv. They give the bills of 2026-12 and 2027-01,
 * which are built in, so by default they are moved three years on.
 */
export function customsFile(first = "2029-07", count = IMPORTS.length) {
  const rows = Array.from({ length: 6 }, (_, index) => {
    const figures = index < count ? IMPORTS[index] : "-,-,-,-,-,-";
    return `${addMonths(first, index).replace("-", "/")},${figures}\r\n`;
  });
  return Buffer.concat([
    Buffer.from("WORLD Monthly Data  (Import),,,,,,\r\n"),
    Buffer.from(CODE_HEADING, "hex"),
    Buffer.from(`,'30301',,'3050103',,'3010105',\r\n${rows.join("")}`),
  ]);
}

/** A day on which that file could be current. An update refuses imports for a month that has not ended. */
export const CUSTOMS_NOW = "2029-12-01T03:00:00Z";

/** The settings that make the command believe in that day. */
export const ON_CUSTOMS_DAY = {
  TEST_NOW: CUSTOMS_NOW,
  NODE_OPTIONS: `--import=${new URL("clock.js", import.meta.url)}`,
};

export async function listening(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** A stand-in on loopback. `answer` replaces its usual answer, which honours an ETag. */
export async function startCustomsSite(file = customsFile()) {
  const server = createServer((request, response) => {
    site.requests.push(request.headers);
    if (site.answer) return site.answer(response);
    const etag = `"${createHash("sha256").update(site.file).digest("hex")}"`;
    if (request.headers["if-none-match"] === etag) return response.writeHead(304).end();
    response.writeHead(200, { etag, "last-modified": "Fri, 27 Nov 2026 00:30:00 GMT" }).end(site.file);
  });
  const site = {
    url: `${await listening(server)}/d61ma.csv`,
    file,
    requests: [],
    answer: undefined,
    close: () => server.close().closeAllConnections(),
  };
  return site;
}
