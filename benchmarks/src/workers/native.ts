import { parentPort } from "node:worker_threads";
import { type Job, spin } from "./spin.js";

parentPort?.on("message", (job: Job) => parentPort?.postMessage(spin(job)));
