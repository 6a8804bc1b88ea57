import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { type AsyncResource, Resource } from "@upshot/resource";
import type { Hono } from "hono";

const HOST = "127.0.0.1";

/** Serves `app`, and gives its URL. The release refuses new requests, and gives those in flight `grace` ms to end. */
export function listen(app: Pick<Hono, "fetch">, { port = 0, grace = 0 } = {}): AsyncResource<string> {
  return Resource.async(async function* () {
    const server: Server = createServer(
      getRequestListener(async (request) => {
        const response = await app.fetch(request);
        // Kept alive, the connection would bring more requests, and hold up the drain.
        if (!server.listening) response.headers.set("connection", "close");
        return response;
      }),
    );
    await once(server.listen(port, HOST), "listening");
    try {
      yield `http://${HOST}:${(server.address() as AddressInfo).port}`;
    } finally {
      const cutOff = setTimeout(() => server.closeAllConnections(), grace);
      await once(server.close(), "close");
      clearTimeout(cutOff);
    }
  });
}
