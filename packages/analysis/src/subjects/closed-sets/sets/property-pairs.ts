import { isTypeReference, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { DEEPEST_CONVERSION } from "../../../base/index.ts";
import { type Effort, isFixedByLibrary } from "./effort.ts";

/** A property of a value that is given to a type with a property of the same name. */
export interface PropertyPair {
  readonly target: ts.Symbol;
  /** `undefined` where the value is `any` or `unknown`, or has only an index signature. */
  readonly source: ts.Symbol | undefined;
}

const UNTYPED = ts.TypeFlags.Any | ts.TypeFlags.Unknown;
const STRUCTURED = ts.TypeFlags.Object | ts.TypeFlags.Intersection;

/**
 * Where properties called `name` meet, at any depth, when a value of one type is given to another.
 * `undefined` once the effort is spent.
 */
export function propertyPairsOf(
  checker: ts.TypeChecker,
  given: ts.Type,
  wanted: ts.Type,
  name: string,
  effort: Effort,
): PropertyPair[] | undefined {
  const meetings: PropertyPair[] = [];
  const seen = new Map<ts.Type, Set<ts.Type>>();
  const partsOf = (type: ts.Type): ts.Type[] =>
    unionConstituents(checker.getBaseConstraintOfType(type) ?? type);

  const meet = (from: ts.Type | undefined, to: ts.Type | undefined, depth: number): void => {
    if (!from || !to || from === to || depth > DEEPEST_CONVERSION || effort.isSpent) return;
    const targets = partsOf(to).filter(({ flags }) => flags & STRUCTURED);
    for (const source of targets.length > 0 ? partsOf(from) : []) {
      if (!(source.flags & (STRUCTURED | UNTYPED)) || targets.includes(source)) continue;
      effort.spend(targets.length);
      if (effort.isSpent) return;
      const fitting =
        targets.length > 1 ? targets.filter((it) => checker.isTypeAssignableTo(source, it)) : [];
      for (const target of fitting.length > 0 ? fitting : targets) {
        if (seen.get(source)?.has(target)) continue;
        seen.set(source, (seen.get(source) ?? new Set<ts.Type>()).add(target));
        meetObjects(source, target, depth + 1);
      }
    }
  };

  const meetObjects = (source: ts.Type, target: ts.Type, depth: number): void => {
    const isUntyped = (source.flags & UNTYPED) !== 0;
    if (isFixedByLibrary(target) && (isUntyped || isFixedByLibrary(source))) return;
    const wantedArguments = libraryArguments(checker, target);
    if (wantedArguments) {
      const givenArguments = isTypeReference(source) ? checker.getTypeArguments(source) : [];
      const element = source.getNumberIndexType();
      wantedArguments.forEach((argument, index) => {
        meet(isUntyped ? source : (element ?? givenArguments[index]), argument, depth);
      });
      if (isUntyped || givenArguments.length > 0) return;
    }
    for (const property of target.getProperties()) {
      const own = isUntyped ? undefined : source.getProperty(property.name);
      const isFilled = own ?? (isUntyped || source.getStringIndexType());
      if (property.name === name && isFilled) meetings.push({ target: property, source: own });
      if (isUntyped && property.flags & ts.SymbolFlags.Method) continue;
      const type = isUntyped ? source : own && checker.getTypeOfSymbol(own);
      if (type) meet(type, checker.getTypeOfSymbol(property), depth);
    }
    const indexed = target.getStringIndexType();
    if (indexed) {
      meet(isUntyped ? source : source.getStringIndexType(), indexed, depth);
      for (const own of source.getProperties()) meet(checker.getTypeOfSymbol(own), indexed, depth);
    }
    const [offered] = source.getCallSignatures();
    const [expected] = offered ? target.getCallSignatures() : [];
    if (!offered || !expected) return;
    meet(offered.getReturnType(), expected.getReturnType(), depth);
    offered.parameters.forEach((parameter, index) => {
      const passed = expected.parameters[index];
      meet(passed && checker.getTypeOfSymbol(passed), checker.getTypeOfSymbol(parameter), depth);
    });
  };

  meet(given, wanted, 0);
  return effort.isSpent ? undefined : meetings;
}

/** The type arguments of an array, a promise or another container that a library declares. */
function libraryArguments(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] | undefined {
  if (!isTypeReference(type)) return undefined;
  const file = type.getSymbol()?.declarations?.[0]?.getSourceFile();
  const given = !file || file.isDeclarationFile ? checker.getTypeArguments(type) : [];
  return given.length > 0 ? given : undefined;
}
