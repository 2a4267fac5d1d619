import { type ClosedSet, closedSetsIn, type Stray } from "@typerung/analysis/subjects/closed-sets";
import { unseenUserOf } from "@typerung/analysis/uses";
import ts from "typescript";
import { replace } from "../../edits/edit.ts";
import { stringLiteral } from "../../edits/literals.ts";
import { importPolicy } from "../../rule/boundaries.ts";
import type { Finding } from "../../rule/finding.ts";
import { placeOf } from "../../rule/place.ts";
import type { Subject } from "../../rule/subject.ts";
import { type MessageId, quoted, valueList } from "./messages.ts";
import { narrowsPublicApi, staysWithin } from "./fix/reach.ts";
import { heldRewrite } from "./fix/rewrite.ts";
import { setRewrite } from "./fix/set-rewrite.ts";
import { setTyper, type SetTyper } from "./fix/set-type.ts";

/** The closed sets that are declared in the file, and the values that do not belong to them. */
export function setFindings(subject: Subject): Finding<MessageId>[] {
  const { file, program } = subject;
  const typer = setTyper(program, importPolicy(subject));
  return closedSetsIn(program, file)
    .filter(({ anchor }) => anchor.declaration.getSourceFile() === file)
    .flatMap((set) =>
      set.strays.length > 0
        ? set.strays.map((stray) => strayFinding(set, stray))
        : [
            {
              ...setFinding(program, set, typer),
              retypes: set.slots.map((slot) => slot.declaration),
            },
          ],
    );
}

function setFinding(program: ts.Program, set: ClosedSet, typer: SetTyper): Finding<MessageId> {
  const { declaration, name } = set.anchor;
  const file = declaration.getSourceFile();
  const at = declaration.name;
  const data = { name, values: valueList(set.values, "or") };
  const rewrite = setRewrite(program, set, typer);
  if ("kind" in rewrite) {
    const messageId = rewrite.kind === "open" ? "closedSetOpen" : "closedSetRelied";
    return { at, messageId, data: { ...data, place: placeOf(rewrite.at, file) } };
  }
  const { doubt, edits } = rewrite;
  const isLocal = staysWithin(program, file, rewrite, { sources: set.sources, isSet: true });
  if (narrowsPublicApi(program, set)) {
    const isSeen = set.slots.some(
      ({ declaration }) => unseenUserOf(program, declaration)?.kind === "component",
    );
    const isSafe = (!doubt || isSeen) && edits.every((edit) => edit.file === file);
    return {
      at,
      messageId: isSeen ? "closedSetInComponents" : "closedSetPublic",
      data,
      suggestions: isSafe ? [{ messageId: "useUnion", edits }] : [],
    };
  }
  if (!doubt && isLocal) return { at, messageId: "closedSet", data, edits };
  const held = { at, data, ...heldRewrite(rewrite, file) };
  return doubt && doubt.dependant === undefined
    ? { ...held, messageId: "closedSetUnproved", data: { ...data, place: placeOf(doubt.at, file) } }
    : { ...held, messageId: "closedSetAcrossFiles" };
}

interface NamedValues {
  readonly anchor: { readonly name: string; readonly declaration: { name: ts.Node } & ts.Node };
  readonly values: readonly string[];
}

/** A value that does not belong to a set. One in another file is reported at the set. */
export function strayFinding(
  { anchor, values }: NamedValues,
  { at, value, meant }: Stray,
): Finding<MessageId> {
  const file = anchor.declaration.getSourceFile();
  const isHere = at.getSourceFile() === file;
  const place = isHere ? "" : ` (at ${placeOf(at, file)})`;
  const data = { name: anchor.name, value: quoted(value), place };
  const where = isHere ? at : anchor.declaration.name;
  if (meant === undefined) {
    return {
      at: where,
      messageId: "outsider",
      data: { ...data, values: valueList(values, "and") },
    };
  }
  const quote = at.getText().startsWith("'") ? "'" : '"';
  const edits = [replace(at, stringLiteral(meant, { quote }))];
  const canReplace = isHere && ts.isStringLiteralLike(at);
  return {
    at: where,
    messageId: "typo",
    data: { ...data, meant: quoted(meant) },
    suggestions: canReplace
      ? [{ messageId: "useMeant", data: { meant: quoted(meant) }, edits }]
      : [],
  };
}
