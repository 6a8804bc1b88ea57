import type { Message } from "../checks/messages.js";
import type { Place } from "../run/place.js";

/** An `onUndelivered` that keeps the account. Messages that were made in order must come in order. */
export function undelivered(place: Place, isOrdered: boolean): (message: Message) => void {
  let lastId = -1;
  return (message) => {
    message.arrivals.push("undelivered");
    if (isOrdered && message.id < lastId) place.world.violate("message-order", `${message.id} came after ${lastId}`);
    lastId = message.id;
    place.detached().step(`onUndelivered(message ${message.id})`);
  };
}

/** A library without `onUndelivered` may drop `message`. */
export function allowDropIfUnsupported({ library, world }: Place, message: Message): void {
  if (!library.features.has("onUndelivered")) world.atEnd(() => message.allowDrop());
}
