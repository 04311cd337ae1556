import { type Holidays, WEEKDAYS } from "../../domain/plan.js";
import { flagCell, type SheetFormat, wordsCell } from "./written.js";

export const holidaysFormat: SheetFormat<Holidays> = {
  write: ({ weekdays, national, extra }, language) => {
    const days = weekdays?.map((day) => (language === "ja" ? "日月火水木金土".charAt(WEEKDAYS.indexOf(day)) : day));
    const isEmpty = national === undefined && extra === undefined;
    return {
      holiday_weekdays: wordsCell(days ?? (isEmpty ? [] : undefined), language),
      holiday_national: flagCell(national, language),
      holiday_extra: wordsCell(extra, language),
    };
  },
  read: (row) =>
    row.has("holiday_weekdays", "holiday_national", "holiday_extra")
      ? {
          weekdays: row.words("holiday_weekdays", (text) =>
            text.replace(/曜日?/g, "").split(/[\s;；、,・]+|(?=[日月火水木金土])/),
          ),
          national: row.flag("holiday_national"),
          extra: row.words("holiday_extra"),
        }
      : undefined,
};
