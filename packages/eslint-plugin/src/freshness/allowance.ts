const MOST_MS = 100;
const SHARE_OF_WORK = 0.01;

let leftMs = MOST_MS;
let counted = performance.eventLoopUtilization();

/**
 * Does a job if there is time for it. Comparing a project with the disk for each of its files would
 * be quadratic, so a batch of files spends a hundredth of its time on it. An editor's process waits
 * for a person between lints, and all of that time counts.
 */
export function ifTimeAllows<Result>(job: () => Result): Result | undefined {
  const now = performance.eventLoopUtilization();
  const earned = now.idle - counted.idle + (now.active - counted.active) * SHARE_OF_WORK;
  leftMs = Math.min(MOST_MS, leftMs + earned);
  counted = now;
  if (leftMs <= 0) return undefined;
  const start = performance.now();
  const result = job();
  leftMs -= performance.now() - start;
  return result;
}
