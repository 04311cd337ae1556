import type { types, ViewOutput } from "@slack/bolt";
import type { Context } from "../../../core/answer/context.js";
import { FILE_TABLES } from "../../../core/book/tables.js";
import { type Area, AREAS } from "../../../core/domain/areas.js";
import { tokyoMonth } from "../../../core/domain/calendar/month.js";
import { attempt, Refusal } from "../../../core/domain/refusal.js";
import { type ImportOptions, readColumns, readGiven, tableNamed } from "../../../core/import/options.js";
import { calendarOf } from "../../../core/parse/fields/arguments.js";
import { readMonthField } from "../../../core/parse/fields/fields.js";
import { catalogues } from "../../../core/text/catalogue.js";
import type { Language } from "../../../core/text/language.js";
import { context, option, plain, type SlackBlock } from "../elements.js";
import { input } from "../form-blocks.js";
import { stateOf } from "../form.js";
import { slackText } from "../text.js";
import { MOST_MEGABYTES } from "./file-host.js";
import { type ImportFlag, uploadText } from "./text.js";

export const UPLOAD_FORM_ID = "upload-form";
export const FILES_FIELD = "files";
// Slack's own limit for one field.
const MOST_FILES = 10;
// An option needs a value, and a list cannot be emptied again once something is chosen.
const NOT_CHOSEN = "(none)";

/** It has no `filetypes`, since Slack does not enforce them and the importer goes by a file's contents. */
export function uploadForm(language: Language): types.ModalView {
  const text = uploadText[language];
  const { tables, areas, supplies } = catalogues[language].names;
  const field = (id: ImportFlag, element: types.InputBlockElement): SlackBlock =>
    input({ id, label: text.fields[id], hint: text.hints[id] }, element);
  const choice = <Value extends string>(
    id: ImportFlag,
    values: readonly Value[],
    names: Record<Value, string>,
  ): SlackBlock => {
    const options = [option(NOT_CHOSEN, text.asInFile), ...values.map((value) => option(value, names[value]))];
    return field(id, { type: "static_select", options, initial_option: options[0] });
  };
  const tableNames = Object.fromEntries(FILE_TABLES.map((table) => [table, `${tables[table]} (${table})`]));
  return {
    type: "modal",
    callback_id: UPLOAD_FORM_ID,
    private_metadata: JSON.stringify({ language }),
    title: plain(text.title),
    submit: plain(text.preview),
    close: plain(slackText[language].close),
    blocks: [
      input(
        { id: FILES_FIELD, label: text.files, hint: text.filesHint(MOST_MEGABYTES), isRequired: true },
        { type: "file_input", max_files: MOST_FILES },
      ),
      context(text.optionsIntro),
      choice<string>("table", FILE_TABLES, tableNames),
      choice("area", AREAS, areas),
      choice("supply", ["low", "block", "high", "extra-high"], supplies),
      ...(["plan", "columns", "replace"] as const).map((id) =>
        field(id, { type: "plain_text_input", max_length: 500 }),
      ),
    ],
  };
}

/** What the fields say, and each field's fault where one cannot be read. */
export function enteredOptions(
  view: ViewOutput,
  { book, area, now }: Context & { area: Area },
): { options: ImportOptions; faults: [ImportFlag, Refusal][] } {
  const faults: [ImportFlag, Refusal][] = [];
  const read = <Value>(id: ImportFlag, reader: (text: string) => Value): Value | undefined => {
    const state = stateOf(view, id);
    const text = (state?.selected_option?.value ?? state?.value ?? "").trim();
    const value = text && text !== NOT_CHOSEN ? attempt(() => reader(text)) : undefined;
    if (!(value instanceof Refusal)) return value;
    faults.push([id, value]);
    return undefined;
  };
  const options: ImportOptions = {
    table: read("table", tableNamed),
    own: read("columns", readColumns),
    given: {
      ...read("plan", (plan) => readGiven({ plan })),
      ...read("area", (chosen) => readGiven({ area: chosen })),
      ...read("supply", (supply) => readGiven({ supply })),
    },
    replace: read("replace", (months) =>
      months
        .split(/[\s,、，]+/)
        .filter(Boolean)
        .map((month) => readMonthField(month, calendarOf({ book, area }))),
    ),
    home: area,
    thisMonth: tokyoMonth(now),
  };
  return { options, faults };
}
