import { Pool } from "@upshot/concurrency/pool";
import { Resource } from "@upshot/resource";
import { listen } from "./listen.js";
import { createService } from "./service.js";
import { createUpstream } from "./upstream.js";

const DEADLINE = 3_000;
const port = Number(process.env.PORT || 3000);

// Released in reverse, so the upstream is still there while the service drains.
const servers = Resource.async.do(async function* () {
  const url = yield* listen(createUpstream());
  const pool = Pool({ concurrency: 16, maxQueued: 100, rate: { limit: 50, interval: 1_000 } });
  const service = createService({
    stock: new Map([["tea", { price: 450, onHand: 1_000, reserved: 0 }]]),
    payments: { url, pool, backoff: 100, patience: 2_000 },
    deadline: DEADLINE,
  });
  return yield* listen(service, { port, grace: 2 * DEADLINE });
});

// Not `once`: under npm, Ctrl-C arrives twice.
const stop = new Promise((resolve) => process.on("SIGTERM", resolve).on("SIGINT", resolve));

await servers.use(async (url) => {
  console.log(`Listening on ${url}, as process ${process.pid}. Try:

  curl -i ${url}/checkout -H 'content-type: application/json' -d '{"sku":"tea","quantity":2,"card":"good"}'

Other cards: declined, throttled, down, stalled.`);
  await stop;
  console.log("Draining");
});
