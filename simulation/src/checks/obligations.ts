import type { Violate, ViolationKind } from "./violation.js";

/** What has begun and must end exactly once: a block, an async function, a resource. */
export class Obligations {
  readonly #all: { readonly kind: ViolationKind; readonly name: string; endings: number }[] = [];

  /** Returns the way to end it. */
  begin(kind: ViolationKind, name: string): () => void {
    const obligation = { kind, name, endings: 0 };
    this.#all.push(obligation);
    return () => void obligation.endings++;
  }

  check(violate: Violate): void {
    for (const { kind, name, endings } of this.#all) if (endings !== 1) violate(kind, `${name} ended ${endings} times`);
  }
}
