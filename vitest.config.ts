import { defineConfig } from "vitest/config";
import { dataPluginForTests } from "./.config/data-module.js";

const project = (name: string, include: string[], timeout: number, more: object = {}): object => ({
  extends: true,
  test: {
    name,
    include,
    setupFiles: "test/support/setup.ts",
    testTimeout: timeout,
    hookTimeout: timeout,
    expect: { requireAssertions: true },
    ...more,
  },
});

const CORE = ["test/core/**/*.test.ts", "test/release.test.ts"];
const OWN_PROJECTS = [...CORE, "test/browser/**", "test/package/**", "test/workbook/**"];

export default defineConfig(({ mode }) => ({
  plugins: [dataPluginForTests],
  test: {
    projects: [
      // The core keeps no state but caches, so its test files can share one load of its modules.
      project("core", CORE, 60_000, { isolate: false, env: { TEST_MODE: mode } }),
      project("node", ["test/**/*.test.ts"], 60_000, { exclude: OWN_PROJECTS }),
      project("browser", ["test/browser/*.test.ts"], 60_000),
      project("workbook", ["test/workbook/*.test.ts"], 600_000),
      project("package", ["test/package/*.test.ts"], 600_000),
    ],
  },
}));
