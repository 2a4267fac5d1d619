import { stripVTControlCharacters } from "node:util";

const CLEAR_LINE = "\r\u001B[2K";

let showsProgress = false;

/** Writes a command's result to standard output. */
export function print(text: string): void {
  write(process.stdout, text);
}

/** Writes to standard error, for what must stay out of a piped result. */
export function printAside(text: string): void {
  write(process.stderr, text);
}

/** Says what is going on, on one line that is redrawn. A pipe gets nothing. */
export function progress(text: string): void {
  if (!isTerminal(process.stderr)) return;
  showsProgress = true;
  process.stderr.write(CLEAR_LINE + text.slice(0, (process.stderr.columns || 80) - 1));
}

export function endProgress(): void {
  if (showsProgress) process.stderr.write(CLEAR_LINE);
  showsProgress = false;
}

function write(stream: NodeJS.WriteStream, text: string): void {
  endProgress();
  const keepsColour = isTerminal(stream) && !process.env["NO_COLOR"];
  stream.write(`${keepsColour ? text : stripVTControlCharacters(text)}\n`);
}

function isTerminal(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY && process.env["TERM"] !== "dumb";
}
