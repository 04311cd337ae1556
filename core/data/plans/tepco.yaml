# 東京電力エナジーパートナー: a version of a plan to each entry. The format is in docs/adding-plans.md.

- id: tepco-denka-jozu
  name: 電化上手
  retailer: 東京電力エナジーパートナー
  area: tokyo
  from: 2026-09
  to: 2026-10-31
  basic:
    kind: steps
    unit: kVA
    steps:
      - { up_to: 6, charge: null }
      - { up_to: 10, charge: "2457.50" }
    over_rate: null
  seasons:
    summer: [7, 8, 9]
    other: [1, 2, 3, 4, 5, 6, 10, 11, 12]
  bands:
    - id: night
      name: 夜間
      when: [{ days: all, hours: "23-7" }]
      rate: "28.85"
    - id: day
      name: 昼間
      when: [{ days: all, hours: "10-17" }]
      rates: { summer: "43.93", other: "40.44" }
    - id: morning-evening
      name: 朝晩
      rate: "35.87"
  fuel: area
  capped: false
  unverified: [rates]
  source: a public repository that read tepco.co.jp on 2026-09-13; hours also in https://enepi.jp/articles/93

- id: tepco-night-8
  name: おトクなナイト8
  aliases: [ナイト8]
  retailer: 東京電力エナジーパートナー
  area: tokyo
  from: 2024-04-01
  to: 2026-10-31
  basic:
    kind: steps
    unit: kVA
    steps:
      - { up_to: 6, charge: "1474.50" }
      - { up_to: 10, charge: "2457.50" }
    over_rate: "311.75"
  bands:
    - id: night
      name: 夜間
      when: [{ days: all, hours: "23-7" }]
      rate: "28.85"
    - id: day
      name: 昼間
      tiers:
        - { up_to: 90, rate: "31.80" }
        - { up_to: 230, rate: "39.10" }
        - { up_to: null, rate: "43.62" }
  minimum: "330.44"
  fuel: area
  capped: false
  unverified: [rates]
  source: https://github.com/unisrv-si/tool-crawl4ai https://github.com/briscola/ebc https://www4.tepco.co.jp/jiyuuka/service-corporate/chubu/power/index-j.html

- id: tepco-smart-life-l
  name: スマートライフL
  retailer: 東京電力エナジーパートナー
  area: tokyo
  from: 2024-04-01
  to: 2026-10-31
  basic: { kind: per, per: kVA, rate: "311.75" }
  bands:
    - id: night
      name: 夜間
      when: [{ days: all, hours: "1-6" }]
      rate: "27.86"
    - id: day
      name: 昼間
      rate: "35.76"
  fuel: area
  capped: false
  source: https://github.com/yonmas/SMM3-SmartMeterMonitor_v3 https://github.com/sato3123/HA_A https://silvergrowthstudio.jp/?p=695 https://www4.tepco.co.jp/jiyuuka/service-corporate/chubu/power/index-j.html

- id: tepco-smart-life-l
  name: スマートライフL
  retailer: 東京電力エナジーパートナー
  area: tokyo
  from: 2026-11-01
  basic: { kind: per, per: kVA, rate: "392.06" }
  bands:
    - id: night
      name: 夜間
      when: [{ days: all, hours: "1-6" }]
      rate: "27.91"
    - id: day
      name: 昼間
      rate: "35.81"
  fuel: area
  capped: false
  unverified: [rates]
  source: "derived: the version before plus the regulated change of 2026-11-01"

- id: tepco-smart-life-s
  name: スマートライフS
  retailer: 東京電力エナジーパートナー
  area: tokyo
  from: 2024-04-01
  to: 2026-10-31
  basic: { kind: per, per: 10A, rate: "311.75" }
  bands:
    - id: night
      name: 夜間
      when: [{ days: all, hours: "1-6" }]
      rate: "27.86"
    - id: day
      name: 昼間
      rate: "35.76"
  fuel: area
  capped: false
  source: https://github.com/yonmas/SMM3-SmartMeterMonitor_v3 https://github.com/sato3123/HA_A https://silvergrowthstudio.jp/?p=695 https://www4.tepco.co.jp/jiyuuka/service-corporate/chubu/power/index-j.html

- id: tepco-smart-life-s
  name: スマートライフS
  retailer: 東京電力エナジーパートナー
  area: tokyo
  from: 2026-11-01
  basic: { kind: per, per: 10A, rate: "392.06" }
  bands:
    - id: night
      name: 夜間
      when: [{ days: all, hours: "1-6" }]
      rate: "27.91"
    - id: day
      name: 昼間
      rate: "35.81"
  fuel: area
  capped: false
  unverified: [rates]
  source: "derived: the version before plus the regulated change of 2026-11-01"

- id: tepco-standard-l
  name: スタンダードL
  retailer: 東京電力エナジーパートナー
  area: tokyo
  from: 2024-04-01
  to: 2026-10-31
  basic: { kind: per, per: kVA, rate: "311.75" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "29.80" }
        - { up_to: 300, rate: "36.40" }
        - { up_to: null, rate: "40.49" }
  fuel: area
  capped: false
  unverified: [rates]
  source: https://github.com/sato3123/HA_A https://www4.tepco.co.jp/jiyuuka/service-corporate/chubu/power/index-j.html

- id: tepco-standard-l
  name: スタンダードL
  retailer: 東京電力エナジーパートナー
  area: tokyo
  from: 2026-11-01
  basic: { kind: per, per: kVA, rate: "392.06" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "29.85" }
        - { up_to: 300, rate: "36.45" }
        - { up_to: null, rate: "40.54" }
  fuel: area
  capped: false
  unverified: [rates]
  source: "derived: the version before plus the regulated change of 2026-11-01"

- id: tepco-standard-s
  name: スタンダードS
  retailer: 東京電力エナジーパートナー
  area: tokyo
  from: 2024-04-01
  to: 2026-10-31
  basic: { kind: per, per: 10A, rate: "311.75" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "29.80" }
        - { up_to: 300, rate: "36.40" }
        - { up_to: null, rate: "40.49" }
  fuel: area
  capped: false
  source: https://github.com/sato3123/HA_A https://github.com/smith-wq903/home-energy-analysis https://www4.tepco.co.jp/jiyuuka/service-corporate/chubu/power/index-j.html

- id: tepco-standard-s
  name: スタンダードS
  retailer: 東京電力エナジーパートナー
  area: tokyo
  from: 2026-11-01
  basic: { kind: per, per: 10A, rate: "392.06" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "29.85" }
        - { up_to: 300, rate: "36.45" }
        - { up_to: null, rate: "40.54" }
  fuel: area
  capped: false
  unverified: [rates]
  source: "derived: the version before plus the regulated change of 2026-11-01"

- id: tepco-yorutoku-12
  name: 夜トク12
  retailer: 東京電力エナジーパートナー
  area: tokyo
  from: 2024-04-01
  to: 2026-10-31
  basic: { kind: per, per: kW, rate: "255.69" }
  bands:
    - id: night
      name: 夜間
      when: [{ days: all, hours: "21-9" }]
      rate: "33.33"
    - id: day
      name: 昼間
      rate: "44.16"
  fuel: area
  capped: false
  source: https://github.com/sato3123/HA_A https://www4.tepco.co.jp/jiyuuka/service-corporate/chubu/power/index-j.html

- id: tepco-yorutoku-8
  name: 夜トク8
  retailer: 東京電力エナジーパートナー
  area: tokyo
  from: 2024-04-01
  to: 2026-10-31
  basic: { kind: per, per: kW, rate: "255.69" }
  bands:
    - id: night
      name: 夜間
      when: [{ days: all, hours: "23-7" }]
      rate: "31.64"
    - id: day
      name: 昼間
      rate: "42.60"
  fuel: area
  capped: false
  source: https://github.com/sato3123/HA_A https://www4.tepco.co.jp/jiyuuka/service-corporate/chubu/power/index-j.html
