import { execFileSync } from "node:child_process";
import { cpSync, existsSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, it } from "vitest";
import { tempFolder, terminal } from "../support/cli.js";

const run = (cwd: string, program: string, ...args: string[]) =>
  execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" });

const PROGRAM = `import { ask, bill, Refusal, type BillResult } from "nencho";
const result: BillResult = bill({ contract: "30A", kwh: 250, month: "2021-06" });
// @ts-expect-error A month is needed.
const lacking = () => bill({ kwh: 250 });
console.log(result.total, ask("/fuel-adj 2026-01", { now: new Date() }).ok, typeof Refusal, typeof lacking);
`;

describe("the package, installed outside the checkout", () => {
  // A repository of the working tree, so that what is tested need not be committed, and dist/ here is left alone.
  let repository: string;
  beforeAll(() => {
    repository = tempFolder();
    const files = run(".", "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard")
      .split("\0")
      .filter(existsSync);
    for (const file of files) cpSync(file, join(repository, file));
    run(repository, "git", "init");
    run(repository, "git", "add", "--all");
    run(repository, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "--message=test");
  });

  function packed() {
    symlinkSync(resolve("node_modules"), join(repository, "node_modules"));
    return join(repository, run(repository, "npm", "pack", "--silent").trim().split("\n").at(-1)!);
  }

  it.each([
    ["a git URL", () => `git+${pathToFileURL(repository)}`],
    ["npm pack", packed],
  ])("works from %s, with types", async (_, source) => {
    const project = tempFolder();
    writeFileSync(join(project, "package.json"), '{ "type": "module" }');
    run(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source());

    const command = join(project, "node_modules/.bin/nencho");
    const shell = terminal({}, command);
    expect(execFileSync(command, ["bill", "30A", "250kWh"], { ...shell.options, encoding: "utf8" })).toMatch(
      /^(about )?[\d,]+ yen/,
    );
    const server = await shell.serve();
    expect(await (await fetch(`${server.url}functions.json`)).text()).toContain("FUELADJ");
    expect(await server.stop()).toBe(0);

    writeFileSync(join(project, "program.ts"), PROGRAM);
    run(
      project,
      process.execPath,
      resolve("node_modules/typescript/bin/tsc"),
      "--strict",
      "--module",
      "nodenext",
      "program.ts",
    );
    expect(run(project, process.execPath, "program.js")).toBe("6456 true function function\n");
  });
});
