import { type Catalogue, catalogues } from "../../text/catalogue.js";
import type { Language } from "../../text/language.js";
import { type Answer, plainView } from "../answer.js";
import type { WhereToImportResult } from "./results.js";

const en = {
  title: "Importing a file",
  subject: "Only an admin can import a price sheet, a table of rates, or a file from JEPX or Japan Customs.",
  how: (inSlack: string, onServer: string): string =>
    `In Slack, ${inSlack} opens a form for the file. On the server, run ${onServer}.`,
  word: "import",
  file: "FILE",
};

const ja: typeof en = {
  title: "ファイルの取り込み",
  subject: "料金表、単価の一覧、JEPXや貿易統計のファイルは、管理者が取り込めます。",
  how: (inSlack, onServer) => `Slackでは ${inSlack} でファイルを選べます。サーバーでは ${onServer} を実行します。`,
  word: "取込",
  file: "ファイル名",
};

const whereText: Record<Language, typeof en> = { en, ja };

export function whereToImport(t: Catalogue): Answer<WhereToImportResult> {
  const text = whereText[t.language];
  // The terminal calls the command by a name of its own, which Slack does not know.
  const slash = t.commands.fuel.startsWith("/") ? t.commands.fuel : catalogues.en.commands.fuel;
  const [inSlack, onServer] = [`${slash} ${text.word}`, `nencho import ${text.file}`];
  return {
    result: { ok: true, kind: "where-to-import", commands: [inSlack, onServer] },
    view: plainView(t, {
      figure: text.title,
      subject: text.subject,
      forAdmins: t.answers.forAdmins(text.how(inSlack, onServer)),
    }),
  };
}
