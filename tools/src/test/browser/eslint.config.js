import js from "@eslint/js";
import globals from "globals";

const PARSERS = ["innerHTML", "outerHTML", "insertAdjacentHTML", "srcdoc", "write"];

const NOT_INLINED = [
  "ExportDefaultDeclaration",
  "ExportAllDeclaration",
  "ExportSpecifier",
  "ImportDefaultSpecifier",
  "ImportNamespaceSpecifier",
  "ImportExpression",
  "ExportNamedDeclaration > FunctionDeclaration[async=true]",
];

export default [
  js.configs.recommended,
  { rules: { curly: "error", eqeqeq: "error", "no-eval": "error", "prefer-const": "error" } },
  {
    files: ["main/**"],
    languageOptions: { globals: globals.browser },
    rules: {
      "no-restricted-properties": [
        "error",
        ...PARSERS.map((property) => ({ property, message: "Text must stay text: use dom.js." })),
      ],
      "no-restricted-syntax": [
        "error",
        {
          selector: NOT_INLINED.join(", "),
          message: "Assets.java inlines only named imports and exported declarations.",
        },
      ],
    },
  },
  // The functions that a test hands to the page run in the browser.
  { files: ["test/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
