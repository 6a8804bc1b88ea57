import { Option } from "@upshot/option";
import { $, type AsyncResource, For, Resource } from "@upshot/resource";
import { expectTypeOf, it } from "vitest";

declare const sync: Resource<number>;
declare const async: AsyncResource<string>;
declare const disposable: Disposable & { id: 1 };
declare const asyncDisposable: AsyncDisposable & { id: 2 };
declare function fail(): never;

it("makes resources", () => {
  expectTypeOf(Resource.make(Date.now, (n) => n.toFixed())).toEqualTypeOf<Resource<number>>();
  expectTypeOf(Resource.from(() => disposable)).toEqualTypeOf<Resource<typeof disposable>>();
  expectTypeOf(Resource.async.from(async () => asyncDisposable)).toEqualTypeOf<AsyncResource<typeof asyncDisposable>>();
  const made = Resource.async.make(
    async () => 1,
    (n) => n.toFixed(),
  );
  expectTypeOf(made).toEqualTypeOf<AsyncResource<number>>();
  const generated = Resource(function* () {
    expectTypeOf(yield Date.now()).toBeUnknown();
  });
  expectTypeOf(generated).toEqualTypeOf<Resource<number>>();
  // @ts-expect-error an async clean-up needs Resource.async
  Resource.from(() => asyncDisposable);
});

it("gives what the body gives", async () => {
  expectTypeOf(sync.use((n) => [n])).toEqualTypeOf<number[]>();
  expectTypeOf(sync.use(async (n) => [n])).toEqualTypeOf<Promise<number[]>>();
  expectTypeOf(sync.use(() => async.use(Number) as PromiseLike<number>)).toEqualTypeOf<Promise<number>>();
  expectTypeOf(sync.use(() => JSON.parse("1"))).toBeAny();
  expectTypeOf(() => sync.use(fail)).returns.toBeNever();
  expectTypeOf(async.use((text) => text.length)).toEqualTypeOf<Promise<number>>();
  using a = sync.open();
  await using b = await async.open();
  expectTypeOf([a.value, b.value] as const).toEqualTypeOf<readonly [number, string]>();
});

it("combines", () => {
  expectTypeOf(sync.flatMap((n) => Resource.of([n]))).toEqualTypeOf<Resource<number[]>>();
  expectTypeOf(async.map(async (text) => text.length)).toEqualTypeOf<AsyncResource<number>>();
  expectTypeOf(async.flatMap(async () => sync)).toEqualTypeOf<AsyncResource<number>>();
  expectTypeOf(Resource.all([sync, Resource.of("a")])).toEqualTypeOf<Resource<[number, string]>>();
  expectTypeOf(Resource.async.all({ sync, async })).toEqualTypeOf<AsyncResource<{ sync: number; async: string }>>();
  expectTypeOf(For(sync, sync, (a, b) => [a, b])).toEqualTypeOf<Resource<number[]>>();
  expectTypeOf(For(async, sync, async (text, n) => text.repeat(n))).toEqualTypeOf<AsyncResource<string>>();
  const block = Resource.async.do(async function* () {
    return (yield* async).repeat(yield* $(sync));
  });
  expectTypeOf(block).toEqualTypeOf<AsyncResource<string>>();
});

it("keeps async resources and other kinds out of a Resource", () => {
  // @ts-expect-error it is async
  sync.flatMap(() => async);
  // @ts-expect-error it is async
  Resource.all([sync, async]);
  // @ts-expect-error it is async
  For(sync, async, () => 1);
  // @ts-expect-error it is async
  Resource.do(function* () {
    yield* async;
  });
  // @ts-expect-error an Option is no Resource
  Resource.do(function* () {
    yield* Option(1);
  });
});

it("is covariant, and works in generic code", () => {
  expectTypeOf(sync).toExtend<Resource<number | string>>();
  expectTypeOf<Resource<number | string>>().not.toExtend<typeof sync>();
  const used = <T, R>(resource: Resource<T>, body: (value: T) => R): R => resource.use(body);
  const usedLater = <T, R>(resource: Resource<T>, body: (value: T) => Promise<R>): Promise<R> => resource.use(body);
  const listed = <T>(resources: Resource<T>[]): Resource<T[]> => Resource.all(resources);
  expectTypeOf([used, usedLater, listed]).items.toBeFunction();
});
