import type ts from "typescript";
import type { Statements } from "../../syntax/index.ts";

/** Code that runs when the subject equals one of the labels. */
export interface Arm<Node extends ts.Node, Body> {
  /** The clause, `if` or ternary that holds the body. */
  readonly node: Node;
  /** What the subject is compared with, without parentheses. */
  readonly labels: readonly ts.Expression[];
  readonly body: Body;
}

interface BranchingOf<Node extends ts.Node, Body> {
  /** The value that is tested, as its first test writes it, without parentheses. */
  readonly subject: ts.Expression;
  readonly arms: readonly Arm<Node, Body>[];
  /** What the `default`, the last `else` or the last `:` holds. */
  readonly fallback: Arm<ts.Node, Body> | undefined;
}

/**
 * A switch. Empty cases join the next clause that has a body, so the fallback can have labels.
 * A body that does not exit runs on into the next clause.
 */
export interface SwitchBranching extends BranchingOf<ts.CaseClause, Statements> {
  readonly kind: "switch";
  readonly node: ts.SwitchStatement;
}

/** An `if` with its `else if`s, a run of `if`s that each exit, or a mix of the two. */
export interface IfBranching extends BranchingOf<ts.IfStatement, Statements> {
  readonly kind: "if";
  /** The first `if`. It can be the `else` of an `if` that tests something else. */
  readonly node: ts.IfStatement;
  /** The last `if` that is not an `else`, or `node`. The branching ends where this does. */
  readonly last: ts.IfStatement;
}

export interface TernaryBranching extends BranchingOf<ts.ConditionalExpression, ts.Expression> {
  readonly kind: "ternary";
  readonly node: ts.ConditionalExpression;
  readonly fallback: Arm<ts.Node, ts.Expression>;
}

/** A choice among arms by the value of one expression. */
export type Branching = SwitchBranching | IfBranching | TernaryBranching;
