import { writeFile } from "node:fs/promises";
import { CancelledError } from "@upshot/future";
import { Try } from "@upshot/try";
import { audit } from "./audit.js";
import { type Command, readCommand } from "./command.js";
import { formatReport, printable } from "./terminal.js";

const EXIT = { failed: 1, misused: 2, interrupted: 130 };

async function run({ folder, out, base }: Command): Promise<void> {
  const interrupt = new AbortController();
  // Not `once`: under npm, Ctrl-C arrives twice.
  process.on("SIGINT", () => interrupt.abort());
  const report = await audit(folder, base, interrupt.signal);
  console.log(formatReport(report));
  if (out) await writeFile(out, `${JSON.stringify(report, null, 2)}\n`);
}

function stop(code: number, message: string): void {
  console.error(`audit: ${printable(message)}`);
  process.exitCode = code;
}

await readCommand().match({
  Left: (complaint) => stop(EXIT.misused, complaint),
  Right: async (command) =>
    (await Try.async(() => run(command)))
      .recover(CancelledError, () => stop(EXIT.interrupted, "cancelled"))
      .getOrCompute((error) => stop(EXIT.failed, error.message)),
});
