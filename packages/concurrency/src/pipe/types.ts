import type { Limits, WorkContext } from "@upshot/future";
import type { Option } from "@upshot/option";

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

/** How to run a pipe over a source of `In`. */
export interface PipeRunOptions<In> extends Pick<Limits, "signal"> {
  /** Takes each source item whose result never reached the loop, in order, unless it could go back to its Channel. */
  readonly onUndelivered?: ((item: In) => unknown) | undefined;
}
