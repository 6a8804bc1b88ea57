import { errorFromFields, isObject, misuse, setErrorField } from "@upshot/core/internal";
import { Left, Right } from "@upshot/either";
import { None, Some } from "@upshot/option";
import { Failure, Success } from "@upshot/try";
import { BRAND, type Packed, type StandIn } from "./pack.js";
import { convertParts, hasParts } from "./parts.js";

/** The inverse of `pack`. It works in place, so it takes a clone that nothing else holds. */
export function unpack([root, standIns]: Packed): unknown {
  if (!standIns) return root;
  const listed = new Set<unknown>(standIns);
  const isStandIn = (value: unknown): value is StandIn => listed.has(value);
  const restored = new Map<object, unknown>();
  // Parts are restored after their owner exists, which lets a cycle pass through it.
  const unfinished: (() => void)[] = [];

  function restore(value: unknown): unknown {
    if (!isObject(value)) return value;
    if (restored.has(value)) return restored.get(value);
    const result = isStandIn(value) ? revive(value) : value;
    if (result === value && hasParts(value)) unfinished.push(() => convertParts(value, value, restore));
    restored.set(value, result);
    return result;
  }

  function revive(standIn: StandIn): unknown {
    switch (standIn._tag) {
      case "None":
        return None;
      case "Some":
        return Some(restore(standIn.value));
      case "Left":
        return Left(restore(standIn.value));
      case "Right":
        return Right(restore(standIn.value));
      case "Success":
        return Success(restore(standIn.value));
      case "Failure":
        return Failure(restore(standIn.error));
      case "Error": {
        const { name, message, ...fields } = standIn.fields;
        const error = errorFromFields({ name, message });
        if (Reflect.get(error, BRAND) !== standIn.brand) Object.defineProperty(error, BRAND, { value: standIn.brand });
        unfinished.push(() => {
          for (const [key, field] of Object.entries(fields)) setErrorField(error, key, restore(field));
        });
        return error;
      }
      default:
        throw misuse("a container or an error that this release knows", standIn);
    }
  }

  const result = restore(root);
  for (const finish of unfinished) finish();
  return result;
}
