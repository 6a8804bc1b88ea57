import { misuse } from "@upshot/core/internal";

/** Checks an option that counts things: a whole number from `least` up, or `Infinity`. */
export function checkCount(count: number, name: string, least: number): void {
  if (typeof count !== "number") throw misuse(`${name} to be a number`, count);
  if (!(count >= least && count === Math.floor(count))) {
    throw misuse(`${name} to be a whole number from ${least} up`, count, RangeError);
  }
}

export function checkTime(ms: number, name: string): void {
  if (typeof ms !== "number") throw misuse(`${name} to be a number`, ms);
  if (!(ms >= 0)) throw misuse(`${name} to be 0 ms or more`, ms, RangeError);
}
