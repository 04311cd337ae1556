# 東急パワーサプライ: a version of a plan to each entry. The format is in docs/adding-plans.md.

- id: tokyu-b
  name: 従量電灯B
  retailer: 東急パワーサプライ
  area: tokyo
  from: 2026-11-01
  basic: { kind: per, per: 10A, rate: "365.48" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "31.39" }
        - { up_to: 300, rate: "31.89" }
        - { up_to: null, rate: "36.14" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map
