// Tasks are sent to a thread ahead of their turn, and the pool may want them back. One number in shared memory decides
// who has each: the id of the only task that may start next. Ids count up by one, and wrap round as 32-bit integers.

export function createGate(): Int32Array | undefined {
  // A page that is not cross-origin isolated cannot share memory.
  const canShare = typeof SharedArrayBuffer === "function" && globalThis.crossOriginIsolated !== false;
  return canShare ? new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)) : undefined;
}

export function idAfter(id: number, steps = 1): number {
  return (id + steps) | 0;
}

/** For the thread: says whether the task is still its own, and if so makes that final. */
export function claim(gate: Int32Array, id: number): boolean {
  return Atomics.compareExchange(gate, 0, id, idAfter(id)) === id;
}

/** For the pool: whether any task before `nextId` has yet to start. */
export function isAnyUnclaimed(gate: Int32Array, nextId: number): boolean {
  return Atomics.load(gate, 0) !== nextId;
}

/** For the pool: bars every task before `nextId` that has not started, and says how many those are. */
export function revoke(gate: Int32Array, nextId: number): number {
  return (nextId - Atomics.exchange(gate, 0, nextId)) | 0;
}
