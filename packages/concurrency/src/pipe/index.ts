import { checkFunction, isObject, misuse } from "@upshot/core/internal";
import type { Limits } from "@upshot/future";
import { captureContext, checkCount, checkLimits } from "@upshot/future/internal";
import { checkSource, type Source } from "../dispatch/source.js";
import { draw, open } from "./ends.js";
import type { Stage } from "./flow.js";
import type * as Types from "./types.js";

export { CancelledError, TimeoutError } from "@upshot/future";
export { ChannelClosedError } from "../errors.js";
export type { OpenPipe, StageContext, StageOptions } from "./types.js";

/** An immutable description of stages that run side by side, with bounded buffers between them. */
export type Pipe<In, Out = In> = Types.Pipe<In, Out>;

function toStage(fn: Stage["fn"], options: Types.StageOptions = {}): Stage {
  checkFunction(fn, "a stage");
  if (!isObject(options)) throw misuse("options such as { concurrency }", options);
  const { concurrency = 1, buffer = 16, ordered = true } = options;
  checkCount(concurrency, "concurrency", 1);
  checkCount(buffer, "buffer", 0);
  return { fn, concurrency, buffer, ordered };
}

function pipeOf(stages: readonly Stage[]): Record<keyof Pipe<unknown>, unknown> {
  const runner = (isSettled: boolean) => (source: Source<unknown>, options?: Limits) => {
    checkSource(source);
    checkLimits(options);
    return draw({ stages, source, signal: options?.signal, context: captureContext(), isSettled });
  };
  return {
    stage: (fn: Stage["fn"], options?: Types.StageOptions) => pipeOf([...stages, toStage(fn, options)]),
    run: runner(false),
    runSettled: runner(true),
    open: () => open(stages, captureContext()),
  };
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
