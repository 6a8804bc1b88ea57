import { AsyncLocalStorage } from "node:async_hooks";
import type { Future, WorkContext } from "@upshot/future";
import { standsForLeft } from "../checks/lefts.js";
import type { Span } from "../checks/limits.js";
import type { Library } from "../library.js";
import { kindOf } from "../nodes/index.js";
import type { Started } from "../nodes/kind.js";
import type { Node } from "../program/program.js";
import { inject } from "./fault.js";
import { futureOf, receive } from "./values.js";
import type { World } from "./world.js";

const storage = new AsyncLocalStorage<object>();

/** A `do` block, as the blocks inside it see it. */
export interface Block {
  readonly outer: Block | undefined;
  /** It was cancelled, and its `finally` has begun. */
  isClosing: boolean;
}

interface Surroundings {
  readonly name: string;
  /** What `AsyncLocalStorage` must hold here. */
  readonly store: object | undefined;
  readonly context: WorkContext | undefined;
  /** The work that has not stopped while code runs here. */
  readonly spans: readonly Span[];
  readonly block: Block | undefined;
  /** The nearest block is a `FutureEither.do`. */
  readonly stopsAtLeft: boolean;
  /** A slot or a permit is held, so asking for another may deadlock. */
  readonly isHolding: boolean;
}

/** Where in a running program some code stands. Nodes take their steps and start their children through it. */
export class Place {
  constructor(
    readonly world: World,
    readonly around: Surroundings = {
      name: "the owner of a task",
      store: storage.getStore(),
      context: undefined,
      spans: [],
      block: undefined,
      stopsAtLeft: false,
      isHolding: false,
    },
  ) {}

  get library(): Library {
    return this.world.library;
  }

  get signal(): AbortSignal {
    const { signal } = this.around.context as WorkContext;
    this.world.signals.add(signal);
    return signal;
  }

  with(changes: Partial<Surroundings>): Place {
    return new Place(this.world, { ...this.around, ...changes });
  }

  within(span: Span): Place {
    return this.with({ spans: [...this.around.spans, span] });
  }

  /** For what the work around it does not wait for: a shared or shielded future, or one behind an `await`. */
  detached(): Place {
    return this.with({ spans: [], block: undefined });
  }

  /** A step, at which any fault may be injected. */
  step(what: string): void {
    this.#visit(what, true);
  }

  /** A step that never throws. */
  mark(what: string): void {
    this.#visit(what, false);
  }

  checkContext(what: string): void {
    if (storage.getStore() !== this.around.store) this.world.violate("wrong-context", `${this.around.name}: ${what}`);
  }

  /** Takes delivery of the messages, permits and failures in `value`. */
  receive(value: unknown): void {
    receive(this, value, "received");
  }

  /** Takes delivery of an error, but throws a cancel on, as a careful `catch` does. */
  handle(error: unknown): void {
    if (error instanceof this.library.CancelledError) throw error;
    this.world.errors.end(error, "delivered");
  }

  /** Runs `node` as the work that received `context`. */
  perform(node: Node, context: WorkContext): unknown {
    const kind = kindOf(node);
    if (standsAlone(node)) return this.launch(node);
    return kind.run(this.with({ name: node.kind, context }), node.options, ...node.children);
  }

  /** `node` as a function to hand to the library. */
  work(node: Node): (context: WorkContext) => unknown {
    return (context) => {
      this.step("work starts");
      return this.perform(node, context);
    };
  }

  /** Starts `node` as a future or a FutureEither, in a context of its own. */
  launch(node: Node): Started {
    const place = this.with({ name: node.kind, store: {}, context: undefined });
    const started = storage.run(place.around.store as object, () =>
      standsAlone(node)
        ? (kindOf(node).run(place, node.options, ...node.children) as Started)
        : this.library.Future(place.work(node)),
    );
    this.track(futureOf(started), node.kind);
    return started;
  }

  /** `launch` for where only a Future will do. */
  start(node: Node): Future<unknown> {
    return futureOf(this.launch(node));
  }

  /** `start` for where a result would be dropped, such as a scope's child. */
  startAndReceive(node: Node): Future<void> {
    return this.start(node).map((value) => this.receive(value));
  }

  /** Starts a future that no cancel reaches from here. */
  startRoot(node: Node): Future<unknown> {
    const future = this.start(node);
    this.world.roots.push(future);
    return future;
  }

  /** `future` must end, and may be the target of a cancel. */
  track<T>(future: Future<T>, name: string): Future<T> {
    this.world.futures.set(future, name);
    return future;
  }

  /** `node` for an `await` in an async function. */
  async await(node: Node): Promise<void> {
    const place = this.detached();
    const { context } = this.around;
    const isOwn = context && !standsAlone(node);
    this.receive(await (isOwn ? place.perform(node, context) : place.startRoot(node)));
  }

  /** `node` for a `yield*` in a `do` block. */
  *bind(node: Node): Binds {
    const { context, stopsAtLeft } = this.around;
    const { form } = kindOf(node);
    if (context && form === "wait") {
      this.receive(yield* this.library.$(this.perform(node, context) as Promise<unknown>));
      return;
    }
    try {
      this.receive(yield* this.launch(node));
    } catch (error) {
      // `Future.do` throws a Left. It goes no further, so any Left that is reported is the library's doing.
      if (stopsAtLeft || form !== "either" || !standsForLeft(error)) throw error;
    }
  }

  #visit(what: string, canThrow: boolean): void {
    const { world } = this;
    const { name, spans } = this.around;
    const step = world.steps.push({ canThrow, turn: world.loop.timersFired }) - 1;
    world.trace?.push(`${step}. ${name}: ${what} (${world.loop.now % 1_000} ms)`);
    this.checkContext(what);
    for (const span of spans) {
      span.touch(step);
      if (span.endedBy) world.violate("ran-after-stopped", `${name}: ${what}, after ${span.endedBy}`);
    }
    const { fault } = world;
    if (fault?.step === step && (canThrow || fault.type !== "throw")) inject(world, fault, `${name}: ${what}`);
  }
}

function standsAlone(node: Node): boolean {
  const { form } = kindOf(node);
  return form === "future" || form === "either";
}

type Bound = ReturnType<Parameters<typeof Future.do>[0]> extends Generator<infer Bind> ? Bind : never;

/** A part of a `do` block. */
export type Binds = Generator<Bound, void, unknown>;
