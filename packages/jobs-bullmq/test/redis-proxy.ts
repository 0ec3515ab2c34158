import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";

/** A loopback door to the test's Redis that can be shut, or made to swallow what it is sent. */
export async function redisProxy(target: string) {
  const url = new URL(target);
  const { hostname, port } = url;
  const sockets = new Set<Socket>();
  let isSilent = false;
  const server = createServer((client) => {
    const upstream = connect(Number(port || 6379), hostname);
    const relay = (from: Socket, to: Socket) => {
      sockets.add(from);
      from.on("data", (chunk) => isSilent || to.write(chunk));
      from.on("error", () => {}).on("close", () => sockets.delete(from) && to.destroy());
    };
    relay(client, upstream);
    relay(upstream, client);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  url.host = `127.0.0.1:${(server.address() as AddressInfo).port}`;

  return {
    url: url.href,
    openSockets: () => sockets.size,
    silence() {
      isSilent = true;
    },
    async stop() {
      for (const socket of sockets) socket.destroy();
      await new Promise((resolve) => server.close(resolve));
    },
    async restore() {
      isSilent = false;
      if (!server.listening) await once(server.listen(Number(url.port), "127.0.0.1"), "listening");
    },
  };
}
