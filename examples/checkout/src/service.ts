import { FutureEither } from "@upshot/future-either";
import { match, P } from "@upshot/match";
import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { z } from "zod";
import { charge, type Payments } from "./payments.js";
import { find, reserve, type Stock } from "./stock.js";

export interface ServiceOptions {
  readonly stock: Stock;
  readonly payments: Payments;
  /** Milliseconds for a whole checkout, with its queueing and its retries. */
  readonly deadline: number;
}

const Order = z.object({ sku: z.string(), quantity: z.int().min(1).max(100), card: z.string().min(1) });

export function createService({ stock, payments, deadline }: ServiceOptions): Hono {
  // The compiler gathers the Lefts of these steps, and a cancel reaches whichever is running.
  const checkout = (request: Request) =>
    FutureEither.do(
      function* () {
        const json = yield* FutureEither.try(
          (): Promise<unknown> => request.json(),
          () => ({ kind: "not JSON" }) as const,
        );
        const order = yield* FutureEither.decode(Order, json).mapLeft(
          (issues) => ({ kind: "invalid", issues }) as const,
        );
        const item = yield* find(stock, order.sku, order.quantity);
        yield* reserve(item, order.quantity);
        return yield* charge(payments, order.card, item.price * order.quantity);
      },
      // It aborts if the connection closes before the answer is written.
      { signal: request.signal },
    ).timeout(deadline, () => ({ kind: "too slow" }) as const);

  const app = new Hono();

  app.use(bodyLimit({ maxSize: 4_096, onError: (c) => c.json({ kind: "too large" }, 413) }));

  app.post("/checkout", async (c) =>
    match(await checkout(c.req.raw))
      .case(P.right(), ({ value }) => c.json(value, 201))
      .case(P.left({ kind: "not JSON" }), ({ value }) => c.json(value, 400))
      .case(P.left({ kind: "invalid" }), ({ value }) => c.json(value, 422))
      .case(P.left({ kind: "unknown item" }), ({ value }) => c.json(value, 404))
      .case(P.left({ kind: "sold out" }), ({ value }) => c.json(value, 409))
      .case(P.left({ kind: "declined" }), ({ value }) => c.json(value, 402))
      .case(P.left({ kind: "unavailable" }), ({ value }) => c.json(value, 502))
      .case(P.left({ kind: "busy" }), ({ value }) => c.json(value, 503, { "retry-after": "1" }))
      .case(P.left({ kind: "too slow" }), ({ value }) => c.json(value, 504))
      .exhaustive(),
  );

  // What is neither a Right nor a Left: a client that has left, which nobody need hear of, or a bug.
  app.onError((error, c) => {
    if (c.req.raw.signal.aborted) return new Response(null, { status: 499 });
    console.error(error);
    return c.json({ kind: "internal error" }, 500);
  });

  return app;
}
