import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";
import typerung from "typerung/eslint-plugin";

export default defineConfig(
  globalIgnores(["**/dist", ".corpus", "packages/examples/projects"]),
  tseslint.configs.recommended,
  {
    files: ["**/*.ts"],
    // Tests carry no type annotations, so they get the rules that need none.
    ignores: ["**/*.test.ts"],
    extends: [tseslint.configs.recommendedTypeChecked, typerung.configs.recommended],
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-non-null-assertion": "error",
    },
  },
  {
    // This code parses only what its own child processes print, and passes ESLint's IDs through.
    files: ["packages/bench/**", "packages/setups/**", "packages/*/tests/**"],
    rules: { "typerung/no-unvalidated-input": "off", "typerung/no-unbranded-id": "off" },
  },
);
