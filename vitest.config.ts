import { defineConfig } from "vitest/config";
import { csvModule } from "./.config/csv-module.js";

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
  plugins: [{ name: "csv", load: (path) => (path.endsWith(".csv") ? csvModule(path) : undefined) }],
  test: {
    projects: [
      project("node", "test/**/*.test.ts", 60_000, ["test/browser/**", "test/package/**"]),
      project("browser", "test/browser/*.test.ts", 60_000),
      project("package", "test/package/*.test.ts", 600_000),
    ],
  },
});
