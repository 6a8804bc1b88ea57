/** How much work a thread is given in advance. */
const AHEAD_MS = 10;
const MOST_AHEAD = 1024;
/** A thread that is this late with what it was given is on a slow task. */
const LATE_MS = 50;

/** Says how many tasks a thread should hold, from how fast it ends them. Each burst of work starts from one. */
export class Pace {
  window = 1;
  #ended = 0;
  #since = 0;

  /** The thread had nothing to do, and now has. */
  start(): void {
    this.#ended = 0;
    this.#since = performance.now();
  }

  onTaskEnded(): void {
    if (++this.#ended * 2 < this.window) return;
    const each = (performance.now() - this.#since) / this.#ended;
    this.window = Math.max(1, Math.min(Math.ceil(AHEAD_MS / each), this.window * 2, MOST_AHEAD));
    this.start();
  }

  reset(): void {
    this.window = 1;
  }

  get isLate(): boolean {
    return performance.now() - this.#since > LATE_MS;
  }
}
