import { plainView, type Answer } from "../../core/answer/answer.js";
import { askCommand, catalogueOf, type Reply } from "../../core/answer/ask.js";
import type { Context } from "../../core/answer/context.js";
import type { View } from "../../core/answer/view.js";
import type { Defaults } from "../../core/parse/arguments.js";
import type { Command } from "../../core/parse/question.js";
import type { Language } from "../../core/text/catalogue.js";
import { Fault } from "../fault.js";
import type { Log } from "../log.js";
import type { Settings } from "../settings.js";
import type { LiveRates } from "../store/live-rates.js";
import { amendStore, type Rates } from "../store/store.js";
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

/** Puts a Slack user's question to the core. It knows who may change rates, and nothing of blocks or transports. */
export class Answerer {
  readonly settings: Settings;
  readonly log: Log;
  private readonly rates: LiveRates;

  constructor(
    { settings, rates, log }: Services,
    private readonly admins: ReadonlySet<string>,
  ) {
    this.settings = settings;
    this.rates = rates;
    this.log = log;
  }

  defaults(): Defaults {
    return { book: this.rates.current().book, area: this.settings.area, now: new Date() };
  }

  languageOf(text: string): Language {
    return catalogueOf(text, this.settings).language;
  }

  ask(command: Command, text: string, user: User): Reply {
    const reply = askCommand(command, text, this.contextOf(this.rates.current(), user));
    if (this.rates.fault) reply.view.cautions.unshift(slackText[reply.view.language].storeUnreadable);
    return reply;
  }

  /** Asks again at the click, so that the user is checked again and the change is still the one they saw. */
  confirm(text: string, seen: string, user: User): View {
    const words = slackText[this.languageOf(text)];
    try {
      const who = user.name ? `${user.name} (${user.id})` : user.id;
      return amendStore<Pick<Answer, "view">>(this.rates.folder, who, (rates) => {
        const reply = askCommand("fuel", text, this.contextOf(rates, user));
        const { proposal } = reply;
        if (proposal?.amendment.what === seen) return { amendment: proposal.amendment, outcome: proposal.saved };
        return { outcome: proposal ? { view: this.notice(text, words.notSaved, words.changedMeanwhile) } : reply };
      }).view;
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      this.log.error(error);
      return this.notice(text, words.notSaved, error.message);
    }
  }

  /** A short message in the language of `text`. */
  notice(text: string, figure: string, subject = ""): View {
    return plainView(catalogueOf(text, this.settings), { figure, subject });
  }

  private contextOf({ book, changes }: Rates, user: User): Context {
    const { area, language, commands } = this.settings;
    return { book, changes, area, language, commands, now: new Date(), mayChangeRates: this.admins.has(user.id) };
  }
}
