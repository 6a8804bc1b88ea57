// The stored form of a value. Jobs outlive releases, so every later one must read this version: see the README.
import { isObject, isPlainObject, misuse } from "@upshot/core/internal";
import { WorkerError } from "@upshot/threads";
import { type Packed, pack, unpack } from "@upshot/threads/internal";
import { stringify, unflatten } from "devalue";

const VERSION = 1;

/** A value as JSON. */
export interface Stored {
  readonly upshot: number;
  readonly value: unknown[];
}

// devalue refuses an object with this key, which `JSON.parse` can make and a thread would take.
const reducers = {
  Entries: (value: unknown) => isPlainObject(value) && Object.hasOwn(value, "__proto__") && Object.entries(value),
};
const revivers = { Entries: Object.fromEntries };

/** Stores only the bytes that a view shows. A small Buffer shares its memory with unrelated ones. */
function viewInfo(view: ArrayBufferView & { readonly length?: number }) {
  const { buffer, byteOffset, byteLength, length } = view;
  const shown = byteLength === buffer.byteLength ? buffer : buffer.slice(byteOffset, byteOffset + byteLength);
  return { buffer: shown, byteOffset: 0, byteLength, length: length ?? byteLength, bufferByteLength: byteLength };
}

/** The clone makes a value what it would be on a thread, and refuses what a thread would. */
function toText(value: unknown): string {
  return stringify(structuredClone(value), reducers, { operations: { viewInfo } });
}

export function encode(value: unknown): Stored {
  return { upshot: VERSION, value: JSON.parse(toText(pack(value, toText))) };
}

export function decode(stored: unknown): unknown {
  if (!(isObject(stored) && "upshot" in stored && "value" in stored)) throw misuse("data that Upshot stored", stored);
  if (stored.upshot !== VERSION) {
    throw new TypeError(`This data has version ${stored.upshot}, and needs a newer @upshot/bullmq to read it`);
  }
  // `encode` wrote it.
  return unpack(unflatten(stored.value as unknown[], revivers) as Packed);
}

/** BullMQ keeps only the message of a failure, so the whole error goes in it, after a summary for people. */
export function encodeFailure(error: Error): string {
  const summary = `${error.name}: ${error.message}`;
  try {
    return JSON.stringify({ summary, ...encode(error) });
  } catch {
    return summary;
  }
}

/** Any other text is BullMQ's own, such as that the job stalled too often. */
export function decodeFailure(text: string): unknown {
  return text.startsWith('{"summary":') ? decode(JSON.parse(text)) : new WorkerError(`The job failed: ${text}`);
}
