import type { Language } from "../../core/text/language.js";

const en = { title: "nencho: fuel cost adjustment and bills", loading: "Loading the rates…" };

const ja: typeof en = { title: "nencho：燃料費調整と電気料金", loading: "料金データを読み込んでいます…" };

/** What the page says before its code has loaded. */
export const startText: Record<Language, typeof en> = { en, ja };
