import type { types } from "@slack/bolt";
import { examplesOf } from "../../core/answer/help.js";
import { catalogueFor } from "../../core/text/catalogue.js";
import type { Answerer, User } from "./answerer.js";
import { button, header, type SlackBlock } from "./elements.js";
import { slackText } from "./text.js";
import { commandBlocks, viewBlocks } from "./view-blocks.js";

const DIVIDER: SlackBlock = { type: "divider" };

export function homeView(answerer: Answerer, user: User): types.HomeView {
  const { language, commands } = answerer.settings;
  const t = catalogueFor(language, commands);
  const text = slackText[language];
  const answer = (words: string): SlackBlock[] => viewBlocks(answerer.ask("fuel", words, user).view);
  const [, ...allAreas] = answer("all");
  return {
    type: "home",
    blocks: [
      { type: "actions", elements: [button("form", text.openForm, `bill|${language}`, "primary")] },
      ...answer(""),
      header(text.newestPrices),
      ...allAreas,
      DIVIDER,
      ...answer("status"),
      DIVIDER,
      header(t.answers.helpTitle),
      ...commandBlocks(examplesOf(t, "bill")),
      ...commandBlocks(examplesOf(t, "fuel")),
    ],
  };
}
