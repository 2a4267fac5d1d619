import ts from "typescript";
import { type Path, RESULT } from "../../../flow/index.ts";
import { annotationOf } from "../../../syntax/index.ts";
import { type TypedPlace, typeParametersIn } from "../../../types/index.ts";
import { leavesOf } from "../annotations.ts";
import { contentsOf } from "../brands.ts";
import { placesAlong } from "./paths.ts";

interface Held {
  /** What is left of the path within the type parameter. */
  readonly path: Path;
  /** The type parameters at that point, if the path went into the parameter's type at all. */
  readonly variables?: readonly ts.Node[];
  readonly isInput: boolean;
}

/** Walks a path down a generic parameter's type. It is undefined if the path ends in a fixed type. */
export function pathInVariable(
  checker: ts.TypeChecker,
  parameter: TypedPlace,
  path: Path,
): Held | undefined {
  let held: Held = { path, isInput: false };
  const isBare = (declaration: ts.Node | undefined): boolean => {
    const type = declaration && annotationOf(declaration);
    return (
      type !== undefined &&
      leavesOf(type).every((leaf) => ts.isTypeReferenceNode(leaf) && !leaf.typeArguments)
    );
  };
  // The call's own types would lead into the argument, whose members are not the parameter's.
  const written = parameter.declaration && annotationOf(parameter.declaration);
  let place = written ? { ...parameter, type: checker.getTypeFromTypeNode(written) } : parameter;
  for (const [at, step] of path.entries()) {
    const isMethod = typeof path[at - 1] === "string" && ts.isFunctionLike(place.declaration);
    if (!isMethod && isBare(place.declaration)) break;
    if (typeof step === "number" && step !== RESULT && takesGenericRest(place)) break;
    const next = placesAlong(checker, place, [step]).find(
      ({ declaration }) => declaration && annotationOf(declaration),
    );
    if (!next?.declaration) {
      // `Object.values` takes a table, and its type parameter stands for any property's value.
      const isTable =
        typeof step === "string" &&
        contentsOf(checker, place.type).some((type) => type.getStringIndexType());
      return isTable ? { path: path.slice(at + 1), isInput: false } : held;
    }
    const isFunction = typeof step === "string" && ts.isFunctionLike(next.declaration);
    const variables = typeParametersIn(next.declaration);
    if (variables.length === 0 && !isFunction) return undefined;
    held = {
      path: path.slice(at + 1),
      variables,
      isInput: typeof step === "number" && step !== RESULT,
    };
    place = next;
  }
  return held;
}

/** In `(...args: A) => R`, the type parameter stands for the whole list of parameters. */
function takesGenericRest({ declaration }: TypedPlace): boolean {
  const type = declaration && annotationOf(declaration);
  const last = type && ts.isFunctionTypeNode(type) ? type.parameters.at(-1) : undefined;
  return last?.dotDotDotToken !== undefined && typeParametersIn(last).length > 0;
}
