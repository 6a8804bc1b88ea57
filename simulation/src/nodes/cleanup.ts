import { Span } from "../checks/limits.js";
import type { Place } from "../run/place.js";
import { pause } from "./leaves.js";

/** The clean-up of one block or scope. It runs once, last first, and only when the work inside has stopped. */
export class Cleanup {
  /** Where the work that it waits for runs. */
  readonly inside: Place;
  readonly #place: Place;
  readonly #span = new Span();
  readonly #owed: object[] = [];

  constructor(place: Place) {
    this.#place = place;
    this.inside = place.within(this.#span);
  }

  /** The next clean-up function, which takes `ms`. */
  add(name: string, ms: number): () => Promise<void> | void {
    const place = this.#place;
    const close = place.world.obligations.begin("resource-leaked", name);
    const finish = (): void => {
      this.#owed.splice(this.#owed.indexOf(finish), 1);
      close();
      place.step(name);
    };
    this.#owed.push(finish);
    return () => {
      this.#span.endedBy = `${name} began`;
      place.checkContext(name);
      if (this.#owed.at(-1) !== finish)
        place.world.violate("cleanup-order", `${name} ran before a later one had ended`);
      return ms > 0 ? pause(ms).then(finish) : finish();
    };
  }
}
