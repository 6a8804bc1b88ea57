import { ThreadWorker } from "poolifier";
import { type Job, spin } from "./spin.js";

export default new ThreadWorker<Job, number>((job) => spin(job as Job));
