import type { Language } from "../../text/language.js";
import { quotedEn, quotedJa } from "../../text/masked.js";
import type { Wording } from "../../text/wording.js";

/** What only a command's sentence or a form can get wrong. No cell can, so Excel's functions leave these out. */
export type SentenceProblem =
  | {
      code:
        | "command"
        | "unknown-term"
        | "needs-both-sides"
        | "change-needs-use"
        | "use-is-a-sum"
        | "use-is-daily"
        | "move-in-needs-reading"
        | "move-out-needs-reading"
        | "reading-needs-month";
      word: string;
    }
  | { code: "two-totals" | "two-terms"; words: [string, string] }
  | { code: "needs-both-days" };

const en: Wording<SentenceProblem> = {
  "unknown-term": ({ word }) => (word ? `I have no explanation of ${quotedEn(word)}.` : "Name the term to explain."),
  "two-terms": ({ words: [one, other] }) => `Ask about ${quotedEn(one)} and ${quotedEn(other)} one at a time.`,
  "needs-both-sides": ({ word }) =>
    `${quotedEn(word)} compares two things, and only one is given. Say both, as in “from 40A to 30A”.`,
  "change-needs-use": ({ word }) => `${quotedEn(word)} needs the use that it starts from, such as 300kWh.`,
  "use-is-a-sum": ({ word }) =>
    `${quotedEn(word)} may be the sum of all the months. Each month is priced by itself, so give a month's use, as in “250kWh a month”.`,
  "use-is-daily": ({ word }) => `${quotedEn(word)} looks like a day's use. Give the use for the whole bill.`,
  "two-totals": ({ words }) =>
    `${words.map((word) => quotedEn(word)).join(" and ")} are two bills' totals. To see why they differ, give each month's use in kWh.`,
  command: ({ word }, commands) =>
    `${quotedEn(word)} is not a command. Start with ${commands.fuel} or ${commands.bill}.`,
  "move-in-needs-reading": ({ word }) =>
    `${quotedEn(word)} needs the day of the first meter reading too, as in “reading 12/22”.`,
  "move-out-needs-reading": ({ word }) =>
    `${quotedEn(word)} needs the day of the last meter reading too, as in “last reading 12/3”.`,
  "reading-needs-month": ({ word }) =>
    `The reading day ${quotedEn(word)} needs the day of the move too, as in “move-in 12/10”.`,
  "needs-both-days": () => "Give both the first and the last day of use, or neither.",
};

const ja: typeof en = {
  "unknown-term": ({ word }) =>
    word ? `${quotedJa(word)}の説明はご用意がありません。` : "説明する用語を指定してください。",
  "two-terms": ({ words: [one, other] }) => `${quotedJa(one)}と${quotedJa(other)}は、1つずつお尋ねください。`,
  "needs-both-sides": ({ word }) =>
    `${quotedJa(word)}には、比べる相手が必要です。「40Aから30Aに」のように両方を指定してください。`,
  "change-needs-use": ({ word }) => `${quotedJa(word)}の計算には、もとのご使用量（300kWh など）が必要です。`,
  "use-is-a-sum": ({ word }) =>
    `${quotedJa(word)}は期間全体の合計でしょうか。料金は月ごとに計算するため、「毎月250kWh」のように1か月分のご使用量を指定してください。`,
  "use-is-daily": ({ word }) =>
    `${quotedJa(word)}は1日あたりのご使用量でしょうか。ご請求1回分のご使用量を指定してください。`,
  "two-totals": ({ words }) =>
    `${words.map((word) => quotedJa(word)).join("と")}は2回分の請求額です。差額の理由を調べるには、それぞれの月のご使用量（kWh）を指定してください。`,
  command: ({ word }, commands) =>
    `${quotedJa(word)}というコマンドはありません。${commands.fuel} か ${commands.bill} で始めてください。`,
  "move-in-needs-reading": ({ word }) =>
    `${quotedJa(word)}の日割計算には、最初の検針日も必要です。「12/22検針」のように指定してください。`,
  "move-out-needs-reading": ({ word }) =>
    `${quotedJa(word)}の日割計算には、前回の検針日も必要です。「前回検針12/3」のように指定してください。`,
  "reading-needs-month": ({ word }) =>
    `検針日の${quotedJa(word)}を使うには、「12/10入居」のように入居日・退去日も指定してください。`,
  "needs-both-days": () => "使用開始日と使用終了日は両方入力してください。",
};

export const sentenceProblemText: Record<Language, typeof en> = { en, ja };
