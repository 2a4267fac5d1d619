import { firstIndexWhere } from "@typerung/analysis/base";
import { collide, type Edit, editKey } from "./edit.ts";

/** The edits that are going to be made to one file. No two of them collide. */
export class ClaimedText {
  readonly #keys = new Set<string>();
  /** In source order, which for edits that do not collide sorts their ends too. */
  readonly #edits: Edit[] = [];

  /** Whether an edit can join the others. One that is among them already can. */
  allows(edit: Edit): boolean {
    if (this.#keys.has(editKey(edit))) return true;
    const next = this.#edits[this.#placeOf(edit)];
    return !next || !collide(edit, next);
  }

  claim(edit: Edit): void {
    if (this.#keys.has(editKey(edit))) return;
    this.#keys.add(editKey(edit));
    this.#edits.splice(this.#placeOf(edit), 0, edit);
  }

  #placeOf({ start }: Edit): number {
    return firstIndexWhere(this.#edits, ({ end }) => end > start);
  }
}
