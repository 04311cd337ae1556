import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { terminal } from "../../support/cli.js";
import { daysFrom, hourly } from "../../support/meter-files.js";

// 250 kWh in the days of the 2026-01 bill.
const FILE = hourly(daysFrom("2025-12-10", 31), (day, hour) => (day < "2026-01-04" && hour < 10 ? 1 : 0));

function withFile(text: string, settings = {}) {
  const user = terminal(settings);
  writeFileSync(join(user.home, "use.csv"), text);
  return user;
}

describe("nencho meter", () => {
  it.each(["America/Los_Angeles", "Asia/Tokyo"])("gives Kyushu's model bill in %s", (TZ) => {
    expect(withFile(FILE, { TZ }).json("meter use.csv 30A")).toMatchObject({ month: "2026-01", total: "7466" });
  });

  it("refuses a gap, and a file that is not there, in the language of the words", () => {
    const { run } = withFile(FILE.replace(" 12/24,1", " 12/24,"));
    expect(run("meter use.csv 30A")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("2025-12-24 0:00 to 1:00"),
    });
    expect(run("meter none.csv 30A 九州")).toMatchObject({ status: 2, stderr: expect.stringMatching(/「none.csv」/) });
  });
});

describe("nencho meter with several files", () => {
  const days = daysFrom("2025-12-10", 31);
  function withDays() {
    const user = terminal();
    for (const day of days) {
      const rows = [...Array(24).keys()].map(
        (hour) => `${day} ${hour}:00,${day < "2026-01-04" && hour < 10 ? 1 : 0},2`,
      );
      writeFileSync(join(user.home, `use-${day}.csv`), ["日時,本館,別館", ...rows].join("\n"));
    }
    return user;
  }

  it("reads them as one, listed or by a star that no shell has expanded, in the column that is named", () => {
    const { json, run } = withDays();
    const listed = days.map((day) => `use-${day}.csv`).join(" ");
    for (const files of [listed, "use-*.csv"])
      expect(json(`meter ${files} 30A --columns kwh=本館`)).toMatchObject({
        total: "7466",
        meter: { column: "本館", unit: "kWh", timeZone: "JST" },
      });
    expect(run(`meter ${listed} 30A`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/use-2025-12-10.csv[^]*--columns/),
    });
  });
});
