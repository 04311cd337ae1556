import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { meterAnswer } from "../../../core/meter/answer.js";
import { billingPeriods, wholeDaysOf } from "../../../core/meter/periods.js";
import type { Readings } from "../../../core/meter/readings.js";
import { contractWords } from "../../../core/parse/fields/form-bill.js";
import { FormReader } from "../../../core/parse/fields/form-fields.js";
import { joined } from "../../../core/parse/spell/to-words.js";
import { catalogues } from "../../../core/text/catalogue.js";
import { Select, Tabs, TextField } from "../controls.js";
import { FormCard } from "../form-card.js";
import { AreaField, DiscountFields, Field } from "../form-fields.js";
import { PlanField } from "../plan-field.js";
import { PriceFieldset } from "../price-fields.js";
import { pageText } from "../text.js";
import { noticeView, ViewPanel } from "../view-panel.js";
import type { FileProps } from "./file-props.js";
import { fileText } from "./text.js";

const OWN_DATES = "dates";

export function MeterView({ readings, heading, ...props }: FileProps & { readings: Readings }): JSX.Element {
  const { rates, language, form } = props;
  const [t, text, page] = [catalogues[language], fileText[language], pageText[language]];
  const [kind, setKind] = useState<"plans" | "bill">("plans");
  // A billing month, or blank for the whole file.
  const [choice, setChoice] = useState("");
  const [dates, setDates] = useState(readings.period);
  const bills = useMemo(() => billingPeriods(wholeDaysOf(readings).span), [readings]);

  const context = { ...rates, language, now: new Date() };
  const reader = new FormReader(form, context);
  const days = choice === OWN_DATES ? `${dates.first}..${dates.last}` : choice;
  const words = joined([
    days,
    // Without a contract, one that follows demand is taken from the file.
    contractWords(reader, false),
    reader.area,
    reader.words("options")?.text,
    !form.debit && "no-debit",
    kind === "plans" && kind,
    language,
  ]);
  const fields = { ...props, errors: reader.errors };
  const isAskable = Object.keys(reader.errors).length === 0;
  const view = useMemo(
    () => (isAskable ? meterAnswer(readings, words, context).view : noticeView(language, page.checkFields, "")),
    [readings, words, isAskable, rates.book],
  );
  return (
    <>
      <FormCard kind="meter" language={language} figure={view.figure} hasErrors={!isAskable} heading={heading}>
        <Tabs label={page.kindsLabel} tabs={text.meterKinds} value={kind} onChange={setKind} />
        <AreaField {...fields} />
        <Field field="contract" {...fields} />
        <PlanField label={page.fieldsOfKind[kind]?.plan} {...fields} />
        <Select
          id="period"
          label={text.period}
          value={choice}
          options={[
            ["", text.wholeFile],
            ...(bills.length > 1 ? bills : []).map(({ month }): [string, string] => [month, t.billOf(month)]),
            [OWN_DATES, text.ownDates],
          ]}
          onChange={setChoice}
        />
        {choice === OWN_DATES &&
          (["first", "last"] as const).map((end) => (
            <TextField
              key={end}
              id={`${end}Day`}
              label={page.fields[`${end}Day`]}
              kind="date"
              value={dates[end]}
              onInput={(day) => setDates({ ...dates, [end]: day })}
            />
          ))}
        <Field field="options" {...fields} />
        <DiscountFields {...fields} />
        <PriceFieldset isWanted={false} {...fields} />
      </FormCard>
      <ViewPanel view={view} kind="meter" language={language} />
    </>
  );
}
