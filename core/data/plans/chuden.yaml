# 中部電力ミライズ: a version of a plan to each entry. The format is in docs/adding-plans.md.

- id: chuden-smart-life
  name: スマートライフプラン
  retailer: 中部電力ミライズ
  area: chubu
  from: 2024-04-01
  to: 2026-10-31
  basic:
    kind: steps
    unit: kVA
    steps:
      - { up_to: 10, charge: "1838.44" }
    over_rate: "321.14"
  holidays:
    weekdays: [sat, sun]
    national: true
    extra: null
  bands:
    - id: night
      name: ナイトタイム
      when: [{ days: all, hours: "22-8" }]
      rate: "16.52"
    - id: day
      name: デイタイム
      when: [{ days: weekday, hours: "10-17" }]
      rate: "38.80"
    - id: home
      name: "@ホームタイム"
      rate: "28.61"
  fuel: area
  capped: false
  source: https://github.com/yonmas/SMM3-SmartMeterMonitor_v3 https://miraiz.chuden.co.jp/info/press/1209928_1938.html

- id: chuden-smart-life
  name: スマートライフプラン
  retailer: 中部電力ミライズ
  area: chubu
  from: 2026-11-01
  to: 2027-03-31
  basic:
    kind: steps
    unit: kVA
    steps:
      - { up_to: 10, charge: "3106.24" }
    over_rate: null
  holidays:
    weekdays: [sat, sun]
    national: true
    extra: null
  bands:
    - id: night
      name: ナイトタイム
      when: [{ days: all, hours: "22-8" }]
      rate: "16.58"
    - id: day
      name: デイタイム
      when: [{ days: weekday, hours: "10-17" }]
      rate: "38.86"
    - id: home
      name: "@ホームタイム"
      rate: "28.67"
  fuel: area
  capped: false
  unverified: [rates]
  source: https://github.com/sato3123/HA_A https://miraiz.chuden.co.jp/info/press/1209928_1938.html

- id: chuden-smart-life
  name: スマートライフプラン
  retailer: 中部電力ミライズ
  area: chubu
  from: 2027-04-01
  basic:
    kind: steps
    unit: kVA
    steps:
      - { up_to: 10, charge: "3106.24" }
    over_rate: null
  holidays:
    weekdays: [sat, sun]
    national: true
    extra: null
  bands:
    - id: night
      name: ナイトタイム
      when: [{ days: all, hours: "22-8" }]
      rate: "19.46"
    - id: day
      name: デイタイム
      when: [{ days: weekday, hours: "10-17" }]
      rate: "31.98"
    - id: home
      name: "@ホームタイム"
      rate: "28.82"
  fuel: area
  capped: false
  unverified: [rates]
  source: https://github.com/sato3123/HA_A https://miraiz.chuden.co.jp/info/press/1209928_1938.html

- id: chuden-smart-life-asatoku
  name: スマートライフプラン（朝とく）
  retailer: 中部電力ミライズ
  area: chubu
  from: 2024-04-01
  to: 2026-10-31
  basic:
    kind: steps
    unit: kVA
    steps:
      - { up_to: 10, charge: "1838.44" }
    over_rate: "321.14"
  holidays:
    weekdays: [sat, sun]
    national: true
    extra: null
  bands:
    - id: night
      name: ナイトタイム
      when: [{ days: all, hours: "23-9" }]
      rate: "16.52"
    - id: day
      name: デイタイム
      when: [{ days: weekday, hours: "10-17" }]
      rate: "38.80"
    - id: home
      name: "@ホームタイム"
      rate: "28.61"
  fuel: area
  capped: false
  unverified: [rates]
  source: https://github.com/yonmas/SMM3-SmartMeterMonitor_v3 https://miraiz.chuden.co.jp/info/press/1209928_1938.html

- id: chuden-smart-life-asatoku
  name: スマートライフプラン（朝とく）
  retailer: 中部電力ミライズ
  area: chubu
  from: 2026-11-01
  to: 2027-03-31
  basic:
    kind: steps
    unit: kVA
    steps:
      - { up_to: 10, charge: "3106.24" }
    over_rate: null
  holidays:
    weekdays: [sat, sun]
    national: true
    extra: null
  bands:
    - id: night
      name: ナイトタイム
      when: [{ days: all, hours: "23-9" }]
      rate: "16.58"
    - id: day
      name: デイタイム
      when: [{ days: weekday, hours: "10-17" }]
      rate: "38.86"
    - id: home
      name: "@ホームタイム"
      rate: "28.67"
  fuel: area
  capped: false
  unverified: [rates]
  source: "derived: the prices of chuden-smart-life, which it shared before 2026-11-01"

- id: chuden-smart-life-yorutoku
  name: スマートライフプラン（夜とく）
  retailer: 中部電力ミライズ
  area: chubu
  from: 2024-04-01
  to: 2026-10-31
  basic:
    kind: steps
    unit: kVA
    steps:
      - { up_to: 10, charge: "1838.44" }
    over_rate: "321.14"
  holidays:
    weekdays: [sat, sun]
    national: true
    extra: null
  bands:
    - id: night
      name: ナイトタイム
      when: [{ days: all, hours: "21-7" }]
      rate: "16.52"
    - id: day
      name: デイタイム
      when: [{ days: weekday, hours: "10-17" }]
      rate: "38.80"
    - id: home
      name: "@ホームタイム"
      rate: "28.61"
  fuel: area
  capped: false
  unverified: [rates]
  source: https://github.com/yonmas/SMM3-SmartMeterMonitor_v3 https://miraiz.chuden.co.jp/info/press/1209928_1938.html

- id: chuden-smart-life-yorutoku
  name: スマートライフプラン（夜とく）
  retailer: 中部電力ミライズ
  area: chubu
  from: 2026-11-01
  to: 2027-03-31
  basic:
    kind: steps
    unit: kVA
    steps:
      - { up_to: 10, charge: "3106.24" }
    over_rate: null
  holidays:
    weekdays: [sat, sun]
    national: true
    extra: null
  bands:
    - id: night
      name: ナイトタイム
      when: [{ days: all, hours: "21-7" }]
      rate: "16.58"
    - id: day
      name: デイタイム
      when: [{ days: weekday, hours: "10-17" }]
      rate: "38.86"
    - id: home
      name: "@ホームタイム"
      rate: "28.67"
  fuel: area
  capped: false
  unverified: [rates]
  source: "derived: the prices of chuden-smart-life, which it shared before 2026-11-01"
