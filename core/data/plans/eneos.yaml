# ENEOSでんき: a version of a plan to each entry. The format is in docs/adding-plans.md.

- id: eneos-chubu
  name: Vプラン
  retailer: ENEOSでんき
  area: chubu
  from: 2025-04
  to: 2026-11
  basic: { kind: per, per: 10A, rate: "320.78" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "20.99" }
        - { up_to: 300, rate: "24.91" }
        - { up_to: null, rate: "26.63" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: eneos-chubu
  name: Vプラン
  retailer: ENEOSでんき
  area: chubu
  from: 2026-12
  basic: { kind: per, per: 10A, rate: "447.56" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "21.04" }
        - { up_to: 300, rate: "24.97" }
        - { up_to: null, rate: "26.69" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: eneos-chugoku
  name: Aプラン
  retailer: ENEOSでんき
  area: chugoku
  from: 2025-04
  to: 2026-11
  basic: { kind: block, charge: "759.68", kwh: 15 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "32.58" }
        - { up_to: 300, rate: "38.71" }
        - { up_to: null, rate: "39.72" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: eneos-chugoku
  name: Aプラン
  retailer: ENEOSでんき
  area: chugoku
  from: 2026-12
  basic: { kind: block, charge: "983.37", kwh: 15 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "33.15" }
        - { up_to: 300, rate: "39.28" }
        - { up_to: null, rate: "40.29" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: eneos-hokkaido
  name: Vプラン
  retailer: ENEOSでんき
  area: hokkaido
  from: 2026-08
  to: 2026-11
  basic: { kind: per, per: 10A, rate: "418.00" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "35.51" }
        - { up_to: 280, rate: "40.47" }
        - { up_to: null, rate: "42.86" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: eneos-hokkaido
  name: Vプラン
  retailer: ENEOSでんき
  area: hokkaido
  from: 2026-12
  basic: { kind: per, per: 10A, rate: "572.10" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "35.59" }
        - { up_to: 280, rate: "40.55" }
        - { up_to: null, rate: "42.94" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: eneos-hokuriku
  name: Vプラン
  retailer: ENEOSでんき
  area: hokuriku
  from: 2025-04
  basic: { kind: per, per: 10A, rate: "302.50" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "30.70" }
        - { up_to: 300, rate: "34.20" }
        - { up_to: null, rate: "34.93" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: eneos-kansai
  name: Aプラン
  retailer: ENEOSでんき
  area: kansai
  from: 2025-04
  to: 2026-11
  basic: { kind: block, charge: "467.46", kwh: 15 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "20.21" }
        - { up_to: 300, rate: "23.90" }
        - { up_to: null, rate: "26.70" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: eneos-kansai
  name: Aプラン
  retailer: ENEOSでんき
  area: kansai
  from: 2026-12
  basic: { kind: block, charge: "708.69", kwh: 15 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "20.89" }
        - { up_to: 300, rate: "24.58" }
        - { up_to: null, rate: "27.38" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: eneos-kyushu
  name: Vプラン
  retailer: ENEOSでんき
  area: kyushu
  from: 2025-04
  to: 2026-11
  basic: { kind: per, per: 10A, rate: "315.79" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "18.30" }
        - { up_to: 300, rate: "23.27" }
        - { up_to: null, rate: "24.99" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: eneos-kyushu
  name: Vプラン
  retailer: ENEOSでんき
  area: kyushu
  from: 2026-12
  basic: { kind: per, per: 10A, rate: "441.24" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "18.26" }
        - { up_to: 300, rate: "23.23" }
        - { up_to: null, rate: "24.95" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: eneos-shikoku
  name: Aプラン
  retailer: ENEOSでんき
  area: shikoku
  from: 2025-04
  to: 2026-11
  basic: { kind: block, charge: "666.89", kwh: 11 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "30.64" }
        - { up_to: 300, rate: "36.62" }
        - { up_to: null, rate: "38.61" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: eneos-shikoku
  name: Aプラン
  retailer: ENEOSでんき
  area: shikoku
  from: 2026-12
  basic: { kind: block, charge: "953.13", kwh: 11 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "31.41" }
        - { up_to: 300, rate: "37.39" }
        - { up_to: null, rate: "39.38" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: eneos-tohoku
  name: Vプラン
  retailer: ENEOSでんき
  area: tohoku
  from: 2025-04
  to: 2026-11
  basic: { kind: per, per: 10A, rate: "369.60" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "29.47" }
        - { up_to: 300, rate: "35.66" }
        - { up_to: null, rate: "38.46" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: eneos-tohoku
  name: Vプラン
  retailer: ENEOSでんき
  area: tohoku
  from: 2026-12
  basic: { kind: per, per: 10A, rate: "410.71" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "30.86" }
        - { up_to: 300, rate: "37.05" }
        - { up_to: null, rate: "39.85" }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: eneos-tokyo
  name: Vプラン
  retailer: ENEOSでんき
  area: tokyo
  from: 2025-04
  to: 2026-11
  basic: { kind: per, per: 10A, rate: "311.75" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "29.80" }
        - { up_to: 300, rate: "34.85" }
        - { up_to: null, rate: "36.90" }
  discounts:
    - { name: にねん とく割, kind: per_kwh, yen: "0.20", optional: true }
  fuel: area
  capped: false
  unverified: [capped]
  source: https://github.com/Soshi-1114/kurashi-map; its own notices of 2026-05 to 2026-10 equal the area's prices

- id: eneos-tokyo
  name: Vプラン
  retailer: ENEOSでんき
  area: tokyo
  from: 2026-12
  basic: { kind: per, per: 10A, rate: "392.06" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "29.85" }
        - { up_to: 300, rate: "34.90" }
        - { up_to: null, rate: "36.95" }
  discounts:
    - { name: にねん とく割, kind: per_kwh, yen: "0.20", optional: true }
  fuel: area
  capped: false
  unverified: [rates, capped, fuel]
  source: https://github.com/Soshi-1114/kurashi-map
