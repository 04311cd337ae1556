# ミツウロコでんき: a version of a plan to each entry. The format is in docs/adding-plans.md.

- id: mitsuuroko-chubu
  name: 従量電灯B
  retailer: ミツウロコでんき
  area: chubu
  from: 2024-05
  to: 2026-11
  basic: { kind: per, per: 10A, rate: "321.14" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "23.26" }
        - { up_to: 300, rate: "23.56" }
        - { up_to: null, rate: "26.15" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: mitsuuroko-chubu
  name: 従量電灯B
  retailer: ミツウロコでんき
  area: chubu
  from: 2026-12
  basic: { kind: per, per: 10A, rate: "447.92" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "23.31" }
        - { up_to: 300, rate: "23.62" }
        - { up_to: null, rate: "26.21" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: mitsuuroko-chugoku
  name: 従量電灯A
  retailer: ミツウロコでんき
  area: chugoku
  from: 2024-05
  to: 2026-11
  basic: { kind: block, charge: "669.92", kwh: 15 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "34.80" }
        - { up_to: 300, rate: "36.57" }
        - { up_to: null, rate: "38.23" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: mitsuuroko-chugoku
  name: 従量電灯A
  retailer: ミツウロコでんき
  area: chugoku
  from: 2026-12
  basic: { kind: block, charge: "893.61", kwh: 15 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "35.37" }
        - { up_to: 300, rate: "37.14" }
        - { up_to: null, rate: "38.80" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: mitsuuroko-hokkaido
  name: 従量電灯B
  retailer: ミツウロコでんき
  area: hokkaido
  from: 2025-12
  to: 2026-11
  basic: { kind: per, per: 10A, rate: "418.00" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "35.69" }
        - { up_to: 280, rate: "37.28" }
        - { up_to: null, rate: "40.25" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: mitsuuroko-hokkaido
  name: 従量電灯B
  retailer: ミツウロコでんき
  area: hokkaido
  from: 2026-12
  basic: { kind: per, per: 10A, rate: "572.10" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "35.77" }
        - { up_to: 280, rate: "37.36" }
        - { up_to: null, rate: "40.33" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: mitsuuroko-hokuriku
  name: 従量電灯B
  retailer: ミツウロコでんき
  area: hokuriku
  from: 2024-05
  basic: { kind: per, per: 10A, rate: "302.50" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "31.88" }
        - { up_to: 300, rate: "33.39" }
        - { up_to: null, rate: "34.39" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: mitsuuroko-kansai
  name: 従量電灯A
  retailer: ミツウロコでんき
  area: kansai
  from: 2024-05
  to: 2026-11
  basic: { kind: block, charge: "515.29", kwh: 15 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "22.06" }
        - { up_to: 300, rate: "24.23" }
        - { up_to: null, rate: "25.61" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: mitsuuroko-kansai
  name: 従量電灯A
  retailer: ミツウロコでんき
  area: kansai
  from: 2026-12
  basic: { kind: block, charge: "756.52", kwh: 15 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "22.74" }
        - { up_to: 300, rate: "24.91" }
        - { up_to: null, rate: "26.29" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: mitsuuroko-kyushu
  name: 従量電灯B
  retailer: ミツウロコでんき
  area: kyushu
  from: 2024-05
  to: 2026-11
  basic: { kind: per, per: 10A, rate: "316.24" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "20.39" }
        - { up_to: 300, rate: "20.52" }
        - { up_to: null, rate: "24.24" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: mitsuuroko-kyushu
  name: 従量電灯B
  retailer: ミツウロコでんき
  area: kyushu
  from: 2026-12
  basic: { kind: per, per: 10A, rate: "441.69" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "20.35" }
        - { up_to: 300, rate: "20.48" }
        - { up_to: null, rate: "24.20" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: mitsuuroko-shikoku
  name: 従量電灯A
  retailer: ミツウロコでんき
  area: shikoku
  from: 2024-05
  to: 2026-11
  basic: { kind: block, charge: "666.89", kwh: 11 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "33.16" }
        - { up_to: 300, rate: "35.72" }
        - { up_to: null, rate: "37.39" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: mitsuuroko-shikoku
  name: 従量電灯A
  retailer: ミツウロコでんき
  area: shikoku
  from: 2026-12
  basic: { kind: block, charge: "953.13", kwh: 11 }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "33.93" }
        - { up_to: 300, rate: "36.49" }
        - { up_to: null, rate: "38.16" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: mitsuuroko-tohoku
  name: 従量電灯B
  retailer: ミツウロコでんき
  area: tohoku
  from: 2024-05
  to: 2026-11
  basic: { kind: per, per: 10A, rate: "369.60" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "31.65" }
        - { up_to: 300, rate: "34.26" }
        - { up_to: null, rate: "37.84" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: mitsuuroko-tohoku
  name: 従量電灯B
  retailer: ミツウロコでんき
  area: tohoku
  from: 2026-12
  basic: { kind: per, per: 10A, rate: "410.71" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "33.04" }
        - { up_to: 300, rate: "35.65" }
        - { up_to: null, rate: "39.23" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map

- id: mitsuuroko-tokyo
  name: 従量電灯B
  retailer: ミツウロコでんき
  area: tokyo
  from: 2024-05
  to: 2026-11
  basic: { kind: per, per: 10A, rate: "311.75" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "31.91" }
        - { up_to: 300, rate: "33.13" }
        - { up_to: null, rate: "35.79" }
  fuel: area
  capped: false
  source: https://github.com/Soshi-1114/kurashi-map; its own notices of 2026-05 to 2026-10 equal the area's prices

- id: mitsuuroko-tokyo
  name: 従量電灯B
  retailer: ミツウロコでんき
  area: tokyo
  from: 2026-12
  basic: { kind: per, per: 10A, rate: "392.06" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "31.96" }
        - { up_to: 300, rate: "33.18" }
        - { up_to: null, rate: "35.84" }
  fuel: area
  capped: false
  unverified: [rates, fuel]
  source: https://github.com/Soshi-1114/kurashi-map
