import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { reachOf, withRows } from "../../core/book/book.js";
import { publish } from "../../core/book/rates-json.js";
import { RateSource } from "../../excel-addin/rates.js";
import { book } from "../support/ask.js";

function reaching(month: string) {
  const row = { ...book.tables["fuel-prices"].at(-1), month };
  return publish({ book: withRows(book, { "fuel-prices": [row] }), area: "kyushu", language: "en" });
}

/** What the next request gets, and after how long. */
let server;
const pass = (seconds: number) => vi.advanceTimersByTimeAsync(seconds * 1000);
const stateOf = ({ origin, book: held }) => `${origin} ${reachOf(held).newest}`;
const BUILT_IN = `built-in ${reachOf(book).newest}`;

function start(folder = "/") {
  vi.stubGlobal("location", new URL(`https://nencho.example${folder}taskpane.html?namespace=ACME`));
  const source = new RateSource();
  const heard = [];
  source.subscribe((rates) => heard.push(stateOf(rates)));
  return { source, heard, state: () => source.loaded && stateOf(source.loaded) };
}

beforeEach(() => {
  vi.useFakeTimers();
  server = { month: "2030-01", seconds: 0, status: 200, requests: 0 };
  const stored = new Map();
  vi.stubGlobal("localStorage", { getItem: (key) => stored.get(key), setItem: (key, text) => stored.set(key, text) });
  vi.stubGlobal("fetch", async () => {
    const { month, seconds, status } = server;
    server.requests++;
    await new Promise((wake) => setTimeout(wake, seconds * 1000));
    return { ok: status === 200, status, text: async () => reaching(month) };
  });
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

describe("a slow server", () => {
  it("is waited for where there is no copy", async () => {
    server.seconds = 3.5;
    const { state, heard } = start();
    await pass(3.4);
    expect(state()).toBeUndefined();
    await pass(0.2);
    expect([state(), heard]).toEqual(["server 2030-01", []]);
  });

  it("still gets its answer in after the fallback", async () => {
    server.seconds = 12;
    const { state, heard } = start();
    await pass(11);
    expect(state()).toBe(BUILT_IN);
    await pass(2);
    expect(heard).toEqual(["server 2030-01"]);
  });

  it("cannot replace the answer to a later refresh", async () => {
    server.seconds = 20;
    const { source, state } = start();
    await pass(11);
    Object.assign(server, { month: "2030-02", seconds: 0 });
    const refreshed = source.refresh();
    await pass(15);
    expect([stateOf(await refreshed), state()]).toEqual(["server 2030-02", "server 2030-02"]);
  });
});

describe("a failing server", () => {
  it("is asked again, less and less often, until it answers", async () => {
    server.status = 503;
    const { state, heard } = start();
    await pass(120);
    expect([state(), heard, server.requests]).toEqual([BUILT_IN, [], 6]);
    server.status = 200;
    await pass(60);
    expect(heard).toEqual(["server 2030-01"]);
  });

  it("leaves each deployment of an origin its own copy", async () => {
    start("/east/");
    await pass(1);
    server.status = 503;
    const east = start("/east/");
    await pass(1);
    const west = start("/west/");
    await pass(0.5);
    expect([east.state(), west.state()]).toEqual(["saved 2030-01", BUILT_IN]);
  });
});

describe("rates that were loaded", () => {
  it("follow the server unasked, and stay the same book while it is unchanged", async () => {
    const { heard } = start();
    await pass(11 * 60);
    expect([heard, server.requests]).toEqual([[], 3]);
    server.month = "2030-02";
    await pass(5 * 60);
    server.status = 503;
    await pass(5 * 60);
    expect(heard).toEqual(["server 2030-02", "saved 2030-02"]);
  });

  it("are asked for once, however many cells lack a month", async () => {
    const { source } = start();
    await pass(0.5);
    expect(source.askAgain()).toBeUndefined();
    await pass(1);
    server.month = "2030-02";
    const asked = Promise.all([source.askAgain(), source.askAgain()]);
    await pass(0.1);
    expect([(await asked).map(stateOf), server.requests]).toEqual([["server 2030-02", "server 2030-02"], 2]);
  });
});
