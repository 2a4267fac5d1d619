import type { StatementBranching } from "@typerung/analysis/subjects/branches";
import type { Member } from "@typerung/analysis/types";
import type ts from "typescript";

/** The one thing that an arm does. */
export interface Action {
  readonly form: "return" | "assign" | "call" | "nothing";
  /** What it returns, assigns or calls, without parentheses or an `await`. */
  readonly value?: ts.Expression;
  readonly isAwaited?: boolean;
  /** The variable that it assigns. */
  readonly target?: ts.Identifier;
}

export interface Label extends Member {
  readonly node: ts.Expression;
}

/** An arm, as the registry will hold it. */
export interface Entry extends Action {
  /** The clause or the `if`. */
  readonly node: ts.Node;
  readonly labels: readonly Label[];
}

/** What runs for every other key. It stays where it is. */
export interface Fallback {
  /** Without a closing `break`, or a `satisfies never` that the registry's type takes over. */
  readonly statements: readonly ts.Statement[];
  /** Set where it does with a value just what the arms do, or does nothing. */
  readonly action: Action | undefined;
}

/** A switch or an if-chain that only picks a call or a value by key. */
export interface Dispatch {
  readonly branching: StatementBranching;
  /** The last statement that it spans: itself, a later `if`, or a closing `return`. */
  readonly last: ts.Statement;
  readonly host: ts.SignatureDeclaration | undefined;
  /** Whether the function ends where the dispatch does. */
  readonly isTail: boolean;
  readonly key: ts.Expression;
  /** The values of a closed key. */
  readonly members: readonly Member[] | undefined;
  /** Whether the key is closed, and each member but `null` and `undefined` has an arm. */
  readonly isComplete: boolean;
  /** Whether a `satisfies never` that the registry would replace checks the key. */
  readonly hasNeverCheck: boolean;
  readonly form: "return" | "assign" | "call";
  readonly target: ts.Identifier | undefined;
  readonly entries: readonly Entry[];
  /** The entries' values. An arm that does nothing has none. */
  readonly values: readonly ts.Expression[];
  readonly fallback: Fallback | undefined;
  /** The variables of the function that the arms read, each with its uses. */
  readonly locals: ReadonlyMap<ts.Declaration, readonly ts.Identifier[]>;
  /**
   * - `values`: every arm gives a constant.
   * - `forwards`: every arm calls a function of its own, and at most hands variables on to it.
   * - `calls`: every arm calls a function of its own.
   * - `logic`: anything else.
   */
  readonly picks: "values" | "forwards" | "calls" | "logic";
}
