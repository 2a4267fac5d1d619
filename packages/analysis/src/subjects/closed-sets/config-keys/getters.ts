import ts from "typescript";
import { cachedWithin } from "../../../base/index.ts";
import { accessEndingIn, unwrapped } from "../../../syntax/index.ts";
import { declarationsRead, tableRead } from "../../../types/index.ts";
import {
  argumentsFor,
  callsOf,
  isReachedWhole,
  isUsedOutside,
  referencesTo,
  usesOf,
} from "../../../uses/index.ts";
import { asConfigTable } from "./config-tables.ts";

/** A function's `key: string` parameter, with which it reads a table. */
export interface Getter {
  readonly parameter: ts.ParameterDeclaration;
  readonly keyType: ts.TypeNode;
  /** The keys that the project passes. */
  readonly passed: readonly ts.Expression[];
  /** Whether those are all: it is a plain function that is only called, and only by the project. */
  readonly isClosed: boolean;
}

/** The getter whose parameter an expression is. */
export function getterBehind(program: ts.Program, key: ts.Expression): Getter | undefined {
  const name = unwrapped(key);
  const [parameter] = ts.isIdentifier(name) ? declarationsRead(program.getTypeChecker(), name) : [];
  return parameter && ts.isParameter(parameter) ? getterOf(program, parameter) : undefined;
}

const getterOf = cachedWithin(
  (program: ts.Program, parameter: ts.ParameterDeclaration): Getter | undefined => {
    const { parent: owner, type: keyType, initializer } = parameter;
    const named = ts.isVariableDeclaration(owner.parent) ? owner.parent : owner;
    if (keyType?.kind !== ts.SyntaxKind.StringKeyword || !named.name) return undefined;
    if (usesOf(program, parameter).some(({ kind }) => kind === "write")) return undefined;
    const isPlain = ts.isVariableDeclaration(named)
      ? !named.type && (named.parent.flags & ts.NodeFlags.Const) !== 0
      : ts.isFunctionDeclaration(named);
    return {
      parameter,
      keyType,
      passed: [...argumentsFor(program, parameter), ...(initializer ? [initializer] : [])],
      isClosed:
        isPlain &&
        callsOf(program, owner).every(
          (call) => call && !call.arguments?.some(ts.isSpreadElement),
        ) &&
        !isReachedWhole(program, named) &&
        !isUsedOutside(program, named),
    };
  },
);

/** Whether a declaration's value is used as a key of a config table. */
export function isConfigKey(program: ts.Program, declaration: ts.NamedDeclaration): boolean {
  return referencesTo(program, declaration).some((name) => {
    const key = accessEndingIn(name);
    const { parent } = key;
    if (!ts.isElementAccessExpression(parent) || parent.argumentExpression !== key) return false;
    const table = tableRead(program.getTypeChecker(), parent.expression);
    return table !== undefined && asConfigTable(program, table) !== undefined;
  });
}
