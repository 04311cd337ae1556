import type { CellKind } from "../cells.js";

export type PlanValueKind =
  | Extract<
      CellKind,
      "area" | "month" | "start" | "planId" | "yen" | "rate" | "factor" | "fuelPrice" | "hours" | "text" | "basicPer"
    >
  | "versions"
  | "list"
  | "keys"
  | "name"
  | "bandId"
  | "season"
  | "boolean"
  | "size"
  | "kwh"
  | "percent"
  | "weight"
  | "monthOfYear"
  | "dayOfYear"
  | "weekday"
  | "days"
  | "unit"
  | "basicKind"
  | "extraKind"
  | "fuel"
  | "voltage"
  | "powerFactorRule"
  | "mark";

export type PlanRule =
  | "unknownKey"
  | "missing"
  | "reservedId"
  | "repeated"
  | "repeatedVersion"
  | "endsBeforeStart"
  | "onePrice"
  | "notRising"
  | "lastTierOpen"
  | "blockPastTier"
  | "blockWithBands"
  | "everyMonthOnce"
  | "notASeason"
  | "needsHolidays"
  | "noHoursLeft"
  | "hoursUncovered"
  | "needsKilowatts"
  | "capBelowBase";

/** The keys and list positions that lead to a value. */
export type Path = (string | number)[];

/** Each rule that is broken, with the path of the value that breaks it. */
export type Breaches = Generator<[PlanRule, ...Path]>;

/** What is wrong with a plan file. `path` starts with the version's position in the file's list. */
export type PlanFault = { path: Path; id?: string } & (
  | { code: PlanRule }
  | { code: "unreadable"; value: string; expected: PlanValueKind; isKey?: boolean }
  | { code: "tooMany"; most: number }
);
