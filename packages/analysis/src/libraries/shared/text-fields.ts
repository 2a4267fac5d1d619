import ts from "typescript";
import { nodesOfKind, receiverOf } from "../../syntax/index.ts";
import { moduleOriginOf } from "../../types/index.ts";

/** A field of a table, a schema or a validated class that has the type `string`. */
export interface TextField {
  readonly declaration: ts.PropertyAssignment | ts.PropertyDeclaration | ts.PropertySignature;
  /** The list or the enum that its validator accepts the values of. */
  readonly allowed?: ts.Expression | undefined;
  readonly defaultValue?: ts.Expression | undefined;
  /** Whether the types that are derived from it keep no link to its declaration. */
  readonly isUnlinked?: boolean;
  readonly narrowing?: Narrowing | undefined;
}

/** How to give a field its values: by writing them, between two texts, over a stretch of code. */
export interface Narrowing {
  /** A type changes nothing at run time. A list has other values rejected. */
  readonly takes: "type" | "list";
  readonly start: number;
  readonly end: number;
  readonly around: readonly [string, string];
}

/** A property whose value is a chain of calls, such as `role: text("role").notNull()`. */
export interface Chain {
  readonly declaration: ts.PropertyAssignment;
  /** The call to one of the library's functions, and then the calls to methods. */
  readonly calls: readonly [ts.CallExpression, ...ts.CallExpression[]];
}

/** The file's chains that start with some functions of some modules. */
export function chainsIn(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
  modules: RegExp,
  starts: (call: ts.CallExpression) => boolean,
): Chain[] {
  const properties = nodesOfKind<ts.PropertyAssignment>(file, ts.SyntaxKind.PropertyAssignment);
  return properties.flatMap((declaration) => {
    const [first, ...rest] = chainOf(declaration.initializer);
    return first && starts(first) && isCallInto(checker, modules, first)
      ? [{ declaration, calls: [first, ...rest] as const }]
      : [];
  });
}

export function isCallInto(
  checker: ts.TypeChecker,
  modules: RegExp,
  call: ts.CallExpression,
): boolean {
  return modules.test(moduleOriginOf(checker, call.expression)?.module ?? "");
}

/** The calls of `a().b().c()`, in the order in which they are made. */
export function chainOf(value: ts.Expression): ts.CallExpression[] {
  const calls: ts.CallExpression[] = [];
  let link: ts.Expression | undefined = value;
  for (; link && ts.isCallExpression(link); link = receiverOf(link)) calls.unshift(link);
  return calls;
}
