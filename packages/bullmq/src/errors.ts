import { namedError } from "@upshot/core/internal";

/** Redis gave no answer for `connectTimeout` milliseconds. The `cause` is the connection's last error. */
export class RedisUnreachableError extends /* @__PURE__ */ namedError("RedisUnreachableError") {}
