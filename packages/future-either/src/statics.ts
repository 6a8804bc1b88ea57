// The ways to make a FutureEither, which future-either.ts documents. Each checks its arguments, says how Lefts and
// Rights count, and leaves the running to @upshot/future.
import type { Stopped } from "@upshot/core";
import {
  type Callback,
  checkFunction,
  checkList,
  checkSchema,
  type Handler,
  isThenable,
  openShape,
  type StandardSchema,
  type Steps,
  toThrown,
  type Verdict,
} from "@upshot/core/internal";
import { Either, Left, Right } from "@upshot/either";
import {
  type BlockContext,
  CancelledError,
  type FutureOptions,
  type Limits,
  type RetryOptions,
  TimeoutError,
  type WorkContext,
} from "@upshot/future";
import {
  type AttemptContext,
  checkLimits,
  failed,
  gather,
  type ItemContext,
  report,
  retry,
  rewrap,
  run,
  runDo,
  type Source,
  type TraverseOptions,
  traverse,
} from "@upshot/future/internal";
import { type AnyEither, expectEither, futureIn, isLeft, isRight, toEither, whenThere } from "./eventual.js";
import { FutureEitherImpl, from } from "./methods.js";

type Work<Context = WorkContext> = (context: Context) => unknown;

export function start(work: Work, options?: FutureOptions): FutureEitherImpl {
  checkFunction(work, "work");
  return new FutureEitherImpl(run((context) => expectEither(work(context)), options));
}

// It catches inside the work, so that what the limits or the executor fail with is no Left.
function attempt(work: Work, toLeft: Callback, options?: FutureOptions): FutureEitherImpl {
  checkFunction(work, "work");
  checkFunction(toLeft, "toLeft");
  function guarded(context: WorkContext): unknown {
    let returned: unknown;
    try {
      returned = work(context);
      if (!isThenable(returned)) return Right(returned);
    } catch (thrown) {
      returned = failed(thrown);
    }
    const recover: Handler = (error) =>
      context.signal.aborted || answersACancel(error as Error)
        ? { state: "empty" }
        : { state: "held", value: whenThere(toLeft(toThrown(error as Error)), Left) };
    const tried = rewrap(returned, Right, recover);
    // What it throws after a cancel was expected, so that fails no scope. But no Left is there to carry it.
    tried.supervise(report);
    return tried;
  }
  return new FutureEitherImpl(run(guarded, options));
}

/** Work may have been handed the signal of the work around it, which aborts with one of these. */
function answersACancel({ name, cause }: Error): boolean {
  return name === "AbortError" && (cause instanceof CancelledError || cause instanceof TimeoutError);
}

function decode(schema: StandardSchema<unknown, unknown>, input: unknown): FutureEitherImpl {
  checkSchema(schema);
  const toResult = (verdict: Verdict<unknown>): AnyEither =>
    verdict.issues ? Left(verdict.issues) : Right(verdict.value);
  let verdict: unknown;
  try {
    // At once, because the caller may change the input afterwards.
    verdict = schema["~standard"].validate(input);
  } catch (thrown) {
    verdict = failed(thrown);
  }
  return new FutureEitherImpl(rewrap(verdict, toResult as Callback));
}

function checkedInputs(items: Iterable<unknown>): unknown[] {
  return Array.from(items, (item) => (isThenable(item) ? item : toEither(item)));
}

function ofShape(
  shape: unknown,
  mode: "first" | "every",
  combine: (eithers: AnyEither[]) => Either<unknown, unknown[]>,
): FutureEitherImpl {
  const [items, refill] = openShape(shape);
  const conclude = (eithers: unknown[]): unknown => combine(eithers as AnyEither[]).map(refill);
  return new FutureEitherImpl(gather(checkedInputs(items), { side: isLeft, mode, conclude }));
}

const allOf = (eithers: unknown[]): Either<unknown, unknown[]> => Either.all(eithers as AnyEither[]);

function any(items: Iterable<unknown>): FutureEitherImpl {
  checkList(items);
  const conclude = (eithers: unknown[]): unknown => allOf(eithers.map((either) => toEither(either).swap())).swap();
  return new FutureEitherImpl(gather(checkedInputs(items), { side: isRight, mode: "race", conclude }));
}

function stopOf(either: unknown): Stopped<unknown> | undefined {
  const view = (either as AnyEither)["upshot/outcome"]();
  return view.state === "stopped" ? view : undefined;
}

export const statics = {
  is: (value: unknown): boolean => futureIn(value) !== undefined,
  from,
  try: attempt,
  decode,
  do(body: (context: BlockContext) => Steps, limits?: Limits): FutureEitherImpl {
    checkLimits(limits);
    return new FutureEitherImpl(runDo(body, { returned: Right, stopped: Either.from }).limit(limits));
  },
  all: (shape: unknown): FutureEitherImpl => ofShape(shape, "first", allOf),
  validate: (shape: unknown): FutureEitherImpl => ofShape(shape, "every", Either.validate),
  any,
  traverse(
    items: Source<unknown>,
    fn: (item: never, context: ItemContext) => unknown,
    options?: TraverseOptions,
  ): FutureEitherImpl {
    checkFunction(fn, "fn");
    const work = (item: unknown, context: ItemContext): unknown => expectEither(fn(item as never, context));
    return new FutureEitherImpl(traverse(items, work, options, { side: isLeft, conclude: allOf }));
  },
  retry(work: Work<AttemptContext>, options?: RetryOptions<never>): FutureEitherImpl {
    checkFunction(work, "work");
    return new FutureEitherImpl(retry((context) => expectEither(work(context)), options, stopOf));
  },
};
