import { code } from "@typerung/contract/code";
import { fixes } from "./outcomes.ts";

const chain = (word) => `
        if (unit === "kg") text = "${word} kilos";
        else if (unit === "m") text = "${word} metres";
        else if (unit === "s") text = "${word} seconds";
        else text = "";
        break;`;

fixes(
  "two dispatches of one function, telling them apart by their outer case",
  code`
    export function explain(fault: number | "too_few" | "too_many", unit: string): string {
      let text = "";
      switch (fault) {
        case "too_few":${chain("More")}
        case "too_many":${chain("Fewer")}
      }
      return text;
    }
  `,
  ["const tooFewTextByUnit =", "const tooManyTextByUnit ="],
  { calls: ['explain("too_few", "m")', 'explain("too_many", "s")', 'explain("too_many", "?")'] },
);

fixes(
  "what is appended to a string, as a suffix",
  code`
    export function line(speed: string): string {
      let str = "run";
      switch (speed) {
        case "slow": str += " -1"; break;
        case "even": str += " -5"; break;
        case "fast": str += " -9"; break;
      }
      return str;
    }
  `,
  ["const suffixBySpeed ="],
  { calls: ['line("slow")', 'line("other")'] },
);

fixes(
  "a lookup, without its function's verb",
  code`
    export function inferLanguage(extension: string): string {
      switch (extension) {
        case "py": return "Python";
        case "rs": return "Rust";
        case "rb": return "Ruby";
        default: return "Text";
      }
    }
  `,
  ["const languageByExtension ="],
  { calls: ['inferLanguage("rs")', 'inferLanguage("md")'] },
);

fixes(
  "a short handler for many labels, which is written once",
  code`
    export function price(day: string, base: number): number {
      switch (day) {
        case "mon": case "tue": case "wed": case "thu": case "fri": return Math.round(base * 0.8);
        case "sat": return base * 2;
        case "sun": return base + 1;
        default: return base;
      }
    }
  `,
  ['["fri", handleMon]'],
  { calls: ['price("wed", 10)', 'price("sat", 10)', 'price("", 10)'] },
);

fixes(
  "handlers that would skip two locals, by passing the locals by name",
  code`
    export class Parcel {
      weight = 3;
      fee(plan: string, distance: number, value: number): number {
        switch (plan) {
          case "bulk": return this.weight * 2;
          case "far": return distance / 10;
          case "insured": return value / 100;
          case "free": return Math.min(0, 1);
          default: return 5;
        }
      }
    }
  `,
  ['["insured", ({ value }) =>', "handler({ parcel: this, distance, value })"],
  {
    calls: ["bulk", "far", "insured", "free", ""].map(
      (plan) => `new Parcel().fee("${plan}", 40, 900)`,
    ),
  },
);

fixes(
  "a method's arms, naming `this` without the version of its class",
  code`
    export class RouterV2 {
      open(): string { return "opened"; }
      route(verb: string): string {
        switch (verb) {
          case "open": return this.open();
          case "loud": return this.open().toUpperCase();
          case "trim": return this.open().slice(1);
          default: return "";
        }
      }
    }
  `,
  ["(router) => router.open()"],
  { calls: ['new RouterV2().route("loud")', 'new RouterV2().route("")'] },
);

fixes(
  "tables whose functions have no noun for the result",
  code`
    type LevelName = "low" | "mid" | "top";
    export function describeBackupJobFailure(reason: string): string {
      switch (reason) {
        case "disk": return "The disk is full";
        case "net": return "The network is down";
        case "auth": return "The key was refused";
        default: return "";
      }
    }
    export function levelOf(level: string): LevelName {
      switch (level) {
        case "1": return "low";
        case "2": return "mid";
        case "3": return "top";
        default: return "low";
      }
    }
  `,
  ["const textByReason =", "const levelNames ="],
  { calls: ['describeBackupJobFailure("net")', 'levelOf("2")', 'levelOf("9")'] },
);

const giving = (head, [a, b, c]) => code`
  export function ${head} {
    switch (mode) {
      case "a": return ${a};
      case "b": return ${b};
      case "c": return ${c};
      default: throw new Error(mode);
    }
  }
`;
const SUMS = ["n + 1", "n * 2", "-n"];

for (const [host, arms, name] of [
  ["formatPrices", ["n.toFixed(1)", "n.toFixed(2)", "String(n)"], "priceFormatters"],
  ["toString", ["n.toFixed(1)", "n.toFixed(2)", "String(n)"], "modeFormatters"],
  ["generate", SUMS, "modeGenerators"],
  ["counterReducer", SUMS, "counterReducers"],
  ["getShippingCost", SUMS, "shippingCostByMode"],
  ["processOrder", SUMS, "modeHandlers"],
  ["getBadge", ["{ size: 1 }", "{ size: 2 }", "{ size: 3 }"], "badgeFactories"],
  ["toFileMode", ["1", "2", "4"], "fileModes"],
]) {
  fixes(
    `the arms of ${host}, as ${name}`,
    giving(`${host}(mode: string, n: number)`, arms),
    [`const ${name} =`],
    { calls: [`${host}("b", 3)`, `${host}("z", 3)`] },
  );
}

fixes(
  "a wrapped callback, by the name of its variable",
  code`
    const memo = (make: () => string): string => make();
    export function Button(size: string): string {
      const padding = memo(() => {
        switch (size) {
          case "s": return "p-1";
          case "m": return "p-2";
          case "l": return "p-4";
          default: return "";
        }
      });
      return padding;
    }
  `,
  ["const paddingBySize ="],
  { calls: ['Button("m")', 'Button("")'] },
);
