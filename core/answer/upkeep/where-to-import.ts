import { type Catalogue, catalogues } from "../../text/catalogue.js";
import type { Language } from "../../text/language.js";
import { type Answer, plainView } from "../answer.js";
import type { WhereToImportResult } from "./results.js";

const en = {
  title: "Importing a file",
  subject: "A rates admin imports a price sheet, a table of rates, or a file from JEPX or Japan Customs.",
  inSlack: "In Slack, this command opens a form for the file",
  word: "import",
  onServer: "In a terminal on the server",
  file: "FILE",
};

const ja: typeof en = {
  title: "ファイルの取り込み",
  subject: "料金表、単価の一覧、JEPXや貿易統計のファイルは、管理者が取り込めます。",
  inSlack: "Slackでは、次のコマンドでファイルを選ぶフォームが開きます",
  word: "取込",
  onServer: "サーバーのターミナルでは",
  file: "ファイル名",
};

const whereText: Record<Language, typeof en> = { en, ja };

export function whereToImport(t: Catalogue): Answer<WhereToImportResult> {
  const text = whereText[t.language];
  // The terminal calls the command by a name of its own, which Slack does not know.
  const slash = t.commands.fuel.startsWith("/") ? t.commands.fuel : catalogues.en.commands.fuel;
  const commands = [
    { label: text.inSlack, command: `${slash} ${text.word}` },
    { label: text.onServer, command: `nencho import ${text.file}` },
  ];
  return {
    result: { ok: true, kind: "where-to-import", commands: commands.map(({ command }) => command) },
    // These are plain text, since a surface makes a link of an offered command, and neither can be run from here.
    view: plainView(t, {
      figure: text.title,
      subject: text.subject,
      blocks: [{ type: "lists", title: "", lists: commands.map(({ label, command }) => ({ label, names: command })) }],
    }),
  };
}
