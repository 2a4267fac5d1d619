import ts from "typescript";
import { hasExportKeyword, namesIn, picksOperand, withParentheses } from "../../syntax/index.ts";
import { moduleOriginOf } from "../../types/index.ts";
import { referencesTo } from "../../uses/index.ts";
import { WRITES_OUT } from "../../words/index.ts";

/** A place where the host's CPUs are counted. */
export interface CoreCount {
  /** The call of `cpus`. */
  readonly call: ts.CallExpression;
  /** The `….length`, or the list itself where a worker is started for each item. */
  readonly count: ts.Expression;
}

/** Near these, the count describes the host. */
const DESCRIBES_HOST =
  /\b(?:loadavg|cpuUsage|uptime|hostname|arch)\(|\]\??\.(?:model|times|speed)\b/;
const STARTS_WORKERS = /\bfork\(|\bnew \w*Worker\(/;

/** Each `os.cpus().length` that decides something, also through a variable. */
export function coreCountsIn(program: ts.Program, file: ts.SourceFile): CoreCount[] {
  // Code that reads the container's quota itself counts the host's CPUs where there is none.
  if (file.text.includes("/sys/fs/cgroup")) return [];
  const checker = program.getTypeChecker();
  const aliases = namesIn(file, "cpus").flatMap(({ parent }) =>
    (ts.isImportSpecifier(parent) || ts.isBindingElement(parent)) && parent.propertyName
      ? parent.name.getText()
      : [],
  );
  return [...new Set(["cpus", ...aliases])]
    .flatMap((spelling) => namesIn(file, spelling))
    .flatMap((name) => {
      const callee =
        ts.isPropertyAccessExpression(name.parent) && name.parent.name === name
          ? name.parent
          : name;
      const call = callee.parent;
      if (!ts.isCallExpression(call) || call.expression !== callee) return [];
      const origin = moduleOriginOf(checker, call.expression);
      if (origin?.module !== "os" || origin.name !== "cpus") return [];
      const uses = readsInFile(program, withFallback(call));
      const counts = uses.flatMap((use) => countAt(use) ?? []);
      // A list whose items are read is wanted for itself.
      if (counts.length < uses.length) return [];
      return counts
        .filter((count) => decidesSomething(program, count))
        .map((count) => ({ call, count }));
    });
}

/** Some systems list no CPUs, so code writes `os.cpus() || []`. */
function withFallback(call: ts.Expression): ts.Expression {
  const { parent } = call;
  return ts.isBinaryExpression(parent) && picksOperand(parent) ? parent : call;
}

/** The expression itself, or the reads in this file of the variable that it initialises. */
function readsInFile(program: ts.Program, expression: ts.Expression): ts.Expression[] {
  const { parent } = withParentheses(expression);
  if (!ts.isVariableDeclaration(parent) || !ts.isIdentifier(parent.name)) return [expression];
  return referencesTo(program, parent).filter(
    (name) => name.getSourceFile() === parent.getSourceFile(),
  );
}

function countAt(list: ts.Expression): ts.Expression | undefined {
  const { parent } = withParentheses(list);
  if (ts.isPropertyAccessExpression(parent) && parent.name.text === "length") return parent;
  if (ts.isVariableDeclaration(parent))
    return /^\{\s*length\b[^,]*\}$/.test(parent.name.getText()) ? list : undefined;
  const loop = ts.isPropertyAccessExpression(parent) ? parent.parent : parent;
  return (ts.isForOfStatement(loop) || ts.isCallExpression(loop)) &&
    STARTS_WORKERS.test(loop.getText())
    ? list
    : undefined;
}

function decidesSomething(program: ts.Program, count: ts.Expression): boolean {
  const uses = readsInFile(program, count);
  const isExported = ts.isVariableDeclaration(count.parent) && hasExportKeyword(count.parent);
  if (uses.length > 0 && !isExported && uses.every(isOnlyShown)) return false;
  const statement = ts.findAncestor(count, ts.isStatement);
  const surroundings = (
    ts.findAncestor(statement, ts.isFunctionLike) ??
    statement ??
    count
  ).getText();
  // The count is then only the fallback for an old Node.js.
  if (/\bavailableParallelism\b/.test(surroundings)) return false;
  return STARTS_WORKERS.test(surroundings) || !DESCRIBES_HOST.test(surroundings);
}

function isOnlyShown(use: ts.Expression): boolean {
  const user = ts.findAncestor(
    use.parent,
    (node) => ts.isCallExpression(node) || ts.isStatement(node),
  );
  if (user && ts.isCallExpression(user) && ts.isPropertyAccessExpression(user.expression)) {
    if (WRITES_OUT.test(user.expression.name.text)) return true;
  }
  const holder = use.parent.parent;
  if (ts.isObjectLiteralExpression(holder))
    return (
      /\b(?:platform|totalmem|freemem)\b/.test(holder.getText()) &&
      !/worker|thread|concurren/i.test(holder.getText())
    );
  return ts.isTemplateSpan(use.parent) && !/(?:^|\s)-[-\w]+[= ]?$/.test(textBefore(use.parent));
}

/** The fixed text before a placeholder, in which `-j` or `--jobs=` makes the count an argument. */
function textBefore(span: ts.TemplateSpan): string {
  const { head, templateSpans } = span.parent;
  return (templateSpans[templateSpans.indexOf(span) - 1]?.literal ?? head).text;
}
