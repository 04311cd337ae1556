import { askCommand } from "../../core/answer/ask.js";
import type { Context } from "../../core/answer/context.js";
import type { Command } from "../../core/parse/question/question.js";
import type { Settings } from "../settings.js";
import { updateStateOf } from "../store/last-check.js";
import { amendStore, type Rates } from "../store/store.js";
import { print, terminalUser } from "./output.js";
import { questionText } from "./question-text.js";
import { askRejoiningNumbers } from "./split-numbers.js";
import { terminalText } from "./text.js";

export const COMMANDS = { fuel: "nencho fuel-adj", bill: "nencho bill" };

/** `nencho fuel-adj` and `nencho bill`. Whoever can write to the store's folder may change rates. */
export async function askFromTerminal(command: Command, args: string[], settings: Settings): Promise<number> {
  const { area, language, dataFolder } = settings;
  const text = await questionText(command, args);
  const isConfirmed = args.includes("--yes") || args.includes("-y");
  const contextOf = (rates: Rates): Context => ({
    ...rates,
    area,
    language,
    now: new Date(),
    commands: COMMANDS,
    mayChangeRates: true,
    updates: () => updateStateOf(settings),
  });
  const answer = amendStore(dataFolder, terminalUser(), (rates) => {
    const reply = askRejoiningNumbers(text, (words) => askCommand(command, words, contextOf(rates)));
    const { proposal, view } = reply;
    if (proposal && isConfirmed) return { amendment: proposal.amendment, outcome: proposal.saved };
    if (proposal) view.notes.push(terminalText[view.language].addYes);
    return { outcome: reply };
  });
  return print(answer, args.includes("--json"));
}
