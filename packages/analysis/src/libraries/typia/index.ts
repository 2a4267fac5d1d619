import type ts from "typescript";
import { type Call, calleeName, callsIn } from "../../syntax/index.ts";
import type { Library } from "../library.ts";
import { importsFrom, startsWithOneOf } from "../shared/packages.ts";

const PACKAGES = /^typia$/;

export const typia: Library = {
  readerPackages: PACKAGES,
  typesRead({ program }) {
    const calls = [...importsFrom(program, PACKAGES)].flatMap(([file, names]) =>
      callsIn(file).filter(({ expression }) => startsWithOneOf(names, expression)),
    );
    return [
      { tool: "typia", depth: "data", roots: calls.flatMap(subjectOf) },
      {
        tool: "typia",
        depth: "everything",
        roots: calls.filter(readsFunctions).flatMap(subjectOf),
      },
    ];
  },
};

/** With no type argument, typia reads the type of the value. */
function subjectOf({ typeArguments, arguments: values }: Call): readonly ts.Node[] {
  return typeArguments ?? values?.slice(0, 1) ?? [];
}

/** `functional.assertFunction(f)` and its kin, and `llm.application<Service>()`. */
function readsFunctions(call: Call): boolean {
  return /(?:Function|Parameters|Return)$|^(?:application|controller)$/.test(calleeName(call));
}
