import type { types, ViewOutput, ViewStateValue } from "@slack/bolt";
import type { View } from "../../core/answer/view.js";
import { AREAS } from "../../core/domain/areas.js";
import type { Defaults } from "../../core/parse/fields/arguments.js";
import { plansOffered, REGULATED_PLAN } from "../../core/parse/fields/form-plans.js";
import { PRICE_FIELDS } from "../../core/parse/fields/form-prices.js";
import { BLANK_FORM, type Form } from "../../core/parse/fields/form.js";
import { withoutPersonalDetails } from "../../core/parse/read/personal-details.js";
import type { Language } from "../../core/text/language.js";
import { plain } from "./elements.js";
import { DEFAULT_PLAN, formBlocks } from "./form-blocks.js";
import { priceBlocks } from "./price-blocks.js";
import { slackText } from "./text.js";
import { viewBlocks } from "./view-blocks.js";

const FORM_ID = "bill-form";

/** What the form must remember until it is submitted. */
export interface FormOrigin {
  language: Language;
  /** The `response_url` of the conversation where `/bill` was typed. A form opened from the Home tab has none. */
  responseUrl?: string;
  /** Needed because that address expires. It is in milliseconds since 1970. */
  openedAt?: number;
  /** The fields for the caller's own prices were asked for. */
  showsPrices?: boolean;
}

/** The parts that the bill form and the form for a slip have in common. */
export function formFrame(origin: FormOrigin): Pick<types.ModalView, "type" | "private_metadata" | "submit"> {
  return {
    type: "modal",
    private_metadata: JSON.stringify(origin),
    submit: plain(slackText[origin.language].calculate),
  };
}

export function billForm(defaults: Defaults, origin: FormOrigin, form: Form = BLANK_FORM): types.ModalView {
  const text = slackText[origin.language];
  return {
    ...formFrame(origin),
    callback_id: FORM_ID,
    title: plain(text.formTitle),
    close: plain(text.close),
    blocks: formBlocks(form, defaults, origin.language, priceBlocks(form, origin.language, origin.showsPrices)),
  };
}

export function originOf(view: ViewOutput): FormOrigin {
  return JSON.parse(view.private_metadata) as FormOrigin;
}

/**
 * What one field of an open form holds. It is read by the field's action id, since the state of a redrawn form can
 * still hold the value of the element that was replaced.
 */
export function stateOf({ blocks, state }: ViewOutput, blockId: string): ViewStateValue | undefined {
  const block = blocks.find(({ block_id }) => block_id === blockId);
  const actionId = block && "element" in block ? block.element.action_id : undefined;
  return actionId ? state.values[blockId]?.[actionId] : undefined;
}

/** The plan that is selected in the form's list, unless that is left to the retailer's defaults. */
export function selectedPlan(view: ViewOutput): string {
  const selected = stateOf(view, "plan")?.selected_option?.value ?? "";
  return selected === DEFAULT_PLAN ? "" : selected;
}

/** What an open form holds. A plan that was chosen under another area falls back to the first in the list. */
export function enteredForm(view: ViewOutput, defaults: Defaults): Form {
  const field = (id: string): ViewStateValue | undefined => stateOf(view, id);
  const typed = (id: string): string => withoutPersonalDetails(field(id)?.value ?? "");
  const ticked = (id: string): string[] => field(id)?.selected_options?.map(({ value }) => value) ?? [];
  const area = AREAS.find((known) => known === field("area")?.selected_option?.value) ?? defaults.area;
  const bandBlocks = view.blocks.map(({ block_id = "" }) => block_id).filter((id) => id.startsWith("band:"));
  return {
    ...BLANK_FORM,
    area,
    plan:
      [REGULATED_PLAN, ...plansOffered(defaults.book, area).map(({ id }) => id)].find(
        (id) => id === selectedPlan(view),
      ) ?? "",
    contract: typed("contract"),
    kwh: typed("kwh"),
    bands: Object.fromEntries(bandBlocks.map((id) => [id.slice("band:".length), typed(id)])),
    month: typed("month"),
    discounts: ticked("discounts"),
    options: typed("options"),
    ...Object.fromEntries(PRICE_FIELDS.map((id) => [id, typed(id)])),
    debit: ticked("debit").length > 0,
  };
}

/** Shown over the form, so that Back returns to it with the fields as they were. */
export function answerModal(view: View): types.ModalView {
  const text = slackText[view.language];
  return { type: "modal", title: plain(text.formTitle), close: plain(text.back), blocks: viewBlocks(view) };
}
