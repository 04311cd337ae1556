import type { types } from "@slack/bolt";
import { type Area, AREAS } from "../../core/domain/areas.js";
import type { Defaults } from "../../core/parse/fields/arguments.js";
import { planFields, plansOffered, REGULATED_PLAN } from "../../core/parse/fields/form-plans.js";
import type { Form } from "../../core/parse/fields/form.js";
import { catalogues } from "../../core/text/catalogue.js";
import type { Language } from "../../core/text/language.js";
import { button, option, plain, SLACK_LIMITS, type SlackBlock } from "./elements.js";
import { slackText } from "./text.js";

export const PASTE_ACTION = "paste-slip";
/** Choosing an area or a plan changes which other fields the form has. */
export const REDRAWING_ACTION = /^(area|plan):/;

// Slack allows 100 groups of 100 options, but a whole view must also stay under 250 kB.
const MOST_PLANS = 500;
const MOST_CHECKBOXES = 10;
// An option needs a value, and no plan has this id.
export const DEFAULT_PLAN = "(default)";

interface Field {
  id: string;
  label: string;
  hint?: string;
  isRequired?: boolean;
  /** Slack keeps what was entered while this stays the same. */
  actionId?: string;
}

export function input(
  { id, label, hint, isRequired, actionId = id }: Field,
  element: types.InputBlockElement,
): SlackBlock {
  return {
    type: "input",
    block_id: id,
    label: plain(label),
    element: { ...element, action_id: actionId },
    optional: !isRequired,
    ...(hint && { hint: plain(hint) }),
    ...(REDRAWING_ACTION.test(actionId) && { dispatch_action: true }),
  };
}

export function textBox(example: string, typed = ""): types.PlainTextInput {
  return {
    type: "plain_text_input",
    placeholder: plain(example),
    max_length: Math.max(40, 2 * typed.length),
    initial_value: typed || undefined,
  };
}

function ticks(options: types.PlainTextOption[], ticked: readonly string[]): types.InputBlockElement {
  const initial = options.filter(({ value = "" }) => ticked.includes(value));
  const type = options.length > MOST_CHECKBOXES ? "multi_static_select" : "checkboxes";
  return { type, options, initial_options: initial.length > 0 ? initial : undefined };
}

/** Slack searches a static list by itself. An external one would need a new address in the manifest of every HTTP install. */
function planBlocks(form: Form, { book, area }: Defaults, language: Language): SlackBlock[] {
  const text = slackText[language];
  const plans = plansOffered(book, area);
  if (plans.length === 0) return [];
  const listed = plans.filter(({ id }, index) => index < MOST_PLANS || id === form.plan);
  const options = [
    ...(book.defaultPlans ? [option(DEFAULT_PLAN, text.defaultPlan)] : []),
    option(REGULATED_PLAN, text.regulatedPlan),
    ...listed.map(({ id, name, retailer }) => option(id, retailer ? `${name} · ${retailer}` : name)),
  ];
  const groups = Array.from({ length: Math.ceil(options.length / SLACK_LIMITS.options) }, (_, index) => {
    const start = index * SLACK_LIMITS.options;
    const group = options.slice(start, start + SLACK_LIMITS.options);
    return { label: plain(`${start + 1}–${start + group.length}`), options: group };
  });
  const hint = listed.length < plans.length ? text.unlistedPlans(plans.length - listed.length) : text.planHint;
  return [
    input(
      { id: "plan", label: text.plan, hint, actionId: `plan:${area}` },
      {
        type: "static_select",
        ...(groups.length > 1 ? { option_groups: groups } : { options }),
        initial_option: options.find(({ value }) => value === form.plan) ?? options[0],
      },
    ),
  ];
}

/** Choosing a conversation gives the submission a fresh `response_url`, so a copy needs no `chat:write`. */
export function copyBlock(language: Language): SlackBlock {
  const text = slackText[language];
  return input(
    { id: "copy", label: text.copyTo, hint: text.copyHint },
    { type: "conversations_select", default_to_current_conversation: true, response_url_enabled: true },
  );
}

/** The fields of the bill form, for the area and plan that are chosen in it. */
export function formBlocks(form: Form, defaults: Defaults, language: Language, prices: SlackBlock[]): SlackBlock[] {
  const { figures, areas } = catalogues[language].names;
  const text = slackText[language];
  const area = AREAS.find((known) => known === form.area) ?? defaults.area;
  const areaOption = (value: Area): types.PlainTextOption => option(value, areas[value]);
  const { bands, discounts } = planFields(form, defaults);
  const uses = bands.map(({ id, name }) =>
    input({ id: `band:${id}`, label: `${name} (kWh)`, isRequired: true }, textBox("100", form.bands[id])),
  );
  const blocks: SlackBlock[] = [
    { type: "actions", block_id: "paste", elements: [button(PASTE_ACTION, text.pasteSlip, "bill")] },
    input(
      { id: "area", label: figures.area, isRequired: true, actionId: "area:choice" },
      { type: "static_select", options: AREAS.map(areaOption), initial_option: areaOption(area) },
    ),
    ...planBlocks(form, { ...defaults, area }, language),
    input(
      { id: "contract", label: figures.contract, hint: text.contractHint },
      { ...textBox("30A", form.contract), focus_on_load: true },
    ),
    ...(uses.length > 0
      ? uses
      : [input({ id: "kwh", label: `${figures.kwh} (kWh)`, isRequired: true }, textBox("250", form.kwh))]),
    input({ id: "month", label: figures.month, hint: text.monthHint }, textBox("2026-01", form.month)),
  ];
  if (discounts.length > 0) {
    const options = discounts.map((name) => option(name, name));
    blocks.push(
      input(
        { id: "discounts", label: text.discounts, actionId: `discounts:${form.plan}` },
        ticks(options, form.discounts),
      ),
    );
  }
  blocks.push(...prices);
  if (form.options) blocks.push(input({ id: "options", label: text.moreWords }, textBox("move-in", form.options)));
  blocks.push(
    input({ id: "debit", label: text.payment }, ticks([option("debit", text.debit)], form.debit ? ["debit"] : [])),
    copyBlock(language),
  );
  return blocks;
}
