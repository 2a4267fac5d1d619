import { calleeName, commentsBetween } from "@typerung/analysis/syntax";
import ts from "typescript";
import { type Edit, insertAfter, insertAt, insertBefore, replace } from "../../../edits/edit.ts";
import { isFreeName } from "../../../edits/fresh-name.ts";
import { extendImport } from "../../../edits/insert-import.ts";
import { isVisibleAt, type Reached } from "../../../edits/reach-constant.ts";

/** Turns `.option(flags, text, default)` into `.addOption(new Option(flags, text).choices(…).default(…))`. */
export function commanderEdits(
  program: ts.Program,
  call: ts.CallExpression,
  list: string,
): Edit[] | undefined {
  const [flags, description, defaultValue, ...others] = call.arguments;
  if (
    !flags ||
    others.length > 0 ||
    call.typeArguments ||
    !ts.isPropertyAccessExpression(call.expression)
  )
    return undefined;
  const method = calleeName(call);
  const kind = method === "argument" ? "Argument" : "Option";
  const maker = makerOf(program, call.expression, kind);
  const made = description ?? flags;
  const between = defaultValue && { start: made.end, end: defaultValue.getStart() };
  if (
    !maker ||
    (between && commentsBetween(call.getSourceFile(), between.start, between.end).length > 0)
  )
    return undefined;
  const choices = `).choices(${list})`;
  const required = method === "requiredOption" ? ".makeOptionMandatory()" : "";
  return [
    ...maker.imports,
    replace(call.expression.name, `add${kind}`),
    insertBefore(flags, `${maker.text}(`),
    ...(between
      ? [{ ...between, text: `${choices}.default(` }, insertAfter(defaultValue, `)${required}`)]
      : [insertAt(made.end, choices + required)]),
  ];
}

/** Code that makes an `Option` or an `Argument`: its class, or else the command's own factory. */
function makerOf(
  program: ts.Program,
  method: ts.PropertyAccessExpression,
  kind: string,
): Reached | undefined {
  const checker = program.getTypeChecker();
  const file = method.getSourceFile();
  for (const { moduleSpecifier, importClause } of file.statements.filter(ts.isImportDeclaration)) {
    const bindings = importClause?.namedBindings;
    if (
      !bindings ||
      !/commander/.test(moduleSpecifier.getText()) ||
      ts.isTypeOnlyImportDeclaration(importClause)
    )
      continue;
    const module = checker.getSymbolAtLocation(moduleSpecifier);
    if (!module || !checker.tryGetMemberInModuleExports(kind, module)) continue;
    if (ts.isNamespaceImport(bindings)) {
      if (isVisibleAt(checker, method, bindings.name))
        return { text: `new ${bindings.name.text}.${kind}`, imports: [] };
      continue;
    }
    const own = bindings.elements.find(
      (it) => (it.propertyName ?? it.name).text === kind && !it.isTypeOnly,
    );
    if (own && isVisibleAt(checker, method, own.name))
      return { text: `new ${own.name.text}`, imports: [] };
    const target = module.declarations?.find(ts.isSourceFile)?.fileName;
    const added =
      target &&
      isFreeName(checker, file, kind) &&
      extendImport(program, file, { target, names: [kind], asValues: true });
    if (added) return { text: `new ${kind}`, imports: [added] };
  }
  let command = method.expression;
  while (ts.isCallExpression(command) && ts.isPropertyAccessExpression(command.expression)) {
    command = command.expression.expression;
  }
  const canCreate =
    ts.isIdentifier(command) && checker.getTypeAtLocation(command).getProperty(`create${kind}`);
  return canCreate ? { text: `${command.getText()}.create${kind}`, imports: [] } : undefined;
}
