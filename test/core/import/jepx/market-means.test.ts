import { describe, expect, it } from "vitest";
import { importChanges } from "../../../../core/import/import-changes.js";
import { book, imported, textFile } from "../imported.js";

const HEADER = "受渡日,時刻コード,システムプライス(円/kWh),エリアプライス九州(円/kWh),買いブロック約定総量(kWh)\n";

/** 4.01 yen from 06:00 to 18:00, and 10 otherwise. */
function spotFile(first: string, days: number) {
  const lines = Array.from({ length: days * 48 }, (_, index) => {
    const day = new Date(Date.parse(first) + Math.floor(index / 48) * 86_400_000).toISOString().slice(0, 10);
    const slot = (index % 48) + 1;
    return `${day.replaceAll("-", "/")},${slot},99,${slot > 12 && slot <= 36 ? "4.01" : "10.00"},0\n`;
  });
  return HEADER + lines.join("");
}

// Kyushu's window for the 2030-06 bill is 2030-03-21 to 2030-04-20.
const WINDOW = spotFile("2030-03-21", 31);

describe("JEPX's files", () => {
  it("give the means of each window that they cover whole, also across two files", () => {
    const files = [spotFile("2030-04-01", 40), spotFile("2030-03-10", 22)].map((file) => textFile(file));
    expect(importChanges(book, files).rows).toEqual({
      "market-prices": [
        {
          area: "kyushu",
          month: "2030-06",
          first_day: "no",
          first: "2030-03-21",
          last: "2030-04-20",
          all_day: "7.01", // (4.01 + 10) ÷ 2 = 7.005
          daytime: "4.01",
          source: expect.stringContaining("JEPX"),
        },
      ],
    });
  });

  it("change nothing the second time", () => {
    expect(imported(WINDOW, {}, imported(WINDOW).book).changes).toEqual([]);
  });

  it.each([
    ["a blank price", WINDOW.replace("2030/04/02,7,99,10.00", "2030/04/02,7,99,")],
    ["a missing row", WINDOW.replace(/2030\/04\/02,7,.*\n/, "")],
  ])("leave out a window with %s, and name it", (_, file) => {
    expect(imported(file)).toMatchObject({ changes: [], warnings: [expect.stringContaining("kyushu 2030-06")] });
  });

  it.each([
    [WINDOW.slice(0, -7), "breaks off"],
    [`${WINDOW}2030/04/02,7,99,11,0\n`, "2030-04-02 #7 is there twice"],
    [`${WINDOW}2030/04/21,49,99,11,0\n`, "“49” is not a time code"],
    [`${WINDOW}2030/04/21,1,99,#N/A,0\n`, "“#N/A”"],
    [WINDOW.replace("九州(円/kWh)", "九州(円/kWh・税込)"), "“税込”"],
    [WINDOW.replace("エリアプライス九州", "九州"), "no area's prices"],
  ])("are refused whole (%#)", (file, message) => {
    expect(() => imported(file)).toThrow(message);
  });
});
