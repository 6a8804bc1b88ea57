import { expose } from "@upshot/threads/worker";
import { spin } from "./spin.js";

export const tasks = expose({ spin });
