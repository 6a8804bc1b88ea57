import { AsyncLocalStorage } from "node:async_hooks";
import { Agent } from "node:http";
import { setImmediate as nextTurn } from "node:timers/promises";
import { getHeapSpaceStatistics } from "node:v8";
import { Pool } from "@upshot/concurrency";
import fc from "fast-check";
import { expect, it, onTestFinished, vi } from "vitest";
import { connect, eventually, HOUR, moves, order, PRICE, start } from "./support.js";

const [REQUESTS, AT_ONCE, WARM_UP, ATTEMPTS] = [5_000, 50, 1_500, 3];
const ON_HAND = 1_000_000;

const SETBACKS = ["fail", "throttle", "reset", "cutReceipt", "failEndlessly"];
const STALLS = ["stall", "stallReceipt"];
const ENDINGS = [...Array(7).fill("pay"), "decline", ...STALLS];
const STATUS_AFTER = { pay: 201, decline: 402, stall: 504, stallReceipt: 504 };

/** What the upstream will do with each call for one order, and when its client leaves, if it does. */
function plan(id, dice) {
  const pick = (choices) => choices[dice.pop() % choices.length];
  const setbacks = Array.from({ length: pick([0, 0, 0, 0, 0, 0, 1, 1, 2, ATTEMPTS]) }, () => pick(SETBACKS));
  const leaves = id % 5 === 0;
  // An order whose client leaves is never paid, so that the stock has one right level.
  const script = [...setbacks, pick(leaves ? STALLS : ENDINGS)].slice(0, ATTEMPTS);
  const status = STATUS_AFTER[script.at(-1)] ?? 502;
  const leavesAt = leaves && pick(["upload", "sent", "first call", "last call", "last call"]);
  return { id, quantity: pick([1, 2, 3]), script, status, leavesAt };
}

async function heapUsed() {
  // What a finalizer lets go of is collected a round later.
  for (let round = 0; round < 3; round++) {
    await nextTurn();
    gc();
  }
  // Compiled code goes on growing for a while, and is no leak.
  const spaces = getHeapSpaceStatistics().filter(({ space_name }) => !space_name.startsWith("code"));
  return spaces.reduce((sum, { space_used_size }) => sum + space_used_size, 0);
}

it("serves 5,000 requests, 50 at a time, while clients leave and the upstream fails or stalls", async () => {
  const rolls = fc.array(fc.noBias(fc.nat()), { minLength: 8, maxLength: 8 });
  const plans = fc.sample(rolls, REQUESTS).map((dice, id) => plan(id, dice));
  const visits = new Map();
  const current = new AsyncLocalStorage();

  // The deadline is an hour, which no healthy request meets. An order that stalls has its own timer fired early.
  const real = { setTimeout, fetch };
  vi.stubGlobal("setTimeout", (fire, ms, ...args) => {
    if (ms === HOUR) current.getStore().expire = fire;
    return real.setTimeout(fire, ms, ...args);
  });
  let lateCalls = 0;
  vi.stubGlobal("fetch", (...args) => {
    if (current.getStore().isOver) lateCalls++;
    return real.fetch(...args);
  });
  onTestFinished(() => vi.unstubAllGlobals());

  function onCall(response, charge) {
    const visit = visits.get(charge.card);
    // This was on the wire when its client left. It stalls, so only a cancel can end it.
    if (!visit) return;
    const { script, leavesAt, calls, client } = visit;
    const move = script[calls.length] ?? "stall";
    calls.push({ response, key: charge.key });
    const isLast = calls.length === script.length;
    if (leavesAt === "first call" || (leavesAt === "last call" && isLast)) client.destroy();
    moves[move](response, charge);
    if (!leavesAt && STALLS.includes(move)) real.setTimeout(visit.expire, 1);
  }

  let handling = 0;
  async function around(run, request) {
    const visit = visits.get(request.headers.get("x-order")) ?? {};
    if (visit.leavesAt === "upload") visit.client.destroy();
    handling++;
    const response = await current.run(visit, run);
    handling--;
    visit.isOver = true;
    return response;
  }

  // Fewer slots than clients, so that some leave from the queue.
  const pool = Pool({ concurrency: 32, rate: { limit: 100, interval: 20 } });
  const { url, tea, open, reported } = await start(onCall, { pool, onHand: ON_HAND, around });
  // It drops an idle connection well before the server does, so none closes under a request.
  const agent = new Agent({ keepAlive: true, scheduling: "fifo", timeout: 1_000 });
  onTestFinished(() => agent.destroy());

  const counts = {};
  async function shop({ id, quantity, script, status, leavesAt }) {
    const card = `${id}`;
    const body = order({ card, quantity });
    const { client, answer } = connect(url, { agent, headers: { "x-order": card, "content-length": body.length } });
    const calls = [];
    visits.set(card, { script, leavesAt, calls, client });
    if (leavesAt === "upload") client.write(body.slice(0, 10));
    else client.end(body, () => leavesAt === "sent" && client.destroy());

    const got = await answer;
    const about = `order ${id}: ${script}`;
    if (leavesAt) expect(got.error, about).toBe("ECONNRESET");
    else {
      const keys = new Set(calls.map(({ key }) => key));
      expect([got.status, calls.length, keys.size], about).toEqual([status, script.length, 1]);
      if (status === 201) expect(got.body, about).toEqual({ id: `ch_${card}`, amount: quantity * PRICE });
    }
    const openCalls = () => calls.filter(({ response }) => open.has(response)).length;
    if (openCalls() > 0)
      await vi.waitFor(() => expect(openCalls(), `calls that outlive ${about}`).toBe(0), {
        interval: 5,
        timeout: 20_000,
      });
    visits.delete(card);
    counts[got.status ?? "left"] = (counts[got.status ?? "left"] ?? 0) + 1;
  }

  /** Serves these orders, and gives the size of the heap once all is quiet. */
  async function serve(orders) {
    const queue = orders.values();
    const shopper = async () => {
      for (const next of queue) await shop(next);
    };
    await Promise.all(Array.from({ length: AT_ONCE }, shopper));
    await eventually(() => ({
      handling,
      calls: open.size,
      tasks: pool.active + pool.queued,
      reserved: tea.reserved,
    })).toEqual({ handling: 0, calls: 0, tasks: 0, reserved: 0 });
    return heapUsed();
  }

  const warm = await serve(plans.slice(0, WARM_UP));
  const growth = (await serve(plans.slice(WARM_UP))) - warm;

  const paid = plans.filter(({ status }) => status === 201);
  expect(ON_HAND - tea.onHand).toBe(paid.reduce((sum, { quantity }) => sum + quantity, 0));
  expect(Object.keys(counts)).toEqual(["201", "402", "502", "504", "left"]);
  expect({ left: counts.left, lateCalls, reported }).toEqual({ left: REQUESTS / 5, lateCalls: 0, reported: [] });
  expect(growth / (REQUESTS - WARM_UP), "bytes kept for each request").toBeLessThan(500);
}, 600_000);
