import { isError, show } from "@upshot/core/internal";
import { WorkerError } from "../errors.js";
import type { Exit } from "./port.js";

export function exitError(label: string, exit: Exit): WorkerError {
  return new WorkerError(
    `The thread of ${label} ${"cause" in exit ? `crashed: ${causeOf(exit)}` : exited(exit)}`,
    exit,
  );
}

export function loadError(label: string, exit: Exit): WorkerError {
  const reason = "cause" in exit ? causeOf(exit) : `it ${exited(exit)} without calling expose()`;
  return new WorkerError(`Could not load ${label}: ${reason}`, exit);
}

function causeOf({ cause }: Exit): string {
  return isError(cause) ? cause.message : show(cause);
}

function exited({ exitCode }: Exit): string {
  return exitCode === undefined ? "exited" : `exited with code ${exitCode}`;
}
