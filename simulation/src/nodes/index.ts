import type { Node } from "../program/program.js";
import { actors } from "./actors.js";
import { blocks } from "./blocks.js";
import { channels } from "./channels.js";
import { combinators } from "./combinators.js";
import { eithers } from "./either/index.js";
import type { Kind } from "./kind.js";
import { leaves } from "./leaves.js";
import { locks } from "./locks.js";
import { methods } from "./methods.js";
import { pipes } from "./pipes.js";
import { pools } from "./pools.js";
import { resources } from "./resources.js";
import { schedules } from "./schedules.js";
import { scopes } from "./scopes.js";

export const KINDS: readonly Kind[] = [
  leaves,
  methods,
  combinators,
  blocks,
  scopes,
  pools,
  channels,
  locks,
  pipes,
  actors,
  schedules,
  resources,
  eithers,
].flat();

const byName = new Map(KINDS.map((kind) => [kind.name, kind]));

export function kindOf(node: Node): Kind {
  const kind = byName.get(node.kind);
  if (!kind) throw new TypeError(`There is no kind of node called ${node.kind}`);
  return kind;
}
