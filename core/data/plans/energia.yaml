# 中国電力: a version of a plan to each entry. The format is in docs/adding-plans.md.

- id: energia-denka-style
  name: ぐっとずっと。プラン 電化Styleコース
  aliases: [電化Style, 電化Styleコース]
  retailer: 中国電力
  area: chugoku
  from: 2026-01
  to: 2026-10-31
  basic:
    kind: steps
    unit: kW
    steps:
      - { up_to: 10, charge: "2018.72" }
    over_rate: "480.37"
  seasons:
    summer: [7, 8, 9]
    other: [1, 2, 3, 4, 5, 6, 10, 11, 12]
  holidays:
    weekdays: [sat, sun]
    national: true
    extra: ["01-02", "01-03", "01-04", "05-01", "05-02", "12-30", "12-31"]
  bands:
    - id: holiday
      name: ホリデータイム
      when: [{ days: holiday, hours: "0-24" }]
      rate: "30.35"
    - id: day
      name: デイタイム
      when: [{ days: weekday, hours: "9-21" }]
      rates: { summer: "46.46", other: "44.40" }
    - id: night
      name: ナイトタイム
      rate: "30.35"
  fuel: area
  capped: false
  unverified: [capped]
  source: https://github.com/riot0mint-rgb/ja_denki_simurate https://github.com/SteveShin323/ha-octopus-energy-japan

- id: energia-denka-style
  name: ぐっとずっと。プラン 電化Styleコース
  aliases: [電化Style, 電化Styleコース]
  retailer: 中国電力
  area: chugoku
  from: 2026-11-01
  basic:
    kind: steps
    unit: kW
    steps:
      - { up_to: 10, charge: "2255.36" }
    over_rate: "519.81"
  seasons:
    summer: [7, 8, 9]
    other: [1, 2, 3, 4, 5, 6, 10, 11, 12]
  holidays:
    weekdays: [sat, sun]
    national: true
    extra: ["01-02", "01-03", "01-04", "05-01", "05-02", "12-30", "12-31"]
  bands:
    - id: holiday
      name: ホリデータイム
      when: [{ days: holiday, hours: "0-24" }]
      rate: "30.92"
    - id: day
      name: デイタイム
      when: [{ days: weekday, hours: "9-21" }]
      rates: { summer: "47.06", other: "45.00" }
    - id: night
      name: ナイトタイム
      rate: "30.92"
  fuel: area
  capped: false
  unverified: [capped]
  source: Chugoku Electric's price table of 2026-11-01 as transcribed in https://github.com/riot0mint-rgb/ja_denki_simurate; reproduces its model bill

- id: energia-economy-night
  name: エコノミーナイト
  retailer: 中国電力
  area: chugoku
  from: 2026-01
  to: 2026-10-31
  basic:
    kind: steps
    unit: kVA
    steps:
      - { up_to: 10, charge: "1578.72" }
    over_rate: "480.37"
  bands:
    - id: night
      name: 夜間
      when: [{ days: all, hours: "23-8" }]
      rate: "30.34"
    - id: day
      name: 昼間
      tiers:
        - { up_to: 90, rate: "38.22" }
        - { up_to: 220, rate: "43.82" }
        - { up_to: null, rate: "44.86" }
  minimum: "612.70"
  fuel: area
  capped: false
  unverified: [rates, capped]
  source: https://github.com/riot0mint-rgb/ja_denki_simurate https://github.com/briscola/ebc

- id: energia-economy-night
  name: エコノミーナイト
  retailer: 中国電力
  area: chugoku
  from: 2026-11-01
  basic:
    kind: steps
    unit: kVA
    steps:
      - { up_to: 10, charge: "1815.36" }
    over_rate: "519.81"
  bands:
    - id: night
      name: 夜間
      when: [{ days: all, hours: "23-8" }]
      rate: "30.89"
    - id: day
      name: 昼間
      tiers:
        - { up_to: 90, rate: "38.80" }
        - { up_to: 220, rate: "44.40" }
        - { up_to: null, rate: "45.44" }
  minimum: null
  fuel: area
  capped: false
  unverified: [rates, capped]
  source: Chugoku Electric's price table of 2026-11-01 as transcribed in https://github.com/riot0mint-rgb/ja_denki_simurate

- id: energia-family-time-1
  name: ファミリータイム〔プランⅠ〕
  aliases: [ファミリータイム1]
  retailer: 中国電力
  area: chugoku
  from: 2026-01
  to: 2026-10-31
  basic:
    kind: steps
    unit: kVA
    steps:
      - { up_to: 10, charge: "2577.10" }
    over_rate: "481.77"
  seasons:
    summer: [7, 8, 9]
    other: [1, 2, 3, 4, 5, 6, 10, 11, 12]
  bands:
    - id: night
      name: ナイトタイム
      when: [{ days: all, hours: "23-8" }]
      rate: "30.34"
    - id: day
      name: デイタイム
      when: [{ days: all, hours: "10-17" }]
      rates: { summer: "47.38", other: "42.57" }
    - id: family
      name: ファミリータイム
      rate: "42.33"
  discounts:
    - { name: 電化住宅割引, kind: percent, percent: "8", cap: "3300", optional: true }
  minimum: "612.70"
  fuel: area
  capped: false
  unverified: [rates, capped]
  source: https://github.com/riot0mint-rgb/ja_denki_simurate https://github.com/briscola/ebc

- id: energia-family-time-1
  name: ファミリータイム〔プランⅠ〕
  aliases: [ファミリータイム1]
  retailer: 中国電力
  area: chugoku
  from: 2026-11-01
  basic:
    kind: steps
    unit: kVA
    steps:
      - { up_to: 10, charge: "2834.32" }
    over_rate: "524.63"
  seasons:
    summer: [7, 8, 9]
    other: [1, 2, 3, 4, 5, 6, 10, 11, 12]
  bands:
    - id: night
      name: ナイトタイム
      when: [{ days: all, hours: "23-8" }]
      rate: "30.94"
    - id: day
      name: デイタイム
      when: [{ days: all, hours: "10-17" }]
      rates: { summer: "48.01", other: "43.20" }
    - id: family
      name: ファミリータイム
      rate: "42.96"
  discounts:
    - { name: 電化住宅割引, kind: percent, percent: "8", cap: "3300", optional: true }
  minimum: null
  fuel: area
  capped: false
  unverified: [rates, capped]
  source: Chugoku Electric's price table of 2026-11-01 as transcribed in https://github.com/riot0mint-rgb/ja_denki_simurate

- id: energia-family-time-2
  name: ファミリータイム〔プランⅡ〕
  aliases: [ファミリータイム2]
  retailer: 中国電力
  area: chugoku
  from: 2026-01
  to: 2026-10-31
  basic:
    kind: steps
    unit: kVA
    steps:
      - { up_to: 10, charge: "1587.10" }
    over_rate: "481.77"
  seasons:
    summer: [7, 8, 9]
    other: [1, 2, 3, 4, 5, 6, 10, 11, 12]
  bands:
    - id: night
      name: ナイトタイム
      when: [{ days: all, hours: "23-8" }]
      rate: "30.34"
    - id: day
      name: デイタイム
      when: [{ days: all, hours: "10-17" }]
      rates: { summer: "50.71", other: "45.58" }
    - id: family
      name: ファミリータイム
      rate: "45.34"
  discounts:
    - { name: 電化住宅割引, kind: percent, percent: "8", cap: "3300", optional: true }
  minimum: "612.70"
  fuel: area
  capped: false
  unverified: [capped]
  source: https://github.com/riot0mint-rgb/ja_denki_simurate https://github.com/briscola/ebc

- id: energia-family-time-2
  name: ファミリータイム〔プランⅡ〕
  aliases: [ファミリータイム2]
  retailer: 中国電力
  area: chugoku
  from: 2026-11-01
  basic:
    kind: steps
    unit: kVA
    steps:
      - { up_to: 10, charge: "1844.32" }
    over_rate: "524.63"
  seasons:
    summer: [7, 8, 9]
    other: [1, 2, 3, 4, 5, 6, 10, 11, 12]
  bands:
    - id: night
      name: ナイトタイム
      when: [{ days: all, hours: "23-8" }]
      rate: "30.94"
    - id: day
      name: デイタイム
      when: [{ days: all, hours: "10-17" }]
      rates: { summer: "51.34", other: "46.21" }
    - id: family
      name: ファミリータイム
      rate: "45.97"
  discounts:
    - { name: 電化住宅割引, kind: percent, percent: "8", cap: "3300", optional: true }
  minimum: null
  fuel: area
  capped: false
  unverified: [rates, capped]
  source: Chugoku Electric's price table of 2026-11-01 as transcribed in https://github.com/riot0mint-rgb/ja_denki_simurate

- id: energia-midnight-b
  name: 深夜電力B
  retailer: 中国電力
  area: chugoku
  from: 2026-07
  to: 2026-10-31
  basic: { kind: per, per: kW, rate: "375.92" }
  bands:
    - id: all
      tiers:
        - { up_to: null, rate: "30.34" }
  fuel: area
  capped: false
  unverified: [rates, capped]
  source: https://github.com/riot0mint-rgb/ja_denki_simurate

- id: energia-midnight-b
  name: 深夜電力B
  retailer: 中国電力
  area: chugoku
  from: 2026-11-01
  basic: { kind: per, per: kW, rate: "438.24" }
  bands:
    - id: all
      tiers:
        - { up_to: null, rate: "30.89" }
  fuel: area
  capped: false
  unverified: [rates, capped]
  source: Chugoku Electric's price table of 2026-11-01 as transcribed in https://github.com/riot0mint-rgb/ja_denki_simurate

- id: energia-night-holiday
  name: ぐっとずっと。プラン ナイトホリデーコース
  aliases: [ナイトホリデー, ナイトホリデーコース]
  retailer: 中国電力
  area: chugoku
  from: 2026-01
  to: 2026-10-31
  basic: { kind: none }
  seasons:
    summer: [7, 8, 9]
    other: [1, 2, 3, 4, 5, 6, 10, 11, 12]
  holidays:
    weekdays: [sat, sun]
    national: true
    extra: ["01-02", "01-03", "01-04", "05-01", "05-02", "12-30", "12-31"]
  bands:
    - id: holiday
      name: ホリデータイム
      when: [{ days: holiday, hours: "0-24" }]
      rate: "34.65"
    - id: day
      name: デイタイム
      when: [{ days: weekday, hours: "9-21" }]
      rates: { summer: "49.44", other: "46.98" }
    - id: night
      name: ナイトタイム
      rate: "34.65"
  minimum: "1844.70"
  fuel: area
  capped: false
  unverified: [capped]
  source: https://github.com/riot0mint-rgb/ja_denki_simurate

- id: energia-night-holiday
  name: ぐっとずっと。プラン ナイトホリデーコース
  aliases: [ナイトホリデー, ナイトホリデーコース]
  retailer: 中国電力
  area: chugoku
  from: 2026-11-01
  basic: { kind: none }
  seasons:
    summer: [7, 8, 9]
    other: [1, 2, 3, 4, 5, 6, 10, 11, 12]
  holidays:
    weekdays: [sat, sun]
    national: true
    extra: ["01-02", "01-03", "01-04", "05-01", "05-02", "12-30", "12-31"]
  bands:
    - id: holiday
      name: ホリデータイム
      when: [{ days: holiday, hours: "0-24" }]
      rate: "35.91"
    - id: day
      name: デイタイム
      when: [{ days: weekday, hours: "9-21" }]
      rates: { summer: "50.73", other: "48.27" }
    - id: night
      name: ナイトタイム
      rate: "35.91"
  minimum: "2057.02"
  fuel: area
  capped: false
  unverified: [rates, capped]
  source: Chugoku Electric's price table of 2026-11-01 as transcribed in https://github.com/riot0mint-rgb/ja_denki_simurate

- id: energia-power
  name: 動力コース
  retailer: 中国電力
  area: chugoku
  from: 2026-08
  to: 2026-10-31
  basic: { kind: per, per: kW, rate: "1152.44" }
  seasons:
    summer: [7, 8, 9]
    other: [1, 2, 3, 4, 5, 6, 10, 11, 12]
  bands:
    - id: all
      rates: { summer: "26.80", other: "25.51" }
  fuel: area
  capped: false
  unverified: [rates, capped]
  source: https://github.com/riot0mint-rgb/ja_denki_simurate

- id: energia-power
  name: 動力コース
  retailer: 中国電力
  area: chugoku
  from: 2026-11-01
  basic: { kind: per, per: kW, rate: "1216.59" }
  seasons:
    summer: [7, 8, 9]
    other: [1, 2, 3, 4, 5, 6, 10, 11, 12]
  bands:
    - id: all
      rates: { summer: "27.20", other: "25.91" }
  fuel: area
  capped: false
  unverified: [rates, capped]
  source: Chugoku Electric's price table of 2026-11-01 as transcribed in https://github.com/riot0mint-rgb/ja_denki_simurate

- id: energia-simple
  name: ぐっとずっと。プラン シンプルコース
  aliases: [シンプルコース]
  retailer: 中国電力
  area: chugoku
  from: 2026-04
  to: 2026-10-31
  basic: { kind: none }
  bands:
    - id: all
      tiers:
        - { up_to: null, rate: "38.21" }
  minimum: "1844.70"
  fuel: area
  capped: false
  unverified: [capped]
  source: https://github.com/riot0mint-rgb/ja_denki_simurate

- id: energia-simple
  name: ぐっとずっと。プラン シンプルコース
  aliases: [シンプルコース]
  retailer: 中国電力
  area: chugoku
  from: 2026-11-01
  basic: { kind: none }
  bands:
    - id: all
      tiers:
        - { up_to: null, rate: "39.31" }
  minimum: "2057.02"
  fuel: area
  capped: false
  unverified: [capped]
  source: Chugoku Electric's price table of 2026-11-01 as transcribed in https://github.com/riot0mint-rgb/ja_denki_simurate; reproduces its model bill

- id: energia-smart
  name: ぐっとずっと。プラン スマートコース
  aliases: [スマートコース]
  retailer: 中国電力
  area: chugoku
  from: 2026-04
  to: 2026-10-31
  basic: { kind: block, charge: "669.92", kwh: 15 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "32.01" }
        - { up_to: 300, rate: "39.43" }
        - { up_to: null, rate: "41.55" }
  fuel: area
  capped: false
  unverified: [capped]
  source: https://github.com/riot0mint-rgb/ja_denki_simurate

- id: energia-smart
  name: ぐっとずっと。プラン スマートコース
  aliases: [スマートコース]
  retailer: 中国電力
  area: chugoku
  from: 2026-11-01
  basic: { kind: block, charge: "893.61", kwh: 15 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "32.58" }
        - { up_to: 300, rate: "40.00" }
        - { up_to: null, rate: "42.12" }
  fuel: area
  capped: false
  unverified: [capped]
  source: Chugoku Electric's price table of 2026-11-01 as transcribed in https://github.com/riot0mint-rgb/ja_denki_simurate; reproduces its model bill

- id: energia-smart-b
  name: スマートBコース
  retailer: 中国電力
  area: chugoku
  from: 2026-10
  to: 2026-10-31
  basic: { kind: per, per: kVA, rate: "447.97" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "29.04" }
        - { up_to: 300, rate: "36.15" }
        - { up_to: null, rate: "38.02" }
  fuel: area
  capped: false
  unverified: [rates, capped]
  source: https://github.com/riot0mint-rgb/ja_denki_simurate

- id: energia-smart-b
  name: スマートBコース
  retailer: 中国電力
  area: chugoku
  from: 2026-11-01
  basic: { kind: per, per: kVA, rate: "476.18" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "29.61" }
        - { up_to: 300, rate: "36.72" }
        - { up_to: null, rate: "38.59" }
  fuel: area
  capped: false
  unverified: [rates, capped]
  source: Chugoku Electric's price table of 2026-11-01 as transcribed in https://github.com/riot0mint-rgb/ja_denki_simurate
