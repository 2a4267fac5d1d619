import ts from "typescript";
import type { Library } from "../library.ts";
import { isDeclaredIn } from "../shared/packages.ts";

export const vitest: Library = {
  // `expect(value)` carries the value's type through mapped types, and no matcher depends on it.
  ignoresTypes: (generic) =>
    isDeclaredIn(/^(?:vitest|@vitest\/expect)$/, generic) &&
    ts.findAncestor(generic, ts.isInterfaceDeclaration)?.name.text === "ExpectStatic",
};
