# 北陸電力: a version of a plan to each entry. The format is in docs/adding-plans.md.

- id: rikuden-kutsurogi-night-12
  name: くつろぎナイト12
  retailer: 北陸電力
  area: hokuriku
  from: 2025-01
  basic:
    kind: steps
    unit: kVA
    steps:
      - { up_to: 10, charge: "2255.00" }
    over_rate: null
  holidays:
    weekdays: [sat, sun]
    national: true
    extra: null
  bands:
    - id: night
      name: 夜間
      when: [{ days: all, hours: "20-8" }]
      rate: "26.98"
    - id: holiday
      name: ウィークエンド
      when: [{ days: holiday, hours: "0-24" }]
      rate: "33.80"
    - id: day
      name: 昼間
      rate: "39.87"
  fuel: area
  capped: false
  unverified: [rates, capped]
  source: "a customer's records in a public repository; derived: the 10 kVA limit is assumed, and Hokuriku had no revision on 2026-11-01"

- id: rikuden-next
  name: 従量電灯ネクスト
  retailer: 北陸電力
  area: hokuriku
  from: 2026-11
  basic: { kind: per, per: 10A, rate: "302.50" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "30.82" }
        - { up_to: 300, rate: "34.71" }
        - { up_to: null, rate: "36.42" }
  fuel: area
  capped: false
  unverified: [rates, capped]
  source: "rates from https://github.com/Soshi-1114/kurashi-map (read 2026-11-11); derived: the basic charge is taken as the regulated plan's"
