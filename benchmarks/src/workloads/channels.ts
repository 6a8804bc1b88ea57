import { once } from "node:events";
import type { Run, Workload } from "../workload.js";

const CAPACITY = 64;

/** One producer and one consumer, which await every message. */
function relay<T>(send: (n: number) => unknown, receive: () => Promise<T>, read: (received: T) => number): Run {
  async function produce(size: number): Promise<void> {
    for (let n = 0; n < size; n++) await send(n);
  }
  return async (size, atPeak) => {
    const producing = produce(size);
    let checksum = 0;
    for (let n = 0; n < size; n++) checksum += read(await receive());
    atPeak();
    await producing;
    return checksum;
  };
}

export const channel: Workload = {
  title: "500,000 messages, capacity 64, each awaited",
  size: 500_000,
  targets: [{ peers: ["ts-chan", "PassThrough", "effect"], ratio: 0.6 }],
  candidates: {
    async upshot() {
      const messages = (await import("@upshot/concurrency/channel")).Channel<number>({ capacity: CAPACITY });
      return relay(
        (n) => messages.send(n),
        () => messages.receive(),
        Number,
      );
    },
    async "ts-chan"() {
      const messages = new (await import("ts-chan")).Chan<number>(CAPACITY).setUnsafe(true);
      return relay(
        (n) => messages.send(n),
        (): Promise<IteratorResult<number>> => messages.recv(),
        ({ value }) => Number(value),
      );
    },
    async PassThrough() {
      const { PassThrough } = await import("node:stream");
      const stream = new PassThrough({ objectMode: true, highWaterMark: CAPACITY });
      const reader = stream[Symbol.asyncIterator]();
      return relay(
        (n) => stream.write(n) || once(stream, "drain"),
        () => reader.next(),
        ({ value }) => Number(value),
      );
    },
    async effect() {
      const { Effect, Queue } = await import("effect");
      return (size, atPeak) =>
        Effect.runPromise(
          Effect.gen(function* () {
            const queue = yield* Queue.bounded<number>(CAPACITY);
            yield* Effect.forkChild(
              Effect.gen(function* () {
                for (let n = 0; n < size; n++) yield* Queue.offer(queue, n);
              }),
            );
            let checksum = 0;
            for (let n = 0; n < size; n++) checksum += yield* Queue.take(queue);
            atPeak();
            return checksum;
          }),
        );
    },
    // No channel at all: the cost of the two awaits.
    async native() {
      let last = 0;
      const send = (n: number): void => {
        last = n;
      };
      return relay(send, () => Promise.resolve(last), Number);
    },
  },
};
