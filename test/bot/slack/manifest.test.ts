import { expect, it } from "vitest";
import { slackManifest } from "../../../bot/slack/manifest.js";

const SETTINGS = { language: "en", commands: { fuel: "/fuel-adj", bill: "/bill" } } as const;
const HOME_ONLY = { home_tab_enabled: true, messages_tab_enabled: false };

it.each([
  [{}, ["commands"], ["app_home_opened"], HOME_ONLY],
  [{ files: true }, ["commands", "files:read"], ["app_home_opened"], HOME_ONLY],
  [{ posts: true }, ["commands", "chat:write"], ["app_home_opened"], HOME_ONLY],
  [
    { chat: true },
    ["commands", "chat:write", "app_mentions:read", "im:history"],
    ["app_home_opened", "app_mention", "message.im"],
    { home_tab_enabled: true, messages_tab_enabled: true, messages_tab_read_only_enabled: false },
  ],
])("with %o, asks for no more than %j", (features, scopes, events, tabs) => {
  expect(slackManifest(SETTINGS, undefined, features)).toMatchObject({
    oauth_config: { scopes: { bot: scopes } },
    settings: { event_subscriptions: { bot_events: events } },
    features: { app_home: tabs },
  });
});
