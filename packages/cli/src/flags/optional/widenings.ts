import { append } from "@typerung/analysis/base";
import type { MemberKey } from "./members.ts";

/** Which members are to be widened, and on whose account. */
export class Widenings {
  /** Members that receive `undefined` in the code as it was. */
  readonly #roots = new Set<MemberKey>();
  /** Where each member's `undefined` goes once it is widened. */
  readonly #onward = new Map<MemberKey, MemberKey[]>();
  /** The members that would add an error if the key were not widened with them. */
  readonly #reliant = new Map<MemberKey, MemberKey[]>();
  /** Each member that must stay as it is, and the place that would break. */
  readonly refused = new Map<MemberKey, string>();

  /** Widens a member, for as long as one of the `causes` is widened, if it has any. */
  want(member: MemberKey, causes: readonly MemberKey[]): void {
    if (causes.length === 0) this.#roots.add(member);
    for (const cause of causes) append(this.#onward, cause, member);
  }

  /** Notes that `causes` can be widened only along with `member`. */
  tie(member: MemberKey, causes: readonly MemberKey[]): void {
    for (const cause of causes) append(this.#reliant, member, cause);
  }

  refuse(members: readonly MemberKey[], place: string): void {
    const doomed = new Set(members);
    for (const member of doomed) {
      if (!this.refused.has(member)) this.refused.set(member, place);
      for (const other of this.#reliant.get(member) ?? []) doomed.add(other);
    }
  }

  /** All the members to widen, or just one with those that its `undefined` reaches. */
  chosen(starts: Iterable<MemberKey> = this.#roots): Set<MemberKey> {
    const isAllowed = (member: MemberKey): boolean => !this.refused.has(member);
    const reached = new Set([...starts].filter(isAllowed));
    for (const member of reached) {
      for (const next of this.#onward.get(member) ?? []) if (isAllowed(next)) reached.add(next);
    }
    return reached;
  }
}
