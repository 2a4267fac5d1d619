import ts from "typescript";

export type Row = ts.ObjectLiteralExpression | ts.ArrayLiteralExpression | ts.CallExpression;

/** One property, element or argument, down all the rows. */
export interface Column {
  /** The property's name, or the position. */
  readonly key: string;
  readonly cells: readonly ts.Expression[];
  /** Each row's value, as an index into `values`. */
  readonly picks: readonly number[];
  /** The first cell with each distinct value. */
  readonly values: readonly ts.Expression[];
}

/** A list whose items all have one form. */
export interface Grid {
  readonly list: ts.ArrayLiteralExpression;
  readonly rows: readonly [Row, ...Row[]];
  readonly columns: readonly Column[];
  /** Whether every row has its properties in the first row's order. */
  readonly hasOneKeyOrder: boolean;
}

/** Reads a list of like objects, like tuples, or calls of one function. */
export function readGrid(list: ts.ArrayLiteralExpression): Grid | undefined {
  const [first, ...others] = list.elements;
  if (!first || !isRow(first) || !others.every(isRow)) return undefined;
  const keys = [...(cellsOf(first)?.keys() ?? [])];
  if (keys.length < 2) return undefined;
  const rows: Grid["rows"] = [first, ...others];
  const records: ReadonlyMap<string, ts.Expression>[] = [];
  for (const row of rows) {
    const cells = formOf(row) === formOf(first) ? cellsOf(row) : undefined;
    if (cells?.size !== keys.length || !keys.every((key) => cells.has(key))) return undefined;
    records.push(cells);
  }
  return {
    list,
    rows,
    columns: keys.map((key) =>
      columnOf(
        key,
        records.flatMap((cells) => cells.get(key) ?? []),
      ),
    ),
    hasOneKeyOrder: records.every((cells) =>
      [...cells.keys()].every((key, at) => key === keys[at]),
    ),
  };
}

/** What a string, number or boolean literal gives inside a template. */
export function literalText(cell: ts.Expression): string | undefined {
  if (ts.isStringLiteralLike(cell) || ts.isNumericLiteral(cell)) return cell.text;
  if (cell.kind === ts.SyntaxKind.TrueKeyword) return "true";
  if (cell.kind === ts.SyntaxKind.FalseKeyword) return "false";
  return isNumber(cell) && ts.isPrefixUnaryExpression(cell)
    ? String(-Number(literalText(cell.operand)))
    : undefined;
}

export function isNumber(cell: ts.Expression): boolean {
  const isNegated = ts.isPrefixUnaryExpression(cell) && cell.operator === ts.SyntaxKind.MinusToken;
  return ts.isNumericLiteral(isNegated ? cell.operand : cell);
}

/** The cell without an `as const`, which says nothing of its value. */
export function withoutConst(cell: ts.Expression): ts.Expression {
  return ts.isAsExpression(cell) && ts.isConstTypeReference(cell.type) ? cell.expression : cell;
}

function isRow(node: ts.Expression): node is Row {
  return (
    ts.isObjectLiteralExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isCallExpression(node)
  );
}

function formOf(row: Row): string | ts.SyntaxKind {
  return ts.isCallExpression(row)
    ? row.getSourceFile().text.slice(row.getStart(), row.arguments.pos)
    : row.kind;
}

function cellsOf(row: Row): Map<string, ts.Expression> | undefined {
  const cells = new Map<string, ts.Expression>();
  if (!ts.isObjectLiteralExpression(row)) {
    for (const item of ts.isCallExpression(row) ? row.arguments : row.elements) {
      if (ts.isSpreadElement(item) || ts.isOmittedExpression(item)) return undefined;
      cells.set(String(cells.size), item);
    }
    return cells;
  }
  for (const property of row.properties) {
    if (ts.isSpreadAssignment(property)) cells.set(`...${cells.size}`, property.expression);
    else if (ts.isShorthandPropertyAssignment(property))
      cells.set(property.name.text, property.name);
    else if (ts.isPropertyAssignment(property) && !ts.isComputedPropertyName(property.name)) {
      cells.set(property.name.text, property.initializer);
    }
  }
  return cells.size === row.properties.length && !cells.has("__proto__") ? cells : undefined;
}

function columnOf(key: string, cells: readonly ts.Expression[]): Column {
  const indexes = new Map<string, number>();
  const values: ts.Expression[] = [];
  const picks = cells.map((cell) => {
    const identity = identityOf(withoutConst(cell));
    const index = indexes.get(identity) ?? values.push(cell) - 1;
    indexes.set(identity, index);
    return index;
  });
  return { key, cells, picks, values };
}

/** `'a'` is `"a"`, and `1.0` is `1`. */
function identityOf(cell: ts.Expression): string {
  if (ts.isStringLiteralLike(cell)) return JSON.stringify(cell.text);
  return ts.isNumericLiteral(cell) ? cell.text : cell.getText();
}
