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

const layers = Object.entries(MAY_IMPORT).map(([folder, allowed]) => ({
  files: [`${folder}/src/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            group: ["@heatplan/*", ...allowed.map((name) => `!@heatplan/${name}`), "**/../*/src/**"],
            message: `${folder} may import only: ${allowed.join(", ") || "no workspace package"}.`,
          },
        ],
      },
    ],
  },
}));

export default defineConfig(
  globalIgnores(["**/dist/", "**/.next/", "**/generated/", "**/next-env.d.ts", "data/"]),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    // Tests carry no type annotations, so the rules that need types hold for the source alone.
    files: ["{apps,packages}/*/src/**/*.{ts,tsx}"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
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
