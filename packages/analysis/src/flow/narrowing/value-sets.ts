import ts from "typescript";
import {
  DEEPEST_SYNTAX,
  firstFrom,
  LONGEST_CONDITION_CHAIN,
  MOST_LOOP_ROUNDS,
} from "../../base/index.ts";
import { storesOperand, unwrapped } from "../../syntax/index.ts";
import { knownValues, type Value } from "../../types/index.ts";
import {
  aliasedCondition,
  type Fork,
  forkOn,
  forkOnEqual,
  forkOnGuard,
  isLogical,
  joined,
  jumpTarget,
  keeping,
  type State,
  type Tracked,
} from "./conditions.ts";
import { isCalledAtOnce, type Reference } from "./reference.ts";

type Values = ReadonlySet<Value>;

/** Runs a function's body over sets of values, as the checker's control flow analysis does. */
export class Narrowing implements Tracked {
  readonly checker: ts.TypeChecker;
  readonly matches: (node: ts.Node) => boolean;
  readonly #reference: Reference;
  readonly #declared: Values;
  readonly #states = new Map<ts.Node, Values>();
  /** The states in which a `break` leaves a statement, or a `continue` a loop's body. */
  readonly #breaks = new Map<ts.Node | undefined, State>();
  #depth = 0;
  /** Shared by all loops, since nested ones multiply. */
  #roundsLeft = 200;

  constructor(checker: ts.TypeChecker, reference: Reference, declared: Values) {
    const mentions = new Set<ts.Node>(reference.mentions);
    this.checker = checker;
    this.matches = (node) => mentions.has(node);
    this.#reference = reference;
    this.#declared = declared;
  }

  run(): Map<ts.Node, Values> {
    this.#children(this.#reference.container, this.#declared);
    return this.#states;
  }

  #children(node: ts.Node, entry: State): State {
    let state = entry;
    ts.forEachChild(node, (child) => void (state = this.#visit(child, state)));
    return state;
  }

  #visit(node: ts.Node | undefined, state: State): State {
    if (!node || this.#depth > DEEPEST_SYNTAX) return state;
    const steers = ts.isStatement(node) || ts.isCatchClause(node);
    if (!(steers && !ts.isFunctionLike(node)) && !this.#isMentionedIn(node)) return state;
    if (this.matches(node)) this.#states.set(node, state ?? this.#declared);
    this.#depth++;
    const after = ts.isStatement(node) ? this.#statement(node, state) : this.#other(node, state);
    this.#depth--;
    return after;
  }

  #isMentionedIn({ pos, end }: ts.Node): boolean {
    const { mentions } = this.#reference;
    return (mentions[firstFrom(mentions, pos)]?.pos ?? end) < end;
  }

  #statement(node: ts.Statement, state: State): State {
    if (ts.isIfStatement(node)) {
      const [yes, no] = this.#fork(node.expression, state);
      return joined(this.#visit(node.thenStatement, yes), this.#visit(node.elseStatement, no));
    }
    if (ts.isSwitchStatement(node)) return this.#switch(node, state);
    if (ts.isIterationStatement(node, false)) return this.#loop(node, state);
    if (ts.isTryStatement(node)) {
      const ends = [node.tryBlock, node.catchClause].map(
        (part) => part && this.#visit(part, state),
      );
      const end = joined(...ends);
      if (!node.finallyBlock) return end;
      const last = this.#visit(node.finallyBlock, end);
      this.#visit(node.finallyBlock, joined(state, end));
      return last;
    }
    if (ts.isExpressionStatement(node) && ts.isCallExpression(node.expression)) {
      return this.#call(node.expression, state);
    }
    const after = this.#other(node, state);
    if (ts.isBreakOrContinueStatement(node)) {
      const target = jumpTarget(node);
      this.#breaks.set(target, joined(this.#breaks.get(target), after));
    }
    const jumps =
      ts.isBreakOrContinueStatement(node) ||
      ts.isReturnStatement(node) ||
      ts.isThrowStatement(node);
    return jumps ? undefined : joined(after, this.#breaks.get(node));
  }

  #call(call: ts.CallExpression, entry: State): State {
    const state = this.#visit(call, entry);
    const signature = this.checker.getResolvedSignature(call);
    if (!signature || signature.getReturnType().flags & ts.TypeFlags.Never) return undefined;
    const {
      kind,
      parameterIndex = -1,
      type,
    } = this.checker.getTypePredicateOfSignature(signature) ?? {};
    const asserted = call.arguments[parameterIndex];
    if (kind !== ts.TypePredicateKind.AssertsIdentifier || !asserted) return state;
    return (type ? forkOnGuard(this, call, state) : this.#fork(asserted, state))[0];
  }

  #switch(node: ts.SwitchStatement, entry: State): State {
    const state = this.#visit(node.expression, entry);
    const subject = unwrapped(node.expression);
    const taken = new Map<ts.Node, State>();
    let rest = state;
    for (const clause of node.caseBlock.clauses.filter(ts.isCaseClause)) {
      const [yes, no]: Fork =
        subject.kind === ts.SyntaxKind.TrueKeyword
          ? this.#fork(clause.expression, rest)
          : (forkOnEqual(
              this,
              subject,
              clause.expression,
              this.#visit(clause.expression, rest),
            ) ?? [rest, rest]);
      taken.set(clause, yes);
      rest = no;
    }
    let current: State;
    for (const clause of node.caseBlock.clauses) {
      current = joined(current, ts.isCaseClause(clause) ? taken.get(clause) : rest);
      for (const statement of clause.statements) current = this.#visit(statement, current);
    }
    const missed = node.caseBlock.clauses.some(ts.isDefaultClause) ? undefined : rest;
    return joined(current, missed, this.#breaks.get(node));
  }

  #loop(node: ts.IterationStatement, entry: State): State {
    let head = ts.isForStatement(node) ? this.#visit(node.initializer, entry) : entry;
    for (let count = 1; ; count++) {
      const [again, done] = this.#round(node, head);
      const next = joined(head, again);
      // Stopping early only leaves values out.
      const isSettled =
        next?.size === head?.size || count === MOST_LOOP_ROUNDS || this.#roundsLeft-- <= 0;
      if (isSettled) return joined(done, this.#breaks.get(node));
      head = next;
    }
  }

  /** The states in which one round of a loop starts the next, and in which it ends the loop. */
  #round(node: ts.IterationStatement, head: State): Fork {
    if (ts.isDoStatement(node))
      return this.#fork(node.expression, this.#visit(node.statement, head));
    if (!ts.isForStatement(node) && !ts.isWhileStatement(node))
      return [this.#children(node, head), head];
    const [condition, step] = ts.isForStatement(node)
      ? [node.condition, node.incrementor]
      : [node.expression];
    const [yes, no] = condition ? this.#fork(condition, head) : [head, undefined];
    return [this.#visit(step, this.#visit(node.statement, yes)), no];
  }

  #other(node: ts.Node, state: State): State {
    if (ts.isFunctionLike(node)) {
      const isClosure = ts.isExpression(node) || ts.isObjectLiteralExpression(node.parent);
      const keeps = isCalledAtOnce(node) || (isClosure && this.#reference.isSettledAt(node.pos));
      const after = this.#children(node, keeps ? state : this.#declared);
      return isCalledAtOnce(node) ? (after ?? state) : state;
    }
    if (ts.isConditionalExpression(node)) {
      const [yes, no] = this.#fork(node.condition, state);
      return joined(this.#visit(node.whenTrue, yes), this.#visit(node.whenFalse, no));
    }
    if (ts.isVariableDeclaration(node) && this.matches(node.name)) {
      return this.#assigned(node.initializer, this.#children(node, state));
    }
    if (!ts.isBinaryExpression(node)) return this.#children(node, state);
    if (isLogical(node)) return joined(...this.#fork(node, state));
    const after = this.#children(node, state);
    if (!storesOperand(node) || !this.matches(unwrapped(node.left))) return after;
    const isSure = node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
    return joined(this.#assigned(node.right, after), isSure ? undefined : after);
  }

  #assigned(value: ts.Expression | undefined, state: State): State {
    const values = value && knownValues(this.checker, value);
    return (
      state && (values ? keeping(this.#declared, (it) => values.includes(it)) : this.#declared)
    );
  }

  #fork(written: ts.Expression, state: State, aliases = 0): Fork {
    if (this.#depth > DEEPEST_SYNTAX) return [state, state];
    this.#depth++;
    const fork = this.#forkInner(unwrapped(written), state, aliases);
    this.#depth--;
    return fork;
  }

  #forkInner(condition: ts.Expression, state: State, aliases: number): Fork {
    if (
      ts.isPrefixUnaryExpression(condition) &&
      condition.operator === ts.SyntaxKind.ExclamationToken
    ) {
      const [yes, no] = this.#fork(condition.operand, state, aliases);
      return [no, yes];
    }
    if (ts.isBinaryExpression(condition) && isLogical(condition)) {
      const [yes, no] = this.#fork(condition.left, state, aliases);
      const isAnd = condition.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken;
      const [rightYes, rightNo] = this.#fork(condition.right, isAnd ? yes : no, aliases);
      return isAnd ? [rightYes, joined(no, rightNo)] : [joined(yes, rightYes), rightNo];
    }
    const isAlias = aliases < LONGEST_CONDITION_CHAIN && !this.matches(condition);
    const alias = isAlias ? aliasedCondition(this.checker, condition) : undefined;
    if (alias) return this.#fork(alias, state, aliases + 1);
    return forkOn(this, condition, aliases > 0 ? state : this.#visit(condition, state));
  }
}
