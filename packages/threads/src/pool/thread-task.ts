import { Call, type CallOptions } from "../tasks/call.js";

/** A call that a thread may hold. */
export class ThreadTask extends Call {
  transfer: readonly object[] | undefined;
  /** Whether it is sent only to a thread with nothing else: what was transferred cannot be taken back and sent again. */
  goesAlone: boolean;
  holder: { onInterrupted(task: ThreadTask): void } | undefined;
  /** Its id on the thread that it was sent to, and the number of the request that it went in. */
  id = 0;
  request = 0;

  constructor(name: string, input: unknown, options: CallOptions | undefined) {
    super(name, input, options);
    this.transfer = options?.transfer;
    this.goesAlone = !!this.transfer?.length;
  }

  override interrupt(error: Error): boolean {
    const wasPending = super.interrupt(error);
    if (wasPending) this.holder?.onInterrupted(this);
    return wasPending;
  }
}
