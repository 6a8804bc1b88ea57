import type { Violate } from "./violation.js";

/** From the first to the last step of some work and of all that it answers for. */
export class Span {
  first = Infinity;
  last = -Infinity;
  /** What has declared the work stopped. No step may follow. */
  endedBy: string | undefined;

  touch(step: number): void {
    this.first = Math.min(this.first, step);
    this.last = step;
  }
}

/** No more than `most` spans overlap. */
export class Limit {
  readonly #spans: Span[] = [];

  constructor(
    readonly name: string,
    readonly most: number,
  ) {}

  enter(): Span {
    const span = new Span();
    this.#spans.push(span);
    return span;
  }

  check(violate: Violate): void {
    for (const { first: step } of this.#spans) {
      const inside = this.#spans.filter(({ first, last }) => first <= step && step <= last).length;
      if (inside > this.most) violate("limit-exceeded", `${inside} at once in ${this.name}, at step ${step}`);
    }
  }
}

/** No more than `limit` of the `starts` lie in any `interval`. */
export function checkRate(starts: number[], rate: { limit: number; interval: number }, violate: Violate): void {
  starts.forEach((start, index) => {
    const gap = start - (starts[index - rate.limit] ?? -Infinity);
    if (gap < rate.interval) violate("limit-exceeded", `${rate.limit + 1} starts in ${gap} ms`);
  });
}
