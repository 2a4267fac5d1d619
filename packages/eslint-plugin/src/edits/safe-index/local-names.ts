import { append } from "@typerung/analysis/base";
import { contains, identifiersIn } from "@typerung/analysis/syntax";
import { capitalized, singularOf } from "@typerung/analysis/words";
import ts from "typescript";

const RESERVED =
  /^(?:arguments|await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|undefined|var|void|while|with|yield)$/;

/** Hands out names for new variables, none twice in scopes that overlap. */
export class LocalNames {
  readonly #checker: ts.TypeChecker;
  readonly #given = new Map<string, ts.Node[]>();

  constructor(checker: ts.TypeChecker) {
    this.#checker = checker;
  }

  /** The first wish that hides nothing and is hidden by nothing in a scope, or else a numbered one. */
  fresh(scope: ts.Node, wishes: readonly string[]): string {
    const usable = wishes.filter((wish) => /^[A-Za-z_$][\w$]*$/.test(wish) && !RESERVED.test(wish));
    const isFree = (name: string): boolean =>
      mentionsIn(scope, name).length === 0 &&
      !this.isVisible(scope, name) &&
      this.claim(scope, name);
    let name = usable.find(isFree);
    for (let count = 2; name === undefined; count++) name = [`${usable[0]}${count}`].find(isFree);
    return name;
  }

  /** Takes a name for a scope, unless another new variable has it there. */
  claim(scope: ts.Node, name: string): boolean {
    const isTaken = this.#given
      .get(name)
      ?.some((other) => contains(other, scope) || contains(scope, other));
    if (!isTaken) append(this.#given, name, scope);
    return !isTaken;
  }

  /** Whether a name means something already. Inside a function, hiding an unused global is fine. */
  isVisible(scope: ts.Node, name: string): boolean {
    return !!this.#checker.resolveName(
      name,
      scope,
      ts.SymbolFlags.Value | ts.SymbolFlags.Alias,
      !ts.isSourceFile(scope),
    );
  }
}

/** The identifiers in a node that read `name`, apart from the names of members. */
export function mentionsIn(scope: ts.Node, name: string): ts.Identifier[] {
  return identifiersIn(scope.getSourceFile(), name, scope).filter((mention) => {
    const { parent } = mention;
    const isMember = ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent);
    return !isMember || parent.name !== mention;
  });
}

/** `user` for `users`, `USERS` or `userList`. Nothing where the name is no plural. */
export function elementNamesOf(plural: string): string[] {
  const word = plural.replace(/^[#_]+/, "");
  const name = /[a-z]/.test(word)
    ? word
    : word.toLowerCase().replace(/_(\w)/g, (_all, next: string) => next.toUpperCase());
  const singular = /(?:List|Array)$/.test(name)
    ? name.replace(/(?:List|Array)$/, "")
    : name.replace(/[A-Z]?[a-z]+$/, (last) =>
        /^[A-Z]/.test(last) ? capitalized(singularOf(last.toLowerCase())) : singularOf(last),
      );
  // `rps` and `fps` are abbreviations.
  return singular === name || (!/[aeiouy]/i.test(name) && name.length > 2)
    ? []
    : [singular.charAt(0).toLowerCase() + singular.slice(1)];
}
