import ts from "typescript";

/** A linter config's syntax, and what its names stand for. */
export class ConfigSource {
  readonly file: ts.SourceFile;
  readonly #uses = new Map<string, number>();

  constructor(path: string, text: string) {
    this.file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
    const visit = (node: ts.Node): void => {
      if (ts.isIdentifier(node) && !isPropertyName(node)) {
        this.#uses.set(node.text, (this.#uses.get(node.text) ?? 0) + 1);
      }
      node.forEachChild(visit);
    };
    visit(this.file);
  }

  /** The value of the file's one `export default` or `module.exports =`. */
  get exported(): { readonly value: ts.Expression; readonly isCommonJs: boolean } | undefined {
    const exports = this.file.statements.flatMap((statement) => {
      if (ts.isExportAssignment(statement) && !statement.isExportEquals) {
        return { value: statement.expression, isCommonJs: false };
      }
      if (!ts.isExpressionStatement(statement)) return [];
      const { expression } = statement;
      return ts.isBinaryExpression(expression) &&
        expression.operatorToken.kind === ts.SyntaxKind.EqualsToken &&
        expression.left.getText() === "module.exports"
        ? { value: expression.right, isCommonJs: true }
        : [];
    });
    return exports.length === 1 ? exports[0] : undefined;
  }

  /** The `import` and `require` statements with which the file begins. */
  get leadingImports(): ts.Statement[] {
    const { statements } = this.file;
    const end = statements.findIndex((each) => moduleOf(each) === undefined && !isDirective(each));
    return statements.slice(0, end < 0 ? undefined : end);
  }

  /** An expression without its type assertions, and through variables that have no other use. */
  valueOf(node: ts.Expression): ts.Expression {
    if (
      ts.isParenthesizedExpression(node) ||
      ts.isSatisfiesExpression(node) ||
      ts.isAsExpression(node)
    ) {
      return this.valueOf(node.expression);
    }
    if (!ts.isIdentifier(node) || this.#uses.get(node.text) !== 2) return node;
    const initializer = this.file.statements
      .filter(ts.isVariableStatement)
      .flatMap(({ declarationList }) => declarationList.declarations)
      .find(({ name }) => name.getText() === node.text)?.initializer;
    return initializer && !requiredModule(initializer) ? this.valueOf(initializer) : node;
  }

  /** Whether a call is one of the two helpers that take config objects with `extends`. */
  isHelperCall(node: ts.Node): node is ts.CallExpression {
    if (!ts.isCallExpression(node)) return false;
    const callee = node.expression.getText();
    return (
      callee === this.localName("eslint/config", "defineConfig") ||
      callee === this.localName("typescript-eslint", "config") ||
      callee === `${this.localName("typescript-eslint")}.config`
    );
  }

  /** What the file calls an export of a module, or the module as a whole. */
  localName(module: string, exported?: string): string | undefined {
    return this.file.statements
      .filter((statement) => moduleOf(statement) === module)
      .flatMap(bindingsOf)
      .find((binding) => binding.exported === exported)?.local;
  }

  /** Whether a name occurs apart from its declaration. */
  isUsed(name: string | undefined): boolean {
    return (this.#uses.get(name ?? "") ?? 0) > 1;
  }

  /** The first of these names that the file does not use. */
  freeName(...names: [string, ...string[]]): string {
    return names.find((name) => !this.#uses.has(name)) ?? this.freeName(`${names[0]}_`);
  }
}

function isPropertyName(node: ts.Identifier): boolean {
  const { parent } = node;
  return (
    (ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent)) &&
    parent.name === node
  );
}

function isDirective(statement: ts.Statement): boolean {
  return ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression);
}

function requiredModule(node: ts.Expression | undefined): string | undefined {
  if (!node || !ts.isCallExpression(node) || node.expression.getText() !== "require")
    return undefined;
  const [name] = node.arguments;
  return name && ts.isStringLiteralLike(name) ? name.text : undefined;
}

function moduleOf(statement: ts.Statement): string | undefined {
  if (ts.isImportDeclaration(statement)) return statement.moduleSpecifier.getText().slice(1, -1);
  if (!ts.isVariableStatement(statement)) return undefined;
  return requiredModule(statement.declarationList.declarations[0]?.initializer);
}

function bindingsOf(statement: ts.Statement): { local: string; exported?: string }[] {
  const clause = ts.isImportDeclaration(statement) ? statement.importClause : undefined;
  const names = ts.isVariableStatement(statement)
    ? [statement.declarationList.declarations[0]?.name]
    : [clause?.name, clause?.namedBindings];
  return names.flatMap((node) => {
    if (!node) return [];
    if (ts.isIdentifier(node)) return { local: node.text };
    if (ts.isNamespaceImport(node)) return { local: node.name.text };
    return [...node.elements].flatMap((element) =>
      ts.isOmittedExpression(element)
        ? []
        : {
            local: element.name.getText(),
            exported: (element.propertyName ?? element.name).getText(),
          },
    );
  });
}
