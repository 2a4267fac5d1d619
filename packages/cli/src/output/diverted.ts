/** Runs the user's code with its output on standard error, where it cannot spoil JSON or a diff. */
export async function diverted<Result>(work: () => Promise<Result>): Promise<Result> {
  const { stdout, stderr } = process;
  const own = Object.getOwnPropertyDescriptor(stdout, "write");
  stdout.write = stderr.write.bind(stderr);
  try {
    return await work();
  } finally {
    if (own) Object.defineProperty(stdout, "write", own);
    else Reflect.deleteProperty(stdout, "write");
  }
}
