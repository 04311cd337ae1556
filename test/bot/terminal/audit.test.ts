import { readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { terminal, until } from "../../support/cli.js";

const SOUND = "id,contract,kwh,month,total\n007,30A,250,2026-01,7466\n";

function withBills(contents: string | Buffer) {
  const user = terminal();
  writeFileSync(join(user.home, "bills.csv"), contents);
  return { ...user, read: (name: string) => readFileSync(join(user.home, name), "utf8") };
}

describe("nencho audit", () => {
  it("writes the checked file, and exits with 4 only where a row differs", () => {
    const { run, read } = withBills(`${SOUND}008,30A,250,2026-01,7521\n`);
    const { status, stdout } = run("audit bills.csv --out checked.csv --json");
    expect([status, JSON.parse(stdout)]).toMatchObject([
      4,
      { rows: 2, matches: 1, withinRange: 0, differs: 1, unpriced: 0 },
    ]);
    expect(read("checked.csv")).toContain("008,30A,250,2026-01,7521,7466,55,differs,Without the direct-debit discount");
    expect(withBills(SOUND).run("audit bills.csv")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("The bill matches"),
    });
  });

  it("takes words for what its rows do not say", () => {
    expect(withBills("kwh,month,total\n250,2026-01,8308\n").run("audit bills.csv 30A tokyo")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("For rows that do not say: “30A”, “tokyo”."),
    });
  });

  it("never writes over its input, by any name", () => {
    const { run, read, home } = withBills(SOUND);
    symlinkSync("bills.csv", join(home, "link.csv"));
    expect(run("audit bills.csv --out link.csv --yes")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("being audited"),
    });
    expect(read("bills.csv")).toBe(SOUND);
  });

  it("leaves the earlier result as it was when the file fails far down", () => {
    const rows = "1,30A,250,2026-01,7466\n".repeat(20_000);
    const { run, read, home } = withBills(Buffer.concat([Buffer.from(SOUND + rows), Buffer.of(0xff, 0xff, 0x0a)]));
    writeFileSync(join(home, "checked.csv"), "earlier");
    expect(run("audit bills.csv --out checked.csv --yes")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/after row 1\d,\d{3}: .*Shift_JIS/),
    });
    expect([read("checked.csv"), readdirSync(home).sort()]).toEqual(["earlier", ["bills.csv", "checked.csv"]]);
  });

  it.each(["SIGINT", "SIGHUP"])("leaves nothing behind when it is stopped by %s", async (signal) => {
    const { start, home } = withBills(SOUND + "1,30A,250,2026-01,7466\n".repeat(1_000_000));
    const { child, exited } = start("audit bills.csv --out checked.csv");
    await until(() =>
      readdirSync(home).some((name) => name.startsWith(".checked") && statSync(join(home, name)).size > 0),
    );
    child.kill(signal);
    await exited;
    expect([child.signalCode, readdirSync(home)]).toEqual([signal, ["bills.csv"]]);
  });
});

describe("nencho export workbook", () => {
  it("writes an xlsx file, and no other kind", async () => {
    const { run, start, home } = terminal();
    expect(run("export workbook nencho.csv")).toMatchObject({ status: 2, stderr: expect.stringContaining(".xlsx") });
    const { exited, output } = start("export workbook nencho.xlsx");
    expect([await exited, output()]).toEqual([0, expect.stringContaining("data version")]);
    expect(readFileSync(join(home, "nencho.xlsx")).toString("latin1", 0, 2)).toBe("PK");
  });
});
