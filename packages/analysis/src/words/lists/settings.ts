export const CONFIG_WORD = "(?:config|configuration|env|environment|settings)";

export const NAMES_WORKERS = /worker|thread/i;

/** Any other word, as in `downloadWorkers` or `workerTimeout`, makes it some other number. */
export const WORKER_COUNT_WORDS = new Set(
  "count cpu default max n num number of parallel pool size thread threads total worker workers".split(
    " ",
  ),
);

export const HOLDS_SETTINGS = /config|opt(?:ion)?s|settings|defaults|pool|args|flags/i;

export const DOES_IO =
  /\b(?:fetch|axios|https?(?!:)|bullmq|p-?limit|p-?queue|p-?map|download|upload|sqs|kafka|redis)\b/i;

export const LIMITS_IO = /concurren|limit|semaphore|connection|socket|queue/i;

/** Process managers and test runners number their workers in these. No person sets them. */
export const WORKER_NUMBERS =
  /^(?:NODE_APP_INSTANCE|pm_id|JEST_WORKER_ID|VITEST_(?:POOL|WORKER)_ID)$/;

/** The operating system sets these. They describe the machine, and are no settings of a project. */
export const SYSTEM_VARIABLES =
  /^(?:PATH|PATHEXT|HOME|USERPROFILE|(?:LOCAL)?APPDATA|SHELL|COMSPEC|TERM|TMPDIR|TEMP|TMP|PWD|TZ|LANG|LC_\w+|(?:HTTPS?|ALL|NO)_PROXY|XDG_\w+)$/i;

/** Bundlers write these into a browser's code, wherever their names are spelt out. */
export const PUBLIC_VARIABLES = /^(?:(?:[A-Z]+_)?PUBLIC|VITE|REACT_APP|GATSBY)_/;

/** The values of `NODE_ENV` that tools and libraries look for. */
export const NODE_ENVS: readonly string[] = ["development", "production", "test", "staging"];
