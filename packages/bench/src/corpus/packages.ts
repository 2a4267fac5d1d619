import { APPLICATIONS } from "./applications.ts";

/** A published package that ships its TypeScript source in `src`. */
export interface CorpusPackage {
  /** Its name on the command line and in the tables. */
  readonly folder: string;
  readonly name: string;
  readonly version: string;
  /** Packages beyond its own dependencies that its source or tests import. */
  readonly extraDependencies?: Readonly<Record<string, string>>;
  readonly compilerOptions?: Readonly<Record<string, unknown>>;
  readonly exclude?: readonly string[];
  /** The text of a Vitest config that runs the package's own tests against its source. */
  readonly vitestConfig?: string;
}

/** The options under which every package compiles, bar a handful of errors that no fix causes. */
export const COMPILER_OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: "es2022",
  module: "preserve",
  moduleResolution: "bundler",
  lib: ["esnext", "dom"],
  types: ["node"],
  allowImportingTsExtensions: true,
} as const;

// The three tests left out need a built zod, or tools that it does not ship with.
const ZOD_VITEST_CONFIG = String.raw`
import { fileURLToPath } from "node:url";
const source = fileURLToPath(new URL("./src/", import.meta.url));
export default {
  resolve: {
    alias: [
      { find: /^zod$/, replacement: source + "index.ts" },
      { find: /^zod\/compile$/, replacement: source + "compile.ts" },
      { find: /^zod\/(.*)$/, replacement: source + "$1/index.ts" },
    ],
  },
  test: {
    include: ["src/**/*.test.ts"],
    exclude: ["**/redos.test.ts", "**/polyfill-collision.test.ts", "**/treeshake.test.ts"],
    testTimeout: 120000,
    silent: true,
  },
};
`;

const LIBRARIES: readonly CorpusPackage[] = [
  {
    folder: "immer",
    name: "immer",
    version: "11.2.10",
    compilerOptions: { lib: ["es2020", "dom"] },
  },
  { folder: "query-core", name: "@tanstack/query-core", version: "5.108.0" },
  { folder: "auth-js", name: "@supabase/auth-js", version: "2.119.0" },
  { folder: "rxjs", name: "rxjs", version: "7.8.2" },
  {
    folder: "zod",
    name: "zod",
    version: "4.6.7",
    exclude: ["**/tests/**", "**/benchmarks/**"],
    extraDependencies: {
      "@seriousme/openapi-schema-validator": "2.11.0",
      "@web-std/file": "3.0.3",
      ajv: "8.20.0",
      vitest: "4.1.12",
    },
    vitestConfig: ZOD_VITEST_CONFIG,
  },
  {
    folder: "ai",
    name: "ai",
    version: "7.0.185",
    extraDependencies: { "@types/json-schema": "7.0.15", zod: "4.6.7" },
  },
  {
    folder: "matrix-js-sdk",
    name: "matrix-js-sdk",
    version: "43.0.0",
    extraDependencies: { "@types/sdp-transform": "2.15.0" },
  },
  {
    folder: "effect",
    name: "effect",
    version: "4.1.5",
    compilerOptions: {
      paths: { effect: ["./src/index.ts"], "effect/*": ["./src/*.ts", "./src/*/index.ts"] },
    },
  },
];

export const ALL_PACKAGES: readonly CorpusPackage[] = [...LIBRARIES, ...APPLICATIONS];

/** The packages with these folder names, or the libraries when none is named. */
export function selectPackages(folders: readonly string[]): readonly CorpusPackage[] {
  if (folders.length === 0) return LIBRARIES;
  return folders.flatMap((folder) => {
    if (folder === "applications") return APPLICATIONS;
    const found = ALL_PACKAGES.find((candidate) => candidate.folder === folder);
    if (found) return found;
    const known = ALL_PACKAGES.map((candidate) => candidate.folder).join(", ");
    throw new Error(`The corpus has no package "${folder}". It has ${known}, and "applications".`);
  });
}
