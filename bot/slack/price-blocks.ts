import type { Form } from "../../core/parse/fields/form-fields.js";
import { filledPrices, PRICE_FIELDS, type PriceFields } from "../../core/parse/fields/form-prices.js";
import { priceFieldsText } from "../../core/parse/fields/price-labels.js";
import type { Language } from "../../core/text/language.js";
import { button, context, type SlackBlock } from "./elements.js";
import { input, textBox } from "./form-blocks.js";

/** In a form it unfolds the fields for the caller's own prices. Under a refusal it opens the form with them. */
export const PRICES_ACTION = "own-prices";

const EXAMPLES: PriceFields = {
  basicRate: "1200",
  energyRate: "26.50",
  summerRate: "27.50",
  basicCharge: "935.25",
  energyCharge: "9000",
  slipPrice: "-4.65",
};

/** The fields, or the button that unfolds them. */
export function priceBlocks(form: Form, language: Language, isWanted = false): SlackBlock[] {
  const { title, hint, labels } = priceFieldsText[language];
  if (!isWanted && filledPrices(form).length === 0)
    return [{ type: "actions", block_id: "prices", elements: [button(PRICES_ACTION, title, "bill")] }];
  return [
    context(hint),
    ...PRICE_FIELDS.map((id) => input({ id, label: labels[id] }, textBox(EXAMPLES[id], form[id]))),
  ];
}
