import { PROJECT_ROOT, programOf, sourceFileOf } from "@typerung/contract/memory-project";
import { expect, it } from "vitest";
import { addImport } from "../insert-import.ts";

function importWritten(others) {
  const files = { ...others, "src/app/page.ts": "export const n = 1;\n" };
  const program = programOf({ files, compilerOptions: { paths: { "@/*": ["./src/*"] } } });
  const request = { target: `${PROJECT_ROOT}src/brands.ts`, names: ["A"] };
  return addImport(program, sourceFileOf(program, "src/app/page.ts"), request).text.trim();
}

const PEOPLES = "import { x } from '@/lib/x';\n";
const TOOLS = 'import { type Y } from "../y.ts";\n'.repeat(3);

it.each([
  ["a declaration file", "env.d.ts", TOOLS],
  ["a file with a generator's header", "src/api.ts", `// @generated\n${TOOLS}`],
  ["a file with a generated name", "src/routeTree.gen.ts", TOOLS],
  ["a framework's folder", ".next/types/validator.ts", TOOLS],
])("learns nothing from %s", (_, path, text) => {
  expect(importWritten({ [path]: text, "src/own.ts": PEOPLES })).toBe(
    "import type { A } from '@/brands';",
  );
});

it("follows most of people's imports, and not the first", () => {
  expect(importWritten({ "src/a.ts": PEOPLES, "src/b.ts": TOOLS })).toBe(
    'import { type A } from "../brands.ts";',
  );
});

it("takes the extension from aliased imports too", () => {
  expect(importWritten({ "src/a.ts": 'import { x } from "@/x.js";\n' })).toContain('"@/brands.js"');
});
