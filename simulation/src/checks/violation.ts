/** Each way to break an invariant, with what it means. */
export const VIOLATIONS = {
  "message-lost": "A message was neither received, nor left in its channel, nor handed to onUndelivered.",
  "message-duplicated": "A message arrived twice, or arrived though its send had failed.",
  "message-order": "onUndelivered was handed messages out of order.",
  "error-lost": "An error was neither delivered nor reported.",
  "error-duplicated": "An error was delivered or reported more than once.",
  "error-unexpected": "An error was uncaught, or is one that the program gave no ground for.",
  "permit-lost": "A lock did not get a permit back.",
  "slot-lost": "A pool still counts a task.",
  "resource-leaked": "A resource, an iterator or a deferred function was not closed exactly once.",
  "limit-exceeded": "More ran at once, or started in one interval, than a limit allows.",
  "wrong-context": "A user's code ran in another's AsyncLocalStorage context.",
  "left-pending": "A future, a block or a wait never ended.",
  "timer-left": "A timer is still set.",
  "listener-left": "A listener is still on a signal.",
  "result-held-back": "A timer or a task ran before a result that existed had reached its consumer.",
  "cancelled-while-wanted": "A future was cancelled though a consumer took it up again at once.",
  "cleanup-order": "Clean-up did not run inside out and last first, or a transaction committed without a success.",
  "ran-after-stopped": "Work went on after it counted as stopped.",
  "failure-as-left": "A cancel or a failure reached toLeft or a handler of Lefts, or ended up in a Left.",
  "left-reported": "A Left was reported as a failure.",
  "left-committed": "A transaction in FutureEither.do committed without a Right.",
} as const;

export type ViolationKind = keyof typeof VIOLATIONS;

export interface Violation {
  readonly kind: ViolationKind;
  readonly detail: string;
}

export type Violate = (kind: ViolationKind, detail: string) => void;
