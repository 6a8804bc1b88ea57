// Structured clone turns a container into a plain object and strips an error. So each travels as a plain stand-in, and
// a list beside the value says which objects those are. A clone keeps identity, so a look-alike is never on the list.
// Queued jobs store this form: it may gain cases, and must never change those that it has.
import { ThrownError } from "@upshot/core";
import { type ErrorFields, errorFields, isContainer, isError, isObject } from "@upshot/core/internal";
import { convertParts, emptyLike, hasParts, objectsIn, partsOf } from "./parts.js";

export type StandIn =
  | { readonly _tag: "None" }
  | { readonly _tag: "Some" | "Left" | "Right" | "Success"; readonly value: unknown }
  | { readonly _tag: "Failure"; readonly error: unknown }
  | { readonly _tag: "Error"; readonly fields: ErrorFields; readonly brand?: string };

/** A value that is ready to be cloned. */
export type Packed = readonly [value: unknown, standIns?: readonly StandIn[] | undefined];

/** Throws for an object without parts that cannot make the journey. */
type CheckWhole = (whole: object) => unknown;

/** The key by which Upshot's error classes answer `instanceof`. */
export const BRAND = "upshot/error";

/** Leaves `value` as it is, and copies it only if it holds a container or an error. */
export function pack(value: unknown, checkWhole: CheckWhole = structuredClone): Packed {
  if (!isObject(value) || !needsStandIns(value)) return [value];
  const standIns: StandIn[] = [];
  const copies = new Map<object, object>();
  const unfilled: [source: object, copy: object][] = [];

  function copyOf(part: unknown): unknown {
    if (!isObject(part)) return part;
    if (copies.has(part)) return copies.get(part);
    const standIn = standInFor(part, checkWhole);
    if (!standIn && !hasParts(part)) return part;
    const copy = standIn ?? emptyLike(part);
    if (standIn) standIns.push(standIn);
    copies.set(part, copy);
    unfilled.push([standIn ?? part, copy]);
    return copy;
  }

  const root = copyOf(value);
  for (const [source, copy] of unfilled) convertParts(source, copy, copyOf);
  return [root, standIns];
}

function needsStandIns(root: object): boolean {
  for (const value of objectsIn(root)) if (isContainer(value) || isError(value)) return true;
  return false;
}

function standInFor(value: object, checkWhole: CheckWhole): StandIn | undefined {
  if (isContainer(value)) {
    if (value._tag === "None") return { _tag: "None" };
    return value._tag === "Failure"
      ? { _tag: "Failure", error: value.error }
      : { _tag: value._tag, value: value.value };
  }
  if (!isError(value)) return undefined;
  const { name, message, ...own } = errorFields(value);
  const kept = Object.entries(own).filter(([, field]) => canCross(field, checkWhole));
  const fields = { name: String(name), message: String(message), stack: value.stack, ...Object.fromEntries(kept) };
  const brand: unknown = Reflect.get(value, BRAND);
  // Without its cause, a ThrownError would be unwrapped to `undefined`.
  const isBranded = typeof brand === "string" && ("cause" in fields || !(value instanceof ThrownError));
  return isBranded ? { _tag: "Error", fields, brand } : { _tag: "Error", fields };
}

/** An error inside `field` always can, because it sheds its own fields that cannot. */
function canCross(field: unknown, checkWhole: CheckWhole): boolean {
  const found = new Set([field]);
  try {
    for (const value of found) {
      if (typeof value === "function" || typeof value === "symbol") return false;
      if (!isObject(value) || isError(value)) continue;
      if (hasParts(value)) for (const part of partsOf(value)) found.add(part);
      else checkWhole(value);
    }
    return true;
  } catch {
    return false;
  }
}
