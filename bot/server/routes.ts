import type { RequestListener, ServerResponse } from "node:http";
import { oncePerBook } from "../../core/book/book.js";
import { publish } from "../../core/book/rates-json.js";
import { LOCAL_ADDRESS } from "../../excel-addin/manifest.js";
import type { Log } from "../log.js";
import { sendHealth, type Services } from "./health.js";
import { contentSecurityPolicy } from "./policy.js";
import type { ServerSettings } from "./settings.js";
import { JSON_TYPE, resourceOf, sendResource, type Resource } from "./resource.js";

export interface Site extends Services {
  server: ServerSettings;
  files: Map<string, Resource>;
  log: Log;
}

const FUNCTION_LISTS = /^\/functions(\.ja)?\.json$/;
const PLAIN_HOST = /^[a-z\d.-]+(:\d+)?$/i;

/** Excel wants a whole address for each function's help, which the build cannot know. */
function addressedTo(address: string, { type, body }: Resource): Resource {
  return resourceOf(
    type,
    body.toString().replaceAll(LOCAL_ADDRESS, () => address),
  );
}

function refuse(response: ServerResponse, status: number, text: string, headers: Record<string, string> = {}): void {
  response.writeHead(status, { "content-type": "text/plain; charset=utf-8", ...headers }).end(`${text}\n`);
}

export function createRoutes(site: Site): RequestListener {
  const { settings, server, rates, files, slack, log } = site;
  const policy = contentSecurityPolicy(server.frameHosts);
  const published = oncePerBook((book) =>
    resourceOf(JSON_TYPE, publish({ book, area: settings.area, language: settings.language })),
  );
  const resourceAt = (path: string, host = ""): Resource | undefined => {
    if (path === "/rates.json") return published(rates.current().book);
    const file = files.get(path === "/" ? "/index.html" : path);
    const address = server.publicUrl ?? (PLAIN_HOST.test(host) ? `https://${host}` : undefined);
    return file && address && FUNCTION_LISTS.test(path) ? addressedTo(address, file) : file;
  };
  const route: RequestListener = (request, response) => {
    const [path = ""] = (request.url ?? "").split("?", 1);
    if (path === "/slack/events" && slack?.listener) {
      return request.method === "POST"
        ? slack.listener(request, response)
        : refuse(response, 405, "Use POST.", { allow: "POST" });
    }
    const resource = resourceAt(path, request.headers.host);
    if (!resource && path !== "/health") return refuse(response, 404, "Not found.");
    if (request.method !== "GET" && request.method !== "HEAD")
      return refuse(response, 405, "This is read-only.", { allow: "GET, HEAD" });
    return resource ? sendResource(request, response, resource, policy) : sendHealth(response, site);
  };
  return (request, response) => {
    try {
      route(request, response);
    } catch (error) {
      log.error("A request failed:", error);
      if (response.headersSent) response.destroy();
      else refuse(response, 500, "The request failed.");
    }
  };
}
