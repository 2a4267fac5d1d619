export function run(command: string, argument: string): void {
  if (command === "say") {
    console.log(argument);
  } else if (command === "warn") {
    console.warn(argument);
  } else if (command === "fail") {
    console.error(argument);
  } else {
    throw new Error(`No command ${command}`);
  }
}

export const greet = (): void => {
  run("say", "Hello");
};
