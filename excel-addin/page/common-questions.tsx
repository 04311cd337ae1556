import type { JSX } from "preact";
import { contractWords } from "../../core/parse/fields/form-bill.js";
import { FormReader } from "../../core/parse/fields/form-fields.js";
import { BLANK_PRICES } from "../../core/parse/fields/form-prices.js";
import { joined } from "../../core/parse/spell/to-words.js";
import { catalogues } from "../../core/text/catalogue.js";
import type { Language } from "../../core/text/language.js";
import type { FormProps } from "./form-fields.js";
const en = {
  title: "Callers also ask",
  subsidy: "When does the subsidy end?",
  surcharge: "How much is the surcharge?",
  prices: "What are the plan's prices?",
  explain: "What is the fuel cost adjustment?",
  outlook: "What about the coming months?",
};

const ja: typeof en = {
  title: "よくあるご質問",
  subsidy: "補助金はいつまで？",
  surcharge: "再エネ賦課金はいくら？",
  prices: "料金表を見る",
  explain: "燃料費調整とは？",
  outlook: "今後の見通しは？",
};

const commonText: Record<Language, typeof en> = { en, ja };

interface Props extends Pick<FormProps, "rates" | "language" | "form"> {
  onAsk: (line: string) => void;
}

/** The questions that have no tab in the form. Each is asked for the form's area, and the prices for its plan. */
export function CommonQuestions({ rates, language, form, onAsk }: Props): JSX.Element {
  const text = commonText[language];
  const { fuel, bill } = catalogues[language].commands;
  const pricesLine = (): string => {
    const reader = new FormReader({ ...form, ...BLANK_PRICES, discounts: [] }, { ...rates, now: new Date() });
    return joined([bill, "price-list", contractWords(reader, false), form.area]);
  };
  const lines = {
    subsidy: () => `${fuel} subsidy end ${form.area}`,
    surcharge: () => `${fuel} surcharge ${form.area}`,
    prices: pricesLine,
    explain: () => `${fuel} explain fuel-adjustment ${form.area}`,
    outlook: () => `${fuel} ${form.area} outlook`,
  };
  return (
    <section class="common" aria-labelledby="common-title">
      <h2 id="common-title">{text.title}</h2>
      <div class="actions">
        {(Object.keys(lines) as (keyof typeof lines)[]).map((topic) => (
          <button key={topic} type="button" onClick={() => onAsk(lines[topic]())}>
            {text[topic]}
          </button>
        ))}
      </div>
    </section>
  );
}
