import { expect, it } from "vitest";
import { terminal } from "../../support/cli.js";

const HEAD = "電気料金等請求書\n見本 一郎 様\n九州電力\n2026年1月分\nご契約 30A\nご使用量 250kWh\nご請求金額 7,466円\n";
const SLIP = (HEAD + "お知らせです。\n".repeat(500)).slice(0, 4000);

it("checks a slip of 4,000 characters from an argument or from standard input", () => {
  const { run } = terminal();
  for (const { stdout, stderr } of [run(["bill", SLIP, "--json"]), run("bill - --json", SLIP)]) {
    expect(JSON.parse(stdout)).toMatchObject({ kind: "check", total: "7466", matches: true });
    expect(stdout + stderr).not.toContain("見本");
  }
});
