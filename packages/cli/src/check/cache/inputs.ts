import { viewingRepositories } from "@typerung/analysis/project";
import ts from "typescript";
import type { Sources } from "../sources.ts";
import {
  NO_SOURCE,
  type Probe,
  sourceAnswer,
  type System,
  SYSTEM_CALLS,
  systemAnswer,
} from "./probes.ts";
import { type WatchedRepository, watchRepository } from "./repository-watch.ts";

/** Something that a result depends on: a question to the disk, and the answer that it got. */
export type Input = readonly [probe: Probe, answer: string];

/** Notes all that some work learns from the disk, down to the files that it looks for in vain. */
export class Inputs {
  readonly #common: Inputs | undefined;
  readonly #noted = new Map<string, Input>();
  readonly #repositories: WatchedRepository[] = [];
  #isSteady = true;
  #isWatching = false;

  /** What is read through `ts.sys` is noted in `common`, and so counts for all who share that. */
  constructor(common?: Inputs) {
    this.#common = common;
  }

  note(probe: Probe, answer: string | undefined): void {
    const id = JSON.stringify(probe);
    const [, first = answer] = this.#noted.get(id) ?? [];
    if (answer === undefined || answer !== first) this.#isSteady = false;
    else this.#noted.set(id, [probe, answer]);
  }

  /** Runs synchronous work, and notes its reads. */
  during<Result>(sources: Sources, work: () => Result): Result {
    const system = ts.sys as unknown as System;
    const plain = { ...system };
    for (const call of SYSTEM_CALLS) {
      system[call] = (...args): unknown => {
        const result = plain[call](...args);
        if (this.#isWatching) (this.#common ?? this).note([call, ...args], systemAnswer(result));
        return result;
      };
    }
    sources.onRead = (path, file): void =>
      this.note(["source", path], file ? sourceAnswer(file) : NO_SOURCE);
    try {
      return this.#watching(true, () => viewingRepositories((at) => this.#repository(at), work));
    } finally {
      sources.onRead = undefined;
      Object.assign(system, plain);
    }
  }

  /** All that was noted, unless the disk changed meanwhile and gave one question two answers. */
  all(): Input[] | undefined {
    for (const { question, answer } of this.#repositories.map(({ asked }) => asked())) {
      this.note(["repository", question], answer);
    }
    const common = this.#common ? this.#common.all() : [];
    return this.#isSteady && common ? [...this.#noted.values(), ...common] : undefined;
  }

  #repository(folder: string): WatchedRepository {
    const repository = watchRepository(folder, (work) => this.#watching(false, work));
    this.#repositories.push(repository);
    return repository;
  }

  #watching<Result>(isOn: boolean, work: () => Result): Result {
    const outer = this.#isWatching;
    this.#isWatching = isOn;
    try {
      return work();
    } finally {
      this.#isWatching = outer;
    }
  }
}
