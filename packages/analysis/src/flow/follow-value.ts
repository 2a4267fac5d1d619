import ts from "typescript";
import { LONGEST_VALUE_PATH, MOST_FLOW_STEPS } from "../base/index.ts";
import { isRepositoryFile } from "../project/index.ts";
import { keyText } from "../syntax/index.ts";
import { usesOf } from "../uses/index.ts";
import type { Course, Holder } from "./course.ts";
import { inside, intoProperty, movesFrom } from "./moves.ts";
import { ANY_KEY } from "./paths.ts";
import { stepFrom } from "./steps.ts";
import { Walker } from "./walker.ts";

export interface Flow {
  /** The expressions that were reached, in the order of the code as far as they follow one way. */
  readonly holders: readonly Holder<ts.Expression>[];
  readonly declarations: readonly ts.NamedDeclaration[];
  /** Whether the walk came to its end. */
  readonly isWhole: boolean;
}

/** Where a value goes, from some expressions or declarations on. A `walker` that is shared goes no way twice. */
export function followValue(
  program: ts.Program,
  starts: readonly Holder[],
  course: Course,
  walker = new Walker(),
): Flow {
  const holders: Holder<ts.Expression>[] = [];
  const declarations: ts.NamedDeclaration[] = [];
  const visit = ({ node, path }: Holder): void => {
    if (ts.isExpression(node)) {
      const holder = { node, path };
      const step = stepFrom(node);
      holders.push(holder);
      (course.redirect?.(holder, step) ?? movesFrom(program, course, holder, step)).forEach(queue);
      if (!ts.isFunctionExpression(node) && !ts.isClassExpression(node)) return;
    }
    if (!isRepositoryFile(program, node.getSourceFile())) return;
    declarations.push(node as ts.NamedDeclaration);
    fromDeclaration(program, course, { node: node as ts.NamedDeclaration, path }).forEach(queue);
  };
  const queue = (holder: Holder): void => {
    if (holder.path.length <= LONGEST_VALUE_PATH)
      walker.queue(holder.node, holder.path.join("\n"), () => visit(holder));
  };
  starts.forEach(queue);
  return { isWhole: walker.runInDepth(course.most ?? MOST_FLOW_STEPS), holders, declarations };
}

function fromDeclaration(
  program: ts.Program,
  course: Course,
  { node, path }: Holder<ts.NamedDeclaration>,
): Holder[] {
  const name: ts.Node | undefined = node.name;
  if (name && (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name))) {
    return name.elements.flatMap((element, index) => {
      if (!ts.isBindingElement(element)) return [];
      if (element.dotDotDotToken) return { node: element, path };
      const key = ts.isArrayBindingPattern(name)
        ? String(index)
        : keyText(element.propertyName ?? element.name);
      return inside(course, path, key ?? ANY_KEY, element);
    });
  }
  const uses = usesOf(program, node);
  const chosen = (course.chooseUses?.(uses, node) ?? uses).flatMap((use): Holder | [] => {
    if (use.kind === "binding") return { node: use.element, path };
    return use.kind === "read" ? { node: use.at, path } : [];
  });
  const isMethod =
    ts.isObjectLiteralElement(node) &&
    ts.isFunctionLike(node) &&
    ts.isObjectLiteralExpression(node.parent);
  return isMethod ? [...chosen, ...intoProperty(program, course, node, path)] : chosen;
}
