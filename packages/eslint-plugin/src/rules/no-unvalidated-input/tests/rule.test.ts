import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noUnvalidatedInput } from "../rule.ts";

/** No schema can be written for a type with a method, which leaves these cases with no suggestion. */
const files = {
  "world.d.ts": code`
    interface User { id: number; greet(): void }
    type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
    declare const text: string;
    declare function fetch(url: string): Promise<{ json(): Promise<any> }>;
    declare const http: { json<T = unknown>(): Promise<T> };
    declare function isUser(value: unknown): value is User;
    declare function isRecord(value: unknown): value is Record<string, unknown>;
    declare function isAdmin(user: User): user is User & { admin: true };
    declare function assertUser(value: unknown): asserts value is User;
    declare function show(user: User): void;
    declare function readJson(path: string): any;
    declare function vet(user: User): User;
    declare const standard: { "~standard": { types?: { output: User }; validate(value: unknown): unknown } };
    declare module "js-yaml" { export function load(text: string): unknown }
    declare module "express" { export interface Request { body: any } }
  `,
};

const quiet = (name, text, more = {}) => ({ name, code: `${text}\nexport {};`, files, ...more });
const reported = (name, text, count = 1, more = {}) => ({
  ...quiet(name, text, more),
  errors: Array.from({ length: count }, () => ({ messageId: "unvalidated" })),
});

ruleSuite(noUnvalidatedInput, {
  valid: [
    quiet(
      "types that claim nothing",
      code`
        const a: unknown = JSON.parse(text);
        const b = JSON.parse(text) as Record<string, unknown>;
        const c: Json = JSON.parse(text);
        const d: { id?: unknown } | null = JSON.parse(text);
        const e: unknown[] = JSON.parse(text);
        const f = async (): Promise<unknown> => (await fetch("")).json();
      `,
    ),
    quiet(
      "the program's own text",
      code`
        const clone = <T>(value: T): T => JSON.parse(JSON.stringify(value));
        const saved = JSON.stringify({});
        show(JSON.parse(saved));
        show(JSON.parse("{}"));
      `,
    ),
    quiet(
      "a local named JSON",
      "const f = (JSON: { parse(text: string): any }): User => JSON.parse(text);",
    ),
    quiet(
      "a json method with a type of its own",
      "declare const api: { json(): Promise<User> }; show(await api.json());",
    ),
    quiet(
      "a body that is no request's",
      "declare const mail: { body: any }; show(mail.body); const send = (request: typeof mail) => show(request.body);",
    ),
    quiet(
      "kept or passed on untyped",
      "const a = JSON.parse(text); console.log(a, String(a.id), new Error(a.message));",
    ),
    quiet("a guard before", "const a = JSON.parse(text); if (isUser(a)) show(a);"),
    quiet(
      "an assertion before",
      "const a: unknown = JSON.parse(text); assertUser(a); show(a as User);",
    ),
    quiet(
      "a guard on the next line",
      'const a = JSON.parse(text) as User; if (!isUser(a)) throw new Error("no");',
    ),
    quiet(
      "checks by hand",
      code`
        const a = JSON.parse(text);
        if (typeof a.id === "number") show(a);
        const b: Partial<User> = JSON.parse(text);
        const { id } = b;
        if (!Number.isInteger(id)) throw new Error("id");
        const c = JSON.parse(text);
        if (Array.isArray(c) && c.every(isUser)) c.forEach(show);
      `,
    ),
    quiet(
      "a Standard Schema",
      'const a = JSON.parse(text); standard["~standard"].validate(a); show(a);',
    ),
    quiet(
      "a request body that was checked, or is behind a schema",
      code`
        import type { Request } from "express";
        declare function post(...parts: unknown[]): void;
        declare function validate(schema: unknown): void;
        post((request: Request) => { assertUser(request.body); show(request.body as User); });
        post(validate(standard), (request: Request) => show(request.body));
        const users = { create: (request: Request) => show(request.body) };
        post(validate(standard), users.create);
      `,
    ),
    quiet("a listed validator", "show(vet(JSON.parse(text)));", {
      options: [{ validators: ["vet"] }],
    }),
    quiet("a source from another package", 'show(readJson(""));', {
      options: [{ sources: ["fs-extra#readJson"] }],
    }),
    quiet("a test", "show(JSON.parse(text));", { filename: "a.test.ts" }),
    quiet(
      "data that goes round",
      "let a = JSON.parse(text); a = a.next; const f = (): any => f() ?? a;",
    ),
    quiet("unresolved names", "const a: Missing = JSON.parse(text); missing(JSON.parse(text));", {
      broken: true,
    }),
  ],
  invalid: [
    reported(
      "casts, annotations, arguments and returns",
      code`
        const a = JSON.parse(text) as unknown as User;
        const b: User = JSON.parse(text) ?? a;
        show(JSON.parse(text));
        const c = <T>(): T => JSON.parse(text);
        const d: { user: User } = { user: JSON.parse(text) };
        const e: User = { ...b, ...JSON.parse(text) };
        class Store { user: User = JSON.parse(text); load() { this.user = JSON.parse(text); } }
      `,
      8,
    ),
    reported(
      "promises",
      code`
        const a = async (): Promise<User> => (await fetch("")).json();
        const b: Promise<User> = fetch("").then((reply) => reply.json());
        fetch("").then((reply) => reply.json()).then(show);
        fetch("").then((reply) => reply.json()).then((user: User) => user.id);
        fetch("").then((reply) => reply.json()).then((data) => show(data.user));
        await http.json<User>();
      `,
      6,
    ),
    reported(
      "variables, fields and lists, once for each source",
      code`
        const a = JSON.parse(text);
        show(a.owner);
        show(a.editor);
        let b;
        try { b = JSON.parse(text); } catch { b = null; }
        show(b);
        const { user } = JSON.parse(text);
        show(user);
        for (const each of JSON.parse(text)) show(each);
        const all: User[] = text.split("|").map((line) => JSON.parse(line));
      `,
      5,
    ),
    reported(
      "objects, Results and the platform's functions that hand it on",
      code`
        type Result<T> = { ok: true; value: T } | { ok: false };
        declare function ok<T>(value: T): { ok: true; value: T };
        function a(): { head: User } { const parts = { head: JSON.parse(text) }; return parts; }
        const b = (): Result<User> => ok(JSON.parse(text));
        const c = (): Promise<User> => Promise.resolve(JSON.parse(text));
        const d = (user: User): User => Object.assign({}, user, JSON.parse(text));
        const e = (): Promise<User[]> => Promise.all([""].map(async (url) => (await fetch(url)).json()));
      `,
      5,
    ),
    reported(
      "a check that comes too late",
      "const a = JSON.parse(text) as User; a.greet(); isUser(a);",
    ),
    reported(
      "each call of the file's own wrapper",
      "function read(): unknown { return JSON.parse(text); }\nshow(read() as User);\nshow(read() as User);",
      2,
    ),
    reported(
      "tests that do not check the type",
      code`
        const a = JSON.parse(text);
        if (a && typeof a === "object" && isRecord(a)) show(a as unknown as User);
        const b: User = JSON.parse(text);
        isAdmin(b);
        const c = JSON.parse(text);
        if (typeof c.id === "number" && c.state !== "failed") show(c.owner);
      `,
      3,
    ),
    reported(
      "YAML under another name",
      'import { load as read } from "js-yaml";\nshow(read(text) as User);',
    ),
    reported(
      "request bodies",
      code`
        import type { Request } from "express";
        const a = (request: Request) => show(request.body);
        const b = ({ body }: Request) => show(body.user);
      `,
      2,
    ),
    reported("JSON.parse out of its object", "const { parse } = JSON; show(parse(text));"),
    reported(
      "a handler of no known framework",
      "const f = (req: { body: unknown }, res: object) => req.body as User;",
    ),
    reported("a listed source", 'show(readJson(""));', 1, { options: [{ sources: ["readJson"] }] }),
    reported(
      "the real yaml and express",
      code`
        import type { Request } from "express";
        import YAML, { parse } from "yaml";
        interface User { greet(): void }
        const a: User[] = [parse(""), YAML.parse("")];
        const b = (request: Request) => request.body as User;
        const c = (request: Request<object, unknown, User>) => request.body.greet();
      `,
      4,
      { files: {} },
    ),
  ],
});
