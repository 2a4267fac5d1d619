import type ts from "typescript";
import { filesReachedBy, isSeenWithoutImport } from "../importers.ts";
import { type Revision, revisionSince } from "./revision.ts";

interface KeptFacts<Fact> {
  readonly files: readonly ts.SourceFile[];
  readonly stamp: string;
  readonly facts: Map<ts.Node, Fact>;
}

/**
 * Makes a table of facts about nodes that outlives a program, for as long as edits change no type
 * outside the code that they touch. Each keystroke makes a new checker, which would otherwise have
 * to check much of the project again.
 *
 * A fact may hold nodes, but no type, symbol or program. `carrier` brings a fact over a revision, or
 * drops it. The table is emptied by any other edit, and by a change of `stamp`. With `isFromImports`,
 * a fact follows from its file and that file's imports alone, so it outlives any edit elsewhere.
 */
export function keptFacts<Fact>(
  carrier: (revision: Revision) => (fact: Fact) => Fact | undefined,
  { isFromImports = false } = {},
): (program: ts.Program, stamp?: string) => Map<ts.Node, Fact> {
  // The programs of one project share their options.
  const tables = new WeakMap<ts.CompilerOptions, KeptFacts<Fact>>();
  // A caller may go back to an earlier program that it has kept.
  const ofProgram = new WeakMap<ts.Program, KeptFacts<Fact>>();
  return (program, stamp = "") => {
    const files = program.getSourceFiles();
    const last = ofProgram.get(program) ?? tables.get(program.getCompilerOptions());
    if (last?.files === files && last.stamp === stamp) return last.facts;

    const facts = new Map<ts.Node, Fact>();
    const isUseful = last?.stamp === stamp && last.facts.size > 0;
    const revision = isUseful ? revisionSince(program, last.files) : undefined;
    if (last && revision) {
      const carry = carrier(revision);
      for (const [node, fact] of last.facts) {
        const successor = revision.follow(node);
        const carried = successor && carry(fact);
        if (successor && carried !== undefined) facts.set(successor, carried);
      }
    } else if (isUseful && isFromImports) {
      const untouched = filesUntouchedSince(program, last.files);
      for (const [node, fact] of last.facts)
        if (untouched.has(node.getSourceFile())) facts.set(node, fact);
    }
    const table = { files, stamp, facts };
    tables.set(program.getCompilerOptions(), table);
    ofProgram.set(program, table);
    return facts;
  };
}

function filesUntouchedSince(program: ts.Program, earlier: readonly ts.SourceFile[]): Set<ts.Node> {
  const before = new Set(earlier);
  const latest = new Set(program.getSourceFiles());
  const gone = earlier.filter((file) => !latest.has(file));
  if (gone.some((file) => !program.getSourceFile(file.fileName) || isSeenWithoutImport(file)))
    return new Set();
  const reached = filesReachedBy(
    program,
    [...latest].filter((file) => !before.has(file)),
  );
  return new Set([...latest].filter((file) => !reached.has(file)));
}

/** Makes a cache for plain data that follows from the types at a node, and lasts as long as they do. */
export function keptValues<Value extends object | boolean>(): (
  where: { readonly program: ts.Program; readonly stamp?: string },
  node: ts.Node,
  compute: () => Value,
) => Value {
  const valuesOf = keptFacts<Value>(() => (value) => value);
  return ({ program, stamp }, node, compute) => {
    const values = valuesOf(program, stamp);
    const value = values.get(node) ?? compute();
    values.set(node, value);
    return value;
  };
}
