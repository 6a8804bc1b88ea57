import type { EitherLike, OptionLike, TryLike } from "@upshot/core";
import { isContainer, isError, isThenable, misuse, show, toThrown } from "@upshot/core/internal";
import type { Matcher, MatcherContext, UpshotMatchers } from "./types.js";

type Container = OptionLike | EitherLike | TryLike;
type Tag = Container["_tag"];

function payloadOf(container: Container): unknown {
  if (container._tag === "None") return undefined;
  return container._tag === "Failure" ? toThrown(container.error) : container.value;
}

function isRegExp(value: unknown): value is RegExp {
  // Jest runs tests in a realm of their own, where `instanceof` may miss.
  return Object.prototype.toString.call(value) === "[object RegExp]";
}

function isClass(value: unknown): value is abstract new () => unknown {
  return typeof value === "function" && value.prototype !== undefined;
}

function fits(context: MatcherContext, payload: unknown, expected: unknown): boolean {
  // `Object` boxes a primitive, so that `Number` and `String` work as classes.
  if (isClass(expected) && payload !== null && payload !== undefined && Object(payload) instanceof expected)
    return true;
  const text = isError(payload) ? payload.message : payload;
  // Unlike `test`, `search` does not depend on `lastIndex`.
  if (isRegExp(expected) && typeof text === "string") return text.search(expected) >= 0;
  return isEqual(context, payload, expected);
}

/** `toEqual`, but for its flaw in jest, which takes any two Sets or Maps inside a container as equal. */
function isEqual(context: MatcherContext, actual: unknown, expected: unknown): boolean {
  function containerEquality(a: unknown, b: unknown): boolean | undefined {
    if (!isContainer(a) || !isContainer(b)) return undefined;
    return a._tag === b._tag && context.equals(payloadOf(a), payloadOf(b), testers);
  }
  const testers = [...(context.customTesters ?? []), containerEquality, context.utils.iterableEquality];
  return context.equals(actual, expected, testers);
}

function fitsContainer(context: MatcherContext, container: Container, expected: unknown): boolean {
  // A ThrownError fits as itself too, besides as what was thrown. Its message is Upshot's, so no RegExp reads that.
  if (container._tag === "Failure" && !isRegExp(expected) && fits(context, container.error, expected)) return true;
  return fits(context, payloadOf(container), expected);
}

function explain(context: MatcherContext, tag: Tag, received: unknown, args: unknown[]): string {
  const [expected] = args;
  const modifiers = `${context.promise ? `.${context.promise}` : ""}${context.isNot ? ".not" : ""}`;
  const wanted = args.length === 0 ? "" : `(${isClass(expected) ? expected.name : context.utils.stringify(expected)})`;
  const lines = [
    `expect(received)${modifiers}.toBe${tag}(${args.length === 0 ? "" : "expected"})`,
    "",
    `Expected: ${context.isNot ? "not " : ""}${tag}${wanted}`,
    `Received: ${show(received)}`,
  ];
  if (isThenable(received)) lines.push("", "The received value is not there yet: await it, or use .resolves.");
  const isPattern = isClass(expected) || isRegExp(expected);
  if (!context.isNot && !isPattern && isContainer(received) && received._tag === tag) {
    lines.push("", context.utils.diff(expected, payloadOf(received)) ?? "");
  }
  return lines.join("\n");
}

function matcherFor(tag: Tag): Matcher {
  return function (received, ...args) {
    if (tag === "None" && args.length > 0) throw misuse("no argument for toBeNone", args[0]);
    const isCase = isContainer(received) && received._tag === tag;
    const fitsCase = isCase && (args.length === 0 || fitsContainer(this, received, args[0]));
    return {
      // A forgotten `await` fails under `.not` too.
      pass: isThenable(received) ? !!this.isNot : fitsCase,
      message: () => explain(this, tag, received, args),
    };
  };
}

/**
 * The matchers, for `expect.extend` in vitest or jest. They know the containers of any installed copy.
 *
 * @example
 * expect.extend(matchers);
 * expect(Some(1)).toBeSome(1);
 */
export const matchers: Record<keyof UpshotMatchers<unknown>, Matcher> = {
  toBeSome: /* @__PURE__ */ matcherFor("Some"),
  toBeNone: /* @__PURE__ */ matcherFor("None"),
  toBeLeft: /* @__PURE__ */ matcherFor("Left"),
  toBeRight: /* @__PURE__ */ matcherFor("Right"),
  toBeSuccess: /* @__PURE__ */ matcherFor("Success"),
  toBeFailure: /* @__PURE__ */ matcherFor("Failure"),
};
