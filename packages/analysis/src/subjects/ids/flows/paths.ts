import ts from "typescript";
import { type Path, type PathStep, RESULT } from "../../../flow/index.ts";
import { parameterAt, rootDeclarations, type TypedPlace } from "../../../types/index.ts";
import { contentsOf } from "../brands.ts";

/** The places that a path leads to from a type. Arrays, promises and other containers take no step. */
export function placesAlong(checker: ts.TypeChecker, start: TypedPlace, path: Path): TypedPlace[] {
  return path.reduce<TypedPlace[]>(
    (places, step) =>
      places
        .flatMap(({ type }) => contentsOf(checker, type))
        .flatMap((type) => stepInto(checker, type, step)),
    [start],
  );
}

function stepInto(checker: ts.TypeChecker, type: ts.Type, step: PathStep): TypedPlace[] {
  if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return [];
  if (typeof step === "string") {
    const property = type.getProperty(step);
    if (!property) return [];
    const held = checker.getTypeOfSymbol(property);
    const declarations = rootDeclarations(checker, property);
    if (declarations.length === 0) return [{ declaration: undefined, type: held }];
    return declarations.map((declaration) => ({ declaration, type: held }));
  }
  return [...type.getCallSignatures(), ...type.getConstructSignatures()].flatMap((signature) =>
    step === RESULT
      ? { declaration: signature.declaration, type: signature.getReturnType() }
      : (parameterAt(checker, signature, step) ?? []),
  );
}

/** The text of a member's name, unless it is computed. */
export function stepOf(name: ts.Node | undefined): string | undefined {
  return name && (ts.isMemberName(name) || ts.isStringLiteralLike(name)) ? name.text : undefined;
}

/** Like `stepOf`, and also for `[KEY]` where the key is a constant string. */
export function keyStep(checker: ts.TypeChecker, key: ts.Node): string | undefined {
  return ts.isComputedPropertyName(key) ? constantStep(checker, key.expression) : stepOf(key);
}

/** The property that `x[key]` names, if the key can only be one string. */
export function constantStep(checker: ts.TypeChecker, key: ts.Expression): string | undefined {
  const type = checker.getTypeAtLocation(key);
  return type.isStringLiteral() ? type.value : undefined;
}
