import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { files: ["templates/**/*.js"], languageOptions: { globals: globals.browser } },
  // Students' pages must run on iOS 15.0, which has ES2021 but is faulty with the class fields of ES2022.
  { files: ["templates/web/*.js"], languageOptions: { ecmaVersion: 2021 } },
  // The tests run in Node.js, and hand some of their functions to the browser.
  { files: ["tests/browser/**/*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
