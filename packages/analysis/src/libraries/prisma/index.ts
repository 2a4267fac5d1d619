import ts from "typescript";
import type { Library } from "../library.ts";
import { modelsBehind } from "./schema.ts";

/** Each type of the generated client is named for its model: `$PostPayload`, `PostWhereInput`. */
export const prisma: Library = {
  entityOf(property, name) {
    const models = modelsBehind(property.getSourceFile());
    const alias =
      models.size > 0 ? ts.findAncestor(property, ts.isTypeAliasDeclaration) : undefined;
    const typeName = alias?.name.text.replace(/^\$/, "") ?? "";
    const [model = ""] = [...models.keys()]
      .filter((each) => typeName.toLowerCase().startsWith(each.toLowerCase()))
      .sort((a, b) => b.length - a.length);
    return models.get(model)?.get(name);
  },
};
