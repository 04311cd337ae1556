import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const SOURCE = ["core/**/*.ts", "bot/**/*.ts", "excel-addin/**/*.{ts,tsx}", ".config/*.ts"];

export default defineConfig(
  { ignores: ["dist/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { eqeqeq: "error", "no-irregular-whitespace": ["error", { skipStrings: true, skipTemplates: true }] },
  },
  {
    files: SOURCE,
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
    },
  },
  {
    files: ["core/**"],
    rules: {
      "no-restricted-imports": ["error", { patterns: ["node:*", "@slack/*", "**/bot/**", "**/excel-addin/**"] }],
      "no-restricted-globals": [
        "error",
        "process",
        "window",
        "document",
        "fetch",
        "Office",
        "Excel",
        "CustomFunctions",
      ],
      "no-restricted-syntax": [
        "error",
        { selector: "NewExpression[callee.name='Date'][arguments.length=0]", message: "The core has no clock." },
        { selector: "MemberExpression[object.name='Date'][property.name='now']", message: "The core has no clock." },
      ],
    },
  },
  {
    files: ["bot/**", "excel-addin/**"],
    rules: { "no-restricted-imports": ["error", { patterns: ["decimal.js", "**/core/domain/money/**"] }] },
  },
);
