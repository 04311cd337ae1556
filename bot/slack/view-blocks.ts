import type { types } from "@slack/bolt";
import {
  type Block,
  type Commands,
  type Fact,
  type Facts,
  labelOf,
  type Lists,
  reasonsTitle,
  type View,
} from "../../core/answer/view.js";
import { catalogues } from "../../core/text/catalogue.js";
import { clipped, context, header, section, SLACK_LIMITS, type SlackBlock } from "./elements.js";
import { LONGEST_DETAIL, shortened } from "./shorten.js";

const BOLD = { bold: true };
const CODE = { code: true };

function richText(elements: types.RichTextText[]): SlackBlock[] {
  return elements.length > 0 ? [{ type: "rich_text", elements: [{ type: "rich_text_section", elements }] }] : [];
}

function titled(title: string | undefined): types.RichTextText[] {
  return title ? [{ type: "text", text: `${title}\n`, style: BOLD }] : [];
}

/** A line a fact, with its figure in bold. Lines wrap on a phone, where columns would not. */
function factBlocks({ title, facts }: Facts): SlackBlock[] {
  const elements = titled(title);
  let lineEnd = "";
  for (const fact of facts) {
    elements.push(
      { type: "text", text: `${lineEnd}${labelOf(fact)}: ` },
      { type: "text", text: fact.value, style: BOLD },
    );
    lineEnd = fact.detail ? ` · ${clipped(fact.detail, LONGEST_DETAIL)}\n` : "\n";
  }
  if (lineEnd.length > 1) elements.push({ type: "text", text: lineEnd.trimEnd() });
  return richText(elements);
}

/** Breakdowns that follow one another, as one block. Without bold figures, a whole run of lines is one element. */
function breakdownBlocks(breakdowns: readonly Facts[]): SlackBlock[] {
  const elements: types.RichTextText[] = [];
  for (const { title, facts } of breakdowns) {
    const text = facts
      .map((fact) => `${labelOf(fact)}: ${fact.value}${fact.detail ? ` · ${fact.detail}` : ""}`)
      .join("\n");
    const last = elements.at(-1);
    if (last) last.text += title ? "\n" : `\n${text}`;
    if (title || !last) elements.push(...titled(title), { type: "text", text });
  }
  return richText(elements);
}

export function commandBlocks({ title, commands }: Commands): SlackBlock[] {
  return richText([
    ...titled(title),
    ...commands.flatMap(({ label, command, conditions }, index): types.RichTextText[] => [
      {
        type: "text",
        text: conditions && label === commands[index - 1]?.label ? "\n" : `${index > 0 ? "\n" : ""}${label}\n`,
      },
      conditions ? { type: "text", text: conditions, style: BOLD } : { type: "text", text: command, style: CODE },
    ]),
  ]);
}

function listBlocks({ title, lists }: Lists): SlackBlock[] {
  const text = lists.map(({ label, names }) => `${label}: ${names}`).join("\n");
  return richText([...titled(title), { type: "text", text }]);
}

function blocksOf(block: Block): SlackBlock[] {
  switch (block.type) {
    case "facts":
      return factBlocks(block);
    case "lists":
      return listBlocks(block);
    case "commands":
      return commandBlocks(block);
    case "script":
      return [
        {
          type: "rich_text",
          elements: [
            { type: "rich_text_quote", elements: [...titled(block.title), { type: "text", text: block.text }] },
          ],
        },
      ];
    case "trend":
      return [];
    default:
      return factBlocks(block.digest);
  }
}

/** Joins lines into as few texts as Slack's limit allows. */
export function paragraphs(lines: readonly string[]): string[] {
  const texts: string[] = [];
  for (const line of lines) {
    const last = texts.at(-1);
    if (last !== undefined && last.length + line.length < SLACK_LIMITS.section)
      texts[texts.length - 1] = `${last}\n${line}`;
    else texts.push(line);
  }
  return texts;
}

function headlineBlocks({ figure, beside, qualifier, tone }: View): SlackBlock[] {
  if (!qualifier && !beside) return [header(figure)];
  // That the prices are the user's own is read before any other figure.
  const text = (tone === "what-if" ? [`⚠ ${qualifier}`, beside] : [beside, qualifier]).filter(Boolean).join("\n");
  return [header(figure), ...richText([{ type: "text", text, style: BOLD }])];
}

/** The small print under an answer: why it is an estimate, the notes, and the line for admins. */
function smallPrint(view: View): string[] {
  const { reasons, notes, forAdmins, language } = view;
  const [first, ...rest] = reasons;
  const why = first ? [catalogues[language].headed(reasonsTitle(view), first), ...rest] : [];
  return [...why, ...notes, ...(forAdmins ? [forAdmins] : [])];
}

/** A unit price with only its first, untitled facts: the change and the net price. */
export function withoutWorking(view: View, moreFacts: Fact[] = []): View {
  const [first] = view.blocks;
  const facts = first?.type === "facts" && !first.title ? first.facts : [];
  return { ...view, blocks: [{ type: "facts", facts: [...facts, ...moreFacts] }] };
}

/** The whole answer, in blocks that every Slack surface is known to show. */
export function viewBlocks(whole: View): SlackBlock[] {
  const view = shortened(whole);
  const lead = [view.subject, ...view.cautions.map((caution) => `⚠ ${caution}`)];
  const blocks = [...headlineBlocks(view), ...paragraphs(lead.filter(Boolean)).map(section)];
  const breakdowns: Facts[] = [];
  for (const block of view.blocks) {
    if (block.type === "facts" && block.isBreakdown) breakdowns.push(block);
    else blocks.push(...breakdownBlocks(breakdowns.splice(0)), ...blocksOf(block));
  }
  blocks.push(...breakdownBlocks(breakdowns));
  for (const text of paragraphs(smallPrint(view))) blocks.push(context(text));
  return blocks;
}
