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

/** Other large cities. One whose name is also a family name, or that of another place, needs its 市. */
const OTHER_CITIES: Places = [
  [["hokkaido"], `旭川 函館 釧路 帯広 小樽 苫小牧 北見 室蘭 江別 千歳市 稚内 岩見沢 asahikawa hakodate otaru`],
  [
    ["tohoku"],
    `八戸 弘前 一関 花巻 北上市 石巻 大崎市 横手市 鶴岡 酒田市 米沢市 郡山市 いわき市 会津若松 長岡市 上越市`,
  ],
  [
    ["tokyo"],
    `つくば 日立市 土浦 ひたちなか 古河市 小山市 足利市 高崎 伊勢崎 太田市 川口市 川越 所沢 越谷 草加 春日部 上尾
  熊谷市 浦和 大宮区 船橋 松戸 市川市 柏市 市原市 浦安 習志野 流山 八千代市 成田市 木更津 八王子 町田市 立川
  武蔵野 三鷹 調布 西東京 多摩市 日野市 小平市 吉祥寺 横須賀 藤沢 鎌倉 平塚市 茅ヶ崎 厚木 小田原 沼津 三島市 熱海
  伊東市 御殿場 hachioji kamakura yokosuka tsukuba`,
  ],
  [
    ["chubu"],
    `松本市 上田市 飯田市 軽井沢 大垣 多治見 各務原 高山市 豊田市 豊橋 岡崎市 一宮市 春日井 安城 豊川市 刈谷 小牧
  四日市 鈴鹿 松阪 桑名 伊勢市 静岡市 磐田 掛川 焼津 藤枝`,
  ],
  [["hokuriku"], `高岡市 射水 小松市 白山市 七尾 加賀市 福井市 鯖江 越前市 敦賀`],
  [
    ["kansai"],
    `草津市 彦根 長浜市 宇治 舞鶴 亀岡市 東大阪 豊中 吹田 高槻 枚方 茨木市 八尾市 寝屋川 岸和田 姫路 西宮 尼崎 明石市
  加古川 宝塚 伊丹市 芦屋 橿原 生駒 小浜市 himeji`,
  ],
  [["chugoku"], `米子 出雲市 倉敷 津山市 福山市 呉市 東広島 尾道 廿日市 下関 宇部 周南 岩国 防府 kurashiki`],
  [["shikoku"], `鳴門 阿南市 丸亀 西条市 宇和島 南国市`],
  [
    ["kyushu"],
    `博多 小倉北区 小倉南区 久留米 飯塚市 大牟田 春日市 筑紫野 糸島 太宰府 唐津 鳥栖 佐世保 諫早 八代市 天草 別府
  中津市 都城 延岡 霧島市 鹿屋 奄美 hakata kurume beppu`,
  ],
  [["okinawa"], `うるま 浦添 宜野湾 名護 糸満 豊見城 宮古島 石垣市 石垣島`],
];

/** The designated cities and the prefectures' capitals that are not named as their prefecture is, and then the others. */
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
  ...OTHER_CITIES,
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
