import type { JSX } from "preact";
import type { Area } from "../../core/domain/areas.js";
import { isDay } from "../../core/domain/calendar/day.js";
import { GIVEN_PLAN } from "../../core/domain/given-prices.js";
import { plansOffered, REGULATED_PLAN } from "../../core/parse/fields/form-plans.js";
import { replacesPlan } from "../../core/parse/fields/form-prices.js";
import { catalogues } from "../../core/text/catalogue.js";
import { givenPricesText } from "../../core/text/given-prices.js";
import { Labelled } from "./controls.js";
import type { FormProps } from "./form-fields.js";
import { SearchList } from "./search-list.js";
import { pageText } from "./text.js";

export function PlanField(props: FormProps & { field?: "plan" | "otherPlan"; label?: string }): JSX.Element {
  const { field = "plan", rates, language, form, errors, onChange } = props;
  const [text, t] = [pageText[language], catalogues[language]];
  const plans = plansOffered(rates.book, form.area as Area).map(({ id, name, retailer, aliases, to }) => ({
    value: id,
    label: name,
    detail: [retailer, to && text.plans.until(isDay(to) ? t.day(to) : t.billOf(to))].filter(Boolean).join(" · "),
    keywords: aliases,
  }));
  const given =
    field === "plan" && replacesPlan(form)
      ? [{ value: GIVEN_PLAN, label: givenPricesText[language].plan, detail: "" }]
      : [];
  const byContract = (value: string, label: string): { value: string; label: string; detail: string } => ({
    value,
    label,
    detail: text.plans.byContract,
  });
  const regulated = byContract(REGULATED_PLAN, text.plans.regulated);
  const own = rates.book.defaultPlans ? [byContract("", text.plans.own), regulated] : [{ ...regulated, value: "" }];
  const usual = field === "plan" ? own : [{ value: "", label: text.plans.same, detail: "" }, regulated];
  const error = errors[field]?.messageIn(language);
  return (
    <Labelled id={field} label={props.label ?? text.fields[field]} error={error}>
      <SearchList
        id={field}
        choices={[...given, ...usual, ...plans]}
        value={given[0]?.value ?? form[field]}
        text={text.plans}
        errorId={error && `${field}-error`}
        onChange={(plan) => plan !== GIVEN_PLAN && onChange({ [field]: plan })}
      />
    </Labelled>
  );
}
