# 九州電力: a version of a plan to each entry. The format is in docs/adding-plans.md.

- id: kyuden-night-select-21
  name: 電化でナイト・セレクト21
  aliases: [ナイトセレクト21]
  retailer: 九州電力
  area: kyushu
  from: 2024-04-01
  to: 2026-10-31
  basic:
    kind: steps
    unit: kW
    steps:
      - { up_to: 10, charge: "1888.80" }
      - { up_to: 15, charge: "4758.20" }
    over_rate: "573.88"
  seasons:
    summer_winter: [1, 2, 7, 8, 9, 12]
    spring_autumn: [3, 4, 5, 6, 10, 11]
  holidays:
    weekdays: [sat, sun]
    national: true
    extra: ["01-02", "01-03", "04-30", "05-01", "05-02", "12-30", "12-31"]
  bands:
    - id: night
      name: 夜間
      when: [{ days: all, hours: "21-7" }]
      rate: "14.59"
    - id: holiday
      name: 休日昼間
      when: [{ days: holiday, hours: "0-24" }]
      rates: { summer_winter: "22.01", spring_autumn: "18.61" }
    - id: weekday
      name: 平日昼間
      rates: { summer_winter: "27.63", spring_autumn: "24.74" }
  fuel: area
  capped: false
  source: https://github.com/azumanakazono-gif/jibunden-tool https://github.com/sato3123/HA_A https://selectra.jp/energy/kaisha/kyuden/bill

- id: kyuden-night-select-22
  name: 電化でナイト・セレクト22
  aliases: [ナイトセレクト22]
  retailer: 九州電力
  area: kyushu
  from: 2024-04-01
  to: 2026-10-31
  basic:
    kind: steps
    unit: kW
    steps:
      - { up_to: 10, charge: "1888.80" }
      - { up_to: 15, charge: "4758.20" }
    over_rate: "573.88"
  seasons:
    summer_winter: [1, 2, 7, 8, 9, 12]
    spring_autumn: [3, 4, 5, 6, 10, 11]
  holidays:
    weekdays: [sat, sun]
    national: true
    extra: ["01-02", "01-03", "04-30", "05-01", "05-02", "12-30", "12-31"]
  bands:
    - id: night
      name: 夜間
      when: [{ days: all, hours: "22-8" }]
      rate: "14.59"
    - id: holiday
      name: 休日昼間
      when: [{ days: holiday, hours: "0-24" }]
      rates: { summer_winter: "22.01", spring_autumn: "18.61" }
    - id: weekday
      name: 平日昼間
      rates: { summer_winter: "27.63", spring_autumn: "24.74" }
  fuel: area
  capped: false
  source: https://github.com/azumanakazono-gif/jibunden-tool https://github.com/sato3123/HA_A https://selectra.jp/energy/kaisha/kyuden/bill

- id: kyuden-night-select-23
  name: 電化でナイト・セレクト23
  aliases: [ナイトセレクト23]
  retailer: 九州電力
  area: kyushu
  from: 2024-04-01
  to: 2026-10-31
  basic:
    kind: steps
    unit: kW
    steps:
      - { up_to: 10, charge: "1888.80" }
      - { up_to: 15, charge: "4758.20" }
    over_rate: "573.88"
  seasons:
    summer_winter: [1, 2, 7, 8, 9, 12]
    spring_autumn: [3, 4, 5, 6, 10, 11]
  holidays:
    weekdays: [sat, sun]
    national: true
    extra: ["01-02", "01-03", "04-30", "05-01", "05-02", "12-30", "12-31"]
  bands:
    - id: night
      name: 夜間
      when: [{ days: all, hours: "23-9" }]
      rate: "14.59"
    - id: holiday
      name: 休日昼間
      when: [{ days: holiday, hours: "0-24" }]
      rates: { summer_winter: "22.01", spring_autumn: "18.61" }
    - id: weekday
      name: 平日昼間
      rates: { summer_winter: "27.63", spring_autumn: "24.74" }
  fuel: area
  capped: false
  source: https://github.com/azumanakazono-gif/jibunden-tool https://github.com/sato3123/HA_A https://selectra.jp/energy/kaisha/kyuden/bill

- id: kyuden-smart-family
  name: スマートファミリープラン
  aliases: [スマートファミリー]
  retailer: 九州電力
  area: kyushu
  from: 2024-04-01
  to: 2026-10-31
  basic: { kind: per, per: 10A, rate: "316.24" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "18.37" }
        - { up_to: 300, rate: "23.97" }
        - { up_to: null, rate: "25.87" }
  fuel: area
  capped: false
  unverified: [rates]
  source: derived from the regulated plan as described in https://i-fukuoka.jp/money/saving/smartfamilyplan.html https://tukaeru.net/lab/smart-family-plan/

- id: kyuden-smart-family
  name: スマートファミリープラン
  aliases: [スマートファミリー]
  retailer: 九州電力
  area: kyushu
  from: 2026-11-01
  basic: { kind: per, per: 10A, rate: "441.69" }
  bands:
    - id: all
      tiers:
        - { up_to: 120, rate: "18.33" }
        - { up_to: 300, rate: "23.93" }
        - { up_to: null, rate: "25.83" }
  fuel: area
  capped: false
  unverified: [rates]
  source: derived from the regulated plan as described in https://i-fukuoka.jp/money/saving/smartfamilyplan.html https://tukaeru.net/lab/smart-family-plan/
