import { isObjectType } from "ts-api-utils";
import ts from "typescript";
import { MOST_TYPES_COMPARED } from "../../../base/index.ts";

/** Counts the types that one search looks at. */
export class Effort {
  #steps = 0;

  get isSpent(): boolean {
    return this.#steps > MOST_TYPES_COMPARED;
  }

  spend(steps: number): void {
    this.#steps += steps;
  }
}

/** A library's class or interface with no type parameters, such as `Date`, holds no type of ours. */
export function isFixedByLibrary(type: ts.Type): boolean {
  if (!isObjectType(type) || !(type.objectFlags & ts.ObjectFlags.ClassOrInterface)) return false;
  if ((type as ts.InterfaceType).typeParameters?.length) return false;
  return (type.getSymbol()?.declarations ?? []).every((declaration) =>
    declaration.getSourceFile().fileName.includes("/node_modules/"),
  );
}
