import { spawn } from "node:child_process";
import { once } from "node:events";

export interface RunOptions {
  env?: Record<string, string | undefined> | undefined;
  /** A guard against hangs, wide enough that a busy machine fails no test. */
  timeout?: number | undefined;
}

export interface Ending {
  code: number | null;
  stdout: string;
  /** Both streams, as they came. */
  output: string;
}

// A user's program has none of the test runner's settings. `NODE_PATH` would even let it find the workspace's modules.
export const inherited = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(NODE_(PATH|OPTIONS|ENV)|VITEST.*|FORCE_COLOR)$/.test(name)),
);

/** Runs a program to its end, however it ends. One that hangs is killed, with its children, and that is an error. */
export async function attempt(cwd: string, program: string, args: string[], options: RunOptions = {}): Promise<Ending> {
  const { env, timeout = 180_000 } = options;
  const child = spawn(program, args, {
    cwd,
    env: { ...inherited, NO_COLOR: "1", ...env },
    stdio: ["ignore", "pipe", "pipe"],
    detached: true,
  });
  let stdout = "";
  let output = "";
  child.stdout.setEncoding("utf8").on("data", (text) => {
    stdout += text;
    output += text;
  });
  child.stderr.setEncoding("utf8").on("data", (text) => {
    output += text;
  });

  const deadline = AbortSignal.timeout(timeout);
  const kill = (): unknown => child.pid && process.kill(-child.pid, "SIGKILL");
  deadline.addEventListener("abort", kill);
  const [code] = await once(child, "close").finally(() => deadline.removeEventListener("abort", kill));
  if (deadline.aborted) throw new Error(`${program} ${args.join(" ")} did not end in ${timeout} ms\n${output}`);
  return { code, stdout, output };
}

/** Gives the standard output of a program that must succeed. */
export async function run(cwd: string, program: string, args: string[], options?: RunOptions): Promise<string> {
  const { code, stdout, output } = await attempt(cwd, program, args, options);
  if (code !== 0) throw new Error(`${program} ${args.join(" ")} ended with code ${code}\n${output}`);
  return stdout;
}
