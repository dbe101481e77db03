// Paths are from the root of the repository, where `npm run lint` runs eslint.
import js from "@eslint/js";
import globals from "globals";

export default [
    js.configs.recommended,
    { rules: { eqeqeq: "error", curly: "error", "no-var": "error", "prefer-const": "error" } },
    { files: ["book/theme/*.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
    // These run in Node, and hand functions to the browser.
    { files: ["tests/book/*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
