// Keeps a recursive `flatMap` in constant memory. In a chain of futures that only pass a result outward, one relay
// stands in for all the middle ones. They go dormant: nothing refers to them, so they are collected. One that a user
// still holds wakes when it is touched, and takes its old place in the chain, so that cancellation stays exact.
import { Cell } from "./cell.js";
import { detach } from "./consumers.js";

/** The run of dormant futures that one relay stands in for, numbered from the outside in. */
interface Span {
  readonly relay: Cell;
  /** The number of the innermost of them. */
  depth: number;
  /** Where the run goes on, past a future that woke. */
  rest: Span | undefined;
}

/** Where a dormant future stood. */
interface Place {
  readonly span: Span;
  readonly depth: number;
}

/** The step of a future that takes its source's result as its own. */
export function forward(cell: Cell, source: Cell): void {
  cell.settle(source.status, source.result);
}

function startRelay(outer: Cell, inner: Cell, depth: number, rest?: Span): Span {
  const span: Span = { relay: new Cell(), depth, rest };
  span.relay.listen(inner, forward, span);
  outer.listen(span.relay, forward);
  return span;
}

/** Makes the pending `cell` take the result of the pending `inner`. */
export function link(cell: Cell, inner: Cell): void {
  const outer = cell.consumers;
  if (!(outer instanceof Cell) || outer.next || outer.step !== forward) {
    cell.listen(inner, forward);
    return;
  }
  // Only a relay forwards with an argument, which is its span.
  const span = outer.argument as Span | undefined;
  if (!span || cell.rare?.onSettle || cell.rare?.isShielded) {
    startRelay(cell, inner, 0);
    return;
  }
  detach(outer);
  outer.listen(inner, forward, span);
  outer.inherit(cell);
  cell.status = "dormant";
  cell.argument = { span, depth: ++span.depth } satisfies Place;
}

export function wake(cell: Cell): void {
  let { span, depth } = cell.argument as Place;
  cell.status = "pending";
  cell.argument = undefined;
  while (span.rest && depth > span.depth) span = span.rest;
  const { relay } = span;
  const inner = relay.source ?? relay;
  if (inner.isCompleted) {
    // The relay's consumer answers for a failure.
    cell.observe();
    forward(cell, inner);
    return;
  }
  detach(relay);
  relay.listen(cell, forward, span);
  span.rest = startRelay(cell, inner, span.depth, span.rest);
  span.depth = depth;
}
