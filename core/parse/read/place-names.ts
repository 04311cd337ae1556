import type { Area } from "../../domain/areas.js";

// Only questions take these. In a table of rates, a row for one prefecture must not pass for its whole area.

/** Names with spaces between them, and the area that they are in, or the two that they are divided between. */
export type Places = [Area[], string][];

export const PREFECTURES: Places = [
  [["hokkaido"], "北海道 hokkaido"],
  [["tohoku"], "青森 aomori 岩手 iwate 宮城 miyagi 秋田 akita 山形 yamagata 福島 fukushima 新潟 niigata"],
  [
    ["tokyo"],
    "茨城 ibaraki 栃木 tochigi 群馬 gunma gumma 埼玉 saitama 千葉 chiba 東京 tokyo 神奈川 kanagawa 山梨 yamanashi",
  ],
  [["chubu"], "長野 nagano 岐阜 gifu 愛知 aichi 三重 mie"],
  [["hokuriku"], "富山 toyama 石川 ishikawa"],
  [["kansai"], "滋賀 shiga 京都 kyoto 大阪 osaka 兵庫 hyogo hyougo 奈良 nara 和歌山 wakayama"],
  [["chugoku"], "鳥取 tottori 島根 shimane 岡山 okayama 広島 hiroshima 山口 yamaguchi"],
  [["shikoku"], "徳島 tokushima 香川 kagawa 愛媛 ehime 高知 kochi kouchi"],
  [["kyushu"], "福岡 fukuoka 佐賀 saga 長崎 nagasaki 熊本 kumamoto 大分 oita ooita 宮崎 miyazaki 鹿児島 kagoshima"],
  [["okinawa"], "沖縄 okinawa"],
  [["tokyo", "chubu"], "静岡 shizuoka"],
  [["hokuriku", "kansai"], "福井 fukui"],
];

/** The designated cities and the prefectures' capitals that are not named as their prefecture is. */
export const CITIES: Places = [
  [["hokkaido"], "札幌 sapporo"],
  [["tohoku"], "仙台 sendai 盛岡 morioka"],
  [["tokyo"], "さいたま 横浜 yokohama 川崎 kawasaki 相模原 sagamihara 水戸 宇都宮 utsunomiya 前橋 maebashi 甲府"],
  [["chubu"], "名古屋 nagoya 浜松 hamamatsu 津市"],
  [["hokuriku"], "金沢 kanazawa"],
  [["kansai"], "堺 sakai_city 神戸 kobe 大津市"],
  [["chugoku"], "松江 matsue"],
  [["shikoku"], "高松 takamatsu 松山 matsuyama"],
  [["kyushu"], "北九州 kitakyushu"],
  [["okinawa"], "那覇 naha"],
];

/** Other cities have a 中央区, a 港区 and a 北区 too, and some of the rest need their 区 to be told from other places. */
export const WARDS: Places = [
  [
    ["tokyo"],
    `千代田区 新宿 文京区 台東区 墨田 江東区 品川 目黒 大田区 世田谷 渋谷 中野区 杉並 豊島区 荒川区 板橋 練馬 足立区 葛飾 江戸川区 23区 東京23区 都内
    shinjuku shinagawa meguro setagaya shibuya suginami itabashi nerima katsushika`,
  ],
];

/** Where the neighbouring utility serves some or all of a district, its prefecture does not settle the area. */
export const BORDER_DISTRICTS: Places = [
  [["chubu", "kansai"], "熊野市 南牟婁郡 関ケ原町"],
  [["chubu", "hokuriku"], "飛騨市 郡上市"],
  [["kansai", "chugoku"], "赤穂市"],
  [["shikoku", "chugoku"], "小豆郡 直島町 今治市 上島町"],
];
