import { Pool } from "@upshot/concurrency";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { connect, eventually, HOUR, moves, order, PRICE, post, start } from "./support.js";

const { pay, decline, fail, reset, cutReceipt, failEndlessly, stall, stallReceipt } = moves;
const answerWith = (status, headers, body) => (response) => response.writeHead(status, headers).end(body);
const retryAfter = (value) => answerWith(429, { "retry-after": value });

/** The service, before an upstream that makes these moves in turn. */
async function scripted(script, options) {
  const calls = [];
  const shop = await start((response, charge) => {
    calls.push({ ...charge, at: Date.now() });
    script[calls.length - 1](response, charge);
  }, options);
  return { ...shop, calls };
}

async function expectNothingSold({ tea, open, pool }) {
  await eventually(() => [tea.reserved, open.size, pool.active]).toEqual([0, 0, 0]);
  expect(tea.onHand).toBe(10);
}

describe("answers", () => {
  it("201 with the receipt, and takes the items from the stock", async () => {
    const { url, tea } = await scripted([pay]);
    expect(await post(url, order())).toMatchObject({ status: 201, body: { id: "ch_good", amount: 2 * PRICE } });
    expect(tea).toMatchObject({ onHand: 8, reserved: 0 });
  });

  it.each([
    [400, "not JSON", "{", []],
    [402, "declined", order(), [decline]],
    [404, "unknown item", order({ sku: "jam" }), []],
    [409, "sold out", order({ quantity: 11 }), []],
    [413, "too large", order({ card: "x".repeat(5_000) }), []],
    [422, "invalid", order({ quantity: 0 }), []],
    [502, "unavailable", order(), [fail, reset, fail]],
  ])("%i for %s", async (status, kind, body, script) => {
    const shop = await scripted(script);
    expect(await post(shop.url, body)).toMatchObject({ status, body: { kind } });
    await expectNothingSold(shop);
    expect([shop.calls.length, shop.reported]).toEqual([script.length, []]);
  });

  it("409 while another order holds the items", async () => {
    const { url, calls } = await scripted([stall]);
    post(url, order({ quantity: 9 }));
    await eventually(() => calls.length).toBe(1);
    expect(await post(url, order())).toMatchObject({ status: 409 });
  });

  it.each([
    ["a status outside the contract", answerWith(401), /401/],
    ["a receipt of the wrong shape", answerWith(201, {}, '{"id":"ch"}'), /amount/],
  ])("500 for %s, which it logs and does not retry", async (_, move, message) => {
    const shop = await scripted([move]);
    const { status, body } = await post(shop.url, order());
    expect([status, body]).toEqual([500, { kind: "internal error" }]);
    await expectNothingSold(shop);
    expect(shop.calls).toHaveLength(1);
    expect(shop.reported.map(String)).toEqual([expect.stringMatching(message)]);
  });

  it("503 when the queue is full", async () => {
    const { url, pool, tea, reported } = await scripted([stall, stall], {
      pool: Pool({ concurrency: 1, maxQueued: 1 }),
    });
    post(url, order());
    post(url, order());
    await eventually(() => pool.queued).toBe(1);
    const answer = await post(url, order());
    expect(answer).toMatchObject({ status: 503, headers: { "retry-after": "1" }, body: { kind: "busy" } });
    expect([tea.reserved, reported]).toEqual([4, []]);
  });

  it("504 at the deadline", async () => {
    const shop = await scripted([stall], { deadline: 100 });
    expect(await post(shop.url, order())).toMatchObject({ status: 504, body: { kind: "too slow" } });
    await expectNothingSold(shop);
    expect(shop.reported).toEqual([]);
  });
});

describe("a retry", () => {
  it("has the idempotency key of its order, and of no other", async () => {
    const { url, calls } = await scripted([reset, cutReceipt, pay, pay]);
    expect(await post(url, order())).toMatchObject({ status: 201 });
    await post(url, order());
    const keys = calls.map(({ key }) => key);
    expect(keys.map((key) => keys.indexOf(key))).toEqual([0, 0, 0, 3]);
  });

  it("lets go of the body that it did not read", async () => {
    // Held here, so that the collector cannot close the connection in the service's stead.
    const fetched = vi.spyOn(globalThis, "fetch");
    onTestFinished(() => fetched.mockRestore());
    const { url, open } = await scripted([failEndlessly, pay]);
    expect(await post(url, order())).toMatchObject({ status: 201 });
    await eventually(() => open.size).toBe(0);
  });

  // A real timer may be a millisecond or two early. With a backoff of an hour, only the header can end the wait.
  it("waits for a Retry-After in seconds", async () => {
    const { url, calls } = await scripted([retryAfter("1"), pay], { backoff: HOUR });
    expect(await post(url, order())).toMatchObject({ status: 201 });
    expect(calls[1].at - calls[0].at).toBeGreaterThan(990);
  });

  it("waits for a Retry-After that is a date", async () => {
    const date = new Date(Date.now() + 1_300).toUTCString();
    const { url, calls } = await scripted([retryAfter(date), pay]);
    expect(await post(url, order())).toMatchObject({ status: 201 });
    expect(calls[1].at).toBeGreaterThan(Date.parse(date) - 10);
  });

  it.each([
    ["absent", answerWith(429)],
    ["nonsense", retryAfter("soon")],
    ["past", retryAfter(new Date(0).toUTCString())],
  ])("backs off if Retry-After is %s", async (_, move) => {
    const { url, calls } = await scripted([move, pay], { backoff: 100 });
    expect(await post(url, order())).toMatchObject({ status: 201 });
    expect(calls[1].at - calls[0].at).toBeGreaterThan(45);
  });

  it("is not made if Retry-After is too far off", async () => {
    const { url, calls } = await scripted([retryAfter("60")], { patience: 2_000 });
    expect(await post(url, order())).toMatchObject({ status: 502, body: { retryAfter: 60_000 } });
    expect(calls).toHaveLength(1);
  });
});

it("keeps to the rate, retries included", async () => {
  // Timed as they leave, because a busy machine can bunch their arrivals.
  const [starts, send] = [[], fetch];
  const fetched = vi.spyOn(globalThis, "fetch").mockImplementation((...args) => {
    starts.push(performance.now());
    return send(...args);
  });
  onTestFinished(() => fetched.mockRestore());
  const seen = new Set();
  const failOnce = (response, charge) =>
    seen.has(charge.key) ? pay(response, charge) : fail(response, seen.add(charge.key));
  const { url } = await start(failOnce, { pool: Pool({ rate: { limit: 3, interval: 100 } }) });

  const answers = await Promise.all(Array.from({ length: 5 }, () => post(url, order())));
  expect(answers.map(({ status }) => status)).toEqual([201, 201, 201, 201, 201]);
  expect(starts).toHaveLength(10);
  expect(Math.min(...starts.slice(3).map((at, n) => at - starts[n]))).toBeGreaterThan(95);
});

describe("a client that leaves", () => {
  it.each([
    ["an answer", stall, {}],
    ["the rest of a receipt", stallReceipt, {}],
    ["an answer to a chunked order", stall, { "transfer-encoding": "chunked" }],
  ])("cancels a call that waits for %s", async (_, move, headers) => {
    const shop = await scripted([move]);
    const { client } = connect(shop.url, { headers });
    client.end(order());
    await eventually(() => shop.calls.length).toBe(1);
    // A Request follows a signal through a weak reference.
    gc();
    client.destroy();
    await expectNothingSold(shop);
    expect(shop.reported).toEqual([]);
  });

  it.each([{ "content-length": 100 }, { "transfer-encoding": "chunked" }])(
    "during an upload with %o is no error",
    async (headers) => {
      const around = vi.fn((run) => run());
      const { url, reported } = await scripted([], { around });
      const { client } = connect(url, { headers });
      client.write("{");
      await eventually(() => around).toHaveBeenCalled();
      client.destroy();
      const { status } = await around.mock.results[0].value;
      expect([status, reported]).toEqual([499, []]);
    },
  );
});
