import { eastAsianWidth } from "get-east-asian-width";
import { type Block, headlineOf, labelOf, reasonsTitle, type View } from "../../core/answer/view.js";
import { trendLegend, trendRows } from "./trend-rows.js";

function widthOf(text: string): number {
  let width = 0;
  for (const character of text) width += eastAsianWidth(character.codePointAt(0) ?? 0);
  return width;
}

function aligned(rows: readonly string[][], isRight: (column: number) => boolean): string[] {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, widthOf(row[column] ?? "")), 0),
  );
  return rows.map((row) => {
    const cells = row.map((cell, column) => {
      const padding = " ".repeat((widths[column] ?? 0) - widthOf(cell));
      return isRight(column) ? padding + cell : cell + padding;
    });
    return `  ${cells.join("  ")}`.trimEnd();
  });
}

function bodyOf(block: Block): string[] {
  switch (block.type) {
    case "facts":
      return aligned(
        block.facts.map((fact) => [labelOf(fact), fact.value, fact.detail ?? ""]),
        (column) => column === 1,
      );
    case "table":
      return aligned([block.columns, ...block.rows], (column) => column >= block.labelColumns);
    case "script":
      return [`  ${block.text}`];
    case "commands":
      return block.commands.flatMap(({ label, command, conditions, isFormOnly }, index) => [
        ...(conditions && label === block.commands[index - 1]?.label ? [] : [`  ${label}`]),
        ...(conditions ? [`    ${conditions}`] : []),
        ...(isFormOnly ? [] : [`    ${command}`]),
      ]);
    case "lists":
      return block.lists.map(({ label, names }) => `  ${label}: ${names}`);
    case "trend":
      return [...aligned(trendRows(block), (column) => column === 1 || column === 2), `  ${trendLegend(block)}`];
    case "waterfall":
    case "bars":
      return bodyOf(block.digest);
  }
}

/** Removes control characters, so that text from a file or the store cannot send commands to the terminal. */
export function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, "\ufffd");
}

export function renderView(view: View): string {
  const paragraphs = [
    [headlineOf(view), view.beside ?? "", view.subject, ...view.cautions.map((caution) => `! ${caution}`)],
    ...view.blocks.map((block) => [block.title ?? "", ...bodyOf(block)]),
    view.reasons.length > 0 ? [reasonsTitle(view), ...view.reasons.map((reason) => `  ${reason}`)] : [],
    [...view.notes, view.forAdmins ?? ""],
  ];
  const texts = paragraphs.map((lines) => lines.filter(Boolean).map(printable).join("\n"));
  return `${texts.filter(Boolean).join("\n\n")}\n`;
}
