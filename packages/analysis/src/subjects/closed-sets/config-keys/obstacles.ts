import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { literals, SUBTYPE } from "../retyping/shape.ts";
import { consequencesOf } from "../retyping/consequences-of.ts";
import type { Consequence } from "../retyping/consequence.ts";
import type { ConfigTable } from "./config-tables.ts";
import type { Getter } from "./getters.ts";
import { type Lookups, sealedShape } from "./lookups.ts";

/** The first place that must change before the table can have exact keys. */
export function obstacleTo(
  program: ts.Program,
  config: ConfigTable,
  { untyped, getters, uses }: Lookups,
): ts.Node | undefined {
  return (
    untyped[0] ??
    getters.find((getter) => !canNarrow(program, config, getter))?.parameter ??
    uses.find(({ kind }) => kind === "relied")?.at ??
    needsUndefined(program, config)
  );
}

function isDoubtful({ kind }: Consequence): boolean {
  return kind === "relied" || kind === "unproved";
}

function canNarrow(program: ts.Program, { table }: ConfigTable, getter: Getter): boolean {
  const { parameter, isClosed } = getter;
  if (!isClosed || parameter.getSourceFile() !== table.name.getSourceFile()) return false;
  const uses = consequencesOf(program, [parameter], literals(table.entries.keys()));
  return !uses.some(
    (use) => isDoubtful(use) || use.kind === "unprintable" || use.kind === "switched",
  );
}

/** Under `noUncheckedIndexedAccess` each read loses its `undefined`, which a `let` may rely on. */
function needsUndefined(program: ts.Program, config: ConfigTable): ts.Node | undefined {
  if (!program.getCompilerOptions().noUncheckedIndexedAccess) return undefined;
  const checker = program.getTypeChecker();
  const isUnaffected = (at: ts.Node): boolean => {
    const { parent } = at;
    if (ts.isPropertyAccessExpression(parent) && parent.name === at) return true;
    const { StringLike, NumberLike, BooleanLike } = ts.TypeFlags;
    return unionConstituents(checker.getTypeAtLocation(at)).every(
      ({ flags }) => flags & (StringLike | NumberLike | BooleanLike),
    );
  };
  return consequencesOf(
    program,
    [config.table.declaration],
    sealedShape(checker, config, SUBTYPE),
  ).find((use) => isDoubtful(use) && !isUnaffected(use.at))?.at;
}
