import ts from "typescript";
import { calleeName } from "../../syntax/index.ts";
import type { Library } from "../library.ts";
import { decoratorsIn, importsFrom, startsWithOneOf } from "../shared/packages.ts";

const PACKAGES = /^(?:tsoa|tsoa-next|@tsoa(?:-next)?\/runtime)$/;
const ROUTES = /^(?:Get|Post|Put|Patch|Delete|Head|Options)$/;
/** tsoa passes these parameters on unchecked, and leaves them out of the spec. */
const UNREAD = /^(?:Request|Inject)$/;

export const tsoa: Library = {
  readerPackages: PACKAGES,
  typesRead({ program }) {
    const roots = [...importsFrom(program, PACKAGES)].flatMap(([file, names]) =>
      decoratorsIn(file)
        .filter(({ expression }) => startsWithOneOf(names, expression))
        .flatMap(readThrough),
    );
    return [{ tool: "tsoa", depth: "data", roots }];
  },
};

function readThrough({ expression: call, parent }: ts.Decorator): ts.Node[] {
  if (!ts.isCallExpression(call)) return [];
  const name = calleeName(call);
  const isRead = ts.isParameter(parent) ? !UNREAD.test(name) : ROUTES.test(name);
  return [...(isRead ? [parent] : []), ...(call.typeArguments ?? [])];
}
