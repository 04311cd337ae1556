# 楽天でんき: a version of a plan to each entry. The format is in docs/adding-plans.md.

- id: rakuten-s-chubu
  name: プランS
  retailer: 楽天でんき
  area: chubu
  from: 2026-12
  basic: { kind: none }
  bands:
    - id: all
      tiers:
        - { up_to: null, rate: "39.65" }
  fuel: published
  capped: false
  unverified: [rates]
  source: a public repository that read https://energy.rakuten.co.jp/electricity/fee/plan_s/ in 2026-11

- id: rakuten-s-chugoku
  name: プランS
  retailer: 楽天でんき
  area: chugoku
  from: 2026-12
  basic: { kind: none }
  bands:
    - id: all
      tiers:
        - { up_to: null, rate: "39.89" }
  fuel: published
  capped: false
  unverified: [rates]
  source: a public repository that read https://energy.rakuten.co.jp/electricity/fee/plan_s/ in 2026-11

- id: rakuten-s-hokkaido
  name: プランS
  retailer: 楽天でんき
  area: hokkaido
  from: 2026-12
  basic: { kind: none }
  bands:
    - id: all
      tiers:
        - { up_to: null, rate: "44.67" }
  fuel: published
  capped: false
  unverified: [rates]
  source: a public repository that read https://energy.rakuten.co.jp/electricity/fee/plan_s/ in 2026-11

- id: rakuten-s-hokuriku
  name: プランS
  retailer: 楽天でんき
  area: hokuriku
  from: 2026-12
  basic: { kind: none }
  bands:
    - id: all
      tiers:
        - { up_to: null, rate: "36.10" }
  fuel: published
  capped: false
  unverified: [rates]
  source: a public repository that read https://energy.rakuten.co.jp/electricity/fee/plan_s/ in 2026-11

- id: rakuten-s-kansai
  name: プランS
  retailer: 楽天でんき
  area: kansai
  from: 2026-12
  basic: { kind: none }
  bands:
    - id: all
      tiers:
        - { up_to: null, rate: "35.28" }
  fuel: published
  capped: false
  unverified: [rates]
  source: a public repository that read https://energy.rakuten.co.jp/electricity/fee/plan_s/ in 2026-11

- id: rakuten-s-kyushu
  name: プランS
  retailer: 楽天でんき
  area: kyushu
  from: 2026-12
  basic: { kind: none }
  bands:
    - id: all
      tiers:
        - { up_to: null, rate: "39.70" }
  fuel: published
  capped: false
  unverified: [rates]
  source: a public repository that read https://energy.rakuten.co.jp/electricity/fee/plan_s/ in 2026-11

- id: rakuten-s-shikoku
  name: プランS
  retailer: 楽天でんき
  area: shikoku
  from: 2026-12
  basic: { kind: none }
  bands:
    - id: all
      tiers:
        - { up_to: null, rate: "37.74" }
  fuel: published
  capped: false
  unverified: [rates]
  source: a public repository that read https://energy.rakuten.co.jp/electricity/fee/plan_s/ in 2026-11

- id: rakuten-s-tohoku
  name: プランS
  retailer: 楽天でんき
  area: tohoku
  from: 2026-12
  basic: { kind: none }
  bands:
    - id: all
      tiers:
        - { up_to: null, rate: "39.24" }
  fuel: published
  capped: false
  unverified: [rates]
  source: a public repository that read https://energy.rakuten.co.jp/electricity/fee/plan_s/ in 2026-11

- id: rakuten-s-tokyo
  name: プランS
  retailer: 楽天でんき
  area: tokyo
  from: 2026-12
  basic: { kind: none }
  bands:
    - id: all
      tiers:
        - { up_to: null, rate: "38.00" }
  fuel: published
  capped: false
  unverified: [rates]
  source: a public repository that read https://energy.rakuten.co.jp/electricity/fee/plan_s/ in 2026-11
