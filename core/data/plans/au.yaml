# auでんき: a version of a plan to each entry. The format is in docs/adding-plans.md.

- id: au-m-kansai
  name: でんきMプラン
  retailer: auでんき
  area: kansai
  from: 2026-12
  basic: { kind: block, charge: "763.80", kwh: 15 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "20.88" }
        - { up_to: 300, rate: "26.29" }
        - { up_to: null, rate: "29.26" }
  fuel: published
  capped: false
  unverified: [rates]
  source: a public repository that read au.com
