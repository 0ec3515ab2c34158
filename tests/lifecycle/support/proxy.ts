import { once } from "node:events";
import { connect, createServer } from "node:net";

/** Stands before a database on loopback. `cut` drops the connection at the next statement that matches. */
export async function startProxy(target) {
  const url = new URL(target);
  const { hostname, port } = url;
  const sockets = new Set();
  let armed;
  const server = createServer({ noDelay: true }, (client) => {
    const database = connect({ host: hostname, port: Number(port), noDelay: true });
    const drop = () => {
      for (const socket of [client, database]) socket.destroy();
    };
    let isCut = false;
    for (const socket of [client, database]) sockets.add(socket.on("error", drop).on("close", drop));
    database.on("data", (data) => (isCut ? drop() : client.write(data)));
    client.on("data", (data) => {
      const cut = armed?.pattern.test(data.toString("latin1")) && armed;
      if (cut) armed = undefined;
      isCut ||= Boolean(cut);
      if (cut && !cut.lands) drop();
      else database.write(data);
    });
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  url.port = String(server.address().port);
  return {
    url: url.href,
    /** With `lands`, the database runs the statement, and only its answer is lost. With no pattern, nothing is cut. */
    cut(pattern, { lands = true } = {}) {
      armed = pattern && { pattern, lands };
    },
    close() {
      for (const socket of sockets) socket.destroy();
      server.close();
    },
  };
}

export const COMMIT = /commit;?(?:\0|$)/i;
