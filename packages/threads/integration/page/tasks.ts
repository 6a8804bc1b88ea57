import { Left, Right } from "@upshot/either";
import type { Option } from "@upshot/option";
import { expose, type TaskContext, transfer } from "@upshot/threads/worker";

export const tasks = expose({
  double: (n: number) => n * 2,
  require: (name: Option<string>) => name.fold(() => Left("no name"), Right),
  fail(code: string): never {
    throw Object.assign(new RangeError("bad"), { code });
  },
  grow(buffer: ArrayBuffer) {
    const grown = new ArrayBuffer(buffer.byteLength * 2);
    return transfer(grown, [grown]);
  },
  spin(_: undefined, { progress }: TaskContext<string>): never {
    progress("started");
    for (;;);
  },
  crash: () =>
    new Promise(() =>
      setTimeout(() => {
        throw new Error("stray");
      }),
    ),
  reject: () => new Promise(() => Promise.reject(new Error("unhandled"))),
  close: () => self.close(),
});
