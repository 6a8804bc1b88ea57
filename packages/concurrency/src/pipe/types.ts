import type { Limits, WorkContext } from "@upshot/future";
import type { Option } from "@upshot/option";
import type { Try } from "@upshot/try";
import type { Source } from "../dispatch/source.js";

/** How one stage runs. */
export interface StageOptions {
  /** How many items it works on at once. The default is 1. */
  readonly concurrency?: number | undefined;
  /** How many more it may hold, waiting for their turn or for the next stage. The default is 16. */
  readonly buffer?: number | undefined;
  /** Whether items leave in the order that they came, and not as they finish. The default is true. */
  readonly ordered?: boolean | undefined;
}

/** What a stage's function receives beside its item. */
export interface StageContext extends WorkContext {
  /** The item's place in the pipe's input, from 0. */
  readonly index: number;
}

/** A pipe that is fed and read by hand. */
export interface OpenPipe<In, Out> {
  /** A wait until the first stage takes the item. */
  send(item: In, limits?: Limits): Promise<void>;
  /** A wait for the next result. A failed item rejects its own `receive`, and later items go on. */
  receive(limits?: Limits): Promise<Out>;
  /** The next result, if one is there now. A failed item throws its error. */
  tryReceive(): Option<Out>;
  /** Ends the input. What was sent drains, and then `receive` fails with `ChannelClosedError`. */
  close(): void;
  /** Closes, and cancels what is still inside, for a `using` declaration. */
  [Symbol.dispose](): void;
}

/** An immutable description of stages that run side by side, with bounded buffers between them. */
export interface Pipe<In, Out = In> {
  /** This pipe, with `fn` as one more stage. */
  stage<T>(fn: (item: Out, context: StageContext) => T, options?: StageOptions): Pipe<In, Awaited<T>>;
  /** The results, up to the first failure, which it throws. Leaving the loop stops the stages and closes the source. */
  run(source: Source<In>, options?: Pick<Limits, "signal">): AsyncIterableIterator<Out>;
  /** `run` with a Try for each item. A failure of the source itself, or a `FatalError`, is still thrown. */
  runSettled(source: Source<In>, options?: Pick<Limits, "signal">): AsyncIterableIterator<Try<Out>>;
  /** Starts the stages, to be fed and read by hand. */
  open(): OpenPipe<In, Out>;
}
