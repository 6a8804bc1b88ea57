// The second step of a package's build. It runs in the package's folder, once tsup has written the declarations.
import { addCommonJs } from "./commonjs.mjs";

await addCommonJs(process.cwd());
