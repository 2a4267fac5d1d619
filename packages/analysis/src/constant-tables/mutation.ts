import ts from "typescript";
import { builtInName } from "../literal-flow/call-uses.ts";
import { declarationsRead, propertiesNamed } from "../project/declarations.ts";
import { isProjectFile } from "../project/files.ts";
import { referencesTo } from "../project/references.ts";
import { isCall } from "../syntax/callees.ts";
import { accessEndingIn, keyText } from "../syntax/names.ts";
import { isChoice, storesOperand } from "../syntax/operators.ts";
import { wrapped } from "../syntax/wrappers.ts";
import { isWritten } from "../syntax/writes.ts";
import { unseenUserOf } from "../uses/index.ts";
import { calledSignature } from "../written-types/called-signature.ts";
import { expectedTypeOf } from "../written-types/expected-types.ts";

const CHANGES_FIRST_ARGUMENT =
  /^(?:Object\.(?:assign|definePropert|setPrototypeOf)|Reflect\.(?:set|delete|define))/;
const CHANGES_RECEIVER = /^(?:copyWithin|fill|pop|push|reverse|shift|sort|splice|unshift)$/;

/** Past this many aliases the object counts as changed. */
const MOST_ALIASES = 200;

/** Whether the project changes the object in a declaration: by name, through an alias or in a callee. */
export function isMutated(program: ts.Program, declaration: ts.NamedDeclaration): boolean {
  const checker = program.getTypeChecker();
  const aliases = new Set([declaration]);
  const changes = (start: ts.Expression): boolean => {
    for (let value = wrapped(start); holdsObject(checker, value);) {
      const { parent } = value;
      if (isAccessOn(parent, value)) {
        const method = ts.isPropertyAccessExpression(parent) ? parent.name.text : "";
        const isCalled = ts.isCallExpression(parent.parent) && parent.parent.expression === parent;
        if (isWritten(parent) || (isCalled && CHANGES_RECEIVER.test(method))) return true;
      } else if (!passesOn(parent)) {
        const isFirst = ts.isCallExpression(parent) && parent.arguments[0] === value;
        const callee = isFirst ? builtInName({ program, checker }, parent) : undefined;
        for (const alias of receiversOf(checker, value)) {
          if (isProjectFile(program, alias.getSourceFile())) aliases.add(alias);
        }
        return CHANGES_FIRST_ARGUMENT.test(callee ?? "");
      }
      value = wrapped(parent as ts.Expression);
    }
    return false;
  };
  for (const alias of aliases) {
    if (aliases.size > MOST_ALIASES || unseenUserOf(program, alias)?.kind === "component")
      return true;
    const reads = referencesTo(program, alias).filter(
      (name) => !ts.findAncestor(name, ts.isTypeNode),
    );
    if (reads.map(accessEndingIn).some(changes)) return true;
  }
  return false;
}

function holdsObject(checker: ts.TypeChecker, value: ts.Expression): boolean {
  const { flags } = checker.getNonNullableType(checker.getTypeAtLocation(value));
  return !(flags & (ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BooleanLike));
}

function isAccessOn(node: ts.Node, object: ts.Node): node is ts.AccessExpression {
  const isAccess = ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
  return isAccess && node.expression === object;
}

function passesOn(node: ts.Node): boolean {
  return ts.isAssertionExpression(node) || isChoice(node);
}

/** The variables, parameters or properties that a value is put in. */
export function receiversOf(checker: ts.TypeChecker, value: ts.Expression): ts.NamedDeclaration[] {
  const { parent } = value;
  if (isCall(parent)) {
    const index = parent.arguments?.indexOf(value) ?? -1;
    const parameter =
      index < 0 ? undefined : calledSignature(checker, parent)?.declaration?.parameters[index];
    return parameter && ts.isParameter(parameter) ? [parameter] : [];
  }
  if (ts.isBinaryExpression(parent)) {
    return storesOperand(parent) && parent.right === value
      ? declarationsRead(checker, parent.left)
      : [];
  }
  const member = ts.isJsxExpression(parent) ? parent.parent : parent;
  if (
    ts.isPropertyAssignment(member) ||
    ts.isShorthandPropertyAssignment(member) ||
    ts.isJsxAttribute(member)
  ) {
    const type = expectedTypeOf(checker, member.parent);
    const declared = propertiesNamed(checker, type, keyText(member.name) ?? "")
      .flatMap((symbol) => checker.getRootSymbols(symbol))
      .flatMap((symbol) => symbol.valueDeclaration ?? []);
    return declared.length > 0 ? declared : [member];
  }
  return ts.hasOnlyExpressionInitializer(parent) && parent.initializer === value ? [parent] : [];
}
