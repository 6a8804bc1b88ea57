import { repeat, type Workload } from "../workload.js";

type Plain = { readonly ok: true; readonly value: number } | { readonly ok: false; readonly error: string };

const plainCheck = (n: number): Plain => (n % 10 === 0 ? { ok: false, error: "round" } : { ok: true, value: n });
const plainHalve = (n: number): Plain => (n < 0 ? { ok: false, error: "negative" } : { ok: true, value: n >> 1 });
const plainScore = (result: Plain): number => (result.ok ? result.value : -1);

async function withUpshot() {
  const { Either, Left, Right } = await import("@upshot/either");
  return {
    Either,
    check: (n: number) => (n % 10 === 0 ? Left("round") : Right(n)),
    halve: (n: number) => (n < 0 ? Left("negative") : Right(n >> 1)),
  };
}

async function withNeverthrow() {
  const { err, ok, safeTry } = await import("neverthrow");
  type Result = import("neverthrow").Result<number, string>;
  return {
    ok,
    safeTry,
    check: (n: number): Result => (n % 10 === 0 ? err("round") : ok(n)),
    halve: (n: number): Result => (n < 0 ? err("negative") : ok(n >> 1)),
  };
}

export const eitherChain: Workload = {
  title: "Five `map`/`flatMap` steps on Either, 10% Lefts",
  size: 2_000_000,
  targets: [{ peers: ["neverthrow"], ratio: 1 }],
  candidates: {
    async upshot() {
      const { check, halve } = await withUpshot();
      return repeat(
        (n) =>
          check(n)
            .map((x) => x + 1)
            .flatMap(halve)
            .map((x) => x * 3)
            .flatMap(halve)
            .map((x) => x - 1),
        (result) => result.getOrElse(-1),
      );
    },
    async neverthrow() {
      const { check, halve } = await withNeverthrow();
      return repeat(
        (n) =>
          check(n)
            .map((x) => x + 1)
            .andThen(halve)
            .map((x) => x * 3)
            .andThen(halve)
            .map((x) => x - 1),
        (result) => result.unwrapOr(-1),
      );
    },
    native: async () =>
      repeat((n): Plain => {
        const a = plainCheck(n);
        const b = a.ok ? plainHalve(a.value + 1) : a;
        const c = b.ok ? plainHalve(b.value * 3) : b;
        return c.ok ? { ok: true, value: c.value - 1 } : c;
      }, plainScore),
  },
};

export const eitherDo: Workload = {
  title: "An inline `do` block of three binds",
  size: 100_000,
  targets: [{ peers: ["neverthrow"], ratio: 0.5 }],
  candidates: {
    async upshot() {
      const { Either, check, halve } = await withUpshot();
      return repeat(
        (n) =>
          Either.do(function* () {
            const a = yield* check(n);
            const b = yield* halve(a);
            return a + b + (yield* halve(b));
          }),
        (result) => result.getOrElse(-1),
      );
    },
    async neverthrow() {
      const { ok, safeTry, check, halve } = await withNeverthrow();
      return repeat(
        (n) =>
          safeTry(function* () {
            const a = yield* check(n);
            const b = yield* halve(a);
            return ok(a + b + (yield* halve(b)));
          }),
        (result) => result.unwrapOr(-1),
      );
    },
    native: async () =>
      repeat((n): Plain => {
        const a = plainCheck(n);
        if (!a.ok) return a;
        const b = plainHalve(a.value);
        if (!b.ok) return b;
        const c = plainHalve(b.value);
        return c.ok ? { ok: true, value: a.value + b.value + c.value } : c;
      }, plainScore),
  },
};
