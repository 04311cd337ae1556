import type { Settings } from "../settings.js";
import { slackText } from "./text.js";

/** Features that need more scopes than `commands`. Turning one on means reinstalling the app. */
export interface OptionalFeatures {
  /** Posts to NENCHO_CHANNEL. */
  posts?: boolean;
  /** Answers to mentions and direct messages. */
  chat?: boolean;
  /** The form that takes an admin's file. */
  files?: boolean;
}

/** The Slack app's manifest: for signed HTTP at `address`, or for Socket Mode without one. */
export function slackManifest(
  { commands, language }: Pick<Settings, "commands" | "language">,
  address?: string,
  { posts = false, chat = false, files = false }: OptionalFeatures = {},
): object {
  const text = slackText[language];
  const url = address && `${address}/slack/events`;
  const scopes = ["commands"];
  const events = ["app_home_opened"];
  if (posts || chat) scopes.push("chat:write");
  if (chat) {
    scopes.push("app_mentions:read", "im:history");
    events.push("app_mention", "message.im");
  }
  if (files) scopes.push("files:read");
  return {
    display_information: { name: "nencho", description: text.description, background_color: "#0b4f6c" },
    features: {
      app_home: {
        home_tab_enabled: true,
        messages_tab_enabled: chat,
        ...(chat && { messages_tab_read_only_enabled: false }),
      },
      bot_user: { display_name: "nencho", always_online: true },
      slash_commands: [
        {
          command: commands.fuel,
          description: text.fuelCommand,
          usage_hint: "2026-01 | all | notice | help",
          should_escape: false,
          url,
        },
        {
          command: commands.bill,
          description: text.billCommand,
          usage_hint: "30A 250kWh 2026-01 | help",
          should_escape: false,
          url,
        },
      ],
    },
    oauth_config: { scopes: { bot: scopes } },
    settings: {
      event_subscriptions: { bot_events: events, request_url: url },
      interactivity: { is_enabled: true, request_url: url },
      socket_mode_enabled: !url,
      org_deploy_enabled: false,
      token_rotation_enabled: false,
    },
  };
}
