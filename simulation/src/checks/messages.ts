import type { Violate } from "./violation.js";

type Arrival = "received" | "still in its channel" | "undelivered";

/** Each message is an object of its own, and keeps its own account. */
export class Message {
  /** `"optional"` where the program cannot know whether it was taken, or the library may drop it. */
  state: "optional" | "accepted" | "refused" = "optional";
  readonly arrivals: Arrival[] = [];
  /** A user's code has seen it on its way, so it need not arrive, and must not go back. */
  isGlimpsed = false;

  constructor(readonly id: number) {}

  accept(): this {
    this.state = "accepted";
    return this;
  }

  allowDrop(): void {
    if (this.state === "accepted") this.state = "optional";
  }

  /** Learns from its `send` whether it was accepted. */
  sentBy(sending: Promise<void>): Promise<void> {
    sending.then(
      () => this.accept(),
      () => {
        this.state = "refused";
      },
    );
    return sending;
  }
}

/** Each message is received once, is still in its channel, or went to `onUndelivered`. */
export class Messages {
  readonly #all: Message[] = [];

  create(): Message {
    const message = new Message(this.#all.length);
    this.#all.push(message);
    return message;
  }

  get(id: number): Message | undefined {
    return this.#all[id];
  }

  check(violate: Violate): void {
    for (const { id, state, arrivals, isGlimpsed } of this.#all) {
      if (state === "accepted" && arrivals.length === 0 && !isGlimpsed) violate("message-lost", `message ${id}`);
      const wentBack = isGlimpsed && arrivals.includes("still in its channel");
      if (wentBack || arrivals.length > (state === "refused" ? 0 : 1)) {
        violate("message-duplicated", `message ${id}: ${[isGlimpsed ? "seen" : state, ...arrivals].join(", ")}`);
      }
    }
  }
}
