import type { Dice } from "./dice.ts";
import type { Draft } from "./draft.ts";

export interface Parameter {
  readonly name: string;
  readonly type: string;
  /** Code that is valid as both TypeScript and JavaScript. */
  readonly argument: string;
}

const ID_NAMES = ["userId", "orderId", "ownerId", "teamId", "targetUserId", "parentId", "order_id"];

/** The body of a function while it is being written. */
export class Scope {
  readonly draft: Draft;
  readonly dice: Dice;
  readonly parameters: Parameter[] = [];
  readonly lines: string[] = [];
  /** Expressions of type `string` that the code below may use. */
  readonly texts: string[] = [];
  readonly isAsync: boolean;
  /** Whether `this` is an instance with `count`, `prefix` and the private `secret`. */
  readonly hasThis: boolean;

  constructor(draft: Draft, { isAsync = false, hasThis = false } = {}) {
    this.draft = draft;
    this.dice = draft.dice;
    this.isAsync = isAsync;
    this.hasThis = hasThis;
  }

  /** The parameter of that name, which is added at its first use. */
  take(name: string, type: string, argument: string): string {
    const isNew = this.parameters.every((parameter) => parameter.name !== name);
    if (isNew) this.parameters.push({ name, type, argument });
    return name;
  }

  id(name: string = idName(this.dice)): string {
    return this.take(name, "string", `"${name} 1"`);
  }

  count(): string {
    return this.take("count", "number", "3");
  }

  flag(): string {
    return this.take("flag", "boolean", this.dice.pick(["true", "false"]));
  }

  /** Any string, from outside. */
  input(): string {
    return this.take("input", "string", "String(7)");
  }

  /** Adds a statement, in which `@@` stands for a new variable, and returns that. */
  local(statement: string, stem = "held"): string {
    const name = this.draft.name(stem);
    this.lines.push(statement.replaceAll("@@", name));
    return name;
  }
}

export function idName(dice: Dice): string {
  return dice.pick(dice.oneIn(3) ? ID_NAMES : ID_NAMES.slice(0, 2));
}
