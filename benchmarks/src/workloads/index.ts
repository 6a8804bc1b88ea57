import type { Workload } from "../workload.js";
import { channel } from "./channels.js";
import { futureLoop, futureMaps } from "./futures.js";
import { matchInline, matchPrebuilt } from "./matching.js";
import { poolMap, poolRun } from "./pools.js";
import { threadsBusy, threadsSerial, threadsTiny } from "./threads.js";
import { eitherChain, eitherDo } from "./values.js";

export const workloads: Record<string, Workload> = {
  eitherChain,
  eitherDo,
  futureMaps,
  futureLoop,
  matchInline,
  matchPrebuilt,
  poolRun,
  poolMap,
  channel,
  threadsTiny,
  threadsBusy,
  threadsSerial,
};
