import ts from "typescript";
import { cachedWithin } from "../../base/index.ts";
import { isWritten } from "../../syntax/index.ts";
import { usesIn } from "../../uses/index.ts";
import { confinementOf } from "./confinement.ts";
import { effectsIn } from "./effects.ts";
import { elementTypeOf, isString, isTypedArray } from "./element-types.ts";
import { accessesBy, integerOf, isCalled, isDeferred, lengthOwner } from "./paths.ts";
import type { Character, IndexLoop, Read } from "./safe-index.ts";
import { canPrecede, isPlainPath, threatsToContents, threatsToPath } from "./threats.ts";

interface Header {
  readonly counter: ts.Identifier;
  readonly array: ts.Expression;
  /** The `n` of `let i = 0, n = xs.length`. */
  readonly limit: ts.Identifier | undefined;
}

/** The loop that counts through a whole array or string, if a read's key is its counter. */
export function indexLoopOf(program: ts.Program, read: Read): IndexLoop | Character | undefined {
  if (!ts.isIdentifier(read.argumentExpression)) return undefined;
  const declaration = program
    .getTypeChecker()
    .getSymbolAtLocation(read.argumentExpression)?.valueDeclaration;
  const loop =
    declaration && ts.isVariableDeclaration(declaration) ? declaration.parent.parent : undefined;
  return loop && ts.isForStatement(loop) ? readLoop(program, loop) : undefined;
}

const readLoop = cachedWithin(
  (program: ts.Program, loop: ts.ForStatement): IndexLoop | Character | undefined => {
    const checker = program.getTypeChecker();
    const header = headerOf(loop);
    if (!header || !isPlainPath(checker, header.array)) return undefined;
    const { counter, array, limit } = header;
    const body = loop.statement;
    const uses = usesIn(checker, counter, body);
    if (uses.some(isWritten) || (limit && usesIn(checker, limit, body).length > 0))
      return undefined;
    const candidates = accessesBy(checker, uses, array).filter((access) => !isWritten(access));
    const [sample] = candidates;
    if (!sample) return undefined;

    const effects = effectsIn(program, body);
    const rebindings = threatsToPath(program, effects, array);
    if (rebindings.some(({ isDirect }) => isDirect)) return undefined;
    const type = checker.getTypeAtLocation(array);
    if (isString(type)) {
      const reads = candidates.filter((read) => !isDeferred(read, body) && !read.questionDotToken);
      return { kind: "character", reads, isExact: rebindings.length === 0 };
    }

    // `for…of` asks for the length at each step too, so a change matters only to the reads after it.
    const changes = threatsToContents(program, effects, array, false);
    const resizings = limit
      ? threatsToContents(program, effects, array, true).filter(
          ({ change }) => !("target" in change),
        )
      : [];
    if (resizings.some(({ isDirect }) => isDirect)) return undefined;
    const before = (read: Read): typeof changes =>
      changes.filter((each) => isDeferred(read, body) || canPrecede(each, read, body));
    const reads = candidates.filter((read) => !before(read).some(({ isDirect }) => isDirect));
    const needsIndex = uses.length > reads.length;
    if (!elementTypeOf(checker, sample) || !canIterate(program, type, needsIndex)) return undefined;

    const isConstant = (): boolean => confinementOf(program, array)?.mutations.length === 0;
    const isSettled = (read: Read): boolean =>
      !isCalled(read) && before(read).length === 0 && (!isDeferred(read, body) || isConstant());
    const isExact = rebindings.length + resizings.length === 0 && reads.every(isSettled);
    return {
      kind: "indexLoop",
      loop,
      array,
      index: needsIndex ? counter : undefined,
      reads,
      isExact,
    };
  },
);

function headerOf({ initializer, condition, incrementor }: ts.ForStatement): Header | undefined {
  if (
    !initializer ||
    !ts.isVariableDeclarationList(initializer) ||
    !(initializer.flags & ts.NodeFlags.Let)
  )
    return undefined;
  const [first, second, third] = initializer.declarations;
  if (
    third ||
    !first?.initializer ||
    integerOf(first.initializer) !== 0 ||
    !ts.isIdentifier(first.name)
  )
    return undefined;
  const counter = first.name;
  if (!incrementor || !addsOne(incrementor, counter.text)) return undefined;
  if (
    !condition ||
    !ts.isBinaryExpression(condition) ||
    condition.operatorToken.kind !== ts.SyntaxKind.LessThanToken
  )
    return undefined;
  if (condition.left.getText() !== counter.text) return undefined;

  const limit = second && ts.isIdentifier(second.name) ? second.name : undefined;
  if (second && limit?.text !== condition.right.getText()) return undefined;
  const length = second ? second.initializer : condition.right;
  const array = length && lengthOwner(length);
  return array && { counter, array, limit };
}

function addsOne(incrementor: ts.Expression, counter: string): boolean {
  const text = incrementor.getText().replace(/\s/g, "");
  return [`${counter}++`, `++${counter}`, `${counter}+=1`].includes(text);
}

/** An array-like need not be iterable, and for ES5 the compiler iterates plain arrays alone. */
function canIterate(program: ts.Program, type: ts.Type, needsIndex: boolean): boolean {
  const checker = program.getTypeChecker();
  const isArray = checker.isArrayType(type) || checker.isTupleType(type);
  if (isArray && !needsIndex) return true;
  return (
    (isArray || isTypedArray(type)) &&
    hasIterators(program.getCompilerOptions()) &&
    !!type.getProperty("entries")
  );
}

function hasIterators({ target, module, downlevelIteration }: ts.CompilerOptions): boolean {
  if (downlevelIteration) return true;
  if (target !== undefined) return target >= ts.ScriptTarget.ES2015;
  const isNode = module !== undefined && ts.ModuleKind[module].startsWith("Node");
  return isNode || Number.parseInt(ts.versionMajorMinor) >= 6;
}
