import type { KeySet } from "./keys.ts";
import type { Scope } from "./scope.ts";

/** How a function gets at its key. */
export interface Subject {
  /** The function's first parameter. */
  readonly parameter: string;
  /** The argument for it, with `#` for the key. */
  readonly argument: string;
  /** The expression that is tested. */
  readonly key: string;
  readonly typeParameters?: string;
  /** Whether the last member never gets as far as the test, so that it needs no arm. */
  readonly excludesLast?: boolean;
}

export function subjectOf(scope: Scope, { type, members, isOpen }: KeySet): Subject {
  const { dice, draft } = scope;
  const name = dice.favour(["mode", "type", "status", "kind", "value", "roleId", "handler"]);
  const labels = members.map(({ label }) => label);
  const listing =
    isOpen && dice.oneIn(3) ? ` // ${members.map(({ value }) => value).join(", ")}` : "";
  const direct: Subject = { parameter: `${name}: ${type}`, argument: "#", key: name };
  const holder = (): string =>
    draft.declare(
      "Job",
      `interface @@ {\n${dice.favour(["", "readonly "])}${name}${draft.isLoose && dice.oneIn(2) ? "?" : ""}: ${type};${listing}\nuserId: string;\n}`,
    );
  const member = (key: string, parameter = `job: ${holder()}`): Subject => {
    if (parameter.startsWith("job:")) scope.texts.push("job.userId");
    return { parameter, argument: `{ ${name}: #, userId: "u2" }`, key };
  };
  const variants = (): string => {
    const shapes = labels.map((label, index) => {
      const tag = isOpen || /^[A-Z]+\d*\b/.test(label) ? members[index]?.value : label;
      return `\n| { ${name}: ${tag}; userId: string; extra${index}?: number }`;
    });
    return draft.declare("Task", `type @@ =${shapes.join("")};`);
  };

  const unusual = (): Subject =>
    dice.make<Subject>(
      () => member(`job["${name}"]`),
      () => member(`job?.${name}`, `job : ${holder()} | undefined`),
      () => member(name, `{ ${name} }: ${holder()}`),
      () => member(scope.local(`const @@ = job.${name};`, "chosen")),
      () => member(scope.local(`const { ${name}: @@ } = job;`, "chosen"), `job: ${variants()}`),
      () => member(`job.${name}`, `job: ${variants()}`),
      () => ({ ...direct, parameter: `${name}: ${type} = ${labels[0]}` }),
      () => ({ ...direct, parameter: `${name}: K`, typeParameters: `<K extends ${type}>` }),
      () => ({
        ...direct,
        parameter: `${name}: ${type} | undefined`,
        key: `${name} ?? ${labels[1]}`,
        excludesLast: /^(?:null|undefined)$/.test(labels.at(-1) ?? ""),
      }),
      () => ({ ...direct, key: `note(${name})` }),
      () => ({ ...direct, key: scope.local(`let @@ = ${name};`, "current") }),
      () => ({
        parameter: `steps: (${type})[]`,
        argument: "[#]",
        key: dice.pick(["steps[0]!", "steps.pop()!"]),
      }),
      () => ({
        parameter: `next: () => ${type}`,
        argument: '() => (console.log("read"), #)',
        key: "next()",
      }),
      () => {
        scope.lines.push(`if (${name} === ${labels.at(-1)}) throw new RangeError("early");`);
        return { ...direct, excludesLast: true };
      },
      () => {
        const probe = draft.declare(
          "Probe",
          `class @@ {\nstored: ${type};\nconstructor(given: ${type}) {\nthis.stored = given;\n}\nget ${name}(): ${type} {\nconsole.log("get");\nreturn this.stored;\n}\n}`,
        );
        return { parameter: `probe: ${probe}`, argument: `new ${probe}(#)`, key: `probe.${name}` };
      },
    );
  return dice.make(
    () => direct,
    () => direct,
    () => member(`job.${name}`),
    unusual,
    unusual,
  );
}
