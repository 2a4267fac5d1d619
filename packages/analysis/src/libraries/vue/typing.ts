import ts from "typescript";
import { nodesOfKind } from "../../syntax/index.ts";
import {
  around,
  type ComponentTyping,
  genericsIn,
  type Scripts,
  type Splice,
  UNKNOWN_NAME,
} from "../shared/component-typing.ts";

export const MACRO = /^define[A-Z]\w*$/;

/** vue-tsc types their results from the template and the styles. */
const TYPED_BY_MARKUP = /^use(?:TemplateRef|Slots|Attrs|CssModule)$/;

const UNUSED = 6133;

export function typingOf(scripts: Scripts): ComponentTyping {
  const untyped = nodesOfKind<ts.CallExpression>(scripts.file, ts.SyntaxKind.CallExpression).filter(
    ({ expression, typeArguments }) =>
      ts.isIdentifier(expression) && TYPED_BY_MARKUP.test(expression.text) && !typeArguments,
  );
  return {
    splices: [
      ...defaultExportIn(scripts),
      ...untyped.flatMap((call) => around(call, " __untyped(", ")")),
    ],
    epilogue: [
      // It declares the macros.
      'import type {} from "vue";',
      "declare function __untyped(value: unknown): any;",
      "declare function __options(options: { [option: string]: any } & ThisType<any>): any;",
      ...genericsIn(scripts, "generic"),
    ],
    excuses: (code, node) =>
      (UNKNOWN_NAME.has(code) && isMacro(node)) || (code === UNUSED && holdsMacro(node.parent)),
  };
}

/** In plain options `this` is the component, and beside `<script setup>` they are only a part of it. */
function defaultExportIn({ file, blocks }: Scripts): Splice[] {
  const exported = file.statements.find(ts.isExportAssignment)?.expression;
  if (!exported) return [];
  if (ts.isObjectLiteralExpression(exported)) return around(exported, " __options(", ")");
  const hasSetup = blocks.some(({ attributes }) => attributes.has("setup"));
  return hasSetup ? around(exported, " __untyped(", ")") : [];
}

function isMacro(node: ts.Node): boolean {
  return ts.isIdentifier(node) && (MACRO.test(node.text) || node.text === "withDefaults");
}

/** The template reads props and models without naming their variable. */
function holdsMacro(node: ts.Node | undefined): boolean {
  const value = node && ts.isVariableDeclaration(node) ? node.initializer : undefined;
  return value !== undefined && ts.isCallExpression(value) && isMacro(value.expression);
}
