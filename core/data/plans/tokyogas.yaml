# 東京ガス: a version of a plan to each entry. The format is in docs/adding-plans.md.

- id: tokyogas-basic
  name: 基本プラン
  retailer: 東京ガス
  area: tokyo
  from: 2025-03
  to: 2026-12
  basic: { kind: per, per: 10A, rate: "311.74" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "29.70" }
        - { up_to: 300, rate: "35.69" }
        - { up_to: null, rate: "39.50" }
  fuel: area
  capped: false
  unverified: [capped]
  source: a public repository; its own notices of 2026-05 to 2026-10 equal the area's prices

- id: tokyogas-basic
  name: 基本プラン
  retailer: 東京ガス
  area: tokyo
  from: 2027-01
  basic: { kind: per, per: 10A, rate: "392.05" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "29.75" }
        - { up_to: 300, rate: "35.74" }
        - { up_to: null, rate: "39.55" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: a public repository
