import type { Month } from "../../domain/calendar/month.js";
import { basics } from "./basics.js";

export const upkeep = {
  adminsOnly:
    "Only the rates admins, listed in NENCHO_ADMINS, can change rates, in Slack or with the nencho command on the server.",
  nothingToUndo: "There is no change to take back.",
  savedSubject: "Slack has it now. The page and Excel have it when they next start or refresh.",
  farFrom: (fuel: string, percent: number, month: Month, price: string): string =>
    `Warning: ${fuel} is ${percent}% away from ${month} (${price}). Check for a swapped or dropped digit.`,
  leavesGap: (month: Month): string => `Warning: ${month} is not on record, so this leaves a gap. Check the month.`,
  undoCheck: "Take back this change?",
  undone: "The change is taken back",
  undoSubject: "The record keeps both the change and its undoing.",
  statusFigure: (month: Month): string => `Fuel prices reach ${month}`,
  behind: (month: Month): string => `This month, ${month}, is not on record yet.`,
  reach: "How far each table reaches",
  newestRevision: (start: string): string => `newest revision ${start}`,
  changes: "Changes, newest first",
  noChanges: "Nothing has been added to the built-in rate book.",
  takenBack: "taken back",
  estimates: (count: number, newest: Month): string =>
    `Import prices are estimates in ${count === 1 ? "one month," : `${count} months, the newest being`} ${newest}.`,
  plansOnRecord: (count: number, ended: number): string => (ended > 0 ? `${count}, ${ended} ended` : `${count}`),
  someOf: (shown: number, count: number): string => `${shown} of ${count}`,
  restInJson: "nencho fuel-adj status --json lists the rest.",
  masks: "Stored over built-in rows",
  maskedCell: (column: string, stored: string, builtIn: string): string => `${column} ${stored} (built in: ${builtIn})`,
  effects: {
    adds: "added by a user",
    agrees: "the same figures as are built in",
    masks: "masks the built-in row",
    yields: "an estimate, which gives way to the published prices",
    unfit: "not applied",
  },
  unfit: (key: string): string =>
    `What was stored for ${key} no longer fits the built-in row, and is not applied. Import it again, or revert it.`,
  howToRevert: (command: string, key: string): string => `To go back to a built-in row: ${command} revert ${key}`,
  revertNeedsKey: "“revert” needs a table and a row's key, or plans and a plan's id.",
  noneFits: (text: string): string => `Nothing is stored for ${basics.quoted(text)}.`,
  severalFit: (text: string): string => `${basics.quoted(text)} fits more than one. Give the whole key.`,
  storedKeys: (keys: string[]): string => `These can be reverted: ${keys.join("; ")}.`,
  revertCheck: "Drop what was stored here?",
  reverted: "What was stored here is dropped",
  revertSubject: "This is a change like any other, and undo takes it back.",
  nothingBeneath: "Nothing built in takes the place of what a user added.",
  updatesOn: "The server looks for new months at Japan Customs every day.",
  updatesOff: "New months do not arrive by themselves. Set NENCHO_UPDATE=on for the server, or run nencho update.",
  lastCheck: (time: string): string => `The customs file was last checked at ${time}.`,
  updateFailed: (time: string): string => `The update at ${time} failed, and changed nothing.`,
};
