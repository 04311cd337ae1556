import { describe, expect, it } from "vitest";
import { readAreaField } from "../../../core/parse/fields/fields.js";
import { valueNamed } from "../../../core/parse/read/vocabulary.js";

// In the order of their official codes, 01 to 47.
const PREFECTURES =
  `北海道 Hokkaido hokkaido, 青森県 Aomori tohoku, 岩手県 Iwate tohoku, 宮城県 Miyagi tohoku, 秋田県 Akita tohoku,
  山形県 Yamagata tohoku, 福島県 Fukushima tohoku, 茨城県 Ibaraki tokyo, 栃木県 Tochigi tokyo, 群馬県 Gunma tokyo,
  埼玉県 Saitama tokyo, 千葉県 Chiba tokyo, 東京都 Tokyo tokyo, 神奈川県 Kanagawa tokyo, 新潟県 Niigata tohoku,
  富山県 Toyama hokuriku, 石川県 Ishikawa hokuriku, 福井県 Fukui ?, 山梨県 Yamanashi tokyo, 長野県 Nagano chubu,
  岐阜県 Gifu chubu, 静岡県 Shizuoka ?, 愛知県 Aichi chubu, 三重県 Mie chubu, 滋賀県 Shiga kansai, 京都府 Kyōto kansai,
  大阪府 Osaka kansai, 兵庫県 Hyogo kansai, 奈良県 Nara kansai, 和歌山県 Wakayama kansai, 鳥取県 Tottori chugoku,
  島根県 Shimane chugoku, 岡山県 Okayama chugoku, 広島県 Hiroshima chugoku, 山口県 Yamaguchi chugoku, 徳島県 Tokushima shikoku,
  香川県 Kagawa shikoku, 愛媛県 Ehime shikoku, 高知県 Kochi shikoku, 福岡県 Fukuoka kyushu, 佐賀県 Saga kyushu,
  長崎県 Nagasaki kyushu, 熊本県 Kumamoto kyushu, 大分県 Oita kyushu, 宮崎県 Miyazaki kyushu, 鹿児島県 Kagoshima kyushu,
  沖縄県 Okinawa okinawa`
    .split(/,\s+/)
    .map((row) => row.split(" "));

describe("a prefecture", () => {
  it("is its area in either script, or asks which of two", () => {
    expect(PREFECTURES).toHaveLength(47);
    for (const [japanese, english, area] of PREFECTURES) {
      for (const word of [japanese, japanese.replace(/[都府県]$/, ""), english, `${english} Prefecture`]) {
        const read = () => readAreaField(word, { newest: "2027-01" });
        if (area === "?") expect(read).toThrow("is divided between two areas");
        else expect([word, read()]).toEqual([word, area]);
      }
    }
  });

  it("is no area in a table of rates", () => {
    expect(valueNamed("福岡", "area")).toBeUndefined();
  });
});
