import { askCommand, catalogueOf, type Reply } from "../../core/answer/ask.js";
import type { Context } from "../../core/answer/context.js";
import { plainView } from "../../core/answer/answer.js";
import { changeFact } from "../../core/answer/upkeep/status.js";
import type { View } from "../../core/answer/view.js";
import type { Amendment, Change } from "../../core/book/changes.js";
import type { Defaults } from "../../core/parse/arguments.js";
import type { Command } from "../../core/parse/question.js";
import type { Language } from "../../core/text/catalogue.js";
import { Fault } from "../fault.js";
import type { Log } from "../log.js";
import type { Settings } from "../settings.js";
import type { LiveRates } from "../store/live-rates.js";
import type { Rates } from "../store/store.js";
import { answerableFollowUps } from "./follow-ups.js";
import { changeMadeFor, isAsPreviewed, previewOf, type Preview } from "./proposal.js";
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

/** A whole reply, which gets its buttons, or only something to say. */
export type Shown = SlackReply | { view: View };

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

  /** Never throws: Slack must get an answer. */
  ask(command: Command, text: string, user: User): SlackReply {
    try {
      const reply = this.askOf(this.rates.current(), command, text, user);
      if (this.rates.fault) reply.view.cautions.unshift(slackText[reply.view.language].storeUnreadable);
      return reply;
    } catch (error) {
      this.log.error("A question failed:", error instanceof Error ? error.stack : error);
      const { failed, failedSubject } = slackText[this.languageOf(text)];
      const result: Reply["result"] = { ok: false, error: { code: "bad-input", message: failedSubject } };
      return { ...this.notice(text, failed, failedSubject), command, result, share: false };
    }
  }

  /** Asks again at the click, so that the user is checked again and the change is still the one they saw. */
  confirm(text: string, seen: Preview, user: User): Shown {
    const words = slackText[this.languageOf(text)];
    const decide = (rates: Rates): { amendment?: Amendment; outcome: Shown } => {
      const made = changeMadeFor(seen, rates.changes);
      if (made) return { outcome: this.alreadyMade(text, words.pressedAgain, made, rates) };
      const reply = this.askOf(rates, "fuel", text, user);
      const { proposal, view } = reply;
      if (!proposal) return { outcome: reply };
      if (proposal.amendment.what !== seen.what) return { outcome: this.notice(text, words.notSaved, words.askAgain) };
      if (isAsPreviewed(seen, proposal.amendment, rates.book))
        return { amendment: proposal.amendment, outcome: { view: proposal.saved.view } };
      const cautions = [words.changedMeanwhile, ...view.cautions];
      return { outcome: { ...reply, view: { ...view, figure: words.notSaved, qualifier: view.figure, cautions } } };
    };
    try {
      return this.rates.amend(user.name ? `${user.name} (${user.id})` : user.id, decide);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      this.log.error(error);
      return this.notice(text, words.notSaved, error.message);
    }
  }

  /** Save may have been pressed first, and then "nothing was changed" would be false. */
  cancel(text: string, seen: Preview): Shown {
    const words = slackText[this.languageOf(text)];
    const rates = this.rates.current();
    const made = changeMadeFor(seen, rates.changes);
    if (made) return this.alreadyMade(text, words.tooLateToCancel, made, rates);
    return seen.what ? this.notice(text, words.cancelled) : this.notice(text, words.closed, words.earlierSaveStands);
  }

  /** A short message in the language of `text`. */
  notice(text: string, figure: string, subject = ""): Shown {
    return { view: plainView(catalogueOf(text, this.settings), { figure, subject }) };
  }

  private alreadyMade(text: string, subject: string, made: Change, { changes }: Rates): Shown {
    const t = catalogueOf(text, this.settings);
    const words = slackText[t.language];
    const isUndone = changes.some(({ undoes }) => undoes === made.number);
    return {
      view: plainView(t, {
        figure: words.alreadyDone,
        subject,
        cautions: made.number < changes.length ? [words.changedSince] : [],
        blocks: [{ type: "facts", facts: [changeFact(t, made, isUndone)] }],
      }),
    };
  }

  private askOf(rates: Rates, command: Command, text: string, user: User): SlackReply {
    const context = this.contextOf(rates, user);
    const reply: SlackReply = askCommand(command, text, context);
    reply.view.followUps = answerableFollowUps(reply, context);
    if (reply.proposal) reply.preview = previewOf(reply, rates);
    return reply;
  }

  private contextOf({ book, changes }: Rates, user: User): Context {
    const { area, language, commands } = this.settings;
    return { book, changes, area, language, commands, now: new Date(), mayChangeRates: this.admins.has(user.id) };
  }
}
