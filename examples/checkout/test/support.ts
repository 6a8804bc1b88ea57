import { once } from "node:events";
import { createServer, request } from "node:http";
import { json, text } from "node:stream/consumers";
import { Pool } from "@upshot/concurrency";
import { Future } from "@upshot/future";
import { expect, onTestFinished, vi } from "vitest";
import { listen } from "../src/listen.js";
import { createService } from "../src/service.js";

export const HOUR = 3_600_000;
export const PRICE = 450;

/** Waits for what must come to hold. The limit guards against a hang, and says nothing of speed. */
export const eventually = (read) => expect.poll(read, { interval: 2, timeout: 20_000 });

/** What the upstream can do with a call. */
export const moves = {
  pay: (response, { card, amount }) => response.writeHead(201).end(JSON.stringify({ id: `ch_${card}`, amount })),
  decline: (response) => response.writeHead(402).end("declined"),
  fail: (response) => response.writeHead(500).end("sorry"),
  throttle: (response) => response.writeHead(429, { "retry-after": "0" }).end(),
  reset: (response) => response.destroy(),
  cutReceipt: (response) => response.writeHead(201).write('{"id":', () => response.destroy()),
  failEndlessly: (response) => response.writeHead(503).write("sorry"),
  stall: () => {},
  stallReceipt: (response) => response.writeHead(201).write('{"id":'),
};

/** The service on loopback, before an upstream that hands each call to `onCall`. It all ends with the test. */
export async function start(onCall, { deadline = HOUR, onHand = 10, around = (run) => run(), ...options } = {}) {
  const open = new Set();
  // With no idle timeout, a pause of the machine cannot close a connection under an attempt.
  const upstream = createServer({ keepAliveTimeout: 0 }, async (incoming, response) => {
    open.add(response);
    response.on("close", () => open.delete(response));
    const charge = await json(incoming).catch(() => undefined);
    if (charge) onCall(response, { ...charge, key: incoming.headers["idempotency-key"] });
  });
  await once(upstream.listen(0, "127.0.0.1"), "listening");

  const reported = [];
  const restore = Future.onUnobservedFailure((error) => reported.push(error), { after: 0 });
  const log = vi.spyOn(console, "error").mockImplementation((error) => reported.push(error));

  const tea = { price: PRICE, onHand, reserved: 0 };
  const url = `http://127.0.0.1:${upstream.address().port}`;
  const payments = { url, pool: Pool(8), backoff: 1, patience: HOUR, ...options };
  const app = createService({ stock: new Map([["tea", tea]]), payments, deadline });
  const server = await listen({ fetch: (incoming) => around(() => app.fetch(incoming), incoming) }).open();

  onTestFinished(async () => {
    await server[Symbol.asyncDispose]();
    upstream.close().closeAllConnections();
    log.mockRestore();
    restore();
  });
  return { url: server.value, tea, pool: payments.pool, open, reported };
}

export const order = (fields) => JSON.stringify({ sku: "tea", quantity: 2, card: "good", ...fields });

/** Opens a request, for the caller to write. Its `answer` is the error's code if the connection fails. */
export function connect(url, options) {
  const client = request(`${url}/checkout`, { method: "POST", agent: false, ...options });
  const answer = new Promise((resolve, reject) => client.on("response", resolve).on("error", reject))
    .then(async (response) => {
      const { statusCode: status, headers } = response;
      return { status, headers, body: JSON.parse(await text(response)) };
    })
    .catch((error) => ({ error: error.code ?? error }));
  return { client, answer };
}

export function post(url, body, options) {
  const { client, answer } = connect(url, options);
  client.end(body);
  return answer;
}
