import { namedError } from "@upshot/core/internal";

/** What ran a task exited, crashed, ran out of memory or could not load. A crash's own error is the `cause`. */
export class WorkerError extends /* @__PURE__ */ namedError("WorkerError") {
  /** The thread's exit code, where the platform gives one. */
  readonly exitCode: number | undefined;

  constructor(message: string, options?: { readonly cause?: unknown; readonly exitCode?: number | undefined }) {
    super(message, options);
    this.exitCode = options?.exitCode;
  }
}
