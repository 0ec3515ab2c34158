import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { FileNotFoundError, type Storage } from "@holdfast/core";
import { MemoryStorage } from "@holdfast/storage-memory";

type Action = (body: Buffer) => Promise<Uint8Array | void>;

/** A sound storage with signed URLs, for tests to break. Each URL is a random name for one action on loopback. */
export async function startSigningStorage(): Promise<{ storage: Storage; stop(): void }> {
  const actions = new Map<string | undefined, Action>();
  const server = createServer(async (request, response) => {
    try {
      response.end(await actions.get(request.url)?.(await buffer(request)));
    } catch {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const sign = (action: Action) => {
    const path = `/${randomUUID()}`;
    actions.set(path, action);
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`;
    return { method: "PUT", url, fields: {}, headers: {} } as const;
  };

  const memory = new MemoryStorage();
  const uploads = new Map<string, Map<number, Buffer>>();
  const partsOf = (uploadId: string) => {
    const parts = uploads.get(uploadId);
    if (!parts) throw new FileNotFoundError(uploadId);
    return parts;
  };
  const signing: Partial<Storage> = {
    signedUrl: async (id) => sign(() => memory.read(id)).url,
    presign: async (id) => sign((body) => memory.put(id, body)),
    multipart: {
      async create() {
        const uploadId = randomUUID();
        uploads.set(uploadId, new Map());
        return uploadId;
      },
      signPart: async (_, uploadId, number) => sign(async (body) => void partsOf(uploadId).set(number, body)),
      listParts: async (_, uploadId) =>
        [...partsOf(uploadId)].map(([partNumber, { length }]) => ({ partNumber, etag: "", size: length })),
      complete: (id, uploadId, parts) =>
        memory.put(id, Buffer.concat(parts.map(({ partNumber }) => partsOf(uploadId).get(partNumber) as Buffer))),
      abort: async (_, uploadId) => void uploads.delete(uploadId),
    },
  };
  return { storage: Object.assign(memory, signing), stop: () => void server.close().closeAllConnections() };
}
