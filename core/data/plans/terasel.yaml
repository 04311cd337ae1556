# TERASELでんき: a version of a plan to each entry. The format is in docs/adding-plans.md.

- id: terasel-cho-chubu
  name: 超TERASELプラン
  retailer: TERASELでんき
  area: chubu
  from: 2026-08
  to: 2026-10-31
  basic: { kind: per, per: 10A, rate: "321.14" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "21.01" }
        - { up_to: 300, rate: "24.88" }
        - { up_to: null, rate: "26.35" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: terasel-cho-chubu
  name: 超TERASELプラン
  retailer: TERASELでんき
  area: chubu
  from: 2026-11-01
  basic: { kind: per, per: 10A, rate: "447.92" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "21.06" }
        - { up_to: 300, rate: "24.94" }
        - { up_to: null, rate: "26.41" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: terasel-cho-chugoku
  name: 超TERASELプランA
  retailer: TERASELでんき
  area: chugoku
  from: 2026-08
  to: 2026-10-31
  basic: { kind: block, charge: "759.68", kwh: 15 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "32.75" }
        - { up_to: 300, rate: "38.23" }
        - { up_to: null, rate: "36.60" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: terasel-cho-chugoku
  name: 超TERASELプランA
  retailer: TERASELでんき
  area: chugoku
  from: 2026-11-01
  basic: { kind: block, charge: "983.37", kwh: 15 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "33.32" }
        - { up_to: 300, rate: "38.80" }
        - { up_to: null, rate: "37.17" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: terasel-cho-hokkaido
  name: 超TERASELプラン
  retailer: TERASELでんき
  area: hokkaido
  from: 2026-08
  to: 2026-10-31
  basic: { kind: per, per: 10A, rate: "418.00" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "35.69" }
        - { up_to: 280, rate: "39.66" }
        - { up_to: null, rate: "42.35" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: terasel-cho-hokkaido
  name: 超TERASELプラン
  retailer: TERASELでんき
  area: hokkaido
  from: 2026-11-01
  basic: { kind: per, per: 10A, rate: "572.10" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "35.77" }
        - { up_to: 280, rate: "39.74" }
        - { up_to: null, rate: "42.43" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: terasel-cho-hokuriku
  name: 超TERASELプラン
  retailer: TERASELでんき
  area: hokuriku
  from: 2026-08
  basic: { kind: per, per: 10A, rate: "302.50" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "30.66" }
        - { up_to: 300, rate: "33.90" }
        - { up_to: null, rate: "34.38" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: terasel-cho-kansai
  name: 超TERASELプランA
  retailer: TERASELでんき
  area: kansai
  from: 2026-08
  to: 2026-10-31
  basic: { kind: block, charge: "522.58", kwh: 15 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "20.21" }
        - { up_to: 300, rate: "24.41" }
        - { up_to: null, rate: "23.79" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: terasel-cho-kansai
  name: 超TERASELプランA
  retailer: TERASELでんき
  area: kansai
  from: 2026-11-01
  basic: { kind: block, charge: "763.81", kwh: 15 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "20.89" }
        - { up_to: 300, rate: "25.09" }
        - { up_to: null, rate: "24.47" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: terasel-cho-kyushu
  name: 超TERASELプラン
  retailer: TERASELでんき
  area: kyushu
  from: 2026-08
  to: 2026-10-31
  basic: { kind: per, per: 10A, rate: "316.24" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "18.19" }
        - { up_to: 300, rate: "22.96" }
        - { up_to: null, rate: "24.38" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: terasel-cho-kyushu
  name: 超TERASELプラン
  retailer: TERASELでんき
  area: kyushu
  from: 2026-11-01
  basic: { kind: per, per: 10A, rate: "441.69" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "18.15" }
        - { up_to: 300, rate: "22.92" }
        - { up_to: null, rate: "24.34" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: terasel-cho-shikoku
  name: 超TERASELプランA
  retailer: TERASELでんき
  area: shikoku
  from: 2026-08
  to: 2026-10-31
  basic: { kind: block, charge: "667.00", kwh: 11 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "30.66" }
        - { up_to: 300, rate: "36.08" }
        - { up_to: null, rate: "35.30" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: terasel-cho-shikoku
  name: 超TERASELプランA
  retailer: TERASELでんき
  area: shikoku
  from: 2026-11-01
  basic: { kind: block, charge: "953.13", kwh: 11 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "31.42" }
        - { up_to: 300, rate: "36.85" }
        - { up_to: null, rate: "36.07" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: terasel-cho-tohoku
  name: 超TERASELプラン
  retailer: TERASELでんき
  area: tohoku
  from: 2026-08
  to: 2026-10-31
  basic: { kind: per, per: 10A, rate: "369.60" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "29.51" }
        - { up_to: 300, rate: "35.36" }
        - { up_to: null, rate: "37.03" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: terasel-cho-tohoku
  name: 超TERASELプラン
  retailer: TERASELでんき
  area: tohoku
  from: 2026-11-01
  basic: { kind: per, per: 10A, rate: "410.71" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "30.90" }
        - { up_to: 300, rate: "36.75" }
        - { up_to: null, rate: "38.42" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: terasel-cho-tokyo
  name: 超TERASELプラン
  retailer: TERASELでんき
  area: tokyo
  from: 2026-08
  to: 2026-10-31
  basic: { kind: per, per: 10A, rate: "311.75" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "29.80" }
        - { up_to: 300, rate: "34.26" }
        - { up_to: null, rate: "35.64" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: terasel-cho-tokyo
  name: 超TERASELプラン
  retailer: TERASELでんき
  area: tokyo
  from: 2026-11-01
  basic: { kind: per, per: 10A, rate: "392.06" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "29.85" }
        - { up_to: 300, rate: "34.31" }
        - { up_to: null, rate: "35.69" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: terasel-chubu
  name: TERASELプラン
  retailer: TERASELでんき
  area: chubu
  from: 2026-08
  to: 2026-10-31
  basic: { kind: per, per: 10A, rate: "316.85" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "20.88" }
        - { up_to: 300, rate: "25.29" }
        - { up_to: null, rate: "28.19" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: terasel-chubu
  name: TERASELプラン
  retailer: TERASELでんき
  area: chubu
  from: 2026-11-01
  basic: { kind: per, per: 10A, rate: "443.63" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "20.93" }
        - { up_to: 300, rate: "25.35" }
        - { up_to: null, rate: "28.25" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: terasel-chugoku
  name: TERASELプランA
  retailer: TERASELでんき
  area: chugoku
  from: 2026-08
  to: 2026-10-31
  basic: { kind: block, charge: "742.84", kwh: 15 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "31.71" }
        - { up_to: 300, rate: "38.06" }
        - { up_to: null, rate: "40.07" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: terasel-chugoku
  name: TERASELプランA
  retailer: TERASELでんき
  area: chugoku
  from: 2026-11-01
  basic: { kind: block, charge: "966.53", kwh: 15 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "32.28" }
        - { up_to: 300, rate: "38.63" }
        - { up_to: null, rate: "40.64" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: terasel-hokkaido
  name: TERASELプラン
  retailer: TERASELでんき
  area: hokkaido
  from: 2026-08
  to: 2026-10-31
  basic: { kind: per, per: 10A, rate: "404.36" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "34.74" }
        - { up_to: 280, rate: "40.78" }
        - { up_to: null, rate: "44.35" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: terasel-hokkaido
  name: TERASELプラン
  retailer: TERASELでんき
  area: hokkaido
  from: 2026-11-01
  basic: { kind: per, per: 10A, rate: "558.46" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "34.82" }
        - { up_to: 280, rate: "40.86" }
        - { up_to: null, rate: "44.43" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: terasel-hokuriku
  name: TERASELプラン
  retailer: TERASELでんき
  area: hokuriku
  from: 2026-08
  basic: { kind: per, per: 10A, rate: "292.82" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "30.12" }
        - { up_to: 300, rate: "33.85" }
        - { up_to: null, rate: "35.49" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: terasel-kansai
  name: TERASELプランA
  retailer: TERASELでんき
  area: kansai
  from: 2026-08
  to: 2026-10-31
  basic: { kind: block, charge: "505.53", kwh: 15 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "19.19" }
        - { up_to: 300, rate: "24.32" }
        - { up_to: null, rate: "27.16" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: terasel-kansai
  name: TERASELプランA
  retailer: TERASELでんき
  area: kansai
  from: 2026-11-01
  basic: { kind: block, charge: "746.76", kwh: 15 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "19.87" }
        - { up_to: 300, rate: "25.00" }
        - { up_to: null, rate: "27.84" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: terasel-kyushu
  name: TERASELプラン
  retailer: TERASELでんき
  area: kyushu
  from: 2026-08
  to: 2026-10-31
  basic: { kind: per, per: 10A, rate: "301.39" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "17.49" }
        - { up_to: 300, rate: "22.81" }
        - { up_to: null, rate: "25.66" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: terasel-kyushu
  name: TERASELプラン
  retailer: TERASELでんき
  area: kyushu
  from: 2026-11-01
  basic: { kind: per, per: 10A, rate: "426.84" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "17.45" }
        - { up_to: 300, rate: "22.77" }
        - { up_to: null, rate: "25.62" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: terasel-shikoku
  name: TERASELプランA
  retailer: TERASELでんき
  area: shikoku
  from: 2026-08
  to: 2026-10-31
  basic: { kind: block, charge: "646.43", kwh: 11 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "29.64" }
        - { up_to: 300, rate: "35.93" }
        - { up_to: null, rate: "39.26" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: terasel-shikoku
  name: TERASELプランA
  retailer: TERASELでんき
  area: shikoku
  from: 2026-11-01
  basic: { kind: block, charge: "932.56", kwh: 11 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "30.41" }
        - { up_to: 300, rate: "36.70" }
        - { up_to: null, rate: "40.03" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: terasel-tohoku
  name: TERASELプラン
  retailer: TERASELでんき
  area: tohoku
  from: 2026-08
  to: 2026-10-31
  basic: { kind: per, per: 10A, rate: "356.40" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "28.96" }
        - { up_to: 300, rate: "35.44" }
        - { up_to: null, rate: "39.23" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: terasel-tohoku
  name: TERASELプラン
  retailer: TERASELでんき
  area: tohoku
  from: 2026-11-01
  basic: { kind: per, per: 10A, rate: "397.51" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "30.35" }
        - { up_to: 300, rate: "36.83" }
        - { up_to: null, rate: "40.62" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: terasel-tokyo
  name: TERASELプラン
  retailer: TERASELでんき
  area: tokyo
  from: 2026-08
  to: 2026-10-31
  basic: { kind: per, per: 10A, rate: "300.31" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "29.00" }
        - { up_to: 300, rate: "35.34" }
        - { up_to: null, rate: "39.26" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: terasel-tokyo
  name: TERASELプラン
  retailer: TERASELでんき
  area: tokyo
  from: 2026-11-01
  basic: { kind: per, per: 10A, rate: "380.62" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "29.05" }
        - { up_to: 300, rate: "35.39" }
        - { up_to: null, rate: "39.31" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map
