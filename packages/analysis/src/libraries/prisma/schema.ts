import ts from "typescript";
import { cachedPer, reachable, tsPath } from "../../base/index.ts";

/** For each model, the fields that hold IDs, and the model whose IDs they are. */
export type Models = ReadonlyMap<string, ReadonlyMap<string, string>>;

/** The models of the schema from which a file of the client was generated. */
export const modelsBehind = cachedPer((file: ts.SourceFile): Models => {
  const isClient = /\/runtime\/(?:client|library)\b/.test(file.text.slice(0, 2000));
  return modelsIn(isClient ? schemaNear(tsPath.dirname(file.fileName)) : "");
});

/** The `prisma-client-js` generator copies the schema, and `prisma-client` embeds it. */
function schemaNear(folder: string): string {
  const copy = ts.sys.readFile(`${folder}/schema.prisma`);
  if (copy !== undefined) return copy;
  const text = ts.sys.readFile(`${folder}/../internal/class.ts`) ?? "";
  const embedded = /"inlineSchema": *"(.*)"/.exec(text)?.[1] ?? "";
  return embedded.replace(/\\(.)/g, (_, escaped: string) =>
    escaped === "n" ? "\n" : /[rt]/.test(escaped) ? " " : escaped,
  );
}

export function modelsIn(schema: string): Models {
  const bare = schema.replace(/"(?:\\.|[^"\\\n])*"|\/\/.*/g, "");
  const blocks = [...bare.matchAll(/^\s*(?:model|view)\s+(\w+)\s*\{([^}]*)\}/gm)];
  const keys = new Set<string>();
  const foreignKeys = new Map<string, string>();
  for (const [, model = "", body = ""] of blocks) {
    for (const [line, name = "", type = ""] of body.matchAll(/^[ \t]*(\w+)[ \t]+(\w+).*/gm)) {
      if (/\s@id\b/.test(line)) keys.add(`${model}.${name}`);
      const targets = listAfter("references", line);
      for (const [at, field] of listAfter("fields", line).entries())
        foreignKeys.set(`${model}.${field}`, `${type}.${targets[at] ?? ""}`);
    }
  }
  const models = new Map(blocks.map(([, model = ""]) => [model, new Map<string, string>()]));
  for (const field of [...keys, ...foreignKeys.keys()]) {
    const chain = reachable([field], (each) => [foreignKeys.get(each) ?? each]);
    const key = [...chain].at(-1) ?? field;
    const [model = "", name = ""] = field.split(".");
    if (keys.has(key)) models.get(model)?.set(name, key.replace(/\..*/, ""));
  }
  return models;
}

function listAfter(label: string, line: string): string[] {
  return new RegExp(`\\b${label}\\s*:\\s*\\[([^\\]]*)`).exec(line)?.[1]?.match(/\w+/g) ?? [];
}
