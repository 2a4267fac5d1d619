import ts from "typescript";
import type { Library } from "../library.ts";

export const wasmBindgen: Library = { holdsOwnText: isBindingClass };

/** wasm-bindgen gives each class that it declares a method `free()`. */
function isBindingClass(type: ts.Type): boolean {
  const free = type.getProperty("free")?.valueDeclaration;
  return (
    !!free &&
    ts.isMethodDeclaration(free) &&
    free.parameters.length === 0 &&
    free.getSourceFile().isDeclarationFile
  );
}
