import { once } from "node:events";
import { createServer, type IncomingMessage, type RequestListener, request as send } from "node:http";
import { type AddressInfo, connect } from "node:net";
import { text } from "node:stream/consumers";
import { expect, it, onTestFinished, vi } from "vitest";
import { createHandler } from "./create-handler.js";
import { toNodeHandler } from "./to-node-handler.js";

async function serve(listener: RequestListener): Promise<string> {
  const server = createServer(listener);
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

function loggedErrors() {
  const log = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  return log;
}

it("streams both ways, and tells the handler of a hang-up", async () => {
  const log = loggedErrors();
  let signal: AbortSignal | undefined;
  const echo = async (request: Request): Promise<Response> => {
    signal = request.signal;
    return new Response(request.body);
  };
  const client = send(await serve(toNodeHandler(echo)), { method: "POST" }).on("error", () => {});
  client.write("before the end");
  const [response] = await once(client, "response");
  expect(String((await once(response, "data"))[0])).toBe("before the end");
  expect(signal?.aborted).toBe(false);
  client.destroy();
  await vi.waitFor(() => expect(signal?.aborted).toBe(true));
  expect(log).not.toHaveBeenCalled();
});

it("passes on the status and every cookie", async () => {
  const headers = [
    ["set-cookie", "a=1"],
    ["set-cookie", "b=2"],
  ];
  const response = await fetch(await serve(toNodeHandler(async () => new Response(null, { status: 201, headers }))));
  expect([response.status, response.headers.getSetCookie()]).toEqual([201, ["a=1", "b=2"]]);
});

it("lets no Host header or doubled slash change the path, and answers 400 to an impossible host", async () => {
  const url = await serve(toNodeHandler(async (request) => new Response(request.url)));
  const ask = async (host: string) => (await once(send(`${url}//x/y?z`, { headers: { host } }).end(), "response"))[0];
  expect(await text(await ask("app.test/admin?"))).toBe("http://app.test//x/y?z");
  expect((await ask("a b")).statusCode).toBe(400);
});

it("discards a body that the handler left half read, so that the client can finish sending", async () => {
  const refuse = async (request: Request): Promise<Response> => {
    await request.body?.getReader().read();
    return new Response("no", { status: 413 });
  };
  const client = send(await serve(toNodeHandler(refuse)), { method: "POST" }).end(Buffer.alloc(32 * 1024 * 1024));
  const [[response]] = await Promise.all([once(client, "response"), once(client, "finish")]);
  expect([response.statusCode, await text(response)]).toEqual([413, "no"]);
});

it("uses JSON that a middleware has parsed, and names the mend for any other spent body", async () => {
  const onError = vi.fn();
  const handle = toNodeHandler(
    createHandler(async (request) => ({ got: await request.text() }), { methods: ["POST"], onError }),
  );
  const url = await serve(async (request: IncomingMessage, response) => {
    await handle(Object.assign(request, { body: JSON.parse(await text(request)) }), response);
  });
  const post = (type: string) => fetch(url, { method: "POST", body: '{"a":1}', headers: { "content-type": type } });
  expect(await (await post("application/json")).json()).toEqual({ got: '{"a":1}' });
  expect((await post("text/plain")).status).toBe(500);
  expect(onError.mock.lastCall?.[0].message).toContain("before body parsers");
});

it("answers 500 when the handler rejects, and logs a body that fails", async () => {
  const log = loggedErrors();
  expect((await fetch(await serve(toNodeHandler(() => Promise.reject(new Error("bug")))))).status).toBe(500);
  const failing = async () => new Response(new ReadableStream({ pull: (body) => body.error(new Error("disk")) }));
  await expect(fetch(await serve(toNodeHandler(failing))).then((response) => response.text())).rejects.toThrow();
  await vi.waitFor(() => expect(log.mock.calls.map((call) => call[2].message)).toEqual(["bug", "disk"]));
});

it("cancels a body that waits behind another response when the client hangs up", async () => {
  const cancel = vi.fn();
  const endless = async () =>
    new Response(new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(65_536)), cancel }));
  const { port } = new URL(await serve(toNodeHandler(endless)));
  const client = connect(Number(port), "127.0.0.1");
  client.write("GET / HTTP/1.1\r\nHost: app\r\n\r\n".repeat(2));
  await once(client, "readable");
  client.destroy();
  await vi.waitFor(() => expect(cancel).toHaveBeenCalledTimes(2), 10_000);
});
