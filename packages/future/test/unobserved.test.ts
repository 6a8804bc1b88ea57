import { Future } from "@upshot/future";
import { beforeEach, describe, expect, it } from "vitest";
import { advance, collectGarbage, flush, manual, pause, runScript, untilAborted, useFakeWorld } from "./support.js";

const reported = useFakeWorld();
const messages = () => reported.map((error) => error.message);
const fail = (message) =>
  Future(() => {
    throw new Error(message, { cause: new Error("deeper") });
  });

describe("at a collection", () => {
  beforeEach(collectGarbage);

  it("reports each failure that nobody looked at, once", async () => {
    fail("bare");
    fail("derived").map(String).map(String);
    fail("only onSuccess").onSuccess(() => {});
    fail("unmatched").onFailure({ "upshot/partial": () => ({ state: "empty" }) });
    await collectGarbage();
    await collectGarbage();
    expect(messages().sort()).toEqual(["bare", "derived", "only onSuccess", "unmatched"]);
  });

  it("reports a failure whose stack holds the future", async () => {
    (() => {
      const future = Future(() => {
        throw new Error(`${future.state}`);
      });
    })();
    await collectGarbage();
    expect(messages()).toEqual(["pending"]);
  });

  it("reports a failure whose consumer was cancelled before it heard", async () => {
    Future.failed(new Error("dropped")).map(String).cancel();
    await collectGarbage();
    expect(messages()).toEqual(["dropped"]);
  });

  it("is silent on what was looked at, ignored or cancelled", async () => {
    fail("ignored").ignore();
    fail("recovered").recover(() => 1);
    fail("heard").onFailure(() => {});
    Future.allSettled([fail("gathered")]);
    Future(() => 1).fallbackTo(fail("spare"));
    manual().future.cancel();
    await (async () => {
      const [awaited, read] = [fail("late"), fail("read")];
      await advance(100);
      await expect(awaited).rejects.toThrow("late");
      expect(read.value.isSome()).toBe(true);
    })();
    await collectGarbage();
    expect(messages()).toEqual([]);
  });
});

it("reports what work throws after its cancel, but not its answer to the abort", async () => {
  const works = [
    ({ signal }) => untilAborted(signal),
    () => pause(5).then(() => Promise.reject(new DOMException("aborted", "AbortError"))),
    () => pause(5).then(() => Promise.reject(new Error("clean-up failed"))),
  ];
  const futures = works.map((work) => Future(work));
  await flush();
  for (const future of futures) future.cancel();
  await advance(5);
  expect(messages()).toEqual(["clean-up failed"]);
});

it("puts the previous handler back", async () => {
  const heard = [];
  const report = () => Future.successful().onSuccess(() => Promise.reject(new Error("x")));
  const restore = Future.onUnobservedFailure((error) => heard.push(error));
  report();
  await flush();
  restore();
  report();
  await flush();
  expect([heard.length, reported.length]).toEqual([1, 1]);
});

describe("in a process", () => {
  const run = (body) =>
    runScript(new URL("..", import.meta.url), `import { FatalError, Future } from "@upshot/future"; ${body}`);

  it.each(["", "setImmediate(() => process.exit(0));"])("prints the failure once at the exit: %s", (exit) => {
    const { status, stderr } = run(`globalThis.kept = Future.failed(new Error("unseen" + 1)); ${exit}`);
    expect([status, stderr.match(/unseen1/g)?.length]).toEqual([0, 1]);
  });

  it("rethrows a FatalError as uncaught", () => {
    const { status, stderr } = run('Future.failed(new FatalError("corrupt"));');
    expect([status, stderr]).toEqual([1, expect.stringContaining("FatalError: corrupt")]);
  });

  it("lives, and is silent, when a failure is awaited several turns late", () => {
    const { status, stdout, stderr } = run(`
      const late = Future.failed(new Error("late"));
      for (let turn = 0; turn < 5; turn++) await new Promise(setImmediate);
      await late.catch((error) => console.log(error.message));`);
    expect([status, stdout, stderr]).toEqual([0, "late\n", ""]);
  });
});
