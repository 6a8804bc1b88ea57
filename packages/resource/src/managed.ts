// The two kinds of resource. These classes are the machinery; `Resource` and `AsyncResource` are their types.

import {
  type Acquirable,
  type Acquire,
  ASYNC_ITERATOR,
  allOrNothing,
  type Callback,
  checkFunction,
  isThenable,
  kindOf,
  misuse,
  notContainer,
  Printable,
  type Release,
  runSteps,
  type Steps,
  suspend,
  unwind,
} from "@upshot/core/internal";
import { flatten, nested } from "./nested.js";

/** All that differs between `Resource` and `Resource.async`. */
export interface Flavour {
  /** The key under which a generator of this flavour iterates. */
  readonly iterator: typeof Symbol.iterator | typeof Symbol.asyncIterator;
  /** The keys under which a disposable may have its clean-up, best first. */
  readonly disposers: readonly symbol[];
  create(acquire: Acquire): Managed;
  /** Whether `value`, from any installed copy, may be part of a resource of this flavour. */
  accepts(value: unknown): value is Acquirable;
  /** What a callback returned, once it is there. */
  settle(result: unknown): Steps;
  /** `settle` for what a clean-up returned. */
  settleRelease(result: unknown): Steps;
}

/** How to acquire `resource`. It throws unless `flavour` accepts that. */
export function acquireOf(flavour: Flavour, resource: unknown): Acquire {
  if (flavour.accepts(resource))
    return resource instanceof Managed ? resource.acquireNested : resource["upshot/acquire"];
  if (kindOf(resource) === "AsyncResource") throw misuse("a synchronous Resource (use Resource.async)", resource);
  throw notContainer("a Resource", resource);
}

abstract class Managed extends Printable {
  abstract readonly "upshot/kind": string;
  protected abstract readonly flavour: Flavour;
  readonly "upshot/acquire": Acquire;
  /** How the resources of this copy that are built on this one acquire it. */
  readonly acquireNested: Acquire;

  constructor(acquire: Acquire) {
    super();
    this["upshot/acquire"] = (releases) => flatten(acquire(releases));
    this.acquireNested = nested(acquire);
  }
  map(fn: Callback): Managed {
    checkFunction(fn, "the argument of map");
    const { flavour, acquireNested: acquire } = this;
    return flavour.create(function* (releases) {
      return yield* flavour.settle(fn(yield* acquire(releases)));
    });
  }
  flatMap(fn: Callback): Managed {
    checkFunction(fn, "the argument of flatMap");
    const { flavour, acquireNested: acquireNext } = this.map(fn);
    return flavour.create(function* (releases) {
      return yield* acquireOf(flavour, yield* acquireNext(releases))(releases);
    });
  }
  override toString(): string {
    return this["upshot/kind"];
  }
  [Symbol.iterator](): Iterator<unknown> {
    return suspend(this);
  }
  protected *using(body: Callback): Steps {
    const releases: Release[] = [];
    let value: unknown;
    try {
      value = body(yield* this["upshot/acquire"](releases));
      if (isThenable(value)) value = yield value;
    } catch (reason) {
      return yield* unwind(releases, { state: "stopped", reason });
    }
    return yield* unwind(releases, { state: "held", value });
  }
  protected *opening(disposer: symbol, start: typeof runSteps): Steps {
    const releases: Release[] = [];
    const value = yield* allOrNothing(this["upshot/acquire"], releases);
    // The language does not tell a disposer how its block ended.
    return { value, [disposer]: () => start(unwind(releases, { state: "held", value: undefined })) };
  }
}

class SyncManaged extends Managed {
  protected readonly flavour = syncFlavour;

  get "upshot/kind"(): string {
    return "Resource";
  }
  use(body: Callback): unknown {
    checkFunction(body, "the body");
    return runSteps(this.using(body));
  }
  open(): unknown {
    return runSteps(this.opening(Symbol.dispose, runSteps));
  }
}

async function runLater(steps: Steps): Promise<unknown> {
  return runSteps(steps);
}

class AsyncManaged extends Managed {
  protected readonly flavour = asyncFlavour;

  get "upshot/kind"(): string {
    return "AsyncResource";
  }
  /** Lets `For` go on from a synchronous step to an async one. */
  "upshot/lift"(step: unknown): Managed {
    return new AsyncManaged(acquireOf(asyncFlavour, step));
  }
  use(body: Callback): Promise<unknown> {
    checkFunction(body, "the body");
    return runLater(this.using(body));
  }
  open(): Promise<unknown> {
    return runLater(this.opening(Symbol.asyncDispose, runLater));
  }
}

// biome-ignore lint/correctness/useYield: steps that wait for nothing
function* now(result: unknown): Steps {
  return result;
}

function* awaited(result: unknown): Steps {
  return yield result;
}

export const syncFlavour: Flavour = {
  iterator: Symbol.iterator,
  disposers: [Symbol.dispose],
  create: (acquire) => new SyncManaged(acquire),
  accepts: (value): value is Acquirable => kindOf(value) === "Resource",
  settle: now,
  settleRelease(result) {
    // Going on without it would break the order of release.
    if (isThenable(result)) throw misuse("a synchronous release (use Resource.async)", result);
    return now(result);
  },
};

export const asyncFlavour: Flavour = {
  iterator: ASYNC_ITERATOR,
  disposers: [Symbol.asyncDispose, Symbol.dispose],
  create: (acquire) => new AsyncManaged(acquire),
  accepts: (value): value is Acquirable => kindOf(value) === "AsyncResource" || syncFlavour.accepts(value),
  settle: awaited,
  settleRelease: awaited,
};
