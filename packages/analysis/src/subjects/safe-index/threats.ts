import ts from "typescript";
import { cachedWithin } from "../../base/index.ts";
import { canComplete, contains, isWritten } from "../../syntax/index.ts";
import { resolveAlias } from "../../types/index.ts";
import { referencesTo } from "../../uses/index.ts";
import { confinementOf } from "./confinement.ts";
import type { Change, Effect } from "./effects.ts";
import { isSamePath, lastNameOf, plainStepsOf } from "./paths.ts";

/** An effect that may change what an expression reads. */
export interface Threat extends Effect {
  /** Whether it names the expression itself, rather than something that might be an alias. */
  readonly isDirect: boolean;
}

/** Whether reading a path twice gives the same as reading it once: it has no getter. */
export function isPlainPath(checker: ts.TypeChecker, path: ts.Expression): boolean {
  const steps = plainStepsOf(path);
  const isGetter = (step: ts.Expression): boolean =>
    ts.isPropertyAccessExpression(step) &&
    !!checker.getSymbolAtLocation(step)?.declarations?.some(ts.isGetAccessor);
  return steps.length > 0 && !steps.some(isGetter);
}

/** The effects that may make a path lead to another value. */
export function threatsToPath(
  program: ts.Program,
  effects: readonly Effect[],
  path: ts.Expression,
): Threat[] {
  const checker = program.getTypeChecker();
  const steps = plainStepsOf(path);
  const [root] = steps;
  const variable = root && checker.getSymbolAtLocation(root);
  return effects.flatMap((effect) => {
    const { change } = effect;
    if (change.kind === "append") return [];
    if (change.kind === "variable")
      return change.symbol === variable ? { ...effect, isDirect: true } : [];
    if (change.kind === "unknown")
      return steps.some((step) => isSetFromAfar(program, step))
        ? { ...effect, isDirect: false }
        : [];
    const owners = steps
      .filter(ts.isPropertyAccessExpression)
      .filter((step) => (change.name ?? lastNameOf(step)) === lastNameOf(step))
      .map((step) => step.expression)
      .filter((owner) => mayBeSame(program, owner, change.holder));
    const isDirect =
      change.name !== undefined &&
      owners.some((owner) => isSamePath(checker, owner, change.holder));
    return owners.length > 0 ? { ...effect, isDirect } : [];
  });
}

/** The effects that may change what a collection holds. An append moves only its end. */
export function threatsToContents(
  program: ts.Program,
  effects: readonly Effect[],
  collection: ts.Expression,
  mindsEnd: boolean,
): Threat[] {
  const checker = program.getTypeChecker();
  const reaches = (change: Change): boolean => {
    if (change.kind === "variable" || (change.kind === "append" && !mindsEnd)) return false;
    if (change.kind === "unknown")
      return confinementOf(program, collection)?.changesElsewhere ?? true;
    const isArray = checker.isArrayLikeType(checker.getTypeAtLocation(collection));
    if (change.kind === "store" && isArray && (change.name ?? "length") !== "length") return false;
    return mayBeSame(program, collection, change.holder);
  };
  return effects
    .filter(({ change }) => reaches(change))
    .map((effect) => ({
      ...effect,
      isDirect: "holder" in effect.change && isSamePath(checker, effect.change.holder, collection),
    }));
}

function mayBeSame(program: ts.Program, a: ts.Expression, b: ts.Expression): boolean {
  const checker = program.getTypeChecker();
  if (isSamePath(checker, a, b)) return true;
  const typeOf = (each: ts.Expression): ts.Type =>
    checker.getApparentType(checker.getTypeAtLocation(each).getNonNullableType());
  const [ours, theirs] = [typeOf(a), typeOf(b)];
  const isGeneric = [ours, theirs].some((type) => {
    const element = type.getNumberIndexType() ?? type.getStringIndexType();
    return element && element.flags & ts.TypeFlags.Instantiable;
  });
  const overlap =
    isGeneric ||
    checker.isTypeAssignableTo(ours, theirs) ||
    checker.isTypeAssignableTo(theirs, ours);
  return overlap && !confinementOf(program, a) && !confinementOf(program, b);
}

/** Whether code that we cannot see into could assign this variable or property. */
function isSetFromAfar(program: ts.Program, step: ts.Expression): boolean {
  if (step.kind === ts.SyntaxKind.ThisKeyword) return false;
  const checker = program.getTypeChecker();
  const symbol = checker.getSymbolAtLocation(step);
  const declaration = symbol && resolveAlias(checker, symbol).valueDeclaration;
  return !declaration || isAssignedElsewhere(program, declaration);
}

const isAssignedElsewhere = cachedWithin(
  (program: ts.Program, declaration: ts.Declaration): boolean => {
    const modifiers = ts.getCombinedModifierFlags(declaration);
    if (
      modifiers & ts.ModifierFlags.Readonly ||
      ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const
    )
      return false;
    const isLocal =
      ts.isVariableDeclaration(declaration) ||
      ts.isBindingElement(declaration) ||
      (ts.isParameter(declaration) &&
        !ts.isParameterPropertyDeclaration(declaration, declaration.parent));
    // Any holder of an object may assign its public properties.
    const isHidden =
      modifiers & ts.ModifierFlags.Private ||
      (ts.isPropertyDeclaration(declaration) && ts.isPrivateIdentifier(declaration.name));
    if (!isLocal && !isHidden) return !ts.isClassLike(declaration) && !ts.isSourceFile(declaration);
    const home = ts.findAncestor(declaration.parent, ts.isFunctionLike);
    return referencesTo(program, declaration).some((name) => {
      const place = ts.findAncestor(name, ts.isFunctionLike);
      if (isLocal) return isWritten(name) && place !== home;
      const isInConstructor = place !== undefined && ts.isConstructorDeclaration(place);
      return (
        ts.isPropertyAccessExpression(name.parent) && isWritten(name.parent) && !isInConstructor
      );
    });
  },
);

/** Whether an effect can happen before a read, within one run of `region`. */
export function canPrecede({ at }: Effect, read: ts.Node, region: ts.Node): boolean {
  const upTo = (node: ts.Node, test: (each: ts.Node) => boolean): boolean =>
    ts.findAncestor(node, (each) => each === region || test(each)) !== region;
  if (upTo(read, (each) => ts.isIterationStatement(each, false) && contains(each, at))) return true;
  if (at.end > read.pos) return false;
  return !upTo(at, (branch) => {
    const { parent } = branch;
    if (ts.isConditionalExpression(parent))
      return branch === parent.whenTrue && contains(parent.whenFalse, read);
    if (!ts.isIfStatement(parent) || branch !== parent.thenStatement || contains(branch, read))
      return false;
    if (parent.elseStatement && contains(parent.elseStatement, read)) return true;
    return (
      ts.isBlock(parent.parent) &&
      contains(parent.parent, read) &&
      !canComplete([parent.thenStatement])
    );
  });
}
