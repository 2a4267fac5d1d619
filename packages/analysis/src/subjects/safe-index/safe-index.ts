import type ts from "typescript";

export type Read = ts.ElementAccessExpression;

interface Rewrite {
  /** The reads that no longer need a check once the code is rewritten. */
  readonly reads: readonly Read[];
  /** Whether the rewrite is proven to behave the same. If not, a person must agree to it. */
  readonly isExact: boolean;
}

/** `for (let i = 0; i < xs.length; i++)`, which can be `for…of`. */
export interface IndexLoop extends Rewrite {
  readonly kind: "indexLoop";
  readonly loop: ts.ForStatement;
  readonly array: ts.Expression;
  /** The counter, if the body needs it for more than the reads. */
  readonly index: ts.Identifier | undefined;
}

/** A loop or callback over `Object.keys(o)`, which can go over the entries or the values. */
export interface KeyLoop extends Rewrite {
  readonly kind: "keyLoop";
  readonly keys: ts.PropertyAccessExpression;
  readonly object: ts.Expression;
  readonly key: ts.VariableDeclaration | ts.ParameterDeclaration;
  readonly needsKey: boolean;
  readonly scope: ts.Node;
  readonly body: ts.Node;
}

/** An array literal that never changes, and can be `as const`. */
export interface ConstantArray extends Rewrite {
  readonly kind: "constantArray";
  readonly literal: ts.ArrayLiteralExpression;
  /** Whether its users are proven to compile with the narrower type. */
  readonly keepsTypes: boolean;
  /** Whether they would at least compile with a tuple of the elements' present type. */
  readonly fitsTuple: boolean;
  readonly isExported: boolean;
}

/** A condition that shows an element to be there. */
export interface Check {
  /** `xs.length > 0`, `!byId[id]` or `id in byId`. */
  readonly test: ts.Expression;
  /** The value of the test when the element is there. */
  readonly passes: boolean;
  readonly kind: "length" | "lookup" | "key";
  /** The lookup within a test of that kind. */
  readonly lookup?: Read;
  /** The constant that the test reads, if one holds the element already. */
  readonly holder?: ts.Identifier;
  /** Whether the test says no more than that the element is there. */
  readonly isOnlyPresence: boolean;
}

/** Reads after a check, which the compiler follows once the element is in a variable. */
export interface CheckedLookup extends Rewrite {
  readonly kind: "checkedLookup";
  readonly check: Check;
  /** The statement that holds the check. */
  readonly statement: ts.Statement;
  /** Where that statement is `if (!groups[key]) groups[key] = []`: the value that it stores. */
  readonly filler: { readonly value: ts.Expression; readonly operator: "||=" | "??=" } | undefined;
}

/** A character known to be within its string, which `charAt` reads alike. */
export interface Character extends Rewrite {
  readonly kind: "character";
}

export type SafeIndex = IndexLoop | KeyLoop | ConstantArray | CheckedLookup | Character;
