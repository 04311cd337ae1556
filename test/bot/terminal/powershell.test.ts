import { describe, expect, it } from "vitest";
import { readFlags } from "../../../bot/terminal/flags.js";
import { terminal } from "../../support/cli.js";

describe("--columns without its commas", () => {
  const read = (...args) => {
    const { values, positionals } = readFlags(args, "", [0, 9], { columns: { type: "string", multiple: true } });
    return [values.columns.join(), positionals];
  };

  it.each([
    [["--columns", "kwh=使用量", "月=Bill month", "f.csv"]],
    [["f.csv", "--columns", "kwh=使用量 月=Bill month"]],
    [["--columns=kwh=使用量", "月=Bill month", "f.csv"]],
    [["--columns", "kwh=使用量", "--columns", "月=Bill month", "f.csv"]],
    [["--columns", "kwh=使用量,月=Bill month", "f.csv"]],
  ])("reads %j", (args) => expect(read(...args)).toEqual(["kwh=使用量,月=Bill month", ["f.csv"]]));

  it("leaves the words that do not follow it directly", () => {
    expect(read("plan=a", "--columns", "kwh=x", "f.csv", "pf=90")).toEqual(["kwh=x", ["plan=a", "f.csv", "pf=90"]]);
  });
});

describe("a number without its commas", () => {
  const { run, json } = terminal();

  it("is read whole, and the answer says so", () => {
    const whole = json("bill 30A 1,250kWh 2026-01");
    const split = json("bill 30A 1 250kWh 2026-01");
    expect([split.kwh, split.total, split.notes[0]]).toEqual([
      "1250",
      whole.total,
      expect.stringContaining("as 1,250"),
    ]);
    expect(run(["bill", "30A", "1 250kWh", "2026-01"]).stdout).toContain("“1 250” was read as 1,250");
  });

  it("is saved whole", () => {
    expect(run("fuel-adj set 2040-01 crude=70 000 lng=85 000 coal=19 000 -y").stdout).toContain("read as 85,000");
    expect(run("export fuel-prices").stdout).toContain("2040-01,70000,85000,19000");
  });

  it("does not swallow a contract that has no unit", () => {
    expect(json("bill 30 250kWh 2026-01")).toMatchObject({ kwh: "250", total: "7466" });
  });
});

it.each(["export fuel-prices out.csv", "export workbook out.xlsx", "manifest slack --out out.json"])(
  "%s replaces its file with -y, and not without",
  (command) => {
    const { run } = terminal();
    expect([command, command, `${command} -y`].map((words) => run(words).status)).toEqual([0, 2, 0]);
  },
);
