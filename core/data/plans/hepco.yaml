# 北海道電力: a version of a plan to each entry. The format is in docs/adding-plans.md.

- id: hepco-enetoku-point
  name: エネとくポイントプラン
  aliases: [エネとくポイント]
  retailer: 北海道電力
  area: hokkaido
  from: 2025-10-01
  to: 2026-10-31
  basic:
    kind: table
    unit: A
    charges: { "20": "726.00", "30": "1144.00", "40": "1562.00", "50": "1980.00", "60": "2398.00" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "35.69" }
        - { up_to: 280, rate: "41.98" }
        - { up_to: null, rate: "45.70" }
  fuel: area
  capped: false
  unverified: [rates]
  source: a public repository; 110 yen under the regulated plan, as in https://sfplan.jp/npc/hokkaido/unit-price-comparison6

- id: hepco-enetoku-point
  name: エネとくポイントプラン
  aliases: [エネとくポイント]
  retailer: 北海道電力
  area: hokkaido
  from: 2026-11-01
  basic:
    kind: table
    unit: A
    charges: { "20": "1034.20", "30": "1606.30", "40": "2178.40", "50": "2750.50", "60": "3322.60" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "35.77" }
        - { up_to: 280, rate: "42.06" }
        - { up_to: null, rate: "45.78" }
  fuel: area
  capped: false
  unverified: [rates]
  source: "derived: the version before plus the regulated change of 2026-11-01"

- id: hepco-enetoku-smart
  name: エネとくスマートプラン
  retailer: 北海道電力
  area: hokkaido
  from: 2025-10-01
  to: 2026-10-31
  basic: { kind: per, per: kW, rate: "486.20" }
  holidays:
    weekdays: [sun]
    national: true
    extra: null
  bands:
    - id: day
      name: 昼間
      when: [{ days: weekday, hours: "8-22" }]
      rate: "38.22"
    - id: night
      name: 夜間・日祝
      rate: "29.44"
  fuel: area
  capped: false
  source: https://github.com/sato3123/HA_A

- id: hepco-etime-3
  name: eタイム3
  retailer: 北海道電力
  area: hokkaido
  from: 2024-04-01
  to: 2025-09-30
  basic:
    kind: steps
    unit: kVA
    steps:
      - { up_to: 10, charge: "3938.00" }
    over_rate: "543.40"
  bands:
    - id: night
      name: 夜間
      when: [{ days: all, hours: "22-8" }]
      rate: "26.29"
    - id: afternoon
      name: 午後
      when: [{ days: all, hours: "13-18" }]
      rate: "50.73"
    - id: morning-evening
      name: 朝晩
      rate: "43.32"
  fuel: area
  capped: false
  source: https://hepco.co.jp/home/price/ratemenu/etime3.html

- id: hepco-etime-3
  name: eタイム3
  retailer: 北海道電力
  area: hokkaido
  from: 2025-10-01
  to: 2026-10-31
  basic:
    kind: steps
    unit: kVA
    steps:
      - { up_to: 10, charge: "4136.00" }
    over_rate: "563.20"
  bands:
    - id: night
      name: 夜間
      when: [{ days: all, hours: "22-8" }]
      rate: "26.74"
    - id: afternoon
      name: 午後
      when: [{ days: all, hours: "13-18" }]
      rate: "51.02"
    - id: morning-evening
      name: 朝晩
      rate: "43.61"
  fuel: area
  capped: false
  source: https://hepco.co.jp/home/price/ratemenu/etime3.html
