import { defineConfig } from "vitest/config";
import { DATA_FILE, dataModule } from "./.config/data-module.js";

const project = (name: string, include: string, timeout: number, exclude: string[] = []): object => ({
  extends: true,
  test: {
    name,
    include: [include],
    exclude,
    setupFiles: "test/support/setup.ts",
    testTimeout: timeout,
    hookTimeout: timeout,
    expect: { requireAssertions: true },
  },
});

export default defineConfig({
  plugins: [{ name: "data", load: (path) => (DATA_FILE.test(path) ? dataModule(path) : undefined) }],
  test: {
    projects: [
      project("node", "test/**/*.test.ts", 60_000, ["test/browser/**", "test/package/**", "test/workbook/**"]),
      project("browser", "test/browser/*.test.ts", 60_000),
      project("workbook", "test/workbook/*.test.ts", 600_000),
      project("package", "test/package/*.test.ts", 600_000),
    ],
  },
});
