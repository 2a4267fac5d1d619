import ts from "typescript";
import { keyText } from "../../syntax/index.ts";

/** For the `id` parameter of a route, the segment that says whose it is: "shops" in `/shops/:id`. */
export function routeSegmentBefore(declaration: ts.Node): string | undefined {
  if (!ts.isPropertySignature(declaration) || keyText(declaration.name) !== "id") return undefined;
  if (!ts.isTypeLiteralNode(declaration.parent)) return undefined;
  const holder = ts.findAncestor(declaration.parent, (node) => !ts.isTypeNode(node));
  if (!holder || !holdsParameters(holder, declaration.parent)) return undefined;
  const call = ts.findAncestor(holder, ts.isCallExpression);
  const [path] = call?.arguments ?? [];
  // Without a path in the code, the file's own is the route.
  const byFile = ts.isPropertySignature(holder) ? holder.getSourceFile().fileName : "";
  const route = path && ts.isStringLiteralLike(path) ? path.text : byFile;
  return /([a-z][\w-]*)[/.](?::id|\[id\]|\$id|\{id\})(?:[/.?]|$)/i.exec(route)?.[1];
}

/** `params: { … }`, `Params: { … }`, or the first type argument of a request or a route. */
function holdsParameters(holder: ts.Node, type: ts.TypeLiteralNode): boolean {
  if (ts.isPropertySignature(holder)) return /^params$/i.test(keyText(holder.name) ?? "");
  const { typeArguments } = type.parent as Partial<ts.NodeWithTypeArguments>;
  return typeArguments?.[0] === type && (ts.isParameter(holder) || ts.isCallExpression(holder));
}
