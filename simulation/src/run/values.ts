import type { Permit } from "@upshot/concurrency";
import type { Future } from "@upshot/future";
import type { Either } from "@upshot/future-either";
import { checkReason } from "../checks/lefts.js";
import { Message } from "../checks/messages.js";
import type { Started } from "../nodes/kind.js";
import type { Place } from "./place.js";

type Result = Awaited<ReturnType<Future<unknown>["settled"]>>;

/**
 * Accounts for all that is in a value which reached a program's code, and releases its permits. What is only
 * `"glimpsed"` goes on to another consumer.
 */
export function receive(place: Place, value: unknown, how: "received" | "glimpsed"): void {
  if (typeof value !== "object" || value === null) return;
  if (value instanceof Message) {
    if (how === "received") value.arrivals.push(how);
    else value.isGlimpsed = true;
  } else if (Array.isArray(value)) {
    for (const item of value) receive(place, item, how);
  } else if ("isLeft" in value) {
    const either = value as Either<unknown, unknown>;
    if (either.isLeft()) checkReason(either.value, `a Left in ${place.around.name}`, place.world.violate);
    else receive(place, either.value, how);
  } else if ("release" in value) {
    (value as Permit).release();
  } else if ("isSuccess" in value) {
    const result = value as Result;
    if (result.isSuccess()) receive(place, result.value, how);
    else if (how === "received") place.world.errors.end(result.error, "delivered");
  } else if ("key" in value && "value" in value) {
    // A `select` names the case that sends by the id of its message.
    place.world.messages.get(Number(value.key))?.accept();
    receive(place, value.value, how);
  }
}

export function futureOf(started: Started): Future<unknown> {
  return "future" in started ? started.future : started;
}

/** What `future` failed with. This counts as looking at it, so it is for the end of a run. */
export function errorOf(future: Future<unknown>): unknown {
  const result = future.value.getOrElse(undefined);
  return result?.isFailure() ? result.error : undefined;
}
