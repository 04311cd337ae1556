import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { tempFolder, terminal } from "../../support/cli.js";

it("loads node:crypto only once the store holds a change", () => {
  const probe = join(tempFolder(), "probe.cjs");
  writeFileSync(probe, `process.on("exit", () => console.error(process.moduleLoadList.join()));`);
  const { run } = terminal({ NODE_OPTIONS: `--require ${JSON.stringify(probe)}` });
  const loadsCrypto = () => run("bill 30A 250kWh 2026-01").stderr.split(/[,\n]/).includes("NativeModule crypto");
  expect(loadsCrypto()).toBe(false);
  run("fuel-adj set 2040-01 crude=70000 lng=85000 coal=19000 --yes");
  expect(loadsCrypto()).toBe(true);
});

it("loads the sentence grammar only for a question that needs it", () => {
  const loadsGrammar = (line) => {
    const folder = tempFolder();
    expect(terminal({ NODE_V8_COVERAGE: folder }).run(line).status).toBe(0);
    return readFileSync(join(folder, readdirSync(folder)[0]), "utf8").includes('"functionName":"tokenize"');
  };
  expect(loadsGrammar("bill 30A 250kWh 2026-01")).toBe(false);
  expect(loadsGrammar("bill 30Aで250kWh 2026-01")).toBe(true);
});
