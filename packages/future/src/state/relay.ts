// Keeps a recursive `flatMap` in constant memory. In a chain of futures that only pass a result outward, one relay
// stands in for all the middle ones. They go dormant: nothing refers to them, so they are collected. One that a user
// still holds wakes when it is touched, and takes its old place in the chain, so that cancellation stays exact.
import { detach } from "./consumers.js";
import { type Dormancy, FutureState, forward } from "./future-state.js";

/** The run of dormant futures that one relay stands in for, numbered from the outside in. */
interface Span {
  readonly relay: FutureState;
  /** The number of the innermost of them. */
  depth: number;
  /** Where the run goes on, past a future that woke. */
  rest: Span | undefined;
}

/** Where a dormant future stood. */
class Place implements Dormancy {
  declare readonly span: Span;
  declare readonly depth: number;

  constructor(span: Span, depth: number) {
    this.span = span;
    this.depth = depth;
  }

  wake(future: FutureState): void {
    let { span, depth } = this;
    future.status = "pending";
    future.argument = undefined;
    while (span.rest && depth > span.depth) span = span.rest;
    const { relay } = span;
    const inner = relay.source ?? relay;
    if (inner.isCompleted) {
      // The relay's consumer answers for a failure. A value is now in two places, and cannot go back.
      (inner.status === "failed" ? future : inner).observe();
      // The relay waits for what this future runs, and the two must not wait for each other.
      if (inner !== relay || future.isIdle) future.inherit(inner);
      forward(future, inner);
      return;
    }
    detach(relay);
    relay.listen(future, forward, span);
    span.rest = startRelay(future, inner, span.depth, span.rest);
    span.depth = depth;
  }
}

function startRelay(outer: FutureState, inner: FutureState, depth: number, rest?: Span): Span {
  const span: Span = { relay: new FutureState(), depth, rest };
  span.relay.listen(inner, forward, span);
  outer.listen(span.relay, forward);
  return span;
}

/** Makes the pending `future` take the result of the pending `inner`. */
export function link(future: FutureState, inner: FutureState): void {
  const outer = future.consumers;
  if (!(outer instanceof FutureState) || outer.next || outer.step !== forward) {
    future.listen(inner, forward);
    return;
  }
  // Only a relay forwards with an argument, which is its span.
  const span = outer.argument as Span | undefined;
  const { extras } = future;
  if (!span || (extras && (extras.hooks || extras.isShielded || extras.custody?.isHolding))) {
    startRelay(future, inner, 0);
    return;
  }
  detach(outer);
  outer.listen(inner, forward, span);
  outer.inherit(future);
  future.status = "dormant";
  future.argument = new Place(span, ++span.depth);
}
