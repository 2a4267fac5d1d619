import type { IfBranching, SwitchBranching } from "@typerung/analysis/branches/branching";
import type { Member } from "@typerung/analysis/branches/members";
import type { Narrowables } from "@typerung/analysis/extraction/narrowing";
import type ts from "typescript";

/** The one thing that an arm does. */
export interface Action {
  readonly form: "return" | "assign" | "call" | "throw" | "nothing";
  /** What it returns, assigns, calls or throws. */
  readonly expression?: ts.Expression;
  /** The string that it passes, where all the arms make the same call but for that. */
  readonly argument?: ts.Expression | undefined;
  readonly assignment?: ts.BinaryExpression;
  /** The jump that follows an assignment or a call. */
  readonly exit?: "return" | "continue" | undefined;
}

export interface Label extends Member {
  readonly node: ts.Expression;
}

/** An arm, as the registry will hold it. */
export interface Entry {
  /** The clause or the `if`. */
  readonly node: ts.Node;
  readonly labels: readonly Label[];
  readonly action: Action;
}

/** What runs for every other key. It stays where it is. */
export interface Fallback {
  /** Without a closing `break`, or a `satisfies never` that the registry's type takes over. */
  readonly statements: readonly ts.Statement[];
  readonly action: Action | undefined;
  /** Whether cases share its body. Then it is an entry too, if it can be one. */
  readonly hasLabels: boolean;
}

/** A switch or an if-chain that only picks a call or a value by key. */
export interface Dispatch {
  readonly branching: SwitchBranching | IfBranching;
  /** The last statement that it spans: itself, a later `if`, or a closing `return`. */
  readonly last: ts.Statement;
  readonly host: ts.SignatureDeclaration | undefined;
  readonly key: ts.Expression;
  /** The values of a closed key. */
  readonly members: readonly Member[] | undefined;
  /** Whether each member has an arm. Then the registry is an object; otherwise it is a `Map`. */
  readonly isRecord: boolean;
  readonly form: "return" | "assign" | "call";
  /** The first arm's assignment; all have the same target and operator. */
  readonly assignment: ts.BinaryExpression | undefined;
  readonly exit: Action["exit"];
  readonly entries: readonly Entry[];
  readonly fallback: Fallback | undefined;
  readonly narrowables: Narrowables;
  /** The key, or its object, if the code for other keys needs it to be `never`. */
  readonly exhausted: ts.Expression | undefined;
  /** Whether the function ends where the dispatch does. */
  readonly isTail: boolean;
}
