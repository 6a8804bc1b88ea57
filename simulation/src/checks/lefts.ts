import type { Violate } from "./violation.js";

/** What a program puts in a Left. It is no Error, so that a failure cannot pass for one. */
export class Refusal {
  constructor(readonly where: string) {}
}

/** `validate` and `any` gather reasons into arrays. */
function isReason(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 && value.every(isReason) : value instanceof Refusal;
}

/** Whether `error` is what a Left throws. */
export function standsForLeft(error: unknown): boolean {
  return error instanceof Error && isReason(error.cause);
}

/** A Left holds only what the program put there. */
export function checkReason(reason: unknown, where: string, violate: Violate): void {
  if (!isReason(reason)) violate("failure-as-left", `${where} got ${reason}`);
}
