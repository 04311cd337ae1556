import type { SlashCommand, webApi } from "@slack/bolt";
import type { Message } from "./message.js";

/** What Bolt gives the listener of a slash command. */
export interface CommandArgs {
  command: SlashCommand;
  ack: (message?: Message) => Promise<void>;
  client: webApi.WebClient;
}
