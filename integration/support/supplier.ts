import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { type TestContext, vi } from "vitest";

export interface Call {
  path: string | undefined;
  answer(body: string): void;
  /** Waits until the caller has hung up without an answer. */
  abandoned(): Promise<unknown>;
}

export interface Supplier {
  url: string;
  calls: Call[];
  /** Waits for the first call that it has not given yet. */
  nextCall(): Promise<Call>;
  /** Answers the calls that have come, and those that are still on their way. */
  answerAll(body: string): void;
}

// A guard against hangs, wide enough that a busy machine fails no test.
const patience = { timeout: 60_000 };

/** A server that answers only when the test says so, so that no test depends on how long anything takes. */
export async function startSupplier({ onTestFinished }: TestContext): Promise<Supplier> {
  const calls: Call[] = [];
  let standing: string | undefined;
  const server = createServer((request, response) => {
    const call: Call = {
      path: request.url,
      answer: (body) => void response.setHeader("access-control-allow-origin", "*").end(body),
      abandoned: () => vi.waitUntil(() => response.closed && !response.writableEnded, patience),
    };
    calls.push(call);
    if (standing !== undefined) call.answer(standing);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());

  let given = 0;
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    calls,
    nextCall() {
      const index = given++;
      return vi.waitUntil(() => calls[index], patience);
    },
    answerAll(body) {
      standing = body;
      for (const call of calls) call.answer(body);
    },
  };
}
