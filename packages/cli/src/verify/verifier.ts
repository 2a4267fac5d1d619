import { CannotRun } from "../exit.ts";
import type { Disk, Draft } from "../files/disk.ts";
import { Loan, missingFrom } from "../files/loan.ts";
import type { Migrated } from "../migration/migrated.ts";
import { printAside } from "../output/terminal.ts";
import { count, excerptOf, shown } from "../output/wording.ts";
import { type Command, type CommandResult, runCommand } from "./command.ts";
import { PROBE_WORD } from "./component-probe.ts";
import { search } from "./search.ts";

const MOST_RUNS = 40;

/** A run that takes this many times as long as the first, and at least this long, has hung. */
const SLOWEST_FACTOR = 10;
const LEAST_TIME_LIMIT = 600_000;

const LINES_PER_CULPRIT = 8;

/** Asks the project's own command about changes. They are on disk only while it runs. */
export class Verifier {
  readonly #command: Command;
  #runs = 0;
  #timeLimit: number | undefined;
  #usualLines = new Set<string>();
  #latest: CommandResult | undefined;

  private constructor(command: Command) {
    this.#command = command;
  }

  /** Makes sure that the command passes as things are. Read no file before: it may write some. */
  static async start(command: Command): Promise<Verifier> {
    const verifier = new Verifier(command);
    const { failure, output, milliseconds } = await verifier.#run("before any change");
    if (failure) {
      throw new CannotRun(
        `\`${command.line}\` ${failure} before any change, so it can verify nothing. No file was changed.\n${output.trimEnd()}`,
      );
    }
    verifier.#timeLimit = Math.max(LEAST_TIME_LIMIT, Math.round(milliseconds * SLOWEST_FACTOR));
    verifier.#usualLines = new Set(output.split("\n").map(withoutNumbers));
    return verifier;
  }

  /** Whether the command reports the type errors that `probe` puts into components. */
  async checksComponents(disk: Disk, probe: Draft): Promise<boolean> {
    if (probe.size === 0) return false;
    const what = "with a type error in a component, to see that it fails";
    const failed = await this.#test(disk, probe, what);
    if (failed?.output.includes(PROBE_WORD)) return true;
    const doubt = failed
      ? "It did not print that error; put the type check first in the command."
      : "It does not check the types of components.";
    printAside(`  ${doubt} What components may use stays as it is.`);
    return false;
  }

  /** Finds the changes that pass together. The disk is as before when it returns. */
  async verify(
    disk: Disk,
    attempt: (allows: (summary: string) => boolean) => Migrated,
  ): Promise<Migrated> {
    const { passed, culprits, untested } = await search({
      attempt,
      test: ({ draft, made }) => this.#test(disk, draft, `with ${count(made.length, "change")}`),
      testsLeft: () => MOST_RUNS - this.#runs,
    });
    const name = `\`${this.#command.line}\``;
    if (!passed) {
      throw new CannotRun(
        `${name} now fails on code that it passed before, so its word cannot be trusted. No file was changed.\n${this.#latest?.output.trimEnd()}`,
      );
    }
    const report = [
      ...passed.report,
      ...[...culprits].flatMap(([summary, { failure, output }]) => [
        `Dropped ${summary}: the command ${failure}.`,
        ...excerptOf(this.#unusual(output), LINES_PER_CULPRIT),
      ]),
      ...untested.map((summary) => `Dropped ${summary}: ${MOST_RUNS} runs did not clear it.`),
      `${name} passes with ${count(passed.made.length, "change")}, after ${count(this.#runs, "run")}.`,
    ];
    const hasFindings = passed.hasFindings || culprits.size + untested.length > 0;
    return { ...passed, report, hasFindings };
  }

  /** Without its banners and passed tests, the output begins with what went wrong. */
  #unusual(output: string): string {
    const lines = output.split("\n").filter((line) => !this.#usualLines.has(withoutNumbers(line)));
    return lines.length > 0 ? lines.join("\n") : output;
  }

  async #test(disk: Disk, draft: Draft, what: string): Promise<CommandResult | undefined> {
    const loan = new Loan(this.#command.root);
    let result: CommandResult;
    loan.lend(disk, draft);
    try {
      result = await this.#run(what);
    } catch (error) {
      for (const note of loan.takeBack()) printAside(note);
      throw error;
    }
    // A file that the command put back as it was, as a generator does, was not tested either.
    const [changed] = missingFrom(draft);
    const notes = loan.takeBack();
    if (changed !== undefined) {
      throw new CannotRun(
        [
          `${shown(changed)} changed while the command ran, so nothing was verified or fixed. The command must not edit source files.`,
          ...notes,
        ].join("\n"),
      );
    }
    return result.failure ? result : undefined;
  }

  async #run(what: string): Promise<CommandResult> {
    printAside(`Run ${++this.#runs} of at most ${MOST_RUNS}: \`${this.#command.line}\` ${what}`);
    const result = await runCommand(this.#command, this.#timeLimit);
    printAside(`  ${result.failure ?? "passed"} (${(result.milliseconds / 1000).toFixed(1)} s)`);
    this.#latest = result;
    return result;
  }
}

function withoutNumbers(line: string): string {
  return line.replace(/\d+/g, "0");
}
