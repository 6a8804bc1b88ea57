import type { Actor, ActorContext, Deferred } from "@upshot/concurrency";
import type { Message } from "../checks/messages.js";
import type { Place } from "../run/place.js";
import { block } from "./blocks.js";
import { define, type Kind } from "./kind.js";
import { allowDropIfUnsupported, undelivered } from "./undelivered.js";

type Letter = Message & { reply?: Deferred<void> };

/** Sends three messages, perhaps asks with a fourth, and stops the actor. */
async function talkTo(actor: Actor<Letter>, place: Place, asks: boolean): Promise<void> {
  const { errors, messages, obligations } = place.world;
  const end = obligations.begin("left-pending", "the client of an actor");
  try {
    for (const message of [messages.create(), messages.create(), messages.create()]) {
      allowDropIfUnsupported(place, message);
      await message.sentBy(actor.send(message));
    }
    place.mark("has sent");
    if (asks) {
      const answer = actor.ask<void>((reply) => Object.assign(messages.create(), { reply }));
      await place.track(answer, "an ask");
    }
  } catch (error) {
    errors.end(error, "delivered");
  }
  await actor.stop();
  end();
}

export const actors: Kind[] = [
  // It runs its child for the first message, and for an ask.
  define("actor", "actor", {
    form: "work",
    arity: 1,
    weight: 8,
    choices: { body: ["async", "do"], capacity: [8, 0, 1], asks: [false, true] },
    run(owner, { body, capacity, asks }, child) {
      const place = owner.detached().with({ context: undefined });
      let reads = 0;

      async function loop({ messages }: ActorContext<Letter>): Promise<void> {
        for await (const message of messages) {
          place.receive(message);
          place.step(`reads message ${message.id}`);
          if (reads++ === 0 || message.reply) await place.await(child);
          message.reply?.succeed();
        }
      }

      const loopInBlock = ({ receive }: ActorContext<Letter>): unknown =>
        block(place, function* (inside) {
          for (;;) {
            const message = yield* inside.library.$(receive({ signal: inside.signal }));
            inside.receive(message);
            inside.step(`reads message ${message.id}`);
            if (reads++ === 0 || message.reply) yield* inside.bind(child);
            message.reply?.succeed();
          }
        });

      const actor = place.library.Actor<Letter>(body === "async" ? loop : loopInBlock, {
        capacity,
        signal: owner.signal,
        onUndelivered: undelivered(place, true),
      });
      talkTo(actor, place, asks);
      return place.track(actor.done, "an actor's done");
    },
  }),
];
