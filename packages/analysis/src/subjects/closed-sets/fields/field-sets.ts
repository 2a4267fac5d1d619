import ts from "typescript";
import { cachedWithin, MOST_FIELD_MENTIONS, MOST_SET_VALUES } from "../../../base/index.ts";
import { projectFiles } from "../../../project/index.ts";
import { namesInAll, returnerOf } from "../../../syntax/index.ts";
import { isUsedOutside, usesOf } from "../../../uses/index.ts";
import { isWord, likelySlip } from "../../../words/index.ts";
import type { Consequence } from "../retyping/consequence.ts";
import { literals, SOME_UNION } from "../retyping/shape.ts";
import { testsFor } from "../sets/candidates.ts";
import { closedSetsIn } from "../sets/closed-set.ts";
import { handlesAsText, testsAmong } from "../sets/evidence.ts";
import { isAnchor } from "../sets/groups.ts";
import { soundsLikeChoice, soundsOpen } from "../sets/slots.ts";
import type { Source } from "../sets/sources.ts";
import { type Stray, straysFrom } from "../sets/typos.ts";
import { evidenceAmong, type FieldEvidence, unionGiven } from "./field-evidence.ts";
import { readsField, usesOfField, usesOfReads, writesTo } from "./field-uses.ts";
import { type OpenField, openFieldsIn } from "./open-fields.ts";
import { optionsGiven } from "./option-lists.ts";

/** A field that is meant to hold a closed set, though not all that reaches it can be seen. */
export interface FieldSet extends FieldEvidence {
  readonly field: OpenField;
  readonly writes: readonly Source[];
  /** What the project does with the field, judged as if it had the union. */
  readonly uses: readonly Consequence[];
  readonly strays: readonly Stray[];
  /** Whether the project puts other strings in it too, so that only its slips are worth a report. */
  readonly isWider: boolean;
}

/** The file's fields that hold closed sets, apart from those that `closedSetsIn` can prove closed. */
export const fieldSetsIn = cachedWithin(
  (program: ts.Program, file: ts.SourceFile): readonly FieldSet[] =>
    openFieldsIn(program, file).flatMap((field) => {
      const evidence = isWorthFollowing(program, field) && evidenceFor(program, field);
      return (evidence && fieldSetOf(program, field, evidence)) || [];
    }),
);

/** Following a field resolves every name that is spelt like it, so its tests have their say first. */
function isWorthFollowing(program: ts.Program, field: OpenField): boolean {
  const checker = program.getTypeChecker();
  const { allowed, declaration, slot } = field;
  if (allowed) return true;
  if (soundsOpen(field)) return false;
  const tests = testsFor(program, field);
  if (slot && (tests.length === 0 || isUsedOutside(program, declaration))) return false;
  const reads = tests.filter((name) => readsField(checker, field, name));
  const isRare = (): boolean =>
    namesInAll(projectFiles(program), field.name).length <= MOST_FIELD_MENTIONS;
  const isLikely =
    evidenceAmong(checker, field, usesOfReads(program, reads, SOME_UNION)) !== undefined ||
    (reads.length > 0 && soundsLikeChoice(field) && isRare());
  return isLikely && !isProvedElsewhere(program, field);
}

function isProvedElsewhere(program: ts.Program, { declaration, slot }: OpenField): boolean {
  if (!slot) return false;
  return (
    isAnchor(program, slot) ||
    closedSetsIn(program, declaration.getSourceFile()).some(({ slots }) => slots.includes(slot))
  );
}

function evidenceFor(program: ts.Program, field: OpenField): FieldEvidence | undefined {
  const checker = program.getTypeChecker();
  if (field.allowed) {
    // A field that no code reads would gain nothing from a type.
    const isRead = usesOf(program, field.declaration).some(
      ({ kind }) => kind === "read" || kind === "binding",
    );
    const options = isRead ? optionsGiven(checker, field.allowed) : undefined;
    return options && { ...options, basis: "validator" };
  }
  const uses = usesOfField(program, field, SOME_UNION);
  // To return a parameter through a cast converts any text. A field's cast says what it holds.
  const handling = uses.filter((use) => use.kind !== "cast" || !returnerOf(use.at));
  if (handlesAsText(checker, handling)) return undefined;
  const evidence = evidenceAmong(checker, field, uses);
  if (evidence && evidence.basis !== "tests") return evidence;
  return unionGiven(checker, writesTo(program, field)) ?? evidence;
}

function fieldSetOf(
  program: ts.Program,
  field: OpenField,
  evidence: FieldEvidence,
): FieldSet | undefined {
  const { basis } = evidence;
  const writes = writesTo(program, field);
  // Code that sets any key of the owner hides what it writes, and leaves the field's type free.
  if (writes.some(({ kind, at }) => kind === "dictated" && !ts.isTypeOperatorNode(at)))
    return undefined;
  const written = writes.flatMap((write) =>
    "values" in write ? write.values.map((value) => ({ value, at: write.at })) : [],
  );
  const tests = testsAmong(program.getTypeChecker(), usesOfField(program, field, SOME_UNION));
  // The empty string stands for "not yet" beside the real choices.
  const outside = straysFrom(evidence.values, [...tests, ...written]).filter((it) => it.value);
  const isSlip = ({ value, meant }: Stray): boolean =>
    meant !== undefined && (!isWord(value) || likelySlip(value, meant));
  const others = outside.filter((stray) => !isSlip(stray));
  // Tests name some of the values, and writes may name more. Any other list is disproved by one more.
  const values = [...new Set([...evidence.values, ...others.map(({ value }) => value)])];
  if (others.length > 0 && basis !== "tests" && basis !== "validator") return undefined;
  if (values.length > MOST_SET_VALUES) return undefined;
  const isGuess = basis === "tests" || basis === "given";
  const set = basis === "validator" ? evidence : { ...evidence, values };
  return {
    ...set,
    field,
    writes,
    uses: usesOfField(program, field, literals(set.values)),
    strays: basis === "validator" ? outside.filter(isCompared) : outside.filter(isSlip),
    isWider: isGuess && writes.some(({ kind }) => kind === "open" || kind === "slot"),
  };
}

/** A test of a validator gives it bad values on purpose, but no code looks for one. */
function isCompared({ at }: Stray): boolean {
  return !ts.isPropertyAssignment(at.parent);
}
