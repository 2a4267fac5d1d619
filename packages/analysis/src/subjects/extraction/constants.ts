import { isPropertyReadonlyInType } from "ts-api-utils";
import ts from "typescript";
import { filesLoadedBy, importedFile, loadedSpecifier } from "../../project/index.ts";
import { contains, isLiteral, withoutParentheses } from "../../syntax/index.ts";
import { asMember, resolveAlias } from "../../types/index.ts";
import { moduleStatementOf } from "../../uses/index.ts";

/** An expression that always has the same value, and what must have run before it is read. */
export interface FixedValue {
  /** The statement of the same file that gives it its value. */
  readonly after?: ts.Node | undefined;
  /** It comes from a file that imports this one, so it may have no value yet at load. */
  readonly cyclic?: boolean;
}

/** Globals that every runtime has. Others, such as the DOM's, may be missing at load. */
const EVER_PRESENT = new Set(["Infinity", "Math", "NaN", "Number"]);

const ARITHMETIC = new Set(["+", "-", "*", "/", "%", "**", "<<", ">>", ">>>", "|", "&", "^"]);

/** Reads an expression as a constant that module-level code could name or work out as well. */
export function constantAt(program: ts.Program, expression: ts.Expression): FixedValue | undefined {
  const checker = program.getTypeChecker();
  const pending = [expression];
  const operands: FixedValue[] = [];
  for (const each of pending) {
    const inner = withoutParentheses(each);
    if (ts.isBinaryExpression(inner) && ARITHMETIC.has(inner.operatorToken.getText())) {
      pending.push(inner.left, inner.right);
    } else if (ts.isTemplateExpression(inner)) {
      pending.push(...inner.templateSpans.map((span) => span.expression));
    } else {
      const operand = operandAt(program, inner);
      // Turning an object into text runs its code, and dividing a bigint can throw.
      const { NumberLike, StringLike } = ts.TypeFlags;
      const isInert =
        each === expression || checker.getTypeAtLocation(inner).flags & (NumberLike | StringLike);
      if (!operand || !isInert) return undefined;
      operands.push(operand);
    }
  }
  const [after] = operands.flatMap((operand) => operand.after ?? []).sort((a, b) => b.end - a.end);
  return { after, cyclic: operands.some(({ cyclic }) => cyclic) };
}

function operandAt(program: ts.Program, expression: ts.Expression): FixedValue | undefined {
  const checker = program.getTypeChecker();
  let root = expression;
  if (ts.isAsExpression(root) && ts.isConstTypeReference(root.type)) root = root.expression;
  // A regular expression is a new object each time, and has state.
  if (isLiteral(root)) return ts.isRegularExpressionLiteral(root) ? undefined : {};
  for (; ts.isPropertyAccessExpression(root); root = root.expression) {
    if (!isFixedMember(checker, root)) return undefined;
  }
  const symbol = ts.isIdentifier(root) ? checker.getSymbolAtLocation(root) : undefined;
  const declaration = symbol?.valueDeclaration ?? symbol?.declarations?.[0];
  if (!symbol || !declaration) return undefined;
  const home = declaration.getSourceFile();
  if (program.isSourceFileDefaultLibrary(home)) {
    return EVER_PRESENT.has(symbol.name) ? {} : undefined;
  }
  const statement = moduleStatementOf(declaration);
  if (home !== expression.getSourceFile() || contains(statement, expression)) return undefined;
  if (!isFixedBinding(resolveAlias(checker, symbol))) return undefined;
  const specifier = loadedSpecifier(statement);
  if (specifier) {
    const source = importedFile(program, specifier);
    return { after: statement, cyclic: !!source && filesLoadedBy(program, source).has(home) };
  }
  if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Ambient) return undefined;
  if (ts.isFunctionDeclaration(statement)) return {};
  // Each declaration of a merged enum or namespace adds members.
  const last = symbol.declarations?.findLast((each) => each.getSourceFile() === home);
  return { after: moduleStatementOf(last ?? declaration) };
}

function isFixedBinding({ flags, valueDeclaration }: ts.Symbol): boolean {
  const { Class, Enum, EnumMember, Function, ValueModule } = ts.SymbolFlags;
  if (flags & (Class | Enum | EnumMember | Function | ValueModule)) return true;
  return !!valueDeclaration && !!(ts.getCombinedNodeFlags(valueDeclaration) & ts.NodeFlags.Const);
}

function isFixedMember(checker: ts.TypeChecker, access: ts.PropertyAccessExpression): boolean {
  const symbol = checker.getSymbolAtLocation(access.name);
  if (!symbol || access.questionDotToken || symbol.flags & ts.SymbolFlags.Accessor) return false;
  if (isFixedBinding(resolveAlias(checker, symbol))) return true;
  const declaration = symbol.valueDeclaration;
  const { NonPublicAccessibilityModifier } = ts.ModifierFlags;
  if (declaration && ts.getCombinedModifierFlags(declaration) & NonPublicAccessibilityModifier) {
    return false;
  }
  if (ts.isPrivateIdentifier(access.name)) return false;
  const owner = checker.getTypeAtLocation(access.expression);
  // `readonly` alone is a view that others can write behind; one possible value settles it.
  const hasOneValue =
    EVER_PRESENT.has(access.expression.getText()) ||
    asMember(checker, checker.getTypeOfSymbol(symbol)) !== undefined;
  return hasOneValue && isPropertyReadonlyInType(owner, symbol.escapedName, checker);
}
