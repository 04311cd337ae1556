import { statSync } from "node:fs";
import type { Context } from "../../core/answer/context.js";
import { askPlainBill, plainBillWords } from "../../core/answer/plain-bill.js";
import { builtInBook } from "../../core/book/built-in.js";
import type { UpdateState } from "../../core/book/update-state.js";
import type { Command } from "../../core/parse/question/question.js";
import { deployedBook } from "../default-plans.js";
import { codeOf } from "../fault.js";
import type { Settings } from "../settings.js";
import type { Decide, Rates } from "../store/store.js";
import { print, terminalUser } from "./output.js";
import { questionText } from "./question-text.js";
import { askRejoiningNumbers } from "./split-numbers.js";
import { terminalText } from "./text.js";

export const COMMANDS = { fuel: "nencho fuel-adj", bill: "nencho bill" };

interface Store {
  amend: <T>(decide: Decide<T>) => T;
  updates: () => UpdateState;
}

/** A folder that cannot be looked at is not absent. The store will say what is wrong with it. */
function isAbsent(folder: string): boolean {
  try {
    statSync(folder);
    return false;
  } catch (error) {
    return codeOf(error) === "ENOENT";
  }
}

/** The store's checks take longer to load than a bill takes to price, so they wait for something to read or save. */
async function storeFor(settings: Settings, maySave: boolean): Promise<Store> {
  if (!maySave && isAbsent(settings.dataFolder)) {
    return {
      amend: (decide) => decide({ book: builtInBook(), changes: [] }).outcome,
      updates: () => ({ isOn: settings.updatesDaily }),
    };
  }
  const [{ amendStore }, { updateStateOf }] = await Promise.all([
    import("../store/store.js"),
    import("../store/last-check.js"),
  ]);
  return {
    amend: (decide) => amendStore(settings.dataFolder, terminalUser(), decide),
    updates: () => updateStateOf(settings),
  };
}

/** `nencho fuel-adj` and `nencho bill`. Whoever can write to the store's folder may change rates. */
export async function askFromTerminal(command: Command, args: string[], settings: Settings): Promise<number> {
  const { area, language } = settings;
  const text = await questionText(command, args);
  const isConfirmed = args.includes("--yes") || args.includes("-y");
  const store = await storeFor(settings, isConfirmed);
  const contextOf = (rates: Rates): Context => ({
    ...rates,
    book: deployedBook(rates.book, settings),
    area,
    language,
    now: new Date(),
    commands: COMMANDS,
    mayChangeRates: true,
    updates: store.updates,
  });
  const asJson = args.includes("--json");
  const words = command === "bill" ? plainBillWords(text) : undefined;
  const plainBill = words && store.amend((rates) => ({ outcome: askPlainBill(text, words, contextOf(rates)) }));
  if (plainBill) return print(plainBill, asJson);

  const { askCommand } = await import("../../core/answer/ask.js");
  const answer = store.amend((rates) => {
    const reply = askRejoiningNumbers(text, (words) => askCommand(command, words, contextOf(rates)));
    const { proposal, view } = reply;
    if (proposal && isConfirmed) return { amendment: proposal.amendment, outcome: proposal.saved };
    if (proposal) view.notes.push(terminalText[view.language].addYes);
    return { outcome: reply };
  });
  return print(answer, asJson);
}
