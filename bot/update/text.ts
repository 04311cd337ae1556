import type { Month } from "../../core/domain/calendar/month.js";
import type { Language } from "../../core/text/language.js";

const en = {
  timedOut: (seconds: number): string => `The customs file did not arrive within ${seconds} seconds.`,
  unreachable: (cause: string): string =>
    `The customs site cannot be reached (${cause}). Check NENCHO_CUSTOMS_URL and the proxy.`,
  status: (status: number): string => `The customs site answered with HTTP status ${status}.`,
  cutOff: "The customs file was cut off on its way.",
  tooLarge: (megabytes: number): string => `The customs file is larger than the limit of ${megabytes} MB.`,
  unreadable: (problem: string): string => `What arrived cannot be used as the customs file. ${problem}`,
  failed: "The update failed, and changed nothing.",
  nothingNew: "No new month",
  reaches: (month: Month): string => `The customs file reaches the ${month} bill.`,
  added: (months: string): string => `Added ${months}`,
  wouldAdd: (months: string): string => `Would add ${months}`,
  renewed: "Updated the monthly imports",
  wouldRenew: "Would update the monthly imports",
  newImports: "New monthly imports",
  revisedImports: "Revised monthly imports",
  run: (first: string, last: string): string => `${first} to ${last}`,
  onlyOutlook: "Only the outlook uses them. No bill on record changes.",
  dryRun: "Dry run: nothing was saved.",
  estimate: "These are estimates. Enter the notice's prices with nencho fuel-adj set to make a month exact.",
  noSubsidy: (month: Month): string =>
    `It is not on record whether ${month} has a subsidy, so its bills are refused until it is: nencho fuel-adj set ${month} subsidy=0, or the rate.`,
};

const ja: typeof en = {
  timedOut: (seconds) => `貿易統計のファイルが${seconds}秒以内に届きませんでした。`,
  unreachable: (cause) => `税関のサイトに接続できません（${cause}）。NENCHO_CUSTOMS_URL とプロキシをご確認ください。`,
  status: (status) => `税関のサイトがHTTPステータス${status}を返しました。`,
  cutOff: "貿易統計のファイルが途中で切れました。",
  tooLarge: (megabytes) => `貿易統計のファイルが上限の${megabytes} MBを超えています。`,
  unreadable: (problem) => `届いた内容は貿易統計のファイルとして使えません。${problem}`,
  failed: "更新に失敗しました。データは変更されていません。",
  nothingNew: "新しい月はありません",
  reaches: (month) => `貿易統計から求められるのは ${month} の請求分までです。`,
  added: (months) => `${months}を追加しました`,
  wouldAdd: (months) => `${months}を追加できます`,
  renewed: "月別の輸入実績を更新しました",
  wouldRenew: "月別の輸入実績を更新できます",
  newImports: "新しい輸入実績",
  revisedImports: "改訂された輸入実績",
  run: (first, last) => `${first}～${last}`,
  onlyOutlook: "輸入実績は見込みの計算にだけ使います。収録済みの月の料金は変わりません。",
  dryRun: "確認のみで、保存していません。",
  estimate: "これは推定値です。お知らせの価格を nencho fuel-adj 登録 で入力すると確定値になります。",
  noSubsidy: (month) =>
    `${month} の補助の有無が未収録のため、料金はまだ計算できません。nencho fuel-adj 登録 ${month} 補助=0（または補助単価）で登録してください。`,
};

export const updateText: Record<Language, typeof en> = { en, ja };

/** Why the customs file gave nothing. It is kept in both languages, for whoever asks `status` later. */
export class UpdateFailure extends Error {
  readonly words: Record<Language, string>;

  constructor(word: (text: typeof en, language: Language) => string) {
    super(word(en, "en"));
    this.words = { en: this.message, ja: word(ja, "ja") };
  }
}
