# オプテージ: a version of a plan to each entry. The format is in docs/adding-plans.md.

- id: eo-denki
  name: eo電気
  retailer: オプテージ
  area: kansai
  from: 2026-11
  basic: { kind: block, charge: "759.48", kwh: 15 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "20.69" }
        - { up_to: 300, rate: "26.03" }
        - { up_to: null, rate: "28.98" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: a public repository
