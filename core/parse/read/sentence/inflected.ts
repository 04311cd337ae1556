import { endOf, type Read, type Role } from "../token.js";

// Japanese verbs and adjectives, read as a stem and any run of endings: 教えていただけますでしょうか, 上がってしまった.
// No ending here negates or limits. ない, だけ, ずつ and まで are left for other readers, which refuse them by name.

const ENDING =
  `んじゃないの んじゃない のではない んではない ませんでした ませんか ましょう ました まして ます ください 下さい くださ いただ 頂 いらっしゃ おり おき おけ おく しまい しまっ しまう
  ちゃっ ちゃう ちゃい もらい もらえ もらう もらっ くれ ほし 欲し あり ある でき られ れば され させ たら たい たく そう よう ろう でしょう です
  でし みた みて みる みま けれど けど から ので のに っけ かな(?![いく]) い き く け し す た だ って っ て で る れ り ら う え ば ん の か と そ`
    .split(/\s+/)
    .join("|");

const ENDINGS = `(?:(?!だけ|いく[らつ]|でんき|ではな|でな)(?:${ENDING}))*`;

// The shortest stems count only straight after another word, since なりた by itself is a city.
const GLUED = "(?<=[^\\s,、。])";

const STEMS: [Role | undefined, string][] = [
  [
    undefined,
    `教え おしえ 知り 知らせ 聞[かきくい] 訊[かきくい] 尋ね 伺[いうっえ] 言[わいうっ] おっしゃ[いるっ] 仰[いるっ] 申[さし] 思[いうっわ] 考え 検討 調べ 見[せてたるま] 出[しすせ] 出[てたるま]
    届[いきく] 来[てたるま] 書[いか] 載っ 記載 表示 分か[りるっ] わか[りるっ] 求め 見積も?[りるっ]? 計算 試算 算出 概算 シミュレーション シミュ 確認 確かめ 照合 検算 逆算
    チェック 案内 説明 回答 お?願[いえ] おねがい 頼[みむ] 使[いうっわえ] つか[いうっ] 住[んまみ] 暮ら[しす] 入[っり] 加入 払[いうっわ] かか[りるっ] 掛か[りるっ] 当た[りるっ] 相当
    該当 適用 含[めむまみん] 込[みめ] 合[っい] あっ 正し[いく] 間違(?:い(?:(?:は|が|では|じゃ)?(?:な[いく]|ありません))?|[っえ]) おかし(?:くな)?[いく] (?:合|あ)ってい?(?:ない|ません) 合わ(?:ない|ず) 正しくな[いく] 誤り(?:[はが]?(?:ない|ありません))? 誤っ 変じゃない 使え 使う[たて] 収ま[りるっ] 妥当 大丈夫 問題な[いく] 気にな[りるっ] 並べ まとめ 要[りるっ] 必要 乗[りるっ] 買[いうっ] 落ち 引き落とされ 取られ 困[りるっ] 悩[んみむ] 迷[いうっ] 驚[いきく] 覚え 忘れ なく[さしす] 無く[さしす] 助か[りるっ] 進[んみむ] 引かれ 捨て 待[ちつっ] 送[りるっ] 答え 伝え 話[しす] 受け 頂戴 作[りるっ] 持[ちつっ] 借り 営[んみむ] 経営 働[いきく] 過ご[しす] 続[いきくけ] 始め 済[みんむ] 足り 得られ 示[しす] 貼[りるっ] 整理 記入 入力 提示 提出 掲載 反映 請求され 言え 知[っる] 探[しす] 見つ[かけ] 試[しす] 置[いきく] 仮定 寒[いくか] 暑[いくか]
    ${GLUED}(?:な[りるっ]|し(?=[てたま])|す(?=[るれ])|され|でき|き[てた]|あ[りる]) ござい いたし 致し いただ 頂 もら[いえ] よろし[いく]`,
  ],
  [
    "compare",
    `(?:値|跳ね)?[上下]が[りるっ] 値[上下]げ あが[りるっ] さが[りるっ] 増え 減[りるっ] 増減 増加 減少 上昇 低下 お?[高安](?:く(?:な[いく]|ありません)|[いく]|かっ|(?:すぎ|過ぎ)(?:ない|ません)?) 割[高安]な? やす[いく] たか[いく] [多少]な?(?:[いく]|かっ)
    変わ[りるっ] かわ[りるっ] 変化 変動 動[いきく] 違[いうっ] ちが[いうっ] 比べ くらべ 見比べ 節約 浮[きくい] 影響`,
  ],
  // To change something needs what it is changed to.
  ["which", "[上下]げ 減ら[しす] 増や[しす] 変え"],
  [
    "to",
    `(?:[にへ]|までに?)(?:変更|変え|かえ|替え|換え|切り?[替換]え?|きりかえ|乗り?換え?|のりかえ|移[しすりるっ]|移行|戻[しす]|引き?[上下]げ|[上下]げ|さげ|あげ|落と[しす]|減ら[しす]|増や[しす]|抑え|節電|節約|削減|増設|アップ|ダウン) (?<![\\d月日末旬])に(?:引っ?越[しす]|転居|転勤)
    に(?:し(?=[たてよま])|す(?=[るれ])|な[るっ]|増え|減[るっ]|[上下]が[るっ])`,
  ],
];

const ENDINGS_ALONE = new RegExp(ENDINGS, "y");

/** Where the endings after a stem stop. */
export function endOfEndings(text: string, stemEnd: number): number {
  return endOf(ENDINGS_ALONE, text, stemEnd) ?? stemEnd;
}

function anyOf(words: string): string {
  return words.trim().split(/\s+/).join("|");
}

let patterns: [Role | undefined, RegExp][] | undefined;

/** The longest inflected word at `start`, with what it tells about the question. */
export function inflectedAt(text: string, start: number): (Read & { kind: "small" }) | undefined {
  if (text.charAt(start) <= "~") return undefined;
  patterns ??= STEMS.map(([role, stems]) => [role, new RegExp(`[ごお]??(?:${anyOf(stems)})${ENDINGS}`, "y")]);
  let longest: (Read & { kind: "small" }) | undefined;
  for (const [role, pattern] of patterns) {
    const end = endOf(pattern, text, start);
    if (end !== undefined && end > (longest?.end ?? 0)) longest = { kind: "small", role, end };
  }
  return longest;
}
