// The errors are named here, because the build drops a name that several `export *` bring from another package.
export { CancelledError, type Limits, TimeoutError, type WorkContext } from "@upshot/future";
export * from "./actor/index.js";
export * from "./channel/index.js";
export * from "./delay.js";
export * from "./every/index.js";
export * from "./lock/index.js";
export * from "./pipe/index.js";
export * from "./pool/index.js";
export * from "./promise.js";
export * from "./scope/index.js";
