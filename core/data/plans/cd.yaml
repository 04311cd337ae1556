# CDエナジーダイレクト: a version of a plan to each entry. The format is in docs/adding-plans.md.

- id: cd-basic-b
  name: ベーシックでんきB
  retailer: CDエナジーダイレクト
  area: tokyo
  from: 2026-11
  basic: { kind: per, per: 10A, rate: "356.38" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "29.90" }
        - { up_to: 300, rate: "35.59" }
        - { up_to: null, rate: "36.50" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: a public repository
