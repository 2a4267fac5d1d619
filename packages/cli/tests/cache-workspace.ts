import type { Sandbox } from "@typerung/contract/sandbox";
import { sandbox } from "@typerung/contract/test-sandbox";

const compilerOptions = {
  strict: true,
  skipLibCheck: true,
  lib: ["es5"],
  types: [],
  module: "preserve",
  moduleResolution: "bundler",
};

const FIXED = {
  "package.json": { private: true, workspaces: ["packages/*"] },
  "packages/app/package.json": { name: "app", private: true },
  "packages/app/tsconfig.json": { compilerOptions, include: ["src"] },
  "packages/core/package.json": { name: "core", private: true },
  "node_modules/dual/one.d.ts": "export const value: number;\n",
  "node_modules/dual/two.d.ts": "export const value: string;\n",
  "packages/core/src/retries.ts": `export function retries(stage: string): number {
  return stage === "production" ? 5 : 1;
}
`,
  "packages/core/src/shim.d.ts": `declare module "shim" {
  import { wrapped } from "@/wrapped";
  export const shimmed: typeof wrapped;
}
`,
  "packages/core/src/uses.ts": `import { fail } from "./fail";
import { shimmed } from "shim";
import { value } from "dual";
import "../../../node_modules/dual/one";
import "../../../node_modules/dual/two";
export const stop: () => never = fail;
export const viaShim: string = shimmed;
export const viaExports: string = value;
export const viaGlobal: string = build;
export function unread(): void {
  const spare = 1;
}
`,
  "packages/app/src/uses.ts": `import { size } from "../../core/src/size";
import { held } from "./held";
import { value } from "dual";
import { width } from "typed";
import { absent } from "absent";
import { script } from "./script";
import "../../../node_modules/dual/one";
import "../../../node_modules/dual/two";
export const viaPackage: string = size();
export const viaClosure: string = held();
export const viaExports: string = value;
export const viaDependency: string = width;
export { absent, script };
`,
  "packages/app/src/orders.ts": "export const order = (orderId: string): string => orderId;\n",
};

const coreConfig = (noUnusedLocals: boolean) => ({
  compilerOptions: { ...compilerOptions, noUnusedLocals, paths: { "@/*": ["./src/*"] } },
  include: ["src"],
});

const lintConfig = (severity: string) => ({
  rules: { "typerung/no-raw-string-config": "error", "typerung/no-unbranded-id": severity },
});

/** Each file has two contents, and each change of one changes what `check` prints. */
export const VARIANTS = {
  // A body, with an error in itself.
  "packages/core/src/first.ts": ["names[0]", 'names[0] ?? ""'].map(
    (result) => `export function first(names: string[]): string {\n  return ${result};\n}\n`,
  ),
  // A body, with a finding in the file that it imports.
  "packages/core/src/plan.ts": ['"staging"', "text"].map(
    (stage) => `import { retries } from "./retries";
export function plan(text: string): number {
  return retries("production") + retries(${stage});
}
`,
  ),
  // Bodies that decide a type elsewhere.
  "packages/core/src/size.ts": ["1", '"1"'].map(
    (size) => `export function size() {\n  return ${size};\n}\n`,
  ),
  "packages/core/src/fail.ts": ["", "throw 1;"].map(
    (body) => `export const fail = () => {${body}};\n`,
  ),
  "packages/app/src/held.ts": ["text = undefined;", ""].map(
    (body) => `let text: string | undefined;
text = "";
export function reset(): void {${body}}
export const held = () => text;
`,
  ),
  // Types that arrive by no plain import.
  "packages/core/src/wrapped.ts": ["1", '""'].map((value) => `export const wrapped = ${value};\n`),
  "packages/core/src/globals.ts": ["", "declare global {\n  const build: string;\n}\n"].map(
    (globals) => `export {};\n${globals}`,
  ),
  // Dependencies.
  "node_modules/typed/index.d.ts": ["number", "string"].map(
    (type) => `export const width: ${type};\n`,
  ),
  "node_modules/absent/index.d.ts": [undefined, "export const absent: 1;\n"],
  "node_modules/dual/package.json": [{ types: "one.d.ts" }, { types: "two.d.ts" }],
  // Files that come and go.
  "packages/app/src/extra.ts": ["export const extra: string = 1;\n", undefined],
  "packages/app/src/script.d.ts": [undefined, "export const script: 1;\n"],
  "packages/app/src/Card.vue": ["1", '""'].map(
    (value) => `<script setup lang="ts">\nconst title: string = ${value};\n</script>\n`,
  ),
  // Configs.
  "packages/core/tsconfig.json": [true, false].map(coreConfig),
  ".oxlintrc.json": ["error", "off"].map(lintConfig),
};

/** Two packages, with the first of each file's variants. */
export function workspace(): Sandbox {
  const first = Object.entries(VARIANTS).flatMap(([name, [content]]) =>
    content ? [[name, content] as const] : [],
  );
  return sandbox({ ...FIXED, ...Object.fromEntries(first) });
}
