import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  // A TCP server's address is never a path.
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Runs `body` beside an empty Redis server of its own. */
export async function withRedis(folder: string, body: (port: number) => Promise<void>): Promise<void> {
  const port = await freePort();
  const server = spawn("redis-server", ["--bind", "127.0.0.1", "--port", `${port}`, "--save", ""], { cwd: folder });
  const ended = once(server, "close");
  let log = "";
  const ready = new Promise<void>((resolve, reject) => {
    server.stdout.on("data", (text) => {
      log += text;
      if (log.includes("Ready to accept connections")) resolve();
    });
    ended.then(() => reject(new Error(`Redis did not start\n${log}`)), reject);
  });
  try {
    await ready;
    await body(port);
  } finally {
    server.kill();
    await ended;
  }
}
