import { tariffOf } from "../../bill/tariff.js";
import { contractWord } from "../../domain/contract.js";
import { billWords } from "../../parse/spell/bill-words.js";
import type { Explanation, ExplanationId } from "../../report/check/changes.js";
import type { Catalogue } from "../../text/catalogue.js";
import { planName } from "../../text/plan-name.js";
import type { Block } from "../view.js";
import type { CheckResult } from "./check-result.js";

/** One step of a basic charge covers several sizes, and the total cannot tell them apart. */
function contractsOf(t: Catalogue, { pricedSetup, use }: Explanation): string {
  const word = (size = use.size): string => contractWord({ unit: pricedSetup.setup.contract.unit, size });
  const { monthlyBasic } = tariffOf(pricedSetup.plan);
  const alike = pricedSetup.sizes.filter((size) => monthlyBasic(size) === monthlyBasic(use.size));
  return alike.length > 1 ? t.span(word(alike[0]), word(alike.at(-1))) : word();
}

function describeChange(t: Catalogue, id: ExplanationId, explanation: Explanation): string {
  const { pricedSetup, use, discount = "" } = explanation;
  const { setup } = pricedSetup;
  const { explain } = t.answers;
  switch (id) {
    case "debit":
      return explain.debit(setup.debit);
    case "discount":
      return explain.discount(discount, setup.discounts?.includes(discount) ?? false);
    case "plan":
      return explain.plan(planName(t, pricedSetup.plan));
    case "month":
      return explain.month(setup.month);
    case "contract":
      return explain.contract(contractsOf(t, explanation));
    case "cap":
      return explain.cap(Boolean(setup.uncapped));
    case "kwh":
      return explain.kwh(use.kwh);
    case "fee":
      return explain.fee(setup.fee ?? 0);
    case "unpriced-lines":
      return explain.unpricedLines;
    case "dates":
      return explain.dates(setup.period ? t.period(setup.period) : "");
  }
}

/** A contract is named first, as people would. */
function changesOf({ changes }: Explanation): ExplanationId[] {
  return changes.includes("contract") ? ["contract", ...changes.filter((id) => id !== "contract")] : changes;
}

export function describeExplanation(t: Catalogue, explanation: Explanation): string {
  const text = t.answers.supposing(changesOf(explanation).map((id) => describeChange(t, id, explanation)));
  return explanation.fit === "range" ? t.bracketed(text, t.answers.inItsRange) : text;
}

export function explanationResults(t: Catalogue, explanations: Explanation[]): CheckResult["explanations"] {
  return explanations.map((explanation) => {
    const changes = changesOf(explanation);
    const request = explanation.pricedSetup.requestOf(explanation.use);
    return {
      id: changes[0] as ExplanationId,
      changes,
      withinRange: explanation.fit === "range",
      description: describeExplanation(t, explanation),
      command: `${t.commands.bill} ${billWords(request)}`,
    };
  });
}

export function explanationBlocks(t: Catalogue, explanations: CheckResult["explanations"]): Block[] {
  const commands = explanations.map(({ description, command }) => ({ label: description, command }));
  return commands.length > 0 ? [{ type: "commands", title: t.answers.explanations, commands }] : [];
}
