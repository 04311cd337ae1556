import type { Language } from "../../core/text/language.js";
import { escaped } from "../escaped.js";
import { parameterName, PARAMETERS } from "./parameters.js";
import type { SheetFunction } from "./sheet-function.js";
import { FUNCTIONS, signatureOf } from "./table.js";

const TEXT = {
  en: {
    title: "nencho's Excel functions",
    notes: [
      "Where a function gives one figure, any argument may be a range, and the result spills. A blank row stays blank.",
      "A number does not show whether it is an estimate. Put a .STATUS column beside it, or add the word exact to turn estimates into #N/A.",
      "#VALUE! is bad input, and #N/A is a figure that is not on record. The cell's error indicator says why.",
    ],
  },
  ja: {
    title: "nencho のExcel関数",
    notes: [
      "値を1つ返す関数では、どの引数にも範囲を指定でき、結果はスピルします。空の行は空のままになります。",
      "数値だけでは概算かどうか分かりません。隣に .STATUS の列を置くか、「確定」を付けて概算を #N/A にしてください。",
      "#VALUE! は入力の誤り、#N/A は未収録です。理由はセルのエラー表示で確認できます。",
    ],
  },
};

const STYLE = `body { font: 15px/1.6 system-ui, sans-serif; max-width: 46rem; margin: auto; padding: 1rem; overflow-wrap: anywhere }
section { border-top: 1px solid #8886; padding: 0 0.5rem } section:target { background: #fc03 }
h2 { font-size: 1rem } dt { font-weight: 600 } dd { margin: 0 0 0.4rem 1rem }`;

function sectionOn(entry: SheetFunction, language: Language): string {
  const parameters = [...entry.required, ...entry.optional].map(
    (name) => `<dt>${parameterName(name, language)}</dt><dd>${escaped(PARAMETERS[name][language])}</dd>`,
  );
  return `<section id="${entry.name}">
<h2>${signatureOf(entry, language)}</h2>
<p>${escaped(entry.description[language])}</p>
<p><code>=${entry.name}(${escaped(entry.example)})</code></p>
<dl>${parameters.join("")}</dl>
</section>`;
}

/** What Excel's "Help on this function" opens. */
export function helpPage(language: Language): string {
  const { title, notes } = TEXT[language];
  // The server gives the deployment's language to a tag that opens with `lang`, and this page must keep its own.
  return `<!doctype html>
<html dir="ltr" lang="${language}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${STYLE}</style>
<main>
<h1>${title}</h1>
${notes.map((note) => `<p>${note}</p>`).join("\n")}
${FUNCTIONS.map((entry) => sectionOn(entry, language)).join("\n")}
</main>
</html>
`;
}
