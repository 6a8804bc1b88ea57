export * from "../../future/test/support.js";

/** Counts how many calls of `track` overlap. */
export function overlapMeter() {
  const meter = {
    now: 0,
    peak: 0,
    async track(work) {
      meter.peak = Math.max(meter.peak, ++meter.now);
      try {
        return await work();
      } finally {
        meter.now--;
      }
    },
  };
  return meter;
}

export const range = (length) => Array.from({ length }, (_, index) => index);

export async function toArray(items) {
  const array = [];
  for await (const item of items) array.push(item);
  return array;
}
