# ソフトバンクでんき: a version of a plan to each entry. The format is in docs/adding-plans.md.

- id: softbank-ouchi-chubu
  name: おうちでんき
  retailer: ソフトバンクでんき
  area: chubu
  from: 2026-12
  basic: { kind: per, per: 10A, rate: "447.92" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "21.03" }
        - { up_to: 300, rate: "25.47" }
        - { up_to: null, rate: "28.39" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: a public repository that read https://www.softbank.jp/energy/price/ on 2026-11-15

- id: softbank-ouchi-chugoku
  name: おうちでんき
  retailer: ソフトバンクでんき
  area: chugoku
  from: 2026-12
  basic: { kind: block, charge: "983.37", kwh: 15 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "33.32" }
        - { up_to: 300, rate: "40.00" }
        - { up_to: null, rate: "42.12" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: a public repository that read https://www.softbank.jp/energy/price/ on 2026-11-15

- id: softbank-ouchi-hokkaido
  name: おうちでんき
  retailer: ソフトバンクでんき
  area: hokkaido
  from: 2026-12
  basic: { kind: per, per: 10A, rate: "572.10" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "35.77" }
        - { up_to: 280, rate: "42.06" }
        - { up_to: null, rate: "45.78" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: a public repository that read https://www.softbank.jp/energy/price/ on 2026-11-15

- id: softbank-ouchi-kansai
  name: おうちでんき
  retailer: ソフトバンクでんき
  area: kansai
  from: 2026-12
  basic: { kind: block, charge: "763.81", kwh: 15 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "20.89" }
        - { up_to: 300, rate: "26.29" }
        - { up_to: null, rate: "29.27" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: a public repository that read https://www.softbank.jp/energy/price/ on 2026-11-15

- id: softbank-ouchi-shikoku
  name: おうちでんき
  retailer: ソフトバンクでんき
  area: shikoku
  from: 2026-12
  basic: { kind: block, charge: "953.13", kwh: 11 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "31.42" }
        - { up_to: 300, rate: "38.04" }
        - { up_to: null, rate: "41.55" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: a public repository that read https://www.softbank.jp/energy/price/ on 2026-11-15

- id: softbank-ouchi-tokyo
  name: おうちでんき
  retailer: ソフトバンクでんき
  area: tokyo
  from: 2026-12
  basic: { kind: per, per: 10A, rate: "392.06" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "29.85" }
        - { up_to: 300, rate: "36.45" }
        - { up_to: null, rate: "40.54" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: a public repository that read https://www.softbank.jp/energy/price/ on 2026-11-15
