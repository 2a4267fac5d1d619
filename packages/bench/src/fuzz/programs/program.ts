import type { CompilerOptions, Files } from "@typerung/contract/memory-project";
import type { Dice } from "./dice.ts";
import { type Call, Draft } from "./draft.ts";
import { layout } from "./layout.ts";
import { modulesOf } from "./modules.ts";
import { choosingRoutine, straightRoutine } from "./routines.ts";
import { schemaModule } from "./schemas.ts";

/** The one file that imports a library, and so cannot be loaded. */
export const NOT_RUN = "schemas.ts";

/** A small project, and what is known about it. It need not compile. */
export interface Program extends Pick<Draft, "swapped" | "typos"> {
  readonly files: Files;
  readonly compilerOptions: CompilerOptions;
  readonly calls: readonly Call[];
}

/** No more than generated code uses, since each checker merges the whole library anew. */
const OLD_LIB = [
  ...["es5", "es2015.core", "es2015.collection", "es2015.generator", "es2015.iterable"],
  ...["es2015.promise", "es2016.array.include", "es2017.object", "es2019.array"],
];

const OPTIONS: readonly CompilerOptions[] = [
  { lib: OLD_LIB, target: "es2019" },
  { allowUnreachableCode: false },
  { declaration: true },
  { declaration: true, isolatedDeclarations: true },
  { erasableSyntaxOnly: true },
  { exactOptionalPropertyTypes: true },
  { noFallthroughCasesInSwitch: true },
  { noImplicitReturns: true },
  { noPropertyAccessFromIndexSignature: true },
  { noUnusedLocals: true },
  { noUnusedParameters: true },
  { verbatimModuleSyntax: true },
];

export function generateProgram(dice: Dice): Program {
  const draft = new Draft(dice);
  const routine = (): void => dice.pick([choosingRoutine, choosingRoutine, straightRoutine])(draft);
  routine();
  if (dice.oneIn(8)) routine();
  if (dice.oneIn(4)) brandByHand(draft);
  const format = layout(dice);
  const files = Object.entries({
    ...modulesOf(draft),
    ...(dice.oneIn(60) && { [NOT_RUN]: schemaModule(dice) }),
  }).map(([path, text]): [string, string] => [path, format(text)]);
  const options = [
    { lib: [...OLD_LIB, "es2022.object"], noUncheckedIndexedAccess: dice.oneIn(2) },
    { strict: !draft.isLoose },
    ...dice.several(OPTIONS, dice.below(4)),
  ];
  const { calls, swapped, typos } = draft;
  return {
    files: Object.fromEntries(files),
    compilerOptions: Object.fromEntries(options.flatMap((each) => Object.entries(each))),
    calls,
    swapped,
    typos,
  };
}

/** A declaration that has its brand already does not give way, so only the other end can see a clash. */
function brandByHand(draft: Draft): void {
  const { declarations } = draft;
  for (const [name, text] of declarations) {
    declarations.set(name, text.replace(/\b(orderIds?): string/g, "$1: OrderId"));
  }
  draft.shared("OrderId", 'type @@ = string & { readonly __brand?: "OrderId" };');
}
