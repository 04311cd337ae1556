# 関西電力: a version of a plan to each entry. The format is in docs/adding-plans.md.

- id: kepco-hapie-r
  name: はぴeタイムR
  retailer: 関西電力
  area: kansai
  from: 2024-04-01
  to: 2026-10-31
  basic:
    kind: steps
    unit: kW
    steps:
      - { up_to: 10, charge: "2409.40" }
    over_rate: "416.94"
  seasons:
    summer: [7, 8, 9]
    other: [1, 2, 3, 4, 5, 6, 10, 11, 12]
  holidays:
    weekdays: [sat, sun]
    national: true
    extra: ["01-02", "01-03", "04-30", "05-01", "05-02", "12-30", "12-31"]
  bands:
    - id: night
      name: ナイトタイム
      when: [{ days: all, hours: "23-7" }]
      rate: "15.37"
    - id: day
      name: デイタイム
      when: [{ days: weekday, hours: "10-17" }]
      rates: { summer: "28.87", other: "26.24" }
    - id: living
      name: リビングタイム
      rate: "22.80"
  discounts:
    - { name: 電化割引, kind: percent, percent: "5", optional: true }
  fuel: area
  capped: false
  source: https://github.com/sato3123/HA_A https://kepco.jp/d-ryokin2021/naiyou/ https://enepi.jp/articles/115

- id: kepco-hapie-r
  name: はぴeタイムR
  retailer: 関西電力
  area: kansai
  from: 2026-11-01
  basic:
    kind: steps
    unit: kW
    steps:
      - { up_to: 10, charge: "2842.84" }
    over_rate: null
  seasons:
    summer: [7, 8, 9]
    other: [1, 2, 3, 4, 5, 6, 10, 11, 12]
  holidays:
    weekdays: [sat, sun]
    national: true
    extra: ["01-02", "01-03", "04-30", "05-01", "05-02", "12-30", "12-31"]
  bands:
    - id: night
      name: ナイトタイム
      when: [{ days: all, hours: "23-7" }]
      rate: "16.00"
    - id: day
      name: デイタイム
      when: [{ days: weekday, hours: "10-17" }]
      rates: { summer: "29.59", other: "26.96" }
    - id: living
      name: リビングタイム
      rate: "23.52"
  discounts:
    - { name: 電化割引, kind: percent, percent: "5", optional: true }
  fuel: area
  capped: false
  unverified: [rates]
  source: https://github.com/sato3123/HA_A https://kepco.jp/d-ryokin2021/naiyou/ https://enepi.jp/articles/115

- id: kepco-nattoku
  name: なっトクでんき
  retailer: 関西電力
  area: kansai
  from: 2026-08
  to: 2026-10-31
  basic: { kind: block, charge: "377.40", kwh: 15 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "20.31" }
        - { up_to: 300, rate: "24.10" }
        - { up_to: null, rate: "27.80" }
  fuel: area
  capped: false
  unverified: [rates]
  source: the later version less the regulated change of 2026-11-01; reproduces a real bill. https://github.com/guchi-apps/myroom

- id: kepco-nattoku
  name: なっトクでんき
  retailer: 関西電力
  area: kansai
  from: 2026-11-01
  basic: { kind: block, charge: "618.63", kwh: 15 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "20.99" }
        - { up_to: 300, rate: "24.78" }
        - { up_to: null, rate: "28.48" }
  fuel: area
  capped: false
  unverified: [rates]
  source: a public repository
