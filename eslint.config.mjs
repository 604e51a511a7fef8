import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";

/** What each folder of src/ may import, besides itself. */
const MAY_USE = {
  solver: [],
  common: [],
  roster: ["common", "solver"],
  planner: ["common", "solver", "roster"],
  join: ["common", "solver", "roster", "planner"],
  report: ["common", "solver", "roster", "planner"],
  worker: ["common", "solver"],
  files: ["common", "solver"],
  workbook: ["common", "files"],
  functions: ["common", "solver", "roster", "planner", "report", "worker", "workbook"],
  settings: ["common", "solver", "roster", "planner", "join", "workbook"],
  publish: ["common", "solver", "roster", "planner", "report", "workbook", "functions", "settings"],
  taskpane: [
    "common",
    "solver",
    "roster",
    "planner",
    "join",
    "report",
    "worker",
    "workbook",
    "functions",
    "settings",
    "publish",
  ],
  browser: [
    "common",
    "solver",
    "roster",
    "planner",
    "worker",
    "files",
    "workbook",
    "functions",
    "settings",
    "taskpane",
  ],
  cli: [
    "common",
    "solver",
    "roster",
    "planner",
    "join",
    "report",
    "worker",
    "files",
    "workbook",
    "settings",
    "publish",
  ],
};
const PORTABLE = ["solver", "common", "roster", "planner", "join", "report", "files", "settings", "publish"];
const OUTSIDE_EXCEL = ["files", "browser", "cli"];
const LOOKBEHINDS = ["Literal[regex.pattern=/\\(\\?<[=!]/]", "TemplateElement[value.raw=/\\(\\?<[=!]/]"].map(
  (selector) => ({
    selector,
    message: "Safari before 16.4, in which Excel for Mac may run the pane, has no lookbehind.",
  }),
);

const UNTRANSLATED = [
  "JSXText[value=/[a-z]{2}/]",
  "JSXAttribute[name.name=/^(aria-label|title|placeholder|label|alt)$/] > Literal[value=/[a-z]{2}/]",
].map((selector) => ({ selector, message: "What is shown goes through say(), so that it can be translated." }));

function layerRules(layer) {
  const forbidden = Object.keys(MAY_USE).filter((other) => other !== layer && !MAY_USE[layer].includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join("|")})(/|$)`,
      message: `src/${layer} may use: ${MAY_USE[layer].join(", ") || "nothing else"}.`,
    },
  ];
  if (layer === "solver") patterns.push({ regex: "^[^.]", message: "The solver uses no packages." });
  if (layer !== "workbook") patterns.push({ regex: "^@univerjs/", message: "Univer belongs in src/workbook." });
  if (layer !== "workbook" && layer !== "browser") {
    patterns.push({ regex: "workbook/univer", message: "Univer must stay out of Excel's bundle." });
  }
  if (layer !== "cli" && layer !== "worker") {
    patterns.push({ regex: "^node:", message: "This code also runs in a browser." });
  }
  const names = [
    ...(layer === "workbook" ? [] : ["Office", "Excel", "OfficeExtension"]),
    ...(PORTABLE.includes(layer) ? ["window", "document", "navigator", "process"] : []),
  ];
  return {
    files: [`src/${layer}/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-syntax": ["error", ...UNTRANSLATED, ...(OUTSIDE_EXCEL.includes(layer) ? [] : LOOKBEHINDS)],
      "no-restricted-globals": ["error", "fetch", "XMLHttpRequest", "WebSocket", ...names],
    },
  };
}

export default typescript.config(
  { ignores: ["dist", "site", "**/*.generated.ts", "**/*.{css,html}"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node } }, rules: { curly: ["error", "multi-line"] } },
  {
    files: ["src/**/*.{ts,tsx}", "bench/**/*.ts"],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { "react-hooks": reactHooks },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-floating-promises": "error",
      "react-hooks/rules-of-hooks": "error",
      "react-hooks/exhaustive-deps": "error",
    },
  },
  // AssemblyScript's types are checked by its own compiler, and its globals are set from outside.
  {
    files: ["**/*.as.ts"],
    languageOptions: { parserOptions: { projectService: false } },
    rules: { "@typescript-eslint/no-floating-promises": "off", "prefer-const": "off" },
  },
  ...Object.keys(MAY_USE).map(layerRules),
  { files: ["*.js", "webpack/*.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  { files: ["test/**"], rules: { "@typescript-eslint/no-explicit-any": "off" } },
);
