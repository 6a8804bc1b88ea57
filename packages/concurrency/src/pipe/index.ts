import { checkFunction, isObject, misuse, printable } from "@upshot/core/internal";
import { captureContext, checkCount, checkLimits, checkSource, type Source } from "@upshot/future/internal";
import type { Try } from "@upshot/try";
import type { Stage } from "./flow.js";
import { open } from "./open.js";
import { run } from "./run.js";
import type { OpenPipe, PipeRunOptions, StageContext } from "./types.js";

export { CancelledError, TimeoutError } from "@upshot/future";
export { ChannelClosedError } from "../errors.js";
export type { OpenPipe, StageContext } from "./types.js";

/** How one stage runs. */
export interface StageOptions {
  /** How many items it works on at once. The default is 1. */
  readonly concurrency?: number | undefined;
  /** How many more it may hold, waiting for their turn or for the next stage. The default is 16. */
  readonly buffer?: number | undefined;
  /** Whether items leave in the order that they came, and not as they finish. The default is true. */
  readonly ordered?: boolean | undefined;
}

/** An immutable description of stages that run side by side, with bounded buffers between them. */
export interface Pipe<In, Out = In> {
  /** This pipe, with `fn` as one more stage. */
  stage<T>(fn: (item: Out, context: StageContext) => T, options?: StageOptions): Pipe<In, Awaited<T>>;
  /** The results, up to the first failure, which it throws. Leaving the loop stops the stages and closes the source. */
  run(source: Source<In>, options?: PipeRunOptions<In>): AsyncIterableIterator<Out>;
  /** `run` with a Try for each item. A failure of the source itself, or a `FatalError`, is still thrown. */
  runSettled(source: Source<In>, options?: PipeRunOptions<In>): AsyncIterableIterator<Try<Out>>;
  /** Starts the stages, to be fed and read by hand. */
  open(): OpenPipe<In, Out>;
}

function toStage(fn: Stage["fn"], options: StageOptions = {}): Stage {
  checkFunction(fn, "a stage");
  if (!isObject(options)) throw misuse("options such as { concurrency }", options);
  const { concurrency = 1, buffer = 16, ordered = true } = options;
  checkCount(concurrency, "concurrency", 1);
  checkCount(buffer, "buffer", 0);
  return { fn, concurrency, buffer, ordered };
}

function pipeOf(stages: readonly Stage[]): Record<keyof Pipe<unknown>, unknown> {
  const runner = (isSettled: boolean) => (source: Source<unknown>, options?: PipeRunOptions<unknown>) => {
    checkSource(source);
    checkLimits(options);
    return run(stages, source, options ?? {}, isSettled);
  };
  const pipe = {
    stage: (fn: Stage["fn"], options?: StageOptions) => pipeOf([...stages, toStage(fn, options)]),
    run: runner(false),
    runSettled: runner(true),
    open: () => open(stages, captureContext()),
  };
  return printable(pipe, () => `Pipe(stages: ${stages.length})`);
}

/**
 * A pipe with no stages yet, for items of type `In`.
 *
 * @example
 * const sizes = Pipe<string>()
 *   .stage((url, { signal }) => fetch(url, { signal }), { concurrency: 8 })
 *   .stage(async (response) => (await response.text()).length);
 * for await (const size of sizes.run(urls)) console.log(size);
 */
export function Pipe<In>(): Pipe<In> {
  // Each `stage` call is typed to take what the one before gives.
  return pipeOf([]) as Pipe<In>;
}
