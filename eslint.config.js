import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";

/** The workspace packages that each one's source may import. Imports point one way. */
const MAY_IMPORT = {
  "apps/cli": ["api", "plant", "db", "solver", "intake", "common"],
  "apps/api": ["plant", "common"],
  "apps/web": [],
  "packages/plant": ["db", "solver", "intake", "common"],
  "packages/db": ["common"],
  "packages/intake": ["common"],
  "packages/solver": ["common"],
  "packages/common": [],
};

/** The folders of packages/plant/src. Each may import only those above it, so they form no cycle. */
const PLANT_FOLDERS = [
  "core",
  "jobs",
  "audit",
  "access",
  "storage",
  "book",
  "stock",
  "master-data",
  "orders",
  "policy",
  "heats",
  "forecast",
  "molding",
  "lookup",
  "promises",
  "moves",
  "decisions",
  "plans",
  "runs",
  "reports",
  "imports",
  "erp",
  "setup",
  "demo",
  "worker",
];

function otherPackages(folder) {
  const allowed = MAY_IMPORT[folder];
  return {
    group: ["@heatplan/*", ...allowed.map((name) => `!@heatplan/${name}`), "**/../*/src/**"],
    message: `${folder} may import only: ${allowed.join(", ") || "no workspace package"}.`,
  };
}

function laterFolders(folder) {
  const later = PLANT_FOLDERS.slice(PLANT_FOLDERS.indexOf(folder) + 1);
  return {
    regex: `^(\\.\\./)+(${[...later.map((name) => `${name}/`), "index\\.ts"].join("|")})`,
    message: `${folder} may import only the folders above it in PLANT_FOLDERS (eslint.config.js).`,
  };
}

function forbid(files, ...patterns) {
  return { files: [files], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

const layers = [
  ...Object.keys(MAY_IMPORT).map((folder) => forbid(`${folder}/src/**`, otherPackages(folder))),
  ...PLANT_FOLDERS.map((folder) =>
    forbid(`packages/plant/src/${folder}/**`, otherPackages("packages/plant"), laterFolders(folder)),
  ),
  {
    files: ["packages/plant/src/**"],
    ignores: ["index.ts", ...PLANT_FOLDERS.map((folder) => `${folder}/**`)].map(
      (path) => `packages/plant/src/${path}`,
    ),
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: "Program",
          message: "Put this file in a folder that PLANT_FOLDERS (eslint.config.js) lists.",
        },
      ],
    },
  },
];

export default defineConfig(
  globalIgnores([
    "**/dist/",
    "dist-replay/",
    "**/.next/",
    "**/generated/",
    "**/next-env.d.ts",
    "data/",
    "e2e/releases/*/",
  ]),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    // Tests carry no type annotations, so the rules that need types hold for the source alone.
    files: ["{apps,packages}/*/src/**/*.{ts,tsx}"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: {
        project: ["tsconfig.server.json", "apps/web/tsconfig.json"],
        tsconfigRootDir: import.meta.dirname,
      },
    },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  { files: ["apps/web/src/**"], extends: [reactHooks.configs.flat.recommended] },
  { files: ["**/*.{js,mjs}"], rules: { "no-undef": "off" } },
  {
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true, argsIgnorePattern: "^_" }],
    },
  },
  layers,
);
