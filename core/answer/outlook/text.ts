import type { Language } from "../../text/language.js";

const en = { button: "Outlook", suggestion: "For an estimate, ask for the outlook:" };

const ja: typeof en = { button: "今後の見通し", suggestion: "見通し（概算）なら計算できます：" };

export const outlookOfferText: Record<Language, typeof en> = { en, ja };
