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
