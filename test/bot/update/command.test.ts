import { describe, expect, it, onTestFinished } from "vitest";
import { terminal, until } from "../../support/cli.js";
import { ON_CUSTOMS_DAY, startCustomsSite } from "../../support/customs-site.js";

async function withSite(settings = {}) {
  const site = await startCustomsSite();
  onTestFinished(site.close);
  const shell = terminal({ NENCHO_CUSTOMS_URL: site.url, ...ON_CUSTOMS_DAY, ...settings });
  // The site runs in this process, so the command must not block it.
  const run = async (words: string) => {
    const { exited, output } = shell.start(words);
    return { status: await exited, output: output() };
  };
  return { site, shell, run };
}

const healthOf = async ({ url }) => (await fetch(`${url}health`)).json();

describe("nencho update", () => {
  it("adds months that undo takes back", async () => {
    const { shell, run } = await withSite();
    expect((await run("update --dry-run")).output).toMatch(/Would add 2029-12, 2030-01.*105,096/s);
    expect(JSON.parse((await run("update --json")).output)).toMatchObject({
      saved: true,
      months: ["2029-12", "2030-01"],
    });
    // 504.46 + 46,603.29 + 15,361.13 → 62,500; (62,500 − 86,100) × 0.183 ÷ 1,000
    expect(shell.json("fuel-adj 2030-01 tokyo")).toMatchObject({ unitPrice: "-4.32", estimated: true });
    shell.run("fuel-adj undo --yes");
    expect(shell.json("fuel-adj 2030-01").error.message).toContain("NENCHO_UPDATE=on");
  });

  it("says when customs has revised a month that it added, and leaves it", async () => {
    const { site, run } = await withSite();
    await run("update");
    site.file = Buffer.from(site.file.toString("latin1").replace("174436304", "184436304"), "latin1");
    const result = JSON.parse((await run("update --json")).output);
    // 602,196,471 ÷ 25,382,271, in thousands of yen
    expect(result).toMatchObject({
      saved: true,
      months: [],
      changes: [{ table: "imports", row: { month: "2029-10", coal_thousand_yen: "184436304" } }],
      revised: ["2030-01"],
      warnings: [expect.stringContaining("23,331 → 23,725")],
    });
  });

  it("saves nothing from a file whose months have not ended", async () => {
    const { run } = await withSite({ TEST_NOW: "2029-10-31T14:00:00Z" });
    expect(await run("update")).toMatchObject({
      status: 1,
      output: expect.stringMatching(/changed nothing.*2029-10.*not ended/s),
    });
  });

  it("fails with 1, and status says why and how to turn updates on", async () => {
    const { site, shell, run } = await withSite();
    site.answer = (response) => response.writeHead(503).end();
    expect(await run("update")).toMatchObject({ status: 1, output: expect.stringMatching(/changed nothing.*503/) });
    expect(shell.run("fuel-adj 状況").stdout).toMatch(/失敗.*ステータス503.*NENCHO_UPDATE=on/s);
  });
});

describe("the server", () => {
  it("fetches nothing unless it is told to", async () => {
    const { site, shell } = await withSite();
    const server = await shell.serve();
    expect((await healthOf(server)).update).toBe("off");
    await server.stop();
    expect(site.requests).toEqual([]);
  });

  it("shows a failed update in its health check, and goes on serving", async () => {
    const { site, shell } = await withSite({ NENCHO_UPDATE: "on" });
    site.answer = (response) => response.writeHead(404).end();
    const server = await shell.serve();
    await server.printed(/update failed/);
    expect(await healthOf(server)).toMatchObject({
      ok: true,
      update: "failed",
      updateError: expect.stringContaining("404"),
    });
    expect(await server.stop()).toBe(0);
  });

  it("serves, and stops cleanly, while a download hangs", async () => {
    const { site, shell } = await withSite({ NENCHO_UPDATE: "on" });
    site.answer = () => {};
    const server = await shell.serve();
    await until(() => site.requests.length > 0);
    expect((await healthOf(server)).update).toBe("pending");
    expect([await server.stop(), shell.json("fuel-adj status").update.error]).toEqual([0, null]);
  });
});
