import ts from "typescript";
import { apiCallsIn, argumentNamed, LIBRARIES, type WorkflowStep } from "../../libraries/index.ts";
import { contains } from "../../syntax/index.ts";
import { fieldsOf, hidesFields, objectOf } from "../../types/index.ts";
import { isConstant } from "./constant-values.ts";
import { unrepeatableSourceOf } from "./unrepeatable-values.ts";

export type StepFault = { readonly at: ts.Node } & (
  | { readonly kind: "emptyId" }
  | {
      readonly kind: "changingId";
      readonly call: ts.CallExpression;
      readonly takesKey: boolean;
      /** Whether the step is sure to be cached under its ID. */
      readonly isKey: boolean;
      readonly options: ts.Expression | undefined;
    }
  /** `source` is the call that reads the clock or draws by chance. */
  | { readonly kind: "unrepeatableKey"; readonly source: ts.Node }
);

const STEPS = LIBRARIES.flatMap(({ workflowSteps }) => workflowSteps ?? []);

/** The IDs and cache keys of a file's workflow steps that a later run may not find again. */
export function stepFaultsIn(program: ts.Program, file: ts.SourceFile): StepFault[] {
  return apiCallsIn(program, file, STEPS).flatMap(({ call, meaning }) =>
    faultsOf(program, call, meaning),
  );
}

function faultsOf(program: ts.Program, call: ts.CallExpression, step: WorkflowStep): StepFault[] {
  const checker = program.getTypeChecker();
  const [id] = call.arguments;
  if (!id || ts.isSpreadElement(id)) return [];
  const takesKey = step.key !== "none";
  const options = takesKey ? argumentNamed(checker, call, /^options$/) : undefined;
  const literal = objectOf(checker, options);
  const key = fieldsOf(checker, options).get("key");
  const mayHaveKey = !!key || (!!options && (!literal || hidesFields(checker, literal)));
  const isKey = step.key === "defaultsToId" && !mayHaveKey;

  const faults: StepFault[] = [];
  const cachedUnder = isKey ? id : key;
  const source = cachedUnder && unrepeatableSourceOf(program, cachedUnder);
  if (source) {
    const at = contains(call, cachedUnder) ? cachedUnder : (options ?? call);
    faults.push({ kind: "unrepeatableKey", at, source });
  }
  // The compiler reports an ID of another type, and nothing is known of `any`.
  const type = checker.getTypeAtLocation(id);
  const isText =
    !(type.flags & ts.TypeFlags.Any) && checker.isTypeAssignableTo(type, checker.getStringType());
  if (!isText || (isKey && source)) return faults;
  if (type.isStringLiteral() && type.value === "") {
    faults.push({ kind: "emptyId", at: id });
  } else if (!isConstant(program, id)) {
    faults.push({ kind: "changingId", at: id, call, takesKey, isKey, options });
  }
  return faults;
}
