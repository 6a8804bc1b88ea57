export { $, equals, For, NoSuchElementError, type OptionLike, reviver } from "@upshot/core";
export { None, Some } from "./cases.js";
export { Option } from "./option.js";
