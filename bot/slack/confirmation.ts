import { plainView } from "../../core/answer/answer.js";
import { changeFact } from "../../core/answer/upkeep/stored-facts.js";
import type { Change } from "../../core/book/changes.js";
import { catalogues } from "../../core/text/catalogue.js";
import type { Language } from "../../core/text/language.js";
import { Fault } from "../fault.js";
import type { Decide, Rates } from "../store/store.js";
import { notice, type Answerer, type Shown, type User } from "./answerer.js";
import type { Pressed } from "./buttons.js";
import { changeMadeFor, isAsPreviewed } from "./proposal.js";
import { slackText } from "./text.js";

function alreadyMade(language: Language, subject: string, made: Change, { changes }: Rates): Shown {
  const t = catalogues[language];
  const isUndone = changes.some(({ undoes }) => undoes === made.number);
  return {
    view: plainView(t, {
      figure: slackText[language].alreadyDone,
      subject,
      cautions: made.number < changes.length ? [slackText[language].changedSince] : [],
      blocks: [{ type: "facts", facts: [changeFact(t, made, isUndone)] }],
    }),
  };
}

/** Runs the command again when Save is pressed, to check the user's rights and that the change is still the previewed one. */
export function confirm(answerer: Answerer, { text, seen }: Pressed, user: User): Shown {
  const language = answerer.languageOf(text, user);
  const words = slackText[language];
  const decide: Decide<Shown> = (rates) => {
    const made = changeMadeFor(seen, rates.changes);
    if (made) return { outcome: alreadyMade(language, words.pressedAgain, made, rates) };
    const reply = answerer.ask("fuel", text, user, rates);
    const { proposal, view } = reply;
    if (!proposal) return { outcome: reply };
    if (proposal.amendment.what !== seen.what) return { outcome: notice(language, words.notSaved, words.askAgain) };
    if (isAsPreviewed(seen, proposal.amendment, rates.book))
      return { amendment: proposal.amendment, outcome: { view: proposal.saved.view } };
    const cautions = [words.changedMeanwhile, ...view.cautions];
    return { outcome: { ...reply, view: { ...view, figure: words.notSaved, qualifier: view.figure, cautions } } };
  };
  try {
    return answerer.rates.amend(user.name ? `${user.name} (${user.id})` : user.id, decide);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    answerer.log.error(error);
    return notice(language, words.notSaved, error.message);
  }
}

/** Looks at the record first, since "nothing was changed" would be false if Save had already been pressed. */
export function cancel(answerer: Answerer, { text, seen }: Pressed, user: User): Shown {
  const language = answerer.languageOf(text, user);
  const words = slackText[language];
  const rates = answerer.rates.current();
  const made = changeMadeFor(seen, rates.changes);
  if (made) return alreadyMade(language, words.tooLateToCancel, made, rates);
  return seen.what ? notice(language, words.cancelled) : notice(language, words.closed, words.earlierSaveStands);
}
