import ts from "typescript";
import { hasExportKeyword, nodesOfKind, walk, withoutParentheses } from "../../syntax/index.ts";
import {
  around,
  type ComponentTyping,
  genericsIn,
  inserted,
  namesDeclaredBy,
  type Scripts,
  type Splice,
  UNKNOWN_NAME,
} from "../shared/component-typing.ts";

const RUNE = /^\$(?:state|derived|effect|props|bindable|inspect|host)$/;

/** `bind:value={name}`, `bind:name` and `name = …`, but not the attribute `name={…}`. */
const ASSIGNED =
  /\bbind:[\w$]+=["']?\{\s*([\w$]+)|\bbind:([\w$]+)|(?<![\w$])([\w$]+)\s*(?:[-+*/|&?]{0,2}=(?![={>"'])|\+\+|--)/g;

/** An unused label, and a comma that only names a dependency. */
const FINE_WHEN_REACTIVE = new Set([7028, 2695]);
const UNUSED = new Set([6133, 6196]);

const DECLARATIONS = [
  // It declares the runes.
  'import type {} from "svelte";',
  "declare const $$props: any, $$restProps: any, $$slots: any, __passed: any;",
  "type $$Generic<Bound = any> = Bound;",
  "declare function __later<Value>(compute: () => Value): Value;",
  "type __Stored<Store> = Store extends null | undefined ? Store : Store extends { subscribe(run: (value: infer Value) => any, ...rest: any): any } ? Value : any;",
];

export function typingOf(scripts: Scripts): ComponentTyping {
  const { file, markup } = scripts;
  const declared = namesDeclaredBy(file.statements);
  const exported = new Set(
    nodesOfKind<ts.ExportSpecifier>(file, ts.SyntaxKind.ExportSpecifier).map(
      ({ propertyName, name }) => (propertyName ?? name).text,
    ),
  );
  const splices = file.statements.flatMap((statement) => {
    if (isReactive(statement)) return reactive(statement, declared);
    if (!ts.isVariableStatement(statement)) return [];
    return [...derivedIn(statement), ...propsIn(statement, exported)];
  });
  const variables = [...namesDeclaredBy(file.statements.filter(isLet))];
  const assigned = new Set(
    Array.from(markup.matchAll(ASSIGNED), ([, bound, shorthand, set]) => bound ?? shorthand ?? set),
  );
  const snippets = Array.from(markup.matchAll(/\{#snippet\s+([\w$]+)/g), ([, name = ""]) => name);
  return {
    splices,
    epilogue: [
      ...DECLARATIONS,
      ...genericsIn(scripts, "generics"),
      ...storesIn(file, declared).map((name) => `declare let $${name}: __Stored<typeof ${name}>;`),
      ...[...new Set(snippets)]
        .filter((name) => !declared.has(name))
        .map((name) => `declare const ${name}: any;`),
      // No function can count on the first value of what the markup assigns.
      ...variables.filter((name) => assigned.has(name)).map((name) => `${name} = ${name};`),
    ],
    excuses: (code, node) => {
      const name = ts.isIdentifier(node) ? node.text : "";
      if (UNKNOWN_NAME.has(code)) return RUNE.test(name);
      if (UNUSED.has(code)) return name.startsWith("$$");
      return FINE_WHEN_REACTIVE.has(code) && ts.findAncestor(node, isReactive) !== undefined;
    },
  };
}

function isReactive(node: ts.Node): node is ts.LabeledStatement {
  return ts.isLabeledStatement(node) && node.label.text === "$";
}

function isLet(node: ts.Node): node is ts.VariableStatement {
  return ts.isVariableStatement(node) && !(node.declarationList.flags & ts.NodeFlags.Const);
}

/** `$:` runs later, in any order. It declares what it assigns, and those names join `declared`. */
function reactive(node: ts.LabeledStatement, declared: Set<string>): Splice[] {
  const { statement } = node;
  const whole = ts.isExpressionStatement(statement) ? statement.expression : undefined;
  const assignment = whole && withoutParentheses(whole);
  const deferred = around(node, ";() => {", "};");
  if (!whole || !assignment || !isAssignment(assignment)) return deferred;
  const names = targetsIn(assignment.left);
  const fresh = names.filter((name) => !declared.has(name) && !name.startsWith("$"));
  if (fresh.length === 0) return deferred;
  for (const name of fresh) declared.add(name);
  if (fresh.length < names.length) {
    const list = fresh.map((name) => `${name}: any`).join(", ");
    return [inserted(node.getStart(), `;let ${list}`), ...deferred];
  }
  const replaced = (pos: number, end: number, text: string): Splice => ({
    pos,
    end,
    text: text + node.getSourceFile().text.slice(pos, end).replace(/./g, " "),
  });
  return [
    replaced(node.getStart(), assignment.getStart(), ";let "),
    ...later(assignment.right),
    replaced(assignment.end, whole.end, ""),
  ];
}

function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
}

/** A member, as in `user.name = …`, is a target that nothing declares. */
function targetsIn(node: ts.Node): string[] {
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isArrayLiteralExpression(node)) return node.elements.flatMap(targetsIn);
  if (ts.isObjectLiteralExpression(node)) return node.properties.flatMap(targetsIn);
  if (ts.isShorthandPropertyAssignment(node)) return [node.name.text];
  if (ts.isPropertyAssignment(node)) return targetsIn(node.initializer);
  if (ts.isSpreadElement(node) || ts.isSpreadAssignment(node)) return targetsIn(node.expression);
  if (isAssignment(node)) return targetsIn(node.left);
  return ts.isOmittedExpression(node) ? [] : ["$member"];
}

/** The values that variables start with do not narrow what is computed again after each change. */
function later(value: ts.Expression): Splice[] {
  let awaits = false;
  walk(value, (node) => {
    awaits ||= ts.isAwaitExpression(node);
    return !ts.isFunctionLike(node);
  });
  return awaits ? [] : around(value, " __later(() => (", "))");
}

function derivedIn({ declarationList }: ts.VariableStatement): Splice[] {
  return declarationList.declarations.flatMap(({ initializer: call }) => {
    const isDerived = call && ts.isCallExpression(call) && call.expression.getText() === "$derived";
    const value = isDerived ? call.arguments[0] : undefined;
    return value && !ts.isSpreadElement(value) ? later(value) : [];
  });
}

/** An exported `let` holds what the parent passes. SvelteKit types `data` if the author does not. */
function propsIn(statement: ts.VariableStatement, exported: ReadonlySet<string>): Splice[] {
  if (!isLet(statement)) return [];
  const isExported = statement.declarationList.declarations.some(hasExportKeyword);
  const isProp = (name: string): boolean => isExported || exported.has(name);
  const untyped = statement.declarationList.declarations.filter(
    ({ name, type, initializer }) => !type && !initializer && isProp(name.getText()),
  );
  return [
    ...untyped.map(({ end }) => inserted(end, ": any")),
    ...[...namesDeclaredBy([statement])]
      .filter(isProp)
      .map((name) => inserted(statement.end, `;${name} = __passed;`)),
  ];
}

/** `$count` is the value of the store `count`. `let props = $props()` is no such use. */
function storesIn(file: ts.SourceFile, declared: ReadonlySet<string>): string[] {
  const runes = new Set(
    nodesOfKind<ts.CallExpression>(file, ts.SyntaxKind.CallExpression)
      .map(({ expression }) =>
        ts.isPropertyAccessExpression(expression) ? expression.expression : expression,
      )
      .flatMap((callee) => (ts.isIdentifier(callee) && RUNE.test(callee.text) ? callee.text : [])),
  );
  const spelt = new Set(file.text.match(/\$[\p{ID_Continue}$]+/gu));
  return [...declared].filter(
    (name) => spelt.has(`$${name}`) && !declared.has(`$${name}`) && !runes.has(`$${name}`),
  );
}
