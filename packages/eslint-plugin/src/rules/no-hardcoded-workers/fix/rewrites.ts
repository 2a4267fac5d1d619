import { runtimeSpecifier, valueImportsOf } from "@typerung/analysis/project";
import type { CoreCount, PoolSize } from "@typerung/analysis/subjects/worker-counts";
import { commentsBetween, namesIn } from "@typerung/analysis/syntax";
import ts from "typescript";
import { type Edit, replace } from "../../../edits/edit.ts";
import { isFreeName } from "../../../edits/fresh-name.ts";
import { packageExport } from "../../../edits/package-import.ts";
import { isVisibleAt, type Reached } from "../../../edits/reach-constant.ts";

/** A way to detect the count, and the edits that put it in place. */
export interface Rewrite {
  readonly detection: string;
  readonly edits: readonly Edit[];
}

const PARALLELISM = "availableParallelism";

/** What can stand for a literal size, best first. */
export function poolSizeRewrites(program: ts.Program, { literal, platform }: PoolSize): Rewrite[] {
  const checker = program.getTypeChecker();
  if (!canBeComputed(program, literal)) return [];
  const rewrite = (detection: string, edits: readonly Edit[]): Rewrite => ({
    detection,
    edits: [
      ...edits,
      replace(literal, ts.isStringLiteral(literal) ? `String(${detection})` : detection),
    ],
  });
  if (platform === "web") {
    const navigator = checker.resolveName("navigator", literal, ts.SymbolFlags.Value, false);
    const isKnown =
      navigator && checker.getTypeOfSymbol(navigator).getProperty("hardwareConcurrency");
    return isKnown ? [rewrite("navigator.hardwareConcurrency", [])] : [];
  }
  const runtime = runtimeSpecifier(program, literal.getSourceFile(), "/node");
  return [
    runtime ? packageExport(checker, literal, runtime, "resolveWorkers") : undefined,
    parallelismAt(checker, literal),
  ]
    .filter((access) => access !== undefined)
    .map(({ text, imports }) => rewrite(`${text}()`, imports));
}

/** `availableParallelism()` for `cpus().length`. `resolveWorkers()` would take off a second core. */
export function coreCountRewrites(program: ts.Program, { call, count }: CoreCount): Rewrite[] {
  const checker = program.getTypeChecker();
  const file = call.getSourceFile();
  const callee = call.expression;
  if (call.parent !== count || commentsBetween(file, count.getStart(), count.end).length > 0)
    return [];
  const rewrite = ({ text, imports }: Reached): Rewrite[] => [
    { detection: `${text}()`, edits: [...imports, replace(count, `${text}()`)] },
  ];
  if (ts.isPropertyAccessExpression(callee)) {
    const isKnown = checker.getTypeAtLocation(callee.expression).getProperty(PARALLELISM);
    return isKnown
      ? rewrite({ text: `${callee.expression.getText()}.${PARALLELISM}`, imports: [] })
      : [];
  }
  const specifier = checker.getSymbolAtLocation(callee)?.declarations?.find(ts.isImportSpecifier);
  if (!specifier || !hasParallelism(checker)) return [];
  const isOnlyUse = namesIn(file, specifier.name.text).length === 2;
  if (isOnlyUse) {
    return isFreeName(checker, file, PARALLELISM)
      ? rewrite({ text: PARALLELISM, imports: [replace(specifier, PARALLELISM)] })
      : [];
  }
  const access = parallelismAt(checker, count);
  return access ? rewrite(access) : [];
}

function parallelismAt(checker: ts.TypeChecker, place: ts.Node): Reached | undefined {
  if (!hasParallelism(checker)) return undefined;
  const file = place.getSourceFile();
  const specifier = valueImportsOf(file, "os").length > 0 ? "os" : "node:os";
  const whole = valueImportsOf(file, specifier).find(({ name }) => name)?.name;
  return whole && isVisibleAt(checker, place, whole)
    ? { text: `${whole.text}.${PARALLELISM}`, imports: [] }
    : packageExport(checker, place, specifier, PARALLELISM);
}

/** Whether the project has Node.js's types, in a version that knows the function. */
function hasParallelism(checker: ts.TypeChecker): boolean {
  const os = checker.getAmbientModules().find(({ name }) => name === '"node:os"');
  return os !== undefined && checker.tryGetMemberInModuleExports(PARALLELISM, os) !== undefined;
}

/** Whether any number, or any string, can stand where the literal does. */
function canBeComputed(program: ts.Program, literal: PoolSize["literal"]): boolean {
  const checker = program.getTypeChecker();
  const { parent } = literal;
  if (ts.isAsExpression(parent)) return false;
  const expected = checker.getContextualType(literal);
  const wide = checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(literal));
  const isInferred =
    ts.findAncestor(
      literal,
      (node) => ts.isAsExpression(node) && ts.isConstTypeReference(node.type),
    ) !== undefined;
  if (expected && !isInferred && !checker.isTypeAssignableTo(wide, expected)) return false;
  return (
    !program.getCompilerOptions().isolatedDeclarations ||
    expected !== undefined ||
    ts.findAncestor(literal, ts.isBlock) !== undefined
  );
}
