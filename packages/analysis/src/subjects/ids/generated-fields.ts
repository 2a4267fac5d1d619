import ts from "typescript";
import { cachedWithin } from "../../base/index.ts";
import { LIBRARIES } from "../../libraries/index.ts";
import { isGeneratedFile } from "../../project/index.ts";
import { childrenOf } from "../../syntax/index.ts";
import { idWords, singularWords, wordsOf } from "../../words/index.ts";
import { leavesOf } from "./annotations.ts";
import { entityNamed, nameOf } from "./context-noun.ts";

/**
 * The thing whose IDs a property of generated types holds, as words. No brand can be written there,
 * but its model or its relation still tells the kind.
 */
export function entityBehind(program: ts.Program, node: ts.Node): readonly string[] | undefined {
  return ts.isPropertySignature(node) ? entityOfProperty(program, node) : undefined;
}

const entityOfProperty = cachedWithin(
  (program: ts.Program, property: ts.PropertySignature): readonly string[] | undefined => {
    const name = nameOf(property) ?? "";
    const words = idWords(name);
    if (!words) return undefined;
    const model = LIBRARIES.map(({ entityOf }) => entityOf?.(property, name)).find(Boolean);
    // A model's name is all of its noun: an `EventType` is no event.
    if (model) return singularWords(wordsOf(model.replace(/(?<=[a-z])(?:Entity|Table)$/, "")));
    const isGenerated = isGeneratedFile(program, property.getSourceFile());
    const noun = isGenerated ? entityNamed(typeNamed(property, words) ?? "") : undefined;
    return noun && singularWords(noun);
  },
);

/** The type that owns an `id`, or that stands beside a foreign key: `writer: Member` for `writerId`. */
function typeNamed({ parent }: ts.PropertySignature, words: readonly string[]): string | undefined {
  const isId = words.length === 1;
  const sibling = childrenOf(parent)
    .filter(ts.isPropertySignature)
    .find((each) =>
      isId
        ? nameOf(each) === "__typename"
        : idWords(`${nameOf(each) ?? ""}_id`)?.join() === words.join(),
    );
  const name = sibling?.type ? lastNameIn(sibling.type) : isId ? nameOf(parent) : undefined;
  // A response's `body`, an operation's `path` and a function's `Args` are named for no entity.
  return /^(?!(?:Args|Returns)$)[A-Z]/.test(name ?? "") ? name : undefined;
}

/** `Member` in `Maybe<Member>`, `components["schemas"]["Member"]` and `"Member"`. */
export function lastNameIn(type: ts.TypeNode): string | undefined {
  const [leaf, ...others] = leavesOf(type);
  if (!leaf || others.length > 0) return undefined;
  if (ts.isLiteralTypeNode(leaf))
    return ts.isStringLiteral(leaf.literal) ? leaf.literal.text : undefined;
  if (ts.isIndexedAccessTypeNode(leaf)) return lastNameIn(leaf.indexType);
  if (!ts.isTypeReferenceNode(leaf)) return undefined;
  const name = ts.isQualifiedName(leaf.typeName) ? leaf.typeName.right : leaf.typeName;
  const [argument] = leaf.typeArguments ?? [];
  if (!argument) return name.text;
  return /Maybe$/.test(name.text) ? lastNameIn(argument) : undefined;
}
