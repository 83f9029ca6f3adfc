import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** Each layer may import only the layers before it. */
const LAYERS = [
  "common",
  "spreadsheet",
  "hosts",
  "settings",
  "engine",
  "analysis",
  "markers",
  "slot-list",
  "import",
  "record",
  "sheets",
  "writing",
  "sharing",
  "use-cases",
  "taskpane",
  "cli",
];

function layer(name, index, more = []) {
  const later = LAYERS.filter((other, at) => at > index || (name === "cli" && other === "taskpane"));
  const group = [
    ...more,
    ...later.map((other) => `**/${other}/**`),
    ...(name === "cli" ? [] : ["node:*"]),
    ...(name === "taskpane" ? [] : ["react", "react-dom", "@fluentui/*"]),
  ];
  return {
    files: [`src/${name}/**`],
    rules: { "no-restricted-imports": ["error", { patterns: [{ group, message: "See docs/architecture.md." }] }] },
  };
}

export default defineConfig(
  { ignores: ["dist", "site"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser, ...globals.jest } } },
  { files: ["**/*.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  { files: ["test/**"], rules: { "@typescript-eslint/no-explicit-any": "off" } },
  {
    files: ["src/**"],
    rules: {
      "no-duplicate-imports": "error",
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "no-restricted-properties": ["error", { object: "Math", property: "random", message: "Draws come from a seed." }],
    },
  },
  {
    files: ["src/**"],
    ignores: ["src/hosts/excel/**"],
    rules: { "no-restricted-globals": ["error", "Office", "Excel", "OfficeExtension"] },
  },
  // Only the migrations know an older format. The dependency rules say who may import them.
  {
    files: ["src/**"],
    ignores: ["src/record/formats/**"],
    rules: {
      "no-warning-comments": [
        "error",
        { terms: ["older format", "older formats", "format 1", "format 2", "format 3"], location: "anywhere" },
      ],
      "no-restricted-syntax": [
        "error",
        ...[
          "BinaryExpression > Identifier[name='FORMAT_VERSION']",
          "BinaryExpression[right.raw=/^\\d+$/]:matches([left.name='format'], [left.property.name='format'])",
        ].map((selector) => ({ selector, message: "Do not ask which format wrote a workbook. Add to LastWrite." })),
      ],
    },
  },
  {
    files: ["src/taskpane/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  LAYERS.map((name, index) => layer(name, index)),
  // Only the migrations may guess at a table's columns.
  { ...layer("record", LAYERS.indexOf("record"), ["**/import/**"]), ignores: ["src/record/formats/**"] },
  {
    files: ["src/taskpane/**", "src/cli/**"],
    // The browser's view of the sheets shows cells, not results.
    ignores: ["src/taskpane/browser/**"],
    rules: {
      "@typescript-eslint/no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: "\\.\\./(engine|analysis|markers|slot-list|import|record|sheets|writing|sharing)/",
              allowTypeImports: true,
              message: "Call a use case.",
            },
          ],
        },
      ],
    },
  },
  // The migrations carry cells forward to today's sheets, so they know those.
  { ...layer("record", LAYERS.indexOf("sheets")), files: ["src/record/formats/**"] },
);
