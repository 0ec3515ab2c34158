// Serves one file as /holdfast, /holdfast-signal and /send.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { dirname } from "node:path";
import { fromPath } from "@holdfast/core";
import { sendFile } from "@holdfast/rack-response";
import send from "send";
import { diskUploader, pathOf } from "../setup/disk-uploader.ts";

const file = await diskUploader().upload(fromPath(process.argv[2] as string, { contentType: "image/jpeg" }));
const root = dirname(pathOf(file));

const server = createServer((request, response) => {
  if (request.url === "/send") send(request, `/${file.id}`, { root }).pipe(response);
  else if (request.url === "/holdfast") void sendFile(file, request, response);
  else void sendFile(file, request, response, { signal: new AbortController().signal });
});
await once(server.listen(0, "127.0.0.1"), "listening");
process.once("disconnect", () => process.exit());
process.send?.(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
