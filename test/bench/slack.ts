import { resolve } from "node:path";
import autocannon from "autocannon";
import { terminal, until } from "../support/cli.js";
import { signedHeaders, slackSettings, startFakeSlack } from "../support/fake-slack.js";
import { median, report } from "./measure.js";
import { mixedBills } from "./rows.js";

const CONNECTIONS = 50;
const ROUNDS = 5;
const ROUND_REQUESTS = 20_000;

/** Signed beforehand, so that the load generator, which shares the machine, does little. */
function signedRequests(bills) {
  return bills.map(({ word, kwh, month, area }) => {
    const fields = {
      command: "/bill",
      text: `${word} ${kwh}kWh ${month} ${area}`,
      user_id: "U2",
      team_id: "T1",
      channel_id: "C1",
    };
    const body = new URLSearchParams({
      ...fields,
      trigger_id: "1",
      response_url: "http://127.0.0.1/unused",
    }).toString();
    return { method: "POST", path: "/slack/events", headers: signedHeaders(body), body };
  });
}

async function load(url: string, bills, expected: string) {
  const requests = signedRequests(bills);
  const share = requests.length / CONNECTIONS;
  let [start, end] = [0, 0];
  const run = autocannon({
    url,
    connections: CONNECTIONS,
    amount: requests.length,
    setupClient: (client) => client.setRequests(requests.splice(0, share)),
    verifyBody: (body) => body.includes(expected),
  });
  run.on("response", () => {
    end = performance.now();
    start ||= end;
  });
  const { errors, non2xx, mismatches } = await run;
  return { perSecond: (bills.length / (end - start)) * 1000, failures: errors + non2xx + mismatches };
}

async function heapOf(server) {
  const seen = server.output().length;
  server.child.kill("SIGUSR2");
  return Number((await until(() => /heap (\d+)/.exec(server.output().slice(seen))))[1]);
}

export async function benchSlack() {
  console.log(`Signed /bill requests, ${CONNECTIONS} connections`);
  const slack = await startFakeSlack();
  const settings = {
    ...slackSettings(slack.url, "http"),
    NODE_OPTIONS: `--expose-gc --import ${JSON.stringify(resolve("test/bench/heap-probe.js"))}`,
  };
  const [echo, nencho] = [
    await terminal(settings, resolve("test/bench/echo-app.js")).serve(),
    await terminal(settings).serve(),
  ];
  const bills = mixedBills((ROUNDS + 1) * ROUND_REQUESTS);
  const rounds = [];
  while (bills.length > 0) {
    const round = bills.splice(0, ROUND_REQUESTS);
    rounds.push({
      echo: await load(echo.url, round, "kWh"),
      nencho: await load(nencho.url, round, "Renewable surcharge"),
      heap: await heapOf(nencho),
    });
  }
  await Promise.all([echo.stop(), nencho.stop()]);
  slack.close();

  const [warmUp, ...measured] = rounds;
  const perSecond = (name) => median(measured.map((round) => round[name].perSecond));
  const ratio = median(measured.map((round) => round.nencho.perSecond / round.echo.perSecond));
  const [before, after] = [warmUp.heap, measured.at(-1).heap];
  report("bare Bolt echo", `${perSecond("echo").toFixed(0)} a second`);
  report("nencho", `${perSecond("nencho").toFixed(0)} a second`, { ratio, atLeast: 0.6 });
  report("failures", String(rounds.reduce((sum, round) => sum + round.nencho.failures, 0)));
  report("heap over 100,000 varied requests", `${(before / 1e6).toFixed(1)} → ${(after / 1e6).toFixed(1)} MB`, {
    ratio: after / before,
    atMost: 1.1,
  });
}
