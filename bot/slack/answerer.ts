import { plainView } from "../../core/answer/answer.js";
import { askCommand, askText, catalogueOf, type Reply } from "../../core/answer/ask.js";
import type { Context } from "../../core/answer/context.js";
import type { View } from "../../core/answer/view.js";
import type { Area } from "../../core/domain/areas.js";
import type { Command } from "../../core/parse/question/question.js";
import { catalogues } from "../../core/text/catalogue.js";
import type { Language } from "../../core/text/language.js";
import type { Log } from "../log.js";
import type { Settings } from "../settings.js";
import { updateStateOf } from "../store/last-check.js";
import type { LiveRates } from "../store/live-rates.js";
import type { Rates } from "../store/store.js";
import { stackWithoutMessage } from "./discreet-log.js";
import { answerableFollowUps } from "./follow-ups.js";
import { Preferences } from "./preferences.js";
import { type Preview, previewOf } from "./proposal.js";
import { slackText } from "./text.js";

export interface Services {
  settings: Settings;
  rates: LiveRates;
  log: Log;
}

export interface User {
  id: string;
  name?: string;
}

export interface SlackReply extends Reply {
  preview?: Preview;
}

/** Either an answer from the core, which gets buttons, or a plain notice. */
export type Shown = SlackReply | { view: View };

export function notice(language: Language, figure: string, subject = ""): { view: View } {
  return { view: plainView(catalogues[language], { figure, subject }) };
}

/** Puts a Slack user's question to the core, with their defaults and rights. It knows nothing of blocks or transports. */
export class Answerer {
  readonly settings: Settings;
  readonly rates: LiveRates;
  readonly log: Log;
  readonly preferences: Preferences;
  private readonly updates: Context["updates"] = () => updateStateOf(this.settings);

  constructor(
    { settings, rates, log }: Services,
    private readonly admins: ReadonlySet<string>,
  ) {
    this.settings = settings;
    this.rates = rates;
    this.log = log;
    this.preferences = new Preferences(settings.dataFolder, log);
  }

  contextOf(user: User, { book, changes }: Rates = this.rates.current()): Context & { area: Area; language: Language } {
    const { area = this.settings.area, language = this.settings.language } = this.preferences.of(user.id);
    const { commands } = this.settings;
    const mayChangeRates = this.admins.has(user.id);
    return { book, changes, area, language, commands, now: new Date(), mayChangeRates, updates: this.updates };
  }

  languageOf(text: string, user: User): Language {
    return catalogueOf(text, this.contextOf(user)).language;
  }

  /** With no `command`, the words decide between a bill and a unit price. It never throws, since Slack must get an answer. */
  ask(command: Command | undefined, text: string, user: User, rates: Rates = this.rates.current()): SlackReply {
    try {
      const context = this.contextOf(user, rates);
      const reply: SlackReply = command ? askCommand(command, text, context) : askText(text, context);
      const { view } = reply;
      view.followUps = answerableFollowUps(reply, context);
      if (reply.proposal) reply.preview = previewOf(reply, rates);
      if (this.preferences.of(user.id).unreadable) view.cautions.unshift(slackText[view.language].defaultsUnreadable);
      if (this.rates.fault) view.cautions.unshift(slackText[view.language].storeUnreadable);
      return reply;
    } catch (error) {
      this.log.error("A question failed:", stackWithoutMessage(error));
      const language = this.languageOf(text, user);
      const { failed, failedSubject } = slackText[language];
      const result: Reply["result"] = { ok: false, error: { code: "bad-input", message: failedSubject } };
      return { ...notice(language, failed, failedSubject), command: command ?? "fuel", result, share: false };
    }
  }
}
