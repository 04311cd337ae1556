import type { NotUnderstood } from "../book/unreadable.js";
import { EN, JA } from "./basics.js";
import type { Language } from "./language.js";
import { tableNames } from "./table-names.js";

const en = {
  "not-understood": ({ table, name }: NotUnderstood): string =>
    `${
      table === "plans"
        ? `The plan ${EN.quoted(name)}`
        : `The row ${EN.quoted(name)} of ${EN.quoted(tableNames.en[table])}`
    } came from the server in a form that this version cannot read. Reload the page or the add-in, or upgrade the library.`,
};

const ja: typeof en = {
  "not-understood": ({ table, name }) =>
    `サーバーから受け取った${tableNames.ja[table]}${table === "plans" ? "" : "の行"}${JA.quoted(name)}は、このバージョンでは読み取れない形式です。ページやアドインを再読み込みするか、ライブラリを更新してください。`,
};

export const bookProblemText: Record<Language, typeof en> = { en, ja };
