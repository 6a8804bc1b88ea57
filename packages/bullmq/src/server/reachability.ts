import { Chain, type Limits, startTimer } from "@upshot/future/internal";
import type { Redis } from "ioredis";
import type { Address } from "../address.js";

/** Watches a client that reconnects for ever, and tells once of each outage that outlasts `connectTimeout`. */
export class Reachability {
  readonly #address: Address;
  readonly #onOutage: (error: Error) => void;
  /** Pending while the client connects, and failed once that has taken too long. */
  #attempt: Chain;
  #lastError: Error | undefined;
  #isClosed = false;

  constructor(client: Redis, address: Address, onOutage: (error: Error) => void) {
    this.#address = address;
    this.#onOutage = onOutage;
    this.#attempt = this.#begin();
    client.on("error", (error) => {
      this.#lastError = error;
    });
    client.on("close", () => {
      if (this.isConnected) this.#attempt = this.#begin();
    });
    client.on("ready", () => {
      if (this.#isClosed) return;
      if (this.#attempt.isCompleted) this.#attempt = new Chain();
      this.#attempt.resolve(undefined);
    });
  }

  get isConnected(): boolean {
    return this.#attempt.state === "succeeded";
  }

  wait(limits: Limits | undefined): Promise<void> {
    return this.#attempt.settled(limits).then((attempt) => void attempt.get());
  }

  /** Fails every wait, now and later. */
  close(error: Error): void {
    this.#isClosed = true;
    if (this.#attempt.isCompleted) this.#attempt = new Chain().ignore();
    this.#attempt.reject(error);
  }

  #begin(): Chain {
    const attempt = new Chain().ignore();
    this.#lastError = undefined;
    attempt.whenSettled(
      startTimer(this.#address.connectTimeout, () => {
        const error = this.#address.unreachable(this.#lastError);
        attempt.reject(error);
        this.#onOutage(error);
      }),
    );
    return attempt;
  }
}
