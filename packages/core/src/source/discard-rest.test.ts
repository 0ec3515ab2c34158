import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { expect, it, onTestFinished } from "vitest";
import { inMemory } from "../../test/setup.js";

it("leaves a connection usable after refusing the request that was its source", async () => {
  const { uploader } = inMemory();
  const server = createServer(async (request, response) =>
    response.end(
      await uploader.upload(request, { maxSize: 1000 }).then(
        (file) => file.text(),
        ({ code }) => code,
      ),
    ),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const post = (body, connection) =>
    `POST / HTTP/1.1\r\nHost: app\r\nConnection: ${connection}\r\nContent-Length: ${body.length}\r\n\r\n${body}`;
  const client = connect(server.address().port, "127.0.0.1");
  client.write(post("x".repeat(2_000_000), "keep-alive") + post("second", "close"));
  expect((await client.toArray()).join("")).toMatch(/file_too_large.*second$/s);
});
