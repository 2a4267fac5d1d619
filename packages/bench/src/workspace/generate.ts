import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const MODULES_PER_PACKAGE = 8;

/** Packages come in teams of this many. */
const TEAM_SIZE = 5;

const COMPILER_OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: "es2022",
  module: "preserve",
  lib: ["es2022"],
  types: [],
  paths: { "~/*": ["./src/*"] },
};

/** Writes an npm workspace in which every package has IDs to brand, a set to type and a switch. */
export function writeWorkspace(root: string, size: number): void {
  const write = (path: string, content: string | object): void => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    const text = typeof content === "string" ? content : JSON.stringify(content, null, 2);
    writeFileSync(join(root, path), `${text}\n`);
  };
  write("package.json", { private: true, workspaces: ["packages/*"] });
  mkdirSync(join(root, "node_modules"));
  for (let index = 0; index < size; index++) {
    const name = nameOf(index);
    const folder = `packages/${name}`;
    const dependencies = dependenciesOf(index).map(nameOf);
    write(`${folder}/package.json`, {
      name,
      private: true,
      type: "module",
      exports: "./src/index.ts",
      dependencies: Object.fromEntries(dependencies.map((each) => [each, "*"])),
    });
    write(`${folder}/tsconfig.json`, { compilerOptions: COMPILER_OPTIONS, include: ["src"] });
    const parts = Array.from({ length: MODULES_PER_PACKAGE }, (_, part) => part);
    for (const part of parts) write(`${folder}/src/part${part}.ts`, moduleText(part, dependencies));
    const exported = parts.map((part) => `export * from "./part${part}";`);
    write(`${folder}/src/index.ts`, exported.join("\n"));
    symlinkSync(join(root, folder), join(root, "node_modules", name), "junction");
  }
}

function nameOf(index: number): string {
  return `p${index}`;
}

/** A team's last package stands alone. The others use the first of all, and the one before them. */
function dependenciesOf(index: number): number[] {
  const place = index % TEAM_SIZE;
  if (index === 0 || place === TEAM_SIZE - 1) return [];
  return [...new Set([0, place === 0 ? 0 : index - 1])];
}

function moduleText(part: number, dependencies: readonly string[]): string {
  const imports = dependencies.map((name) => `import * as ${name} from "${name}";\n`);
  const calls = dependencies.map((name) => `, ${name}.describe${part}(userId, orderId)`);
  return `${imports.join("")}
interface Order {
  orderId: string;
  userId: string;
  status: string;
}

const orders: Order[] = [];

export function place${part}(userId: string, orderId: string): void {
  orders.push({ orderId, userId, status: "open" });
}

export function close${part}(orderId: string): void {
  for (const order of orders) if (order.orderId === orderId) order.status = "closed";
}

export function openCount${part}(): number {
  return orders.filter((order) => order.status === "open").length;
}

export function describe${part}(userId: string, orderId: string): string {
  return [userId, orderId${calls.join("")}].join(" ");
}

export function fee${part}(speed: "slow" | "normal" | "fast"): number {
  switch (speed) {
    case "slow":
      return 1;
    case "normal":
      return 2;
    case "fast":
      return 5;
  }
}`.trimStart();
}
