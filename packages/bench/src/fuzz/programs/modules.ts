import type { Files } from "@typerung/contract/memory-project";
import { type Draft, mentions } from "./draft.ts";
import { provideFor } from "./library.ts";

const PATHS = ["model.ts", "core/service.ts", "app.ts"];
const BARREL = "core/all.ts";

/** Deals a draft's declarations out to files, with the exports and imports that they need. */
export function modulesOf(draft: Draft): Files {
  const { dice, declarations } = draft;
  const own = [...declarations.keys()];
  provideFor(draft, [...declarations.values()].join("\n"));
  const names = [...[...declarations.keys()].slice(own.length), ...own];
  const count = dice.pick([1, 1, 2, 2, 3]);
  const cuts = Array.from({ length: count - 1 }, () => dice.below(names.length));
  const homes = new Map(
    names.map((name, index) => [name, PATHS[cuts.filter((cut) => cut < index).length] ?? ""]),
  );
  // Either may leave a use above its declaration, or make an import cycle.
  if (dice.oneIn(4)) names.push(...names.splice(dice.below(names.length), 1));
  if (dice.oneIn(10)) homes.set(dice.pick(names), dice.pick(PATHS.slice(0, count)));

  const textOf = (name: string): string => declarations.get(name) ?? "";
  const usersOf = (name: string): string[] =>
    names.filter(
      (user) => user !== name && textOf(user).includes(name) && mentions(textOf(user), name),
    );
  const users = new Map(names.map((name) => [name, usersOf(name)]));
  const called = draft.calls.map(({ text }) => text).join("\n");
  const exportsAll = dice.oneIn(4);
  const isExported = (name: string): boolean => {
    const all = users.get(name) ?? [];
    return (
      exportsAll ||
      all.length === 0 ||
      mentions(called, name) ||
      all.some((user) => homes.get(user) !== homes.get(name))
    );
  };
  const hasBarrel = count > 1 && dice.oneIn(5);
  const renames = dice.oneIn(6);
  const paths = PATHS.filter((path) => [...homes.values()].includes(path));

  const files = paths.map((path): [string, string] => {
    const held = names.filter((name) => homes.get(name) === path);
    let body = held
      .map((name) =>
        isExported(name)
          ? textOf(name)
              .replace(/^(?=function \w+\()|^/, "export ")
              .replaceAll(`;\nfunction ${name}(`, `;\nexport function ${name}(`)
          : textOf(name),
      )
      .join("\n\n");
    const imports = paths.flatMap((from) => {
      const needed = names.filter(
        (name) =>
          from !== path &&
          homes.get(name) === from &&
          users.get(name)?.some((user) => held.includes(user)),
      );
      const specifiers = needed.map((name) => {
        const mark = /^(?:type|interface) /.test(textOf(name)) ? "type " : "";
        if (!renames || !/^(?:load|search|HOSTS|Job|Mode)\d*$/.test(name)) return mark + name;
        body = body.replace(new RegExp(`\\b${name}\\b`, "g"), `${name}Alias`);
        return `${mark}${name} as ${name}Alias`;
      });
      const target = hasBarrel && from === paths[0] ? BARREL : from;
      return needed.length > 0
        ? `import { ${specifiers.join(", ")} } from "${specifier(path, target)}";\n`
        : [];
    });
    return [path, `${imports.join("")}${imports.length > 0 ? "\n" : ""}${body}\n`];
  });
  const barrel = `export * from "${specifier(BARREL, paths[0] ?? "")}";\n`;
  return Object.fromEntries(hasBarrel ? [...files, [BARREL, barrel]] : files);
}

function specifier(importer: string, target: string): string {
  return (importer.includes("/") ? "../" : "./") + target.replace(/\.ts$/, ".js");
}
