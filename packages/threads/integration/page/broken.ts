import { expose } from "@upshot/threads/worker";

expose({ double: (n: number) => n * 2 });
throw new Error("no config");
