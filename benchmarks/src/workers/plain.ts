export { spin as default } from "./spin.js";
