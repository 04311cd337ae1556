import type { types, ViewOutput } from "@slack/bolt";
import { plain } from "./elements.js";
import { copyBlock, input } from "./form-blocks.js";
import { formFrame, type FormOrigin, stateOf } from "./form.js";
import { slackText } from "./text.js";
import { messageText } from "./typed-text.js";

export const SLIP_FORM_ID = "slip-form";
export const SLIP_FIELD = "slip";

/** A plain text field holds 3,000 characters at most, and a slip may have 4,000, so this one takes rich text. */
export function slipForm(origin: FormOrigin): types.ModalView {
  const text = slackText[origin.language];
  return {
    ...formFrame(origin),
    callback_id: SLIP_FORM_ID,
    title: plain(text.pasteSlip),
    close: plain(text.back),
    blocks: [
      input(
        { id: SLIP_FIELD, label: text.slip, hint: text.slipHint, isRequired: true },
        { type: "rich_text_input", focus_on_load: true },
      ),
      copyBlock(origin.language),
    ],
  };
}

export function enteredSlip(view: ViewOutput): string {
  const pasted = stateOf(view, SLIP_FIELD)?.rich_text_value;
  return messageText({ blocks: pasted ? [pasted] : [] });
}
