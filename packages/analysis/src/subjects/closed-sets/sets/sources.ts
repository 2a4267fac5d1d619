import ts from "typescript";
import { LONGEST_COPY_CHAIN } from "../../../base/index.ts";
import { isMutated } from "../../../flow/index.ts";
import {
  functionAround,
  outcomesOf,
  resultsOf,
  tableOf,
  unwrapped,
} from "../../../syntax/index.ts";
import {
  declarationsAt,
  declarationsRead,
  entriesRead,
  type EntryRead,
  valuesOfType,
} from "../../../types/index.ts";
import { usesOf } from "../../../uses/index.ts";
import { type StringSlot, stringSlotAt } from "./slots.ts";

/** Where a slot's value can come from. */
export type Source =
  | { readonly kind: "literal"; readonly at: ts.StringLiteralLike; readonly values: string[] }
  /** A literal in an object whose inferred type has widened it to `string`. */
  | { readonly kind: "widened"; readonly at: ts.StringLiteralLike; readonly values: string[] }
  /** An entry of a table. It is pinned if the table's type keeps its literal. */
  | ({ readonly kind: "entry"; readonly at: ts.Node; readonly isPinned: boolean } & EntryRead)
  /** An expression that has a literal type already. */
  | {
      readonly kind: "typed";
      readonly at: ts.Node;
      readonly values: string[];
      readonly type: ts.Type;
    }
  | { readonly kind: "slot"; readonly at: ts.Node; readonly slot: StringSlot }
  /** Data that the compiler takes on trust: `any`, a cast or a type argument. */
  | { readonly kind: "unchecked"; readonly at: ts.Node }
  /** The field's type is used too widely to follow. */
  | { readonly kind: "unseen"; readonly at: ts.Node }
  /** Any string. */
  | { readonly kind: "open"; readonly at: ts.Node }
  /** Something else decides the slot's type, such as an interface or a caller of callbacks. */
  | { readonly kind: "dictated"; readonly at: ts.Node };

/** Whether the source's values are known, or can be found by following it. */
export function canBeClosed({ kind }: Source): boolean {
  return kind !== "open" && kind !== "dictated" && kind !== "unchecked" && kind !== "unseen";
}

/** Where an expression's value comes from. */
export function sourcesOf(program: ts.Program, value: ts.Expression, copies = 0): Source[] {
  const checker = program.getTypeChecker();
  return outcomesOf(value).flatMap((at): Source[] => {
    if (ts.isStringLiteralLike(at)) return [{ kind: "literal", at, values: [at.text] }];
    const entry = entriesRead(checker, at);
    const typed = typedSource(checker, at, checker.getTypeAtLocation(at));
    if (entry && !(typed && entry.table.declaration.type)) {
      const isPinned = typed?.[0]?.kind === "typed";
      const canChange = !isPinned && isMutated(program, entry.table.declaration);
      return [canChange ? { kind: "open", at } : { kind: "entry", at, isPinned, ...entry }];
    }
    if (typed) return typed;
    const declarations = copies < LONGEST_COPY_CHAIN ? declarationsRead(checker, at) : [];
    if (declarations.length === 0 || declarations.some(hasLookalikes))
      return [{ kind: "open", at }];
    return declarations.flatMap((declaration) =>
      sourcesOfDeclaration(program, declaration, at, copies + 1),
    );
  });
}

/** What a type alone says about a value, unless it is just some string. */
export function typedSource(
  checker: ts.TypeChecker,
  at: ts.Node,
  type: ts.Type,
): Source[] | undefined {
  if (type.flags & ts.TypeFlags.Any) return [{ kind: "unchecked", at }];
  const values = valuesOfType(checker, type);
  if (!values?.every((value) => typeof value === "string")) return undefined;
  return values.length > 0 ? [{ kind: "typed", at, values, type }] : [];
}

/** Where the value of a `string` declaration comes from, as it is read at some place. */
export function sourcesOfDeclaration(
  program: ts.Program,
  declaration: ts.Declaration,
  at: ts.Node,
  copies = 0,
): Source[] {
  const slot = stringSlotAt(declaration);
  if (slot) return [{ kind: "slot", at, slot }];
  const open: Source[] = [{ kind: "open", at }];
  const isCopy =
    ts.isVariableDeclaration(declaration) ||
    ts.isBindingElement(declaration) ||
    ts.isPropertyAssignment(declaration) ||
    ts.isShorthandPropertyAssignment(declaration);
  if (!isCopy || ("type" in declaration && declaration.type) || isReassigned(program, declaration))
    return open;
  if (ts.isBindingElement(declaration)) return sourcesOfBinding(program, declaration, at, copies);
  const value = ts.isShorthandPropertyAssignment(declaration)
    ? declaration.name
    : declaration.initializer;
  if (!value) return open;
  const table = ts.isVariableDeclaration(declaration)
    ? undefined
    : tableOf(declaration.parent.parent);
  const literal = unwrapped(value);
  if (
    table &&
    ts.isStringLiteralLike(literal) &&
    [...table.entries.values()].every(ts.isStringLiteralLike)
  ) {
    return [{ kind: "entry", at, table, values: [literal.text], isDirect: false, isPinned: false }];
  }
  return sourcesOf(program, value, copies).map((source) => {
    if (source.kind === "literal") return { ...source, kind: "widened" };
    // The copy of a literal constant is widened too, and there is no literal here to pin.
    return source.kind === "typed" ? { kind: "open", at } : source;
  });
}

/** Objects of one shape that are inferred together share a type, so a read names only the first one's property. */
function hasLookalikes(property: ts.Declaration): boolean {
  if (!ts.isObjectLiteralExpression(property.parent)) return false;
  return !!ts.findAncestor(property.parent, (node) => {
    if (ts.isArrayLiteralExpression(node)) return node.elements.length > 1;
    if (ts.isConditionalExpression(node) || ts.isBinaryExpression(node)) return true;
    if (ts.isReturnStatement(node)) return resultsOf(functionAround(node) ?? node).length > 1;
    const holds =
      ts.isObjectLiteralExpression(node) ||
      ts.isPropertyAssignment(node) ||
      ts.isParenthesizedExpression(node);
    return holds ? false : "quit";
  });
}

function sourcesOfBinding(
  program: ts.Program,
  element: ts.BindingElement,
  at: ts.Node,
  copies: number,
): Source[] {
  const name = element.propertyName ?? element.name;
  const properties = ts.isIdentifier(name)
    ? declarationsAt(program.getTypeChecker(), name).filter(
        (declaration) => declaration !== element,
      )
    : [];
  if (properties.length === 0 || properties.some(hasLookalikes) || copies >= LONGEST_COPY_CHAIN)
    return [{ kind: "open", at }];
  return [
    ...properties.flatMap((property) => sourcesOfDeclaration(program, property, at, copies + 1)),
    ...(element.initializer ? sourcesOf(program, element.initializer, copies + 1) : []),
  ];
}

function isReassigned(program: ts.Program, declaration: ts.NamedDeclaration): boolean {
  if (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) return false;
  return usesOf(program, declaration).some(({ kind }) => kind === "write");
}
