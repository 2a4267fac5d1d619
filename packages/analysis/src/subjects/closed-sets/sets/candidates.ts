import ts from "typescript";
import { cachedPer, firstFrom, groupBy, MOST_DISTANT_TESTS } from "../../../base/index.ts";
import { servesTests, projectFiles } from "../../../project/index.ts";
import { contains, keyText, type Name, namesIn } from "../../../syntax/index.ts";
import { declarationsAt } from "../../../types/index.ts";
import { isUsedOutside } from "../../../uses/index.ts";
import { isKnownOpen } from "./known-open.ts";
import { listedValues } from "./listed-values.ts";
import { functionNameOf, isField, type StringSlot } from "./slots.ts";
import { fedFromTables, namesakeTable } from "./table-receivers.ts";
import { testsIn } from "./test-sites.ts";
import { isOpenIn } from "./writes.ts";

/** Whether the cheap checks leave it possible that the slot has evidence of a closed set. */
export function isCandidate(program: ts.Program, slot: StringSlot): boolean {
  const { declaration, name } = slot;
  // A test's strings are samples, and typing them only adds noise.
  if (servesTests(program, declaration.getSourceFile())) return false;
  if (listedValues(slot)) return true;
  const fed = fedFromTables(program);
  const isFed = fed.has(name) || namesakeTable(slot) !== undefined || fed.has(functionNameOf(slot));
  const scope = scopeOf(slot);
  const tests = scope ? testsWithin(scope, name) : testsFor(program, slot);
  if ((!isFed && tests.length === 0) || isKnownOpen(program, slot)) return false;
  if (
    describesOthers(slot) ||
    isUsedOutside(program, declaration) ||
    isOpenIn(program, slot, declaration.getSourceFile())
  )
    return false;
  const checker = program.getTypeChecker();
  if (!isField(slot)) return true;
  if (!isFed && !tests.some((test) => declarationsAt(checker, test).includes(declaration)))
    return false;
  // Finding all writes of a field such as `type` checks most of a project. These files have most.
  return !typeScriptFiles(program).some(
    (file) => namesOwner(file, slot) && isOpenIn(program, slot, file),
  );
}

type Named = Pick<StringSlot, "name"> & { readonly declaration: ts.Node };

function namesOwner(file: ts.SourceFile, { declaration }: Named): boolean {
  // A table or a schema goes by the name of its constant.
  const owner = ts.isPropertyAssignment(declaration)
    ? ts.findAncestor(declaration, ts.isVariableDeclaration)
    : ts.findAncestor(declaration, ts.isStatement);
  const name = keyText((owner as ts.DeclarationStatement | undefined)?.name);
  return (
    file === declaration.getSourceFile() || (name !== undefined && namesIn(file, name).length > 0)
  );
}

/**
 * The field in `data as { kind: string }`, or in `T extends { kind: string }`, describes values
 * that are declared elsewhere.
 */
export function describesOthers({ declaration }: StringSlot): boolean {
  const user = ts.findAncestor(
    declaration,
    (node) => ts.isConditionalTypeNode(node) || (!ts.isTypeNode(node) && !ts.isTypeElement(node)),
  );
  return (
    user !== undefined &&
    (ts.isAssertionExpression(user) ||
      ts.isTypeParameterDeclaration(user) ||
      ts.isConditionalTypeNode(user))
  );
}

/** The names that may test a field. */
export function testsFor(program: ts.Program, slot: Named): readonly Name[] {
  const tests = testsInProject(program).get(slot.name) ?? [];
  if (tests.length <= MOST_DISTANT_TESTS) return tests;
  return tests.filter((test) => namesOwner(test.getSourceFile(), slot));
}

/** Where a slot's tests are looked for, unless that is the whole project. */
function scopeOf({ declaration }: StringSlot): ts.Node | undefined {
  if (ts.isParameterPropertyDeclaration(declaration, declaration.parent)) return undefined;
  const owner = ts.findAncestor(declaration, (node) => ts.isFunctionLike(node) && "body" in node);
  const isResult =
    owner && ts.isFunctionLike(owner) && owner.type && contains(owner.type, declaration);
  return isResult ? undefined : owner;
}

function testsWithin(scope: ts.Node, name: string): readonly Name[] {
  const tests = testsIn(scope.getSourceFile()).get(name) ?? [];
  return tests.slice(firstFrom(tests, scope.pos), firstFrom(tests, scope.end));
}

const testsInProject = cachedPer((program: ts.Program): ReadonlyMap<string, readonly Name[]> =>
  groupBy(
    typeScriptFiles(program).flatMap((file) => [...testsIn(file).values()].flat()),
    ({ text }) => text,
  ),
);

function typeScriptFiles(program: ts.Program): ts.SourceFile[] {
  return projectFiles(program).filter((file) => !file.isDeclarationFile);
}
