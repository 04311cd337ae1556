import { askingText } from "../text/asking.js";
import type { Catalogue } from "../text/catalogue.js";
import { viewText } from "../text/views.js";
import type { CommandNames } from "../text/wording.js";
import { type Answer, plainView } from "./answer.js";
import type { HelpResult } from "./result.js";
import type { Commands, OfferedCommand } from "./view.js";

export function examplesOf(t: Catalogue, command: keyof CommandNames): Commands {
  const commands = askingText[t.language].help[command].map(([words, label]) => ({
    label,
    command: `${t.commands[command]} ${words}`,
  }));
  if (command === "fuel") commands.push(...examplesOfFacts(t));
  return { type: "commands", title: t.commands[command], commands };
}

/** These work on either command. */
export function examplesOfFacts(t: Catalogue): OfferedCommand[] {
  return askingText[t.language].factExamples.map(([words, label]) => ({
    label,
    command: `${t.commands.fuel} ${words}`,
  }));
}

/** The examples of the command asked about come first. */
export function helpAnswer(t: Catalogue, command: keyof CommandNames): Answer<HelpResult> {
  const blocks = [examplesOf(t, command), examplesOf(t, command === "bill" ? "fuel" : "bill")];
  return {
    result: {
      ok: true,
      kind: "help",
      examples: blocks.flatMap(({ commands }) => commands.map((example) => example.command)),
    },
    view: plainView(t, {
      figure: viewText[t.language].helpTitle,
      subject: askingText[t.language].helpSubject,
      blocks,
      notes: askingText[t.language].helpNotes,
    }),
  };
}
