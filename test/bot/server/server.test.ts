import { once } from "node:events";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { get } from "node:https";
import { connect } from "node:net";
import { join } from "node:path";
import { text as readText } from "node:stream/consumers";
import { generateCertificates } from "office-addin-dev-certs";
import { beforeAll, describe, expect, it } from "vitest";
import { tempFolder, terminal, until } from "../../support/cli.js";

const SET = "fuel-adj set 2030-01 crude=70000 lng=85000 coal=19000 --yes";

async function sendRaw(url: string, request: string) {
  const socket = connect(Number(new URL(url).port), "127.0.0.1");
  socket.end(request);
  return readText(socket);
}

describe("the server without Slack", () => {
  let shell, server;
  beforeAll(async () => {
    shell = terminal({ NENCHO_AREA: "tokyo", NENCHO_FRAME_HOSTS: "*.example.com, https://portal.example:8443/" });
    server = await shell.serve();
  });

  it("serves the page and a health check", async () => {
    expect(await (await fetch(server.url)).text()).toContain('data-area="tokyo"');
    expect(await (await fetch(`${server.url}health`)).json()).toMatchObject({ ok: true, slack: "off", store: "ok" });
  });

  it("serves every address in the add-in's manifest, as Office needs it", async () => {
    const paths = [...readFileSync("manifest.xml", "utf8").matchAll(/https:\/\/localhost:3000\/([^"<]*)/g)].map(
      ([, path]) => path,
    );
    const responses = Object.fromEntries(
      await Promise.all(paths.map(async (path) => [path, await fetch(server.url + path)])),
    );
    expect(paths.filter((path) => !responses[path].ok)).toEqual([]);
    expect(Object.fromEntries(responses["functions.json"].headers)).toMatchObject({
      "access-control-allow-origin": "*",
      "content-type": "application/json; charset=utf-8",
    });
    expect(responses["icon-32.png"].headers.get("cache-control")).toContain("max-age");
    const policy = responses["taskpane.html"].headers.get("content-security-policy");
    expect(policy).toMatch(
      /script-src 'self' https:\/\/appsforoffice\.microsoft\.com.*frame-ancestors .*\*\.officeapps\.live\.com/,
    );
    for (const host of ["*.office.net", "*.mcas.ms", "*.example.com", "portal.example:8443"])
      expect(policy.split("frame-ancestors")[1].split(" ")).toContain(`https://${host}`);
  });

  it.each(["/../cli.js", "/%2e%2e/cli.js", "/..%5ccli.js", "//etc/passwd", "/%00", "/%", "/.env"])(
    "has nothing at %s",
    async (path) => {
      expect(await sendRaw(server.url, `GET ${path} HTTP/1.1\r\nHost: x\r\nConnection: close\r\n\r\n`)).toMatch(
        /^HTTP\/1.1 404/,
      );
    },
  );

  it("gives the functions' help at its own address, or at NENCHO_URL", async () => {
    const behindProxy = await terminal({ NENCHO_URL: "https://example.com/nencho/" }).serve();
    const helpAt = async ({ url }) => (await (await fetch(`${url}functions.ja.json`)).json()).functions[0].helpUrl;
    expect(await helpAt(server)).toContain(`https://${new URL(server.url).host}/help`);
    expect(await helpAt(behindProxy)).toContain("https://example.com/nencho/help");
    await behindProxy.stop();
  });

  it("outlives a malformed request", async () => {
    expect(await sendRaw(server.url, "NONSENSE\r\n\r\n")).toMatch(/^HTTP\/1.1 400/);
    expect((await fetch(server.url)).status).toBe(200);
  });

  it("publishes the book read-only, with an ETag that follows a change from the terminal, and no user", async () => {
    const address = `${server.url}rates.json`;
    const headers = { "if-none-match": (await fetch(address)).headers.get("etag")! };
    expect([(await fetch(address, { headers })).status, (await fetch(address, { method: "PUT" })).status]).toEqual([
      304, 405,
    ]);
    shell.run(SET);
    const text = await (await fetch(address, { headers })).text();
    expect(JSON.parse(text)).toMatchObject({ area: "tokyo", version: shell.json("fuel-adj status").version });
    expect([text.includes("2030-01"), text.includes("terminal")]).toEqual([true, false]);
  });

  it("keeps its last good rates, and turns unhealthy, while the store is damaged", async () => {
    shell.run(SET);
    const health = async () => (await fetch(`${server.url}health`)).status;
    await health();
    const path = join(shell.data, "change-000001.json");
    const good = readFileSync(path);
    writeFileSync(path, "{");
    await until(async () => (await health()) === 503);
    expect(await (await fetch(`${server.url}rates.json`)).text()).toContain("2030-01");
    await server.printed(/damaged/);
    writeFileSync(path, good);
    await until(async () => (await health()) === 200);
  });

  it("keeps its rates, and stays unhealthy, until a folder that was moved away is back", async () => {
    shell.run(SET);
    const health = async () => (await fetch(`${server.url}health`)).status;
    await health();
    renameSync(shell.data, `${shell.data}.moved`);
    await until(async () => (await health()) === 503);
    await server.printed(/no longer holds change 1/);
    expect(await (await fetch(`${server.url}rates.json`)).text()).toContain("2030-01");
    renameSync(`${shell.data}.moved`, shell.data);
    await until(async () => (await health()) === 200);
  });

  it("names PORT where it is taken", () => {
    expect(terminal({ PORT: new URL(server.url).port }).run("serve")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^PORT/),
    });
  });

  it("stops cleanly on SIGTERM, even with a request left hanging", async () => {
    const socket = connect(Number(new URL(server.url).port), "127.0.0.1").on("error", () => {});
    await once(socket, "connect");
    socket.write("GET / HTTP/1.1\r\n");
    expect(await server.stop()).toBe(0);
  });
});

describe("the server's settings", () => {
  it.each([
    [{ PORT: "http" }, "PORT"],
    [{ NENCHO_AREA: "mars" }, "NENCHO_AREA"],
    [{ NENCHO_LANG: "fr" }, "NENCHO_LANG"],
    [{ NENCHO_ADMINS: "@someone" }, "NENCHO_ADMINS"],
    [{ NENCHO_BILL_COMMAND: "/two words" }, "NENCHO_BILL_COMMAND"],
    [{ NENCHO_DATA: process.execPath }, "NENCHO_DATA"],
    [{ NENCHO_TLS_CERT: "cert.pem" }, "NENCHO_TLS_KEY"],
    [{ NENCHO_TLS_CERT: "absent.pem", NENCHO_TLS_KEY: "absent.pem" }, "NENCHO_TLS_CERT"],
    [{ SLACK_BOT_TOKEN: "xoxb-hidden" }, "SLACK_APP_TOKEN"],
    [{ SLACK_APP_TOKEN: "xapp-hidden" }, "SLACK_BOT_TOKEN"],
    [{ SLACK_BOT_TOKEN: "xapp-hidden", SLACK_APP_TOKEN: "xoxb-hidden" }, "SLACK_BOT_TOKEN"],
    [{ NENCHO_FRAME_HOSTS: "a.example; script-src *" }, "NENCHO_FRAME_HOSTS"],
    [{ NENCHO_URL: "nencho.example.com" }, "NENCHO_URL"],
    [{ NENCHO_CHANNEL: "C012AB3CD" }, "SLACK_BOT_TOKEN"],
    [{ NENCHO_CHANNEL: "two words" }, "NENCHO_CHANNEL"],
    [{ NENCHO_UPDATE: "daily" }, "NENCHO_UPDATE"],
    [{ SLACK_API_URL: "nowhere" }, "SLACK_API_URL"],
  ])("stop it at start, naming the variable (%#)", (settings, variable) => {
    const { status, stderr } = terminal(settings).run("serve");
    expect([status, stderr.includes(variable), stderr.includes("hidden")]).toEqual([1, true, false]);
  });

  it("let it serve HTTPS with the operator's certificate, or the one for sideloading", async () => {
    const home = tempFolder();
    const [ca, cert, key] = ["ca.crt", "localhost.crt", "localhost.key"].map((name) =>
      join(home, ".office-addin-dev-certs", name),
    );
    await generateCertificates(ca, cert, key);
    const servers = [
      await terminal({ NENCHO_TLS_CERT: cert, NENCHO_TLS_KEY: key }).serve(),
      await terminal({ HOME: home }).serve("--dev-cert"),
    ];
    for (const { url } of servers) {
      const [response] = await once(get(`${url}health`, { ca: readFileSync(ca) }), "response");
      expect(JSON.parse(await readText(response)).ok).toBe(true);
    }
  });
});
