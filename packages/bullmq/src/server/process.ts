import { FatalError } from "@upshot/core";
import { toError } from "@upshot/core/internal";
import { cancellation } from "@upshot/future/internal";
import { type Execution, isTransfer, type TaskTable } from "@upshot/threads/internal";
import { type Job, UnrecoverableError } from "bullmq";
import { decode, encode, encodeFailure, type Stored } from "../format.js";

/** Runs the job's task until it has stopped, and gives BullMQ its outcome in the stored form. */
export async function processJob(
  job: Job,
  tasks: TaskTable,
  execution: Execution,
  onError: (error: unknown) => void,
): Promise<Stored> {
  // Progress goes on the same connection as the outcome, and is waited for, so it arrives first.
  let reported: Promise<unknown> | undefined;
  execution.onProgress = (value) => {
    reported = job.updateProgress(encode(value)).catch(onError);
  };
  // Encoded as the task settles, before another job can change an object that the two share.
  const stored = new Promise<Stored>((resolve, reject) =>
    execution.whenSettled(() => {
      const { status, result } = execution;
      try {
        if (status === "failed") reject(failure(toError(result)));
        else resolve(encode(isTransfer(result) ? result.value : result));
      } catch (thrown) {
        reject(new UnrecoverableError(encodeFailure(toError(thrown))));
      }
    }),
  );
  // It is returned below, unless a cancel has overtaken it.
  stored.catch(() => {});
  execution.start(tasks, job.name, () => decode(job.data));
  const lateError = await new Promise<Error | undefined>((resolve) => execution.whenEnded(resolve));
  await reported;
  if (execution.isInterrupted) throw new UnrecoverableError(encodeFailure(lateError ?? cancellation()));
  if (lateError) onError(lateError);
  return stored;
}

/** As with `Future.retry`, a fatal error gets no further attempt. */
function failure(error: Error): Error {
  const wrapper = new (error instanceof FatalError ? UnrecoverableError : Error)(encodeFailure(error));
  // Dashboards show this as the job's stack trace.
  return Object.assign(wrapper, { stack: error.stack ?? "" });
}
