import { range, sum, type Workload } from "../workload.js";

const increment = (n: number): number => n + 1;

export const futureMaps: Workload = {
  title: "100,000 pending futures, five `map`s each",
  size: 100_000,
  targets: [
    { peers: ["effect"], ratio: 0.75 },
    { peers: ["native"], ratio: 1.5 },
  ],
  candidates: {
    async upshot() {
      const { Future } = await import("@upshot/future");
      return async (size, atPeak) => {
        const completers: ((n: number) => void)[] = [];
        const futures = range(size).map(() =>
          Future.create<number>(({ succeed }) => completers.push(succeed))
            .map(increment)
            .map(increment)
            .map(increment)
            .map(increment)
            .map(increment),
        );
        atPeak();
        for (const [n, complete] of completers.entries()) complete(n);
        return sum(await Future.all(futures));
      };
    },
    async effect() {
      const { Effect, Fiber } = await import("effect");
      return async (size, atPeak) => {
        const completers: ((result: import("effect").Effect.Effect<number>) => void)[] = [];
        const step = Effect.map(increment);
        const fibers = range(size).map(() =>
          Effect.runFork(
            Effect.callback<number>((resume) => void completers.push(resume)).pipe(step, step, step, step, step),
          ),
        );
        atPeak();
        for (const [n, complete] of completers.entries()) complete(Effect.succeed(n));
        return sum(await Effect.runPromise(Fiber.joinAll(fibers)));
      };
    },
    native: async () => async (size, atPeak) => {
      const completers: ((n: number) => void)[] = [];
      const promises = range(size).map(() =>
        new Promise<number>((resolve) => completers.push(resolve))
          .then(increment)
          .then(increment)
          .then(increment)
          .then(increment)
          .then(increment),
      );
      atPeak();
      for (const [n, complete] of completers.entries()) complete(n);
      return sum(await Promise.all(promises));
    },
  },
};

export const futureLoop: Workload = {
  title: "A recursive `flatMap` loop of a million steps",
  size: 1_000_000,
  targets: [{ peers: ["effect"], ratio: 2 }],
  candidates: {
    async upshot() {
      const { Future } = await import("@upshot/future");
      return async (size, atPeak) => {
        const loop = (n: number): import("@upshot/future").Future<number> =>
          Future.successful(n + 1).flatMap((next) => (next < size ? loop(next) : Future.successful(end(next, atPeak))));
        return await loop(0);
      };
    },
    async effect() {
      const { Effect } = await import("effect");
      return (size, atPeak) => {
        const loop = (n: number): import("effect").Effect.Effect<number> =>
          Effect.flatMap(Effect.succeed(n + 1), (next) =>
            next < size ? loop(next) : Effect.succeed(end(next, atPeak)),
          );
        return Effect.runPromise(loop(0));
      };
    },
    native: async () => (size, atPeak) => {
      const loop = (n: number): Promise<number> =>
        Promise.resolve(n + 1).then((next) => (next < size ? loop(next) : end(next, atPeak)));
      return loop(0);
    },
  },
};

function end(steps: number, atPeak: () => void): number {
  atPeak();
  return steps;
}
