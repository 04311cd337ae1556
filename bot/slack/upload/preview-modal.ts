import type { types } from "@slack/bolt";
import { joinedByDots } from "../../../core/answer/answer.js";
import { type Block, type Facts, labelOf, type View } from "../../../core/answer/view.js";
import type { Language } from "../../../core/text/language.js";
import { button, context, header, plain, section, SLACK_LIMITS, type SlackBlock } from "../elements.js";
import { slackText } from "../text.js";
import { paragraphs, viewBlocks } from "../view-blocks.js";
import { withFieldAdvice } from "./field-advice.js";
import type { HeldPreview } from "./held-previews.js";
import { uploadText } from "./text.js";

export const UPLOAD_PREVIEW_ID = "upload-preview";
export const PAGE_ACTION = /^upload-page-/;
const SECTIONS_A_PAGE = 8;

/** What a preview's modal remembers. The change itself is too large for it, and stays on the server. */
export interface PreviewOrigin {
  language: Language;
  id: string;
}

function factLines({ title, facts }: Facts): string[] {
  const lines = facts.map((fact) => joinedByDots([`${labelOf(fact)}: ${fact.value}`, fact.detail]));
  return title ? [`■ ${title}`, ...lines] : lines;
}

function linesOf(block: Block): string[] {
  if (block.type === "facts") return factLines(block);
  if (block.type === "lists")
    return [`■ ${block.title}`, ...block.lists.map(({ label, names }) => `${label}: ${names}`)];
  return "digest" in block ? factLines(block.digest) : [];
}

/** A message cuts a long view short. What is to be saved must be shown whole, so here it runs on over pages. */
function sectionsOf({ subject, cautions, blocks, notes, language }: View): SlackBlock[] {
  const advice = (lines: string[]): string[] => lines.map((line) => withFieldAdvice(line, language));
  const groups = [
    advice(subject.split("\n")),
    advice(cautions).map((caution) => `⚠ ${caution}`),
    ...blocks.map(linesOf),
    advice(notes),
  ];
  const pieces = new RegExp(`.{1,${SLACK_LIMITS.section / 2}}`, "gsu");
  return groups.flatMap((lines) => paragraphs(lines.flatMap((line) => line.match(pieces) ?? []))).map(section);
}

function pagingBlocks(language: Language, page: number, pages: number): SlackBlock[] {
  if (pages < 2) return [];
  const text = uploadText[language];
  const elements = [
    ...(page > 1 ? [button("upload-page-previous", text.previous, String(page - 1))] : []),
    ...(page < pages ? [button("upload-page-next", text.next, String(page + 1))] : []),
  ];
  return [context(text.page(page, pages)), { type: "actions", elements }];
}

/** A view over the form. Back returns to the form, with its file and fields as they were. */
export function uploadModal(
  id: string,
  { view, change }: Pick<HeldPreview, "view" | "change">,
  wantedPage = 1,
): types.ModalView {
  const { language } = view;
  const text = uploadText[language];
  const sections = sectionsOf(view);
  const pages = Math.ceil(sections.length / SECTIONS_A_PAGE);
  const page = Math.min(wantedPage, pages);
  return {
    type: "modal",
    callback_id: UPLOAD_PREVIEW_ID,
    external_id: id,
    private_metadata: JSON.stringify({ language, id } satisfies PreviewOrigin),
    title: plain(text.title),
    close: plain(slackText[language].back),
    ...(change && { submit: plain(change.isInDoubt ? text.saveAnyway : slackText[language].save) }),
    // Slack keeps Save in sight while the blocks scroll, so warnings come first, where they cannot be missed.
    blocks: [
      header(view.figure),
      ...(change?.isInDoubt ? [section(`⚠ ${text.inDoubt}`)] : []),
      ...pagingBlocks(language, page, pages),
      ...sections.slice((page - 1) * SECTIONS_A_PAGE, page * SECTIONS_A_PAGE),
    ],
  };
}

/** After Save there is nothing to go back to, so closing this closes the form beneath too. */
export function savedModal(view: View): types.ModalView {
  const { language } = view;
  return {
    type: "modal",
    title: plain(uploadText[language].title),
    close: plain(slackText[language].close),
    clear_on_close: true,
    blocks: viewBlocks(view),
  };
}
