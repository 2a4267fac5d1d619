import type ts from "typescript";

/** Takes each step of a walk once. Its queue keeps long chains off the call stack. */
export class Walker {
  readonly #seen = new Map<ts.Node, Set<unknown>>();
  #pending: (() => void)[] = [];

  /** Queues a step, unless the node has been reached in that state before. */
  queue(node: ts.Node, state: unknown, step: () => void): void {
    const states = this.#seen.get(node) ?? new Set();
    if (states.has(state)) return;
    this.#seen.set(node, states.add(state));
    this.#pending.push(step);
  }

  /** Takes the queued steps and those that they queue, nearest first. Says whether `most` sufficed. */
  run(most: number): boolean {
    let count = 0;
    for (const step of this.#pending) {
      if (++count > most) break;
      step();
    }
    this.#pending = [];
    return count <= most;
  }

  /** Like `run`, but follows each way to its end before the next, which keeps to the order of the code. */
  runInDepth(most: number): boolean {
    const stack: (() => void)[] = [];
    for (let count = 0; count <= most; count++) {
      for (const step of this.#pending.splice(0).reverse()) stack.push(step);
      const next = stack.pop();
      if (!next) return true;
      next();
    }
    return false;
  }
}
