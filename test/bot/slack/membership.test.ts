import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { readServerSettings } from "../../../bot/server/settings.js";
import { Membership } from "../../../bot/slack/membership.js";
import { textOf } from "../../support/block-kit.js";
import { until } from "../../support/cli.js";
import { startWorkspace } from "../../support/fake-slack.js";

// We are workspace T1 of the Grid E1, and T2 is its sister. TX and the Grid EX are other companies.
const event = (fields, envelope = {}) => ({
  type: "event_callback",
  event_id: randomUUID(),
  team_id: "T1",
  enterprise_id: "E1",
  authorizations: [{ team_id: "T1", enterprise_id: "E1", user_id: "UNENCHO", is_bot: true }],
  is_ext_shared_channel: true,
  ...envelope,
  event: fields,
});
const press = (team_id, team = { id: "T1", enterprise_id: "E1" }) => ({ user: { id: "U9", team_id }, team });

function membership(allowed = new Set()) {
  const members = new Membership(allowed, { info() {} });
  members.installedIn({ team_id: "T1", enterprise_id: "E1" });
  return members;
}

const OUTSIDERS = {
  "a mention that carries our team": event({ team: "T1", user_team: "TX" }),
  "a mention from another Grid": event({ team: "T1", user_team: "EX" }),
  "a message in their envelope": event({ team: "TX" }, { team_id: "TX", enterprise_id: "EX" }),
  "a message in our envelope": event({ team: "TX" }),
  "a message that is not marked as external": event(
    { team: "TX" },
    { team_id: "TX", enterprise_id: undefined, is_ext_shared_channel: false },
  ),
  "a shared channel's event with no workspace": event({}),
  "a button": press("TX"),
  "a form": { ...press("TX", { id: "TX" }), view: { app_installed_team_id: "T1" } },
};

describe("who is answered", () => {
  it.each(Object.entries(OUTSIDERS))("not another company, by %s, even before auth.test", (_, request) => {
    const early = new Membership(new Set(), { info() {} });
    expect([membership(), early, membership("all")].map((one) => one.admits(request))).toEqual([false, false, true]);
  });

  it.each(
    Object.entries({
      "our workspace": event({ team: "T1" }),
      "our member in a channel that they host": event({ team: "TX", user_team: "T1" }, { team_id: "TX" }),
      "a member named by our Grid": event({ team: "TX", user_team: "E1" }),
      "a sister's message": event({ team: "T2" }, { team_id: "T2" }),
      "a sister in an internal channel": event({ user_team: "T2" }, { is_ext_shared_channel: false }),
      "a sister's command": { team_id: "T2", enterprise_id: "E1" },
      "a sister's button": press("T2", { id: "T2", enterprise_id: "E1" }),
    }),
  )("%s", (_, request) => expect(membership().admits(request)).toBe(true));

  it("a sister's button that shows no Grid, once the sister is known", () => {
    const members = membership();
    const requests = [press("T2"), { team_id: "T2", enterprise_id: "E1" }, press("T2"), press("TX")];
    expect(requests.map((request) => members.admits(request))).toEqual([false, true, true, false]);
  });

  it("the partners in the setting, and no others", () => {
    const env = { SLACK_BOT_TOKEN: "xoxb-1", SLACK_SIGNING_SECRET: "s" };
    const read = (value) => readServerSettings({ ...env, NENCHO_SLACK_CONNECT: value }, false).slack.otherCompanies;
    const members = membership(read("TX, EY"));
    expect(["TX", "EY", "TZ"].map((user_team) => members.admits(event({ user_team })))).toEqual([true, true, false]);
    expect([read("ON"), read(undefined)]).toEqual(["all", new Set()]);
    expect(() => read("acme")).toThrow(/^NENCHO_SLACK_CONNECT has "acme"/);
  });
});

describe.each(["http", "socket"] as const)("another company's member over %s", (transport) => {
  let workspace;
  beforeAll(async () => void (workspace = await startWorkspace(transport)));
  afterAll(() => workspace.stop());
  const REFUSAL = expect.stringMatching(/^Not available to other organizations/);

  it("gets nothing for a mention, a message, the Home tab or a choice in a view", async () => {
    const said = { user: "U9", user_team: "TX", channel: "C9", ts: "1.1", text: "status" };
    await workspace.send("events_api", event({ ...said, type: "app_mention" }));
    await workspace.send("events_api", event({ ...said, type: "message", channel_type: "im" }));
    const theirs = { team_id: "TX", enterprise_id: undefined, is_ext_shared_channel: false };
    await workspace.send("events_api", event({ type: "app_home_opened", tab: "home", user: "U9" }, theirs));
    for (const action_id of ["default-area", "area:choice"]) {
      const actions = [{ type: "static_select", action_id, selected_option: { value: "tokyo" } }];
      await workspace.send("interactive", { ...press("TX"), type: "block_actions", actions, view: { id: "V1" } });
    }
    await workspace.send("events_api", event({ ...said, type: "app_mention", user_team: "E1", channel: "COURS" }));
    const posts = () => workspace.slack.calls.filter(({ path }) => /^(chat|views)\./.test(path));
    await until(() => posts().length > 0);
    expect(posts().map(({ body }) => body.channel)).toEqual(["COURS"]);
    expect(workspace.server.output().match(/A member of TX got no answer.*NENCHO_SLACK_CONNECT/g)).toHaveLength(1);
  });

  it("is told in private under a command, a button and a form", async () => {
    const command = { command: "/fuel-adj", text: "status share", user_id: "U9", team_id: "TX" };
    const actions = [{ type: "button", action_id: "share", value: "fuel|status en" }];
    const response_url = `${workspace.slack.url}/guest`;
    await workspace.send("interactive", { ...press("TX"), type: "block_actions", actions, response_url });
    const view = { callback_id: "bill-form", app_installed_team_id: "T1" };
    const submitted = await workspace.send("interactive", { ...press("TX"), type: "view_submission", view });
    const refused = { response_type: "ephemeral", text: REFUSAL };
    expect([
      await workspace.send("slash_commands", command),
      await workspace.callsTo("/guest"),
      textOf(submitted.view),
    ]).toMatchObject([refused, [refused], REFUSAL]);
  });
});
