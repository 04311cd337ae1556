# 大阪ガス: a version of a plan to each entry. The format is in docs/adding-plans.md.

- id: osakagas-base-a
  name: ベースプランA
  retailer: 大阪ガス
  area: kansai
  from: 2026-11
  basic: { kind: block, charge: "707.80", kwh: 15 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "20.89" }
        - { up_to: 350, rate: "25.88" }
        - { up_to: null, rate: "28.69" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: a public repository

- id: osakagas-base-ag
  name: ベースプランA-G
  retailer: 大阪ガス
  area: kansai
  from: 2026-12
  basic: { kind: block, charge: "707.80", kwh: 15 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "20.89" }
        - { up_to: 350, rate: "25.48" }
        - { up_to: null, rate: "28.40" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: "a public repository that read https://home.osakagas.co.jp/energy/electricity/price/plan_ag/ on 2026-11-17: plan A less 0.40 and 0.29"
