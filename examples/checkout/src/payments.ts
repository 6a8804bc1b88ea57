import { randomUUID } from "node:crypto";
import { type Pool, type PoolContext, QueueFullError } from "@upshot/concurrency/pool";
import { type Either, FutureEither, Left, Right } from "@upshot/future-either";
import { z } from "zod";

export interface Payments {
  readonly url: string;
  /** Every attempt takes its turn here, so retries count toward the rate, and their delays hold no slot. */
  readonly pool: Pool;
  /** Milliseconds before the first retry, unless the upstream names a time. */
  readonly backoff: number;
  /** The longest Retry-After, in milliseconds, that is worth waiting for. */
  readonly patience: number;
}

export type ChargeError = { kind: "declined" } | { kind: "busy" } | { kind: "unavailable"; retryAfter?: number };

const Receipt = z.object({ id: z.string(), amount: z.int() });
export type Receipt = z.infer<typeof Receipt>;

export function charge(payments: Payments, card: string, amount: number): FutureEither<ChargeError, Receipt> {
  // An attempt may go through and lose its answer. With one key for them all, the card is still charged once.
  const headers = { "content-type": "application/json", "idempotency-key": randomUUID() };
  const request = { method: "POST", headers, body: JSON.stringify({ card, amount }) };

  return FutureEither.retry(() => attempt(payments, request), {
    attempts: 3,
    delay: payments.backoff,
    jitter: 0.5,
    when: (error) => error.kind === "unavailable" && (error.retryAfter ?? 0) <= payments.patience,
    delayFor: (error) => (error.kind === "unavailable" ? error.retryAfter : undefined),
  });
}

function attempt({ url, pool }: Payments, request: RequestInit): FutureEither<ChargeError, Receipt> {
  async function call({ signal }: PoolContext): Promise<{ response: Response; body: unknown }> {
    const response = await fetch(`${url}/charges`, { ...request, signal });
    // A body that is neither read nor cancelled keeps its connection.
    const body: unknown = await (response.ok ? response.json() : response.body?.cancel());
    return { response, body };
  }
  return FutureEither.try(
    () => pool.run(call),
    (thrown): ChargeError => ({ kind: thrown instanceof QueueFullError ? "busy" : "unavailable" }),
  ).flatMap(({ response, body }) => interpret(response, body));
}

/** An answer outside the contract is a bug, ours or theirs, so it throws. */
function interpret({ ok, status, headers }: Response, body: unknown): Either<ChargeError, Receipt> {
  if (ok) return Right(Receipt.parse(body));
  if (status === 402) return Left({ kind: "declined" });
  if (status === 429 || status >= 500) return Left({ kind: "unavailable", ...readRetryAfter(headers) });
  throw new Error(`The upstream answered a charge with ${status}`);
}

/** The header holds seconds or a date. */
function readRetryAfter(headers: Headers): { retryAfter?: number } {
  const value = headers.get("retry-after") ?? "";
  if (/^\d+$/.test(value)) return { retryAfter: Number(value) * 1_000 };
  const left = Date.parse(value) - Date.now();
  return left > 0 ? { retryAfter: left } : {};
}
