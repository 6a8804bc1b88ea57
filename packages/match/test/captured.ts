import { match } from "@upshot/match";

/** What `pattern` binds in `value`, or `undefined` if it does not match. */
export function captured(pattern, value) {
  return match(value)
    .case(pattern, (_, captures) => captures)
    .else(() => undefined);
}
