import { Hono } from "hono";

/** Stands in for a payment provider. The card says how it behaves, and any card that is not named here pays. */
export function createUpstream(): Hono {
  const turnedAway = new Set<string>();

  return new Hono().post("/charges", async (c) => {
    const { card, amount } = await c.req.json<{ card: string; amount: number }>();
    const key = c.req.header("idempotency-key");
    if (!key) return c.body(null, 400);
    console.log(`upstream: charge ${key} of ${amount}`);

    if (card === "declined") return c.body(null, 402);
    if (card === "down") return c.body(null, 500);
    if (card === "throttled" && !turnedAway.delete(key)) {
      turnedAway.add(key);
      return c.body(null, 429, { "retry-after": "1" });
    }
    if (card === "stalled") {
      const { signal } = c.req.raw;
      if (!signal.aborted) await new Promise((resolve) => signal.addEventListener("abort", resolve));
      console.log(`upstream: charge ${key} was cancelled`);
      return c.body(null, 500);
    }
    // One key is one charge, however often it is sent.
    return c.json({ id: `ch_${key}`, amount }, 201);
  });
}
