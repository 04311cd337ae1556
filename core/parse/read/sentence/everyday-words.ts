// Words that cannot change a figure. A word that could be a place, a company, a plan, a date or a number, or that negates
// or limits, does not belong here: it would be passed over without a word to the user.

/** Particles, courtesies, and the labels of a question's parts. */
const GRAMMAR = `お客さん 1キロあたり 1キロ当たり 1キロワット時あたり 1キロワットあたり へ だ わ っけ かな かしら ですか
  ですが ですけど でしょうか だが だけど だそう なの なん なのに なので なんです なんですが なんですけど
  なんだけど のに けど けれど けれども んです んですが んですけど んだけど とのこと との という といった
  として ということ こと もの そうです らしい みたい よう とか では には ってこと これ それ この その
  こちら そちら うちの わたし 私 自分 我が家 自宅 ご自宅 実家 家 方 かた 人 様 さま さん 先方 ご本人 お店
  店 店舗 事務所 オフィス 一人暮らし 戸建て マンション アパート 問い合わせ 問合せ お問い合わせ お問合せ
  お問合わせ ご質問 質問 ご相談 相談 お電話 電話 入電 ご連絡 お申し出 ご希望 希望 ご依頼 依頼 件 予定 想定
  前提 条件 仮に もし もしも 例えば たとえば 今 いま 現在 現行 現状 最新 直近 時点 今の 当時 実際 本当
  本当に ほんと 急に こんなに そんなに かなり だいぶ すごく とても 少し もっと また まず ちょうど 結局
  やはり 同じ おなじ 同じく 同様 同条件 そのまま まま ほぼ 大体 だいたい おおよそ ざっくり 目安 程度 ほど
  位 どれだけ どれほど どれぐらい どのぐらい どの程度 どんな感じ 感じ どのように いかが いかほど なんぼ
  いくつ なに 何 それぞれ 両方 一緒 数字 値 結果 実績 額 分の 請求分 ご請求分 検針分 向け 用 電力量 消費量
  消費電力量 電気量 電気の 電力使用量 月間使用量 ご契約中 契約中 ご利用中 利用中 使用中 ご使用中 普通
  普通の 通常 一般 一般的な 家庭用 規制料金 アンペア 容量 お世話になっております お世話になります
  恐れ入ります 恐れ入りますが すいません お手数ですが 至急 ちなみに ちょっと 念のため おはようございます
  ありがとうございます 宜しく 離島調整込み 離島調整込 離島込み 補助込み 補助金込み 再エネ込み
  再エネ賦課金込み 賦課金込み 燃調込み 全部込み 込み込み コミコミ もう まだ そろそろ やっぱり ずいぶん
  随分 どうも なんか なんだか 発表 公表 告知 金額的に 正確 正確な 詳細 詳しく 合計で 支払い方法 お支払方法
  お支払い方法 支払方法 検針票の 宛 予算 いただいた 伝え 以下の 下記 下記の 次の条件 メモ 備考 ※ ★ ☆ ○
  ◎ □ … ... -- — – 確認依頼 よろしくお願いします おねがい ぶん どうです どうでしょう どうなん
  いくらぐらい ナンボ 幾つ 使用電気量`;

/** Who is asking, and for what. */
const PEOPLE_AND_PURPOSES = `弊社 当社 自社 御社 子ども 子供 あて 宛て 離れ 出張 長期 照会 電圧 システム システム上 手計算 過大請求
  過大 逆引き 時系列 モデル世帯 先に 情勢 請求対象 につきまして いいので いいです よいので 受付 お客様対応
  対応 対応中 応対 架電 折り返し 折返し 保留中 保留 窓口 担当 担当者 上司 上長 課長 部長 社内 営業 経理
  本人 奥様 ご主人 ご家族 家族 息子 娘 父 母 両親 親 祖母 祖父 夫 妻 主人 高齢 高齢者 ご高齢 年配 独居
  年金 学生 学生寮 寮 社宅 団地 住宅 ワンルーム 部屋 物件 オーナー 大家 管理会社 入居者 契約者 需要家 法人
  個人 会社員 新規 既存 案件 事例 ケース パターン シナリオ 資料 資料用 会議 会議用 報告 報告用 報告書
  レポート 月報 社内用 提案 提案書 見積 見積り 見積もり 見積書 家計 家計簿 予算組み 分析 感応度 感度 検証
  調査 参考 参考値 参考まで 念の為 確認用 記録 データ 表 一覧表 テーブル リスト 数値 金額感 水準 相場
  概算額 負担 負担額 内容 詳しい 計算式 計算結果 根拠 計算根拠 算定 適用単価 適用月
  対象 該当月 当該 本日 今日 きょう 本件 先ほど 先程 さっき 先日 最近 このところ ただいま 只今 現時点
  いまの`;

/** What a caller says of a bill. */
const ABOUT_A_BILL = `疑義 疑問 不審 不明点 不満 苦情 クレーム ご意見 ご指摘 指摘 心配 不安 びっくり 驚き 納得 正誤 誤請求
  ミス 相違 一致 整合 妥当性 問題 通帳 口座 引落 明細書 請求明細 利用明細 領収書 はがき ハガキ 紙 手元
  お手元 アプリ マイページ サイト 画面 メール 紛失 いくらか いかほどか 何円か どこ どれ なんとか いうの
  とかいう やつ あれ その間 期間中 最初 最初の 初回 最後 最後の 最終 前提で 固定 一定 同量 横ばい 据え置き
  据置 エアコン 冷房 暖房 こたつ ヒーター 冷蔵庫 家電 乾燥機 在宅 在宅勤務 テレワーク 留守 不在 帰省 旅行
  入院 猛暑 寒波 転勤 結婚 独立 進学`;

/** Adverbs and joining words. */
const ADVERBS = `えーと えっと あのう よく ほう 代わり ご教示 横並び 突合 訂正後 再案内 民宿
  たった たったの わずか なんと けっこう 結構 ものすごく めちゃくちゃ めっちゃ やけに 妙に いきなり 突然
  いつも ふだん 普段 通常どおり きっかり ぴったり およその おおむね 概ね ざっと 単純に 純粋に 正式に
  具体的に 実際に 実は そもそも つまり それなら ということは ただ ただし しかし そして それと なお
  ところで さらに 改めて あらためて 再度 もう一度 すぐ すぐに 早急に できれば 可能なら 可能であれば 是非
  ぜひ どうか 何卒 なにとぞ 失礼します 失礼ですが 申し訳ありません 申し訳ございません ごめん ごめんなさい
  お疲れ様です お疲れさまです おつかれ こんばんは うーん さあ なあ なぁ ねえ かね かもしれません はず わけ
  ため ところ ぐらいの につき に関して に関する についての にて 及び ならびに 各 その分 頃 ごろ`;

export const JAPANESE_WORDS = [GRAMMAR, PEOPLE_AND_PURPOSES, ABOUT_A_BILL, ADVERBS].join(" ");

export const ENGLISH_WORDS = `per-kwh shows showing showed reads stress test buy buys am there's there here it's that's i'm i've we're
  we've they're she he she's he's should shall must might going gonna come comes came work works out look
  looks looking seem seems sound says said say asks asked asking wants wanted want like know see find
  wondering wonder got getting received quote quoted estimate verify confirm ok okay accurate wrong make
  makes sense as so but also just now currently current latest then still same actually approximately
  approx exactly all_in into under_the during by caller client tenant resident family house apartment flat
  shop store office small who which_is with_a who_is anyone someone could_you would_you kindly help_me let
  figure number value consumed consume consumes energy power_use power_usage supply service amperage
  breaker located based side what_about how_about suppose assuming lot many cost_of fyi btw ie dear team
  folks ones one's mine ours theirs being there're we'd you'd they'd i'll we'll it'll that'll let's wanna
  going_from run over_the_phone called calling phone he_used she_used will_be should_be about_to came_to
  comes_to amounts_to equal equals worth turned turns put able tell_me back please_check looks_like
  for_the on_the at_all kwh_used yen_per_kwh how_high how_low so_low how_big how_large pull fetch grab
  print list display provide send explain break_down run_the_numbers compute work_out look_up lookup
  double-check sanity validate reconcile review audit question query request ticket call quick today
  recently right_now applies apply applied applicable published announced announce out_yet yet already
  available stand stands stood ended end_up ends_up expect expects likely typical
  normal regular ordinary residential domestic business commercial him them its whose whom where which_was
  those these some any anything something there_was were_there think thinks thought believe feel feels
  claims claim complains complaining complaint disputes disputing insists reports reported mentions
  mentioned told mother father mum mom dad parents son daughter wife husband friend neighbour neighbor
  landlord couple student retiree elderly lady gentleman man woman guy person people user member account
  premises property place site condo studio room building bit little very really quite pretty rather well
  sure maybe perhaps probably possibly simply roughly_speaking ballpark rough overall final due statement
  invoice_for paper app online report memo slide deck budget analysis scenario case sensitivity table
  sheet data because although though however therefore whether while whereas please_tell good regards yes
  oh hmm uh good_morning good_afternoon`;
