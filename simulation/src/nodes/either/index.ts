import type { Kind } from "../kind.js";
import { blocks } from "./blocks.js";
import { combinators } from "./combinators.js";
import { makers } from "./makers.js";
import { methods } from "./methods.js";

export const eithers: Kind[] = [makers, methods, combinators, blocks].flat();
