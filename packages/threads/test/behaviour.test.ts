import { ThreadPool } from "@upshot/threads";
import { describe } from "vitest";
import { behavesAsTaskPool } from "./behaviour.js";
import { fixture } from "./pools.js";

describe.each([
  ["with shared memory", "tasks"],
  ["without shared memory", "unshared"],
])("a ThreadPool %s", (_, module) => {
  behavesAsTaskPool(() => ThreadPool(fixture(module), { max: 1, grace: Infinity }));
});
