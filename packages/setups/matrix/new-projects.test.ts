import { mkdirSync, readFileSync } from "node:fs";
import { code } from "@typerung/contract/code";
import { REPOSITORY } from "@typerung/contract/sandbox";
import { sandbox } from "@typerung/contract/test-sandbox";
import { expect, inject, it } from "vitest";
import { Shell } from "../src/shell.ts";

const STEPS = Array.from(
  readFileSync(`${REPOSITORY}README.md`, "utf8").matchAll(/^npx typerung (.*?) +#/gm),
  ([, step]) => step,
);

/** `fix` brands the IDs, and leaves the missing case to a person. */
const DEBT = code`
  export function ship(userId: string, orderId: string) {
    return { userId, orderId };
  }

  export function log(state: "open" | "paid" | "lost", lines: string[]): void {
    switch (state) {
      case "open":
        lines.push("Open");
        break;
      case "paid":
        lines.push("Paid");
        break;
    }
  }
`;

function newProject(manager) {
  const box = sandbox();
  mkdirSync(box.path("app"));
  const write = (name, content) => box.write({ [`app/${name}`]: content });
  const read = (name) => box.read(`app/${name}`);
  return { write, read, shell: new Shell(box, manager, sandbox()) };
}

function followReadme({ write, read, shell }, { add, typerung, folder, lint, build }) {
  const { typerung: tarball } = inject("tarballs");
  const versions = () => {
    const { dependencies, devDependencies } = JSON.parse(read("package.json"));
    return { ...dependencies, ...devDependencies, typerung: undefined };
  };
  const before = versions();
  shell.pass(add, `typerung@${tarball}`);

  expect(STEPS.map((step) => step.split(" ")[0])).toEqual(["report", "init", "fix", "check"]);
  const [report, init, fix, check] = STEPS.map((step) => `${typerung} ${step}`);
  expect(shell.pass(report)).toContain("no-unbranded-id");
  shell.pass(init);
  for (const line of lint) shell.pass(line);
  expect(shell.run(fix).output).toContain("require-exhaustive");
  expect(read(`${folder}/orders.ts`)).toContain("userId: UserId");
  shell.pass(check);
  for (const line of [...build, ...lint]) shell.pass(line);
  expect(versions()).toEqual(before);

  write(`${folder}/teams.ts`, "export const path = (teamId: string) => teamId;\n");
  const { status, output } = shell.run(lint.at(-1));
  expect([status, output]).toEqual([1, expect.stringContaining("`TeamId`")]);
  expect(output).not.toContain("orders.ts");
}

it("Next.js with ESLint", () => {
  const project = newProject("npm");
  const { write, read, shell } = project;
  // The empty template loads no fonts from the web, and `agentUpgrade` would fetch advisories.
  shell.pass(
    "npx create-next-app@16.4.3 . --ts --eslint --app --empty --no-tailwind --use-npm --disable-git --no-agent-feedback --yes",
  );
  write(
    "next.config.ts",
    read("next.config.ts").replace(/\/\*.*\*\//, "experimental: { agentUpgrade: false },"),
  );
  write("app/orders.ts", DEBT);
  followReadme(project, {
    add: "npm i -D",
    typerung: "npx typerung",
    folder: "app",
    lint: ["npm run lint -- --max-warnings 0"],
    // The build writes types into .next, which the tsconfig includes.
    build: ["npm run build", "npx typerung check"],
  });
  expect(read("eslint.config.mjs")).toContain("typerung.configs.recommendedOnly");
});

it("Vite with oxlint and TypeScript 7", () => {
  const project = newProject("npm");
  const { write, shell } = project;
  shell.pass("npx create-vite@9.4.1 . --template react-ts --no-interactive --no-immediate");
  shell.pass("npm install");
  write("src/orders.ts", DEBT);
  const plugins = () => JSON.parse(shell.pass("npx oxlint --print-config")).plugins;
  const before = plugins();
  followReadme(project, {
    add: "npm i -D",
    typerung: "npx typerung",
    folder: "src",
    lint: ["npm run lint -- --deny-warnings"],
    build: ["npm run build"],
  });
  expect(shell.pass("npx tsc --version")).toContain("Version 7.");
  expect(plugins()).toEqual(before);
});

it("Bun with Biome", () => {
  const project = newProject("bun");
  const { write, shell } = project;
  write("bunfig.toml", "[install]\nignoreScripts = true\n");
  shell.pass("git init --quiet");
  shell.pass("bun init --yes");
  shell.pass("bun add -D --exact @biomejs/biome@2.6.11");
  shell.pass("bun run biome init");
  write("src/orders.ts", DEBT);
  shell.pass("bun run biome check --write");
  followReadme(project, {
    add: "bun add -D",
    typerung: "bun run typerung",
    folder: "src",
    lint: ["bun run biome check", "bun run lint:typerung"],
    build: ["bun run typecheck", "bun build index.ts src/orders.ts --outdir dist"],
  });
});

it("a Yarn Plug'n'Play workspace", () => {
  const project = newProject("yarn");
  const { write, read, shell } = project;
  shell.pass("yarn init --workspace");
  write(".gitignore", `${read(".gitignore")}lib\n`);
  for (const [name, dependencies] of Object.entries({ core: {}, api: { core: "workspace:^" } })) {
    write(`packages/${name}/package.json`, {
      name,
      type: "module",
      exports: "./lib/orders.js",
      scripts: { build: "tsc" },
      dependencies,
      devDependencies: { typescript: "6.0.3" },
    });
    write(`packages/${name}/tsconfig.json`, {
      compilerOptions: {
        module: "nodenext",
        lib: ["es2022"],
        declaration: true,
        skipLibCheck: true,
        rootDir: "src",
        outDir: "lib",
      },
      include: ["src"],
    });
  }
  write("packages/core/src/orders.ts", DEBT);
  write(
    "packages/api/src/send.ts",
    'import { ship } from "core";\n\nexport const send = (userId: string): object => ship(userId, "o1");\n',
  );
  write("eslint.config.mjs", 'export default [{ ignores: ["**/lib", ".pnp.*"] }];\n');
  shell.pass("yarn add -D eslint@10.17.0");
  const build = "yarn workspaces foreach --all --topological run build";
  shell.pass(build);
  followReadme(project, {
    add: "yarn add -D",
    typerung: "yarn typerung",
    folder: "packages/core/src",
    lint: ["yarn eslint --max-warnings 0"],
    build: [build],
  });
  expect(read(".pnp.cjs")).toContain("typerung");
});
