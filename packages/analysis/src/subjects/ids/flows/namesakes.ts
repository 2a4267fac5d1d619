import type ts from "typescript";
import { append } from "../../../base/index.ts";
import { kindName } from "../../../words/index.ts";
import type { IdSlot } from "../slots.ts";

/** What stands in a slot's position in another member of the same name. */
export interface Twin {
  readonly part: ts.Declaration;
  readonly slot: IdSlot | undefined;
  readonly owner: ts.Node;
  readonly ancestors: ReadonlySet<ts.Node>;
}

/** The kind that a slot's name and its brand agree on, if there is one. */
function nounOf(slot: IdSlot | undefined): string | undefined {
  const kind = slot?.hint.tier === "noun" ? kindName(slot.hint.words) : undefined;
  return (slot?.brand?.kind ?? kind) === kind ? kind : undefined;
}

/** Twins, sorted so that each of thousands of slots need not look at them all. */
export class Namesakes {
  readonly #byOwner = new Map<ts.Node, Twin[]>();
  readonly #byAncestor = new Map<ts.Node, Twin[]>();
  readonly #byNoun = new Map<string | undefined, Twin[]>();

  constructor(twins: readonly Twin[]) {
    for (const twin of twins) {
      append(this.#byOwner, twin.owner, twin);
      append(this.#byNoun, nounOf(twin.slot), twin);
      for (const ancestor of twin.ancestors) append(this.#byAncestor, ancestor, twin);
    }
  }

  /** Those in the types that an owner inherits from, or that inherit from it. */
  relativesOf(owner: ts.Node, ancestors: ReadonlySet<ts.Node>): Twin[] {
    const above = [...ancestors].flatMap((ancestor) => this.#byOwner.get(ancestor) ?? []);
    return [...above, ...(this.#byAncestor.get(owner) ?? [])];
  }

  /** Those whose kind may not be the one that a slot is named for. */
  *unlike({ hint }: IdSlot): Generator<Twin> {
    const own = hint.tier === "noun" ? kindName(hint.words) : null;
    for (const [noun, twins] of this.#byNoun) if (noun !== own) yield* twins;
  }
}
