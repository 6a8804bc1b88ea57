import type { Message } from "../checks/messages.js";
import type { Place } from "../run/place.js";
import { pause } from "./leaves.js";

export const SOURCES = ["array", "generator", "async generator", "channel", "channel"] as const;

type SourceName = (typeof SOURCES)[number];

/** Two items, or a channel's. `onPulled` hears of each that a generator gives. */
export function openSource(
  owner: Place,
  name: SourceName,
  onPulled: (item: Message) => void = () => {},
): Iterable<Message> | AsyncIterable<Message> {
  const { world } = owner;
  if (name === "channel") return world.channel("a");
  const items = [world.messages.create(), world.messages.create()];
  if (name === "array") return items;
  // A read that is under way is not waited for.
  const place = owner.detached();

  function* generate(): Generator<Message> {
    const close = world.obligations.begin("resource-leaked", "a source's iterator");
    try {
      for (const item of items) {
        place.step("source is read");
        onPulled(item);
        yield item;
      }
    } finally {
      close();
      place.checkContext("source is closed");
    }
  }

  async function* generateSlowly(): AsyncGenerator<Message> {
    await pause(1);
    yield* generate();
  }

  return name === "generator" ? generate() : generateSlowly();
}
