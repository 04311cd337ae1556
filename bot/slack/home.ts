import type { types } from "@slack/bolt";
import { joinedByDots } from "../../core/answer/answer.js";
import { examplesOf, examplesOfFacts } from "../../core/answer/help.js";
import { AREAS } from "../../core/domain/areas.js";
import { type Catalogue, catalogueFor } from "../../core/text/catalogue.js";
import { viewText } from "../../core/text/views.js";
import { Fault } from "../fault.js";
import type { Answerer, User } from "./answerer.js";
import { button, context, header, option, plain, section, type SlackBlock } from "./elements.js";
import type { Preference } from "./preferences.js";
import { slackText } from "./text.js";
import { commandBlocks, viewBlocks, withoutWorking } from "./view-blocks.js";

export const PREFERENCE_ACTION = /^default-(area|language)$/;

const DIVIDER: SlackBlock = { type: "divider" };
const AS_DEPLOYED = "default";
const LANGUAGE_NAMES = { en: "English", ja: "日本語" };

function preferenceBlocks(answerer: Answerer, user: User, t: Catalogue): SlackBlock[] {
  const text = slackText[t.language];
  const select = (key: keyof Preference, label: string, names: Record<string, string>): SlackBlock => {
    const options = [
      option(AS_DEPLOYED, text.asDeployed(names[answerer.settings[key]] ?? "")),
      ...Object.entries(names).map(([value, name]) => option(value, name)),
    ];
    const chosen = answerer.preferences.of(user.id)[key] ?? AS_DEPLOYED;
    const initial_option = options.find(({ value }) => value === chosen);
    return {
      type: "section",
      text: plain(label),
      accessory: { type: "static_select", action_id: `default-${key}`, options, initial_option },
    };
  };
  return [
    select("area", text.myArea, Object.fromEntries(AREAS.map((area) => [area, t.names.areas[area]]))),
    select("language", text.myLanguage, LANGUAGE_NAMES),
  ];
}

export function homeView(answerer: Answerer, user: User): types.HomeView {
  const { language, commands } = answerer.contextOf(user);
  const t = catalogueFor(language, commands);
  const text = slackText[language];
  const [own, all, status] = [
    answerer.ask("fuel", "", user),
    answerer.ask("fuel", "all", user),
    answerer.ask("fuel", "status", user),
  ];
  const examples = [examplesOf(t, "bill"), examplesOf(t, "fuel")].flatMap((list) => list.commands.slice(0, 1));
  const factExamples = examplesOfFacts(t);
  return {
    type: "home",
    blocks: [
      { type: "actions", elements: [button("form", text.openForm, `bill|${language}`, "primary")] },
      ...viewBlocks(withoutWorking(own.view)),
      ...preferenceBlocks(answerer, user, t),
      DIVIDER,
      ...viewBlocks({
        ...all.view,
        figure: text.allAreas,
        beside: undefined,
        qualifier: "",
        cautions: [],
        reasons: [],
        notes: [],
      }),
      context(text.estimatesAreMarked(`${t.commands.fuel} all`)),
      context(joinedByDots([status.view.figure, status.view.subject])),
      DIVIDER,
      header(viewText[t.language].helpTitle),
      ...commandBlocks({
        type: "commands",
        commands: [...examples, ...factExamples, { label: text.moreExamples, command: `${t.commands.bill} help` }],
      }),
    ],
  };
}

/** Saves a choice made on the Home tab, and returns the updated tab. */
export function homeAfterChoice(
  answerer: Answerer,
  user: User,
  action: { action_id: string; selected_option: { value: string } },
): types.HomeView {
  const key = action.action_id === "default-area" ? "area" : "language";
  const { value } = action.selected_option;
  try {
    // If the data folder has gone, a write would create an empty one in the place where it must be restored.
    if (answerer.rates.fault) throw answerer.rates.fault;
    answerer.preferences.change(user.id, { [key]: value === AS_DEPLOYED ? undefined : value });
    return homeView(answerer, user);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    answerer.log.error(error);
    const warning = section(`⚠ ${slackText[answerer.languageOf("", user)].choiceNotSaved}`);
    return { type: "home", blocks: [warning, ...homeView(answerer, user).blocks] };
  }
}
