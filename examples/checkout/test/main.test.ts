import { spawn } from "node:child_process";
import { once } from "node:events";
import { Agent } from "node:http";
import { fileURLToPath } from "node:url";
import { expect, it, onTestFinished } from "vitest";
import { connect, eventually, order, post } from "./support.js";

const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));

it("on SIGTERM, finishes a request in flight, refuses new ones, and exits by itself", async () => {
  const child = spawn(process.execPath, [main], { env: { ...process.env, PORT: "0" } });
  onTestFinished(() => child.kill("SIGKILL"));
  const closed = once(child, "close");
  const output = { stdout: "", stderr: "" };
  for (const name of Object.keys(output)) child[name].on("data", (chunk) => (output[name] += chunk));
  await eventually(() => output.stdout).toContain("curl");
  const [url] = output.stdout.match(/http:\/\/127\.0\.0\.1:\d+/);

  // The order is held back until the drain has begun, so it is surely in flight, and still needs the upstream.
  const agent = new Agent({ keepAlive: true });
  const { client, answer } = connect(url, { agent, headers: { expect: "100-continue" } });
  await once(client, "continue");
  child.kill("SIGTERM");
  await eventually(() => output.stdout).toContain("Draining");
  await eventually(() => post(url, "{")).toEqual({ error: "ECONNREFUSED" });

  client.end(order());
  expect(await answer).toMatchObject({ status: 201, headers: { connection: "close" }, body: { amount: 900 } });
  expect(await closed).toEqual([0, null]);
  expect(output.stderr).toBe("");
});
