import { readFileSync } from "node:fs";
import type { Plugin } from "esbuild";

// Most of decimal.js is trigonometry, logarithms, roots and other bases, which money never needs. A bundler cannot drop
// them, since they hang on the prototype. Once they are unhooked here, it drops them with their helpers.

const BEYOND_ARITHMETIC =
  "a?(?:sin|cos|tan)h?|atan2|hypot|sqrt|cbrt|pow|exp|ln|log\\d*|random|toBinary|toHex|toOctal|toFraction";

const UNUSED = [
  `^P\\.(?:\\w+ = P\\.)?(?:${BEYOND_ARITHMETIC}) = function[^]*?^};`,
  `^  Decimal\\.(?:${BEYOND_ARITHMETIC}) = .*`,
  "^(?:LN10|PI) = new Decimal.*",
];

export const arithmeticOnly: Plugin = {
  name: "arithmetic-only",
  setup: (build) =>
    build.onLoad({ filter: /decimal\.mjs$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(new RegExp(UNUSED.join("|"), "gm"), ""),
    })),
};
