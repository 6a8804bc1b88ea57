import { FAR } from "../run/loop.js";
import { define, type Kind } from "./kind.js";

// A map over a channel that sends to that channel would never end.
const MOST_MESSAGES = 10;

export const channels: Kind[] = [
  define("channel", "receive", {
    form: "wait",
    weight: 8,
    choices: { timeout: [FAR, FAR, 2], where: [false, false, true] },
    run(place, { timeout, where }) {
      const accepts = (): boolean => {
        place.checkContext("where");
        return true;
      };
      return place.world.channel("a").receive({ signal: place.signal, timeout, where: where ? accepts : undefined });
    },
  }),

  define("channel", "select", {
    form: "wait",
    weight: 3,
    choices: { b: ["receives", "sends"] },
    run({ library, signal, world }, options) {
      const [a, b] = [world.channel("a"), world.channel("b")];
      if (options.b === "receives") return library.select({ a, b }, { signal });
      const message = world.messages.create();
      return library.select({ a, [message.id]: b.sending(message) }, { signal });
    },
  }),

  define("channel", "send", {
    form: "work",
    weight: 6,
    choices: { after: [0, 1, 2], to: ["a", "a", "a", "b"] },
    async run(place, { after, to }) {
      const { library, signal, world } = place;
      if (after > 0) await library.Future.sleep(after, { signal });
      const message = world.messages.create();
      if (message.id >= MOST_MESSAGES) return;
      const sending = message.sentBy(world.channel(to).send(message, { signal }));
      place.mark(`sent message ${message.id}`);
      await sending;
    },
  }),

  define("channel", "values", {
    form: "work",
    arity: 1,
    needs: () => "values",
    async run(place, _, child) {
      let left = 2;
      for await (const message of place.world.channel("a").values({ signal: place.signal })) {
        place.receive(message);
        place.step("loop");
        await place.await(child);
        if (--left === 0) break;
      }
    },
  }),
];
