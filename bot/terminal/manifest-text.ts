import type { Language } from "../../core/text/language.js";
import { LAST_REVISION } from "../../excel-addin/manifest.js";

const en = {
  badNamespace:
    "--namespace must be up to 32 letters, digits, underscores and dots, starting with a letter. It must not look like a cell (A1, R1C1) or be a macro function (RUN, ECHO).",
  badRevision: `--revision must be a whole number from 0 to ${LAST_REVISION}.`,
  badId: '--id must be a GUID, such as the one that node -p "crypto.randomUUID()" prints.',
  wroteManifest: (path: string): string => `Wrote the manifest to ${path}.`,
  wroteSite: (folder: string, address: string, version: string): string =>
    `Wrote the site to ${folder}, with data version ${version}. Publish it at ${address}/ and deploy its manifest.xml. Export it again whenever the rates change.`,
};

const ja: typeof en = {
  badNamespace:
    "--namespace は英字で始まる32文字以内の英数字、アンダースコア、ピリオドにしてください。セル参照（A1、R1C1）やマクロ関数（RUN、ECHO）と同じ名前は使えません。",
  badRevision: `--revision には0～${LAST_REVISION}の整数を指定してください。`,
  badId: '--id にはGUIDを指定してください（node -p "crypto.randomUUID()" で作成できます）。',
  wroteManifest: (path) => `${path} にマニフェストを書き出しました。`,
  wroteSite: (folder, address, version) =>
    `${folder} にサイトを書き出しました（データ版 ${version}）。${address}/ で公開し、manifest.xml を配布してください。料金データを変更したら、もう一度書き出してください。`,
};

export const manifestText: Record<Language, typeof en> = { en, ja };
