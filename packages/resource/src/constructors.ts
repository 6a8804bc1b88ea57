// The ways to make a resource, once for both flavours.
import {
  allOrNothing,
  type Callback,
  checkFunction,
  checkGenerator,
  type Exit,
  kindOf,
  misuse,
  openShape,
  type Steps,
  subjectOf,
  unbindable,
} from "@upshot/core/internal";
import { acquireOf, type Flavour } from "./managed.js";

type Step = IteratorResult<unknown, unknown>;
type Block = Generator<unknown, unknown, unknown> | AsyncGenerator<unknown, unknown, unknown>;

/** Resumes `block` with a value, or by throwing into it. */
function resume(flavour: Flavour, block: Block, exit: Exit): Steps<Step> {
  // Settling a step gives a step.
  return flavour.settle(exit.state === "held" ? block.next(exit.value) : block.throw(exit.reason)) as Steps<Step>;
}

/** Closes a block that broke the rules, so that its `finally` runs, and throws `error`. */
function* abandon(flavour: Flavour, block: Block, error: Error): Steps<never> {
  // Settling a step gives a step.
  while (!((yield* flavour.settle(block.return(undefined))) as Step).done);
  throw error;
}

const start: Exit = { state: "held", value: undefined };

export function fromGenerator(flavour: Flavour, body: () => Block): unknown {
  checkFunction(body, "the body");
  return flavour.create(function* (releases) {
    const block = body();
    checkGenerator(block, flavour.iterator);
    const { done, value } = yield* resume(flavour, block, start);
    if (done) throw new TypeError("Expected the body of a Resource to yield once, but it returned first");
    const bound = subjectOf(value);
    if (bound) yield* abandon(flavour, block, misuse("a plain yield (to bind with yield*, use do)", bound));
    releases.push(function* (exit) {
      const step = yield* resume(flavour, block, exit);
      if (!step.done) yield* abandon(flavour, block, misuse("the body of a Resource to yield only once", step.value));
    });
    return value;
  });
}

export function make(flavour: Flavour, acquire: () => unknown, release: Callback): unknown {
  checkFunction(acquire, "acquire");
  checkFunction(release, "release");
  return flavour.create(function* (releases) {
    const value = yield* flavour.settle(acquire());
    releases.push(() => flavour.settleRelease(release(value)));
    return value;
  });
}

export function of(flavour: Flavour, value: unknown): unknown {
  return flavour.create(() => flavour.settle(value));
}

export function fromDisposable(flavour: Flavour, acquire: () => unknown): unknown {
  checkFunction(acquire, "acquire");
  return flavour.create(function* (releases) {
    const value = yield* flavour.settle(acquire());
    const dispose = flavour.disposers.map((key) => Object(value)[key]).find((method) => typeof method === "function");
    if (!dispose) throw misuse(`an object with ${flavour.disposers.map(String).join(" or ")}`, value);
    releases.push(() => flavour.settleRelease(dispose.call(value)));
    return value;
  });
}

export function all(flavour: Flavour, shape: unknown): unknown {
  const [items, refill] = openShape(shape);
  // Read now, because an iterator could serve only the first use.
  const acquires = Array.from(items, (item) => acquireOf(flavour, item));
  return flavour.create(function* (releases) {
    const values: unknown[] = [];
    for (const acquire of acquires) values.push(yield* acquire(releases));
    return refill(values);
  });
}

export function fromBlock(flavour: Flavour, body: (...args: unknown[]) => Block, args: unknown[]): unknown {
  checkFunction(body, "the body");
  return flavour.create(function* (releases) {
    const block = body(...args);
    checkGenerator(block, flavour.iterator);
    let step = yield* resume(flavour, block, start);
    while (!step.done) {
      const subject = subjectOf(step.value);
      if (!flavour.accepts(subject)) {
        const expected = kindOf(subject) === "AsyncResource" ? "a synchronous Resource" : "a Resource";
        return yield* abandon(flavour, block, unbindable(expected, step.value));
      }
      let exit: Exit;
      try {
        exit = { state: "held", value: yield* allOrNothing(acquireOf(flavour, subject), releases) };
      } catch (reason) {
        exit = { state: "stopped", reason };
      }
      step = yield* resume(flavour, block, exit);
    }
    return step.value;
  });
}
