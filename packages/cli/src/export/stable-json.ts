import { CannotRun, causeOf } from "../exit.ts";

const MOST_PROBLEMS = 20;
/** Python's parser, among others, gives up not far beyond this. */
const DEEPEST = 500;

interface Walk {
  readonly problems: string[];
  /** The objects being written, with their paths. Meeting one again is a cycle. */
  readonly open: Map<object, string>;
}

/**
 * A value as JSON text with sorted keys. Where `JSON.stringify` would drop or change something
 * without a word, this throws, and names each such place by its path from `name`.
 */
export function stableJson(value: unknown, name: string): string {
  const walk: Walk = { problems: [], open: new Map() };
  const text = write(value, name, walk);
  if (walk.problems.length === 0) return `${text}\n`;
  const lines = walk.problems.slice(0, MOST_PROBLEMS);
  if (walk.problems.length > MOST_PROBLEMS) lines.push("and more");
  throw new CannotRun(`JSON cannot hold this value:\n  ${lines.join("\n  ")}`);
}

function write(value: unknown, path: string, walk: Walk): string {
  const reject = (what: string): string => {
    walk.problems.push(`${path} ${what}`);
    return "";
  };
  const misfit = describeMisfit(value);
  if (misfit) return reject(`is ${misfit}`);
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const holder = walk.open.get(value);
  if (holder !== undefined) return reject(`is a cycle back to ${holder}`);
  if (walk.open.size >= DEEPEST) return reject(`is more than ${DEEPEST} levels deep`);

  walk.open.set(value, path);
  const lines = memberLines(value, path, walk);
  walk.open.delete(value);
  const [opening, closing] = Array.isArray(value) ? ["[", "]"] : ["{", "}"];
  if (lines.length === 0) return opening + closing;
  const margin = `\n${"  ".repeat(walk.open.size)}`;
  return `${opening}${margin}  ${lines.join(`,${margin}  `)}${margin}${closing}`;
}

function memberLines(value: object, path: string, walk: Walk): string[] {
  const lines: string[] = [];
  const isArray = Array.isArray(value);
  for (const key of keysOf(value)) {
    if (walk.problems.length > MOST_PROBLEMS) break;
    const place = path + accessor(key);
    if (typeof key === "symbol") walk.problems.push(`${place} has a symbol for a key`);
    else if (!Object.hasOwn(value, key)) walk.problems.push(`${place} is a hole in the array`);
    else if (!isArray)
      lines.push(`${JSON.stringify(key)}: ${writeMember(value, key, place, walk)}`);
    else if (typeof key === "number") lines.push(writeMember(value, key, place, walk));
    else walk.problems.push(`${place} is a named property of an array`);
  }
  return lines;
}

function writeMember(holder: object, key: string | number, path: string, walk: Walk): string {
  let member: unknown;
  try {
    member = Reflect.get(holder, key);
  } catch (error) {
    walk.problems.push(`${path} throws when it is read: ${causeOf(error)}`);
    return "";
  }
  return write(member, path, walk);
}

/** An array's indexes, holes included, then the names by code unit, which no locale changes. */
function* keysOf(value: object): Generator<PropertyKey> {
  const length = Array.isArray(value) ? value.length : 0;
  for (let index = 0; index < length; index++) yield index;
  yield* Object.keys(value)
    .filter((key) => !/^(?:0|[1-9]\d*)$/.test(key) || Number(key) >= length)
    .sort();
  yield* Object.getOwnPropertySymbols(value).filter((symbol) =>
    Object.prototype.propertyIsEnumerable.call(value, symbol),
  );
}

function accessor(key: PropertyKey): string {
  if (typeof key !== "string") return `[${String(key)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}

const WAYS_OUT: ReadonlyMap<string, string> = new Map([
  ["Date", "use toISOString()"],
  ["Map", "use Object.fromEntries()"],
  ["Promise", "await it"],
  ["Set", "spread it into an array"],
]);

function describeMisfit(value: unknown): string | undefined {
  if (value === undefined) return "undefined; use null, or leave it out";
  if (typeof value === "number") return Number.isFinite(value) ? undefined : String(value);
  if (value === null || typeof value === "string" || typeof value === "boolean") return undefined;
  if (typeof value !== "object") return `a ${typeof value}`;
  const prototype = Object.getPrototypeOf(value) as { constructor?: { name?: string } } | null;
  const plain: unknown = Array.isArray(value) ? Array.prototype : Object.prototype;
  if (prototype === null || prototype === plain) return undefined;
  const kind = Object.hasOwn(prototype, "constructor") ? prototype.constructor?.name : undefined;
  // Another realm, such as `node:vm` makes, has an Object and an Array of its own.
  if (kind === "Object" || kind === "Array") return undefined;
  if (!kind) return "an object with a prototype of its own";
  const wayOut = WAYS_OUT.get(kind);
  return wayOut ? `a ${kind}; ${wayOut}` : `an instance of ${kind}`;
}
