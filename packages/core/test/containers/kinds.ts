// The tests in this folder are one suite, run on each of these.
import { Either, Left, Right } from "@upshot/either";
import { None, Option, Some } from "@upshot/option";
import { Failure, Success, Try } from "@upshot/try";

const error = new RangeError("no");

/** `stop` is a stopped container, and `reason` is the arguments that its callbacks receive. */
export const kinds = [
  { name: "Option", X: Option, hold: Some, tags: ["Some", "None"], stopWith: () => None, reason: [] },
  { name: "Either", X: Either, hold: Right, tags: ["Right", "Left"], stopWith: Left, reason: [error] },
  { name: "Try", X: Try, hold: Success, tags: ["Success", "Failure"], stopWith: Failure, reason: [error] },
].map((kind) => ({
  ...kind,
  stop: kind.stopWith(error),
  otherKind: kind.name === "Option" ? Right(1) : Some(1),
}));
