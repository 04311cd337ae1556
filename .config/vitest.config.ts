import { defineConfig } from "vitest/config";

const project = (name: string, include: string, timeout: number, exclude: string[] = []): object => ({
  test: {
    name,
    include: [include],
    exclude,
    testTimeout: timeout,
    hookTimeout: timeout,
    expect: { requireAssertions: true },
  },
});

export default defineConfig({
  test: {
    projects: [
      project("node", "test/**/*.test.ts", 60_000, ["test/browser/**", "test/package/**"]),
      project("browser", "test/browser/*.test.ts", 60_000),
      project("package", "test/package/*.test.ts", 600_000),
    ],
  },
});
