import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Redis } from "ioredis";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export async function kill(child) {
  if (child && child.exitCode === null && child.signalCode === null && child.kill("SIGKILL")) await once(child, "exit");
}

/** A Redis server of the test's own, on a free loopback port. */
export async function startRedis(...flags) {
  const port = await freePort();
  const dir = mkdtempSync(join(tmpdir(), "upshot-redis-"));
  const connection = { host: "127.0.0.1", port };
  let child: ReturnType<typeof spawn>;
  const redis = {
    connection,
    url: `redis://127.0.0.1:${port}`,
    start: () =>
      new Promise((resolve, reject) => {
        child = spawn("redis-server", [
          "--bind",
          "127.0.0.1",
          "--port",
          `${port}`,
          "--dir",
          dir,
          "--save",
          "",
          ...flags,
        ]);
        let log = "";
        child.stdout.on("data", (text) => {
          log += text;
          if (log.includes("Ready to accept connections")) resolve(redis);
        });
        child.once("error", reject).once("exit", () => reject(new Error(`redis-server exited:\n${log}`)));
      }),
    crash: () => kill(child),
    freeze: () => child.kill("SIGSTOP"),
    async call(...command) {
      const client = new Redis(connection);
      return client.call(...command).finally(() => client.disconnect());
    },
    async stop() {
      await kill(child);
      rmSync(dir, { recursive: true, force: true });
    },
  };
  return redis.start();
}
