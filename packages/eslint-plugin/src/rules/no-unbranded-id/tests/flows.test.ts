import { contractBreaches, errorsOf } from "@typerung/contract/contract-breaches";
import { fix } from "@typerung/contract/memory-lint";
import { describe, expect, it } from "vitest";
import { noUnbrandedId } from "../rule.ts";

const config = {
  plugins: { typerung: { rules: { "no-unbranded-id": noUnbrandedId } } },
  rules: { "typerung/no-unbranded-id": "error" },
};
// Only under this option does the compiler reject a comparison of two soft brands.
const compilerOptions = { exactOptionalPropertyTypes: true };
const fixed = (files) => fix({ files, config, compilerOptions }, Object.keys(files));
const brand = (kind) => `type ${kind} = string & { readonly __brand?: "${kind}" };\n`;

// In each of these a user's ID meets an order's, so branding both by name breaks the build.
const MEETINGS = {
  comparison: "function f(userId: U, orderId: O) { return userId === orderId; }",
  "case label": "function f(userId: U, orderId: O) { switch (userId) { case orderId: } }",
  "inferred variable": "function f(userId: U, orderId: O) { let x = userId; x = orderId; }",
  "evolving variable": "function f(userId: U) { let x; x = userId; take(x); }",
  "evolving array": "function f(userId: U) { const x = []; x.push(userId); x.forEach(take); }",
  "default value": "function f(userId: U, orderId: O = userId) {}",
  "ternary and fallback": "function f(userId?: U) { take((userId ? userId : null) ?? ''); }",
  "array literal": "function f(userId: U, orderId: O) { [userId].includes(orderId); }",
  "array parameter": "function f(userIds: U[]) { for (const x of userIds) take(x); }",
  "array method": "function f(userIds: U[]) { userIds.filter(Boolean).map((x) => take(x)); }",
  "point-free callback": "function f(userIds: U[]) { userIds.forEach(take); }",
  "annotated callback": "function f(userIds: U[]) { userIds.forEach((orderId: O) => {}); }",
  "map key": "function f(userId: U, orderId: O) { new Map([[userId, 1]]).get(orderId); }",
  "map rows": "function f(userId: U, orderId: O) { new Map([[userId, 1], [orderId, 2]]); }",
  set: "function f(userIds: U[], orderId: O) { new Set(userIds).has(orderId); }",
  tuple: "function f(userId: U) { const [, x] = [1, userId] as const; take(x); }",
  "spread tuple":
    "function g(n: number, orderId: O) {} function f(userId: U) { g(...([1, userId] as const)); }",
  "state hook":
    "declare function useState<S>(s: S): [S, (next: S) => void]; function f(userId: U, orderId: O) { const [, set] = useState(userId); set(orderId); }",
  "ref hook":
    "declare function useRef<T>(v: T): { current: T }; function f(userId: U, orderId: O) { useRef(userId).current = orderId; }",
  "memo hook":
    "declare function memo<T>(f: () => T): T; function f(userId: U) { take(memo(() => ({ x: userId })).x); }",
  "wrapped function":
    "declare function wrap<F>(f: F): F; function f(userId: U) { wrap((orderId: O) => {})(userId); }",
  "wrapped factory, passed on":
    "declare function wrap<R>(f: () => R): () => R; declare function serve(make: () => { send: (orderId: O, n: number) => void }): void; function f(port: { post: (userId: U, n: number) => void }) { serve(wrap(() => ({ send: port.post }))); }",
  "wrapped generator, passed on":
    "declare function co<R>(f: () => Generator<number, R>): () => Promise<R>; declare function serve(make: () => Promise<{ send: (orderId: O) => void }>): void; function f(port: { post: (userId: U) => void }) { serve(co(function* () { yield 1; return { send: port.post }; })); }",
  "literal made apart from its use":
    "interface Sink { send(orderId: O): void } declare function serve(sink: Sink): void; function f(post: (userId: U) => void) { const sink = { send: post }; serve(sink); }",
  "rest wrapper":
    "declare function wrap<A extends unknown[]>(f: (...a: A) => void): (...a: A) => void; function f(userId: U) { wrap(take)(userId); }",
  "shared type parameter":
    "declare function same<T>(a: T, b: T): void; function f(userId: U, orderId: O) { same(userId, orderId); }",
  "generic class":
    "class Box<T> { constructor(public v: T) {} } function f(userId: U) { take(new Box(userId).v); }",
  promise: "function f(userId: U) { Promise.resolve(userId).then((x) => take(x)); }",
  "Promise.all":
    "async function f(userId: U) { const [x] = await Promise.all([userId, 1]); take(x); }",
  "Object.values":
    "function f(userId: U) { Object.values({ x: userId }).forEach((x) => take(x)); }",
  "inferred result":
    "function g(userId: U) { return { deep: [{ userId }] }; } take(g('').deep[0].userId);",
  generator: "function* g(userId: U) { yield userId; } for (const x of g('')) take(x);",
  "inferred field": "class A { x; constructor(userId: U) { this.x = userId; } } take(new A('').x);",
  "object argument":
    "function g(o: { orderId: O }) {} function f(userId: U) { const o = { orderId: userId }; g({ ...o }); }",
  destructuring: "interface A { userId: U } function f({ userId: x }: A) { take(x); }",
  "destructuring assignment":
    "function f(a: { userId: U }, orderId: O) { ({ userId: orderId } = a); }",
  "mapped type":
    "interface A { userId: U } function f(a: Required<Pick<A, 'userId'>>) { take(a.userId); }",
  "indexed type": "interface A { userId: U } function f(x: A['userId']) { take(x); }",
  "type query": "function f(userId: U, orderId: O) { const x: typeof userId = orderId; }",
  "function type": "type Listener = (userId: U) => void; const l: Listener = take;",
  "contextual parameter": "function on(l: (userId: U) => void) {} on((x) => take(x));",
  "event map":
    "interface Events { login: (userId: U) => void } declare function on<K extends keyof Events>(k: K, l: Events[K]): void; on('login', (x) => take(x));",
  implements: "interface A { get(userId: U): void } class B implements A { get(orderId: O) {} }",
  extends: "class A { get(userId: U) {} } class B extends A { get(orderId: O) {} }",
  "structural match":
    "interface A { get(userId: U): void } class B { get(orderId: O) {} } const a: A = new B();",
  "object method": "interface A { get(userId: U): void } const a: A = { get(orderId: O) {} };",
  overload: "function f(userId: U): void; function f(orderId: O, n?: number) {}",
  "super call":
    "class A { constructor(orderId: O) {} } class B extends A { constructor(userId: U) { super(userId); } }",
  "inherited constructor":
    "class A { constructor(orderId: O) {} } class B extends A {} function f(userId: U) { new B(userId); }",
  bind: "function f(userId: U) { take.bind(null)(userId); }",
  getter:
    "class A { constructor(private userId: U) {} get x() { return this.userId; } } take(new A('').x);",
  cast: "function f(userId: U) { return userId as string & { __brand: 'OrderId' }; }",
  "record key":
    "function f(t: Record<string & { __brand?: 'OrderId' }, 1>, userId: U) { return t[userId]; }",
  narrowing: "function g(x: 'me') {} function f(userId: U) { if (userId === 'me') g(userId); }",
  "narrowing switch":
    "const t = { a: 1 }; function f(userId: U) { switch (userId) { case 'a': return t[userId]; } }",
  "object overload":
    "declare function o(x: object): number; declare function o(x: string): string; function f(userId: U): string { return o(userId); }",
  "conditional result":
    "declare function k<T>(x: T): T extends object ? 1 : 2; function f(userId: U): 2 { return k(userId); }",
  "array pattern on the left": "function f(userId: U) { let x; [x] = [userId]; take(x); }",
  "object pattern on the left":
    "function f(userId: U) { let x; ({ a: x } = { a: userId }); take(x); }",
  "two variables that evolve":
    "function f(userId: U, orderId: O) { let a, b; a = userId; b = orderId; [a].includes(b); }",
  constraint:
    "declare function find<T extends { orderId: O }>(query: T): void; function f(userId: U) { find({ orderId: userId }); }",
  "constraint of a held object":
    "declare function find<T extends { orderId: O }>(query: T): void; function f(userId: U) { const q = { orderId: userId }; find(q); }",
  "values of a declared type":
    "type A = { userId: U }; function f(a: A) { take(Object.values(a)[0]); }",
  "narrowed values of a declared type":
    "type A = { userId: U }; function f(a: A) { const x = Object.values(a)[0]; if (x === 'me') x satisfies 'me'; }",
  "any property's type": "interface A { userId: U } function f(x: A[keyof A]) { take(x); }",
  "property by a generic key":
    "declare function get<T, K extends keyof T>(o: T, k: K): T[K]; function f(a: { userId: U }) { take(get(a, 'userId')); }",
  "constant keys":
    "const K = 'k'; function f(userId: U, orderId: O) { [{ [K]: userId }[K]].includes({ 1: orderId }[1]); }",
  "generic with an inferred result":
    "function box<T>(v: T) { return { v }; } function f(userId: U) { take(box(userId).v); }",
  "function in a map":
    "function f(userId: U) { new Map([[1, (orderId: O) => {}]]).get(1)!.apply(null, [userId]); }",
  "literal before it in a generic":
    "declare function either<T>(a: T, b: T): T; function f(userId: U) { either('none', userId); }",
  "pattern before it in a generic":
    "declare function either<T>(a: T, b: T): T; function f(key: `${string}-1`, userId: U) { either(key, userId); }",
  "union before it in a generic":
    "declare function has<T>(all: T[], one: T): boolean; function f(all: ('a' | 'b')[], userId: U) { has(all, userId); }",
  "handler typed by a type argument":
    "type H = (userId: U) => { orderId: O }; new Map<1, H>([[1, (x) => ({ orderId: x })]]);",
  "bound argument": "function f(userId: U) { take.bind(null, userId); }",
  "borrowed parameter list":
    "function relay(...args: Parameters<typeof take>) {} function f(userId: U) { relay(userId); }",
  "function in an array method":
    "function all(...orderIds: O[]) {} function f(userId: U) { [all].map((g) => ({ g }))[0].g('', userId); }",
  "object made in a generic call":
    "declare function same<T>(v: T): T; function g(o: { orderId: O }) {} function f(userId: U) { const o = same({ orderId: userId }); g(o); }",
  "satisfied type query": "function f(userId: U, orderId: O) { userId satisfies typeof orderId; }",
  "results of two indirect calls":
    "function f(userId: U, orderId: O) { [(() => userId).call(null)].includes((() => orderId).call(null)); }",
  "merged interface": "interface A { userId: U } interface A { userId: string | string }",
  "two bases":
    "interface A { userId: U } interface B { userId: Text } type Text = string; interface C extends A, B {}",
  "deep mapped type":
    "type Deep<T> = { [K in keyof T]: T[K] extends object ? 'object' : T[K] }; interface A { userId: U } function f(a: Deep<A>) { const x: string = a.userId; a.userId = x; }",
};

describe("never adds an error where branding by name would", () => {
  it.each(Object.entries(MEETINGS))("%s", (_, text) => {
    const source = `export {};\ndeclare function take(orderId: O): void;\n${text}`;
    const typed = (user, order) => source.replace(/\bU\b/g, user).replace(/\bO\b/g, order);
    const errors = (files) => errorsOf({ compilerOptions }, files).map(({ message }) => message);
    const plain = { "case.ts": typed("string", "string") };
    expect(errors(plain)).toEqual([]);
    const aliases = brand("UserId") + brand("OrderId");
    expect(errors({ "case.ts": aliases + typed("UserId", "OrderId") })).not.toEqual([]);

    // Either side may also have been branded by hand.
    const halves = [typed("UserId", "string"), typed("string", "OrderId")].map((half) => ({
      "case.ts": aliases + half,
    }));
    for (const files of [plain, ...halves].filter((start) => errors(start).length === 0)) {
      const after = fixed(files);
      expect(errors(after), after["case.ts"]).toEqual([]);
      expect(after["case.ts"]).not.toMatch(/userIds?\??: OrderId|orderId: UserId/);
    }
  });
});

const kindsIn = (text) =>
  Array.from(
    fixed({ "case.ts": `export {};\n${text}` })["case.ts"].matchAll(/(\w+)\??: (\w+Id|string)\b/g),
    ([, name, type]) => `${name}:${type}`,
  ).join(" ");

describe("takes the kind from the flows", () => {
  it.each([
    [
      "a role",
      "function get(userId: string) {} function f(ownerId: string) { get(ownerId); }",
      "userId:UserId ownerId:UserId",
    ],
    [
      "a random UUID, which is of no kind",
      "declare function uuid(): `${string}-${string}`; function f(assetId: string, ownerId: string) {} f(uuid(), uuid());",
      "assetId:AssetId ownerId:OwnerId",
    ],
    [
      "a chain of roles",
      "function get(accountId: string) {} function g(sourceId: string) { get(sourceId); } function f(fromId: string) { g(fromId); }",
      "accountId:AccountId sourceId:AccountId fromId:AccountId",
    ],
    [
      "a type's id",
      "interface User { id: string } function f(authorId: string) {} declare const u: User; f(u.id);",
      "id:string authorId:UserId",
    ],
    [
      "a role with no flows",
      "function f(ownerId: string, fromId: string) {}",
      "ownerId:OwnerId fromId:string",
    ],
    [
      "a parent",
      "interface Comment { id: string; parentId: string }",
      "id:string parentId:CommentId",
    ],
    [
      "a longer name",
      "function get(eventId: string) {} function f(pollEventId: string) { get(pollEventId); }",
      "eventId:EventId pollEventId:EventId",
    ],
    [
      "a longer name that meets nothing",
      "function f(callId: string, toolCallId: string) {}",
      "callId:CallId toolCallId:ToolCallId",
    ],
    [
      "an abbreviation",
      "function get(organizationId: string) {} function f(orgId: string) { get(orgId); }",
      "organizationId:OrgId orgId:OrgId",
    ],
    [
      "a sink for any kind",
      "function log(entityId: string) {} function f(userId: string, orderId: string) { log(userId); log(orderId); }",
      "entityId:string userId:UserId orderId:OrderId",
    ],
    [
      "generics that keep two kinds apart",
      "declare function log<T>(...all: unknown[]): T; function f(userId: string, orderId: string) { log([userId, orderId], { userId, orderId }); new Map<string, string>().set(userId, orderId); }",
      "userId:UserId orderId:OrderId",
    ],
    [
      "one stray flow",
      "function get(userId: string) {} function a(userId: string) { get(userId); } function b(userId: string) { get(userId); } function c(couponId: string) { get(couponId); }",
      "userId:UserId userId:UserId userId:UserId couponId:string",
    ],
    [
      "stores of one shape that never meet",
      "class UserStore { drop(userId: string) {} } class OrderStore { drop(orderId: string) {} }",
      "userId:UserId orderId:OrderId",
    ],
  ])("%s", (_, text, kinds) => {
    expect(kindsIn(text)).toBe(kinds);
  });

  it("keeps the elements of a tuple apart", () => {
    const text =
      "function g(userId: string, orderId: string) {} async function f(ownerId: string, fromId: string) { const [a, b] = await Promise.all([ownerId, fromId]); g(a, b); }";
    expect(kindsIn(text)).toBe("userId:UserId orderId:OrderId ownerId:UserId fromId:OrderId");
  });

  it("prefers the noun that a longer name ends in", () => {
    const text =
      "function get(eventId: string) {} function tag(noteId: string) {} function f(replyEventId: string) { get(replyEventId); tag(replyEventId); }";
    expect(kindsIn(text)).toContain("eventId:EventId");
  });

  it("is not put off by a promise", () => {
    expect(kindsIn("const f = (userId: string) => Promise.resolve({ userId });")).toBe(
      "userId:UserId",
    );
  });

  it("joins two nouns that keep meeting", () => {
    const uses = [1, 2, 3].map(
      (n) =>
        `function e${n}(eventId: string) {} function t${n}(threadId: string) { e${n}(threadId); }`,
    );
    expect(kindsIn(uses.join("\n"))).not.toMatch(/ThreadId|string/);
  });

  it("does not join two nouns that keep being swapped", () => {
    const uses = [1, 2, 3, 4].map(
      (n) => `function f${n}(userId: string, orderId: string) { get(orderId, userId); }`,
    );
    expect(
      kindsIn(`function get(userId: string, orderId: string) {}\n${uses.join("\n")}`),
    ).not.toMatch(/:\w+Id/);
  });
});

it("sees the callers of a default export", () => {
  const files = {
    "cancel.ts": "export default (orderId: string) => orderId;",
    "page.ts": `import cancel from "./cancel";\n${brand("UserId")}export const f = (userId: UserId) => cancel(userId);`,
  };
  expect(fixed(files)).toEqual(files);
});

it("makes a swap of branded values fail to compile", () => {
  const files = fixed({
    "orders.ts":
      "export function getOrder(userId: string, orderId: string) { return userId + orderId; }",
    "page.ts":
      'import { getOrder } from "./orders";\nexport const show = (userId: string, orderId: string) => getOrder(userId, orderId);',
  });
  expect(errorsOf({}, files)).toEqual([]);
  const swapped = {
    ...files,
    "page.ts": files["page.ts"].replace("(userId, orderId)", "(orderId, userId)"),
  };
  expect(errorsOf({}, swapped)).toHaveLength(1);
});

it("keeps the contract across files, with a local alias in another file's declarations", async () => {
  const files = {
    "case.ts":
      'import { describe } from "./users";\nexport const owner = (ownerId: string) => describe(ownerId);',
    "users.ts": "export const describe = (userId: string) => ({ userId });",
    "view.tsx":
      'import { owner } from "./case";\nexport const View = (props: { authorId: string }) => owner(props.authorId);',
  };
  expect(Object.values(fixed(files)).join()).not.toContain(": string");
  expect(
    await contractBreaches({
      entry: "case.ts",
      files,
      config,
      compilerOptions: { declaration: true },
    }),
  ).toEqual([]);
});
