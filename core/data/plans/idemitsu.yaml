# idemitsuでんき: a version of a plan to each entry. The format is in docs/adding-plans.md.

- id: idemitsu-s-chubu
  name: Sプラン
  retailer: idemitsuでんき
  area: chubu
  from: 2025-07-22
  to: 2026-10-31
  basic: { kind: per, per: 10A, rate: "321.14" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "21.20" }
        - { up_to: 300, rate: "25.09" }
        - { up_to: null, rate: "26.45" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: idemitsu-s-chubu
  name: Sプラン
  retailer: idemitsuでんき
  area: chubu
  from: 2026-11-01
  basic: { kind: per, per: 10A, rate: "447.92" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "21.25" }
        - { up_to: 300, rate: "25.15" }
        - { up_to: null, rate: "26.51" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: idemitsu-s-chugoku
  name: Sプラン
  retailer: idemitsuでんき
  area: chugoku
  from: 2025-07-22
  to: 2026-10-31
  basic: { kind: block, charge: "649.68", kwh: 15 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "32.75" }
        - { up_to: 300, rate: "38.49" }
        - { up_to: null, rate: "39.50" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: idemitsu-s-chugoku
  name: Sプラン
  retailer: idemitsuでんき
  area: chugoku
  from: 2026-11-01
  basic: { kind: block, charge: "873.37", kwh: 15 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "33.32" }
        - { up_to: 300, rate: "39.06" }
        - { up_to: null, rate: "40.07" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: idemitsu-s-hokkaido
  name: Sプラン
  retailer: idemitsuでんき
  area: hokkaido
  from: 2025-11-01
  to: 2026-10-31
  basic: { kind: per, per: 10A, rate: "418.00" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "35.69" }
        - { up_to: 280, rate: "40.74" }
        - { up_to: null, rate: "42.27" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: idemitsu-s-hokkaido
  name: Sプラン
  retailer: idemitsuでんき
  area: hokkaido
  from: 2026-11-01
  basic: { kind: per, per: 10A, rate: "572.10" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "35.77" }
        - { up_to: 280, rate: "40.82" }
        - { up_to: null, rate: "42.35" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: idemitsu-s-hokuriku
  name: Sプラン
  retailer: idemitsuでんき
  area: hokuriku
  from: 2025-07-22
  basic: { kind: per, per: 10A, rate: "302.50" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "30.86" }
        - { up_to: 300, rate: "33.92" }
        - { up_to: null, rate: "34.40" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: idemitsu-s-kansai
  name: Sプラン
  retailer: idemitsuでんき
  area: kansai
  from: 2025-07-22
  to: 2026-10-31
  basic: { kind: block, charge: "522.58", kwh: 15 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "20.21" }
        - { up_to: 300, rate: "24.24" }
        - { up_to: null, rate: "26.58" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: idemitsu-s-kansai
  name: Sプラン
  retailer: idemitsuでんき
  area: kansai
  from: 2026-11-01
  basic: { kind: block, charge: "763.81", kwh: 15 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "20.89" }
        - { up_to: 300, rate: "24.92" }
        - { up_to: null, rate: "27.26" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: idemitsu-s-kyushu
  name: Sプラン
  retailer: idemitsuでんき
  area: kyushu
  from: 2025-07-22
  to: 2026-10-31
  basic: { kind: per, per: 10A, rate: "316.24" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "18.37" }
        - { up_to: 300, rate: "23.26" }
        - { up_to: null, rate: "24.46" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: idemitsu-s-kyushu
  name: Sプラン
  retailer: idemitsuでんき
  area: kyushu
  from: 2026-11-01
  basic: { kind: per, per: 10A, rate: "441.69" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "18.33" }
        - { up_to: 300, rate: "23.22" }
        - { up_to: null, rate: "24.42" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: idemitsu-s-shikoku
  name: Sプラン
  retailer: idemitsuでんき
  area: shikoku
  from: 2025-07-22
  to: 2026-10-31
  basic: { kind: block, charge: "666.89", kwh: 11 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "30.65" }
        - { up_to: 300, rate: "36.19" }
        - { up_to: null, rate: "38.18" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: idemitsu-s-shikoku
  name: Sプラン
  retailer: idemitsuでんき
  area: shikoku
  from: 2026-11-01
  basic: { kind: block, charge: "953.13", kwh: 11 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "31.42" }
        - { up_to: 300, rate: "36.96" }
        - { up_to: null, rate: "38.95" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: idemitsu-s-tohoku
  name: Sプラン
  retailer: idemitsuでんき
  area: tohoku
  from: 2025-07-22
  to: 2026-10-31
  basic: { kind: per, per: 10A, rate: "369.60" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "29.62" }
        - { up_to: 300, rate: "35.69" }
        - { up_to: null, rate: "37.92" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: idemitsu-s-tohoku
  name: Sプラン
  retailer: idemitsuでんき
  area: tohoku
  from: 2026-11-01
  basic: { kind: per, per: 10A, rate: "410.71" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "31.01" }
        - { up_to: 300, rate: "37.08" }
        - { up_to: null, rate: "39.31" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: idemitsu-s-tokyo
  name: Sプラン
  retailer: idemitsuでんき
  area: tokyo
  from: 2025-07-22
  to: 2026-10-31
  basic: { kind: per, per: 10A, rate: "311.75" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "29.80" }
        - { up_to: 300, rate: "34.76" }
        - { up_to: null, rate: "37.10" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: idemitsu-s-tokyo
  name: Sプラン
  retailer: idemitsuでんき
  area: tokyo
  from: 2026-11-01
  basic: { kind: per, per: 10A, rate: "392.06" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "29.85" }
        - { up_to: 300, rate: "34.81" }
        - { up_to: null, rate: "37.15" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map
