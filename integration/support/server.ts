import { spawn } from "node:child_process";
import { once } from "node:events";
import type { TestContext } from "vitest";
import { inherited } from "./run.js";

export interface Server {
  url: string;
  /** Ends the server, and gives all that it wrote to its standard error. */
  stop(): Promise<string>;
}

/** Starts a Node program that prints its address on 127.0.0.1. It lasts no longer than the test. */
export async function startServer(
  { onTestFinished }: TestContext,
  cwd: string,
  args: string[],
  env: Record<string, string>,
): Promise<Server> {
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...inherited, NO_COLOR: "1", ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const closed = once(child, "close");
  let stdout = "";
  let stderr = "";
  child.stderr.setEncoding("utf8").on("data", (text) => {
    stderr += text;
  });

  async function stop(): Promise<string> {
    child.kill("SIGKILL");
    await closed;
    return stderr;
  }
  onTestFinished(async () => void (await stop()));

  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.setEncoding("utf8").on("data", (text) => {
      stdout += text;
      const [address] = /http:\/\/127\.0\.0\.1:\d+(?=\s)/.exec(stdout) ?? [];
      if (address) resolve(address);
    });
    closed.then(() => reject(new Error(`${args.join(" ")} ended before it listened\n${stdout}${stderr}`)), reject);
  });
  return { url, stop };
}
