import type { types, ViewOutput } from "@slack/bolt";
import type { View } from "../../core/answer/view.js";
import { AREAS, type Area } from "../../core/domain/areas.js";
import { BLANK_FORM, type Form } from "../../core/parse/form.js";
import { catalogues, type Language } from "../../core/text/catalogue.js";
import { plain, type SlackBlock } from "./elements.js";
import { slackText } from "./text.js";
import { viewBlocks } from "./view-blocks.js";

export const FORM_ID = "bill-form";

/** What the form must remember until it is submitted. */
export interface FormOrigin {
  language: Language;
  /** Where `/bill` was typed, so that the answer can stay there. Absent from the Home tab. */
  responseUrl?: string;
  /** In milliseconds since 1970, since that address expires. */
  openedAt?: number;
}

function input(
  id: string,
  label: string,
  element: types.InputBlockElement,
  optional: boolean,
  hint?: string,
): SlackBlock {
  return {
    type: "input",
    block_id: id,
    label: plain(label),
    element: { ...element, action_id: id },
    optional,
    ...(hint && { hint: plain(hint) }),
  };
}

export function billForm(area: Area, origin: FormOrigin): types.ModalView {
  const { figures, areas } = catalogues[origin.language].names;
  const text = slackText[origin.language];
  const option = (value: Area): types.PlainTextOption => ({ text: plain(areas[value]), value });
  const debit = { text: plain(text.debit), value: "debit" };
  const box = (example: string): types.PlainTextInput => ({
    type: "plain_text_input",
    placeholder: plain(example),
    max_length: 40,
  });
  return {
    type: "modal",
    callback_id: FORM_ID,
    private_metadata: JSON.stringify(origin),
    title: plain(text.formTitle),
    submit: plain(text.calculate),
    close: plain(text.close),
    blocks: [
      input(
        "area",
        figures.area,
        { type: "static_select", options: AREAS.map(option), initial_option: option(area) },
        false,
      ),
      input("contract", figures.contract, { ...box("30A"), focus_on_load: true }, true, text.contractHint),
      input("kwh", `${figures.kwh} (kWh)`, box("250"), false),
      input("month", figures.month, box("2026-01"), true, text.monthHint),
      input("debit", text.payment, { type: "checkboxes", options: [debit], initial_options: [debit] }, true),
      input(
        "copy",
        text.copyTo,
        { type: "conversations_select", default_to_current_conversation: true, response_url_enabled: true },
        true,
        text.copyHint,
      ),
    ],
  };
}

export function submittedForm({ state }: ViewOutput): Form {
  const field = (id: string): ViewOutput["state"]["values"][string][string] | undefined => state.values[id]?.[id];
  const typed = (id: string): string => field(id)?.value ?? "";
  return {
    ...BLANK_FORM,
    area: field("area")?.selected_option?.value ?? "",
    contract: typed("contract"),
    kwh: typed("kwh"),
    month: typed("month"),
    debit: Boolean(field("debit")?.selected_options?.length),
  };
}

/** Shown over the form, so that Back returns to it with the fields as they were. */
export function answerModal(view: View): types.ModalView {
  const text = slackText[view.language];
  return { type: "modal", title: plain(text.formTitle), close: plain(text.back), blocks: viewBlocks(view) };
}
