import { connect } from "node:net";
import { MIB } from "../setup/content.ts";

const buffer = Buffer.alloc(MIB);

/**
 * Gets `url` again and again on one connection, and checks each status and length.
 * It reads into one buffer, because Node's own HTTP client is slower than either server and would be what is measured.
 */
export function downloadRepeatedly(url: URL, size: number, times: number): Promise<void> {
  const request = `GET ${url.pathname} HTTP/1.1\r\nHost: ${url.host}\r\n\r\n`;
  return new Promise((resolve, reject) => {
    let done = 0;
    let head = "";
    let bodyLeft: number | undefined;

    const readHead = (length: number): void => {
      const before = head.length;
      head += buffer.toString("latin1", 0, Math.min(length, 2048));
      const end = head.indexOf("\r\n\r\n");
      if (end === -1) return;
      const isWhole = head.startsWith("HTTP/1.1 200") && Number(/^content-length: (\d+)/im.exec(head)?.[1]) === size;
      if (!isWhole) socket.destroy(new Error(`Expected ${size} bytes from ${url}, and got:\n${head.slice(0, end)}`));
      bodyLeft = size - (before + length - (end + 4));
      head = "";
    };

    const callback = (length: number): boolean => {
      if (bodyLeft === undefined) readHead(length);
      else bodyLeft -= length;
      if (bodyLeft !== 0) return true;
      bodyLeft = undefined;
      if (++done < times) socket.write(request);
      else socket.destroy();
      return true;
    };

    const socket = connect({ host: url.hostname, port: Number(url.port), noDelay: true, onread: { buffer, callback } });
    socket.once("error", reject);
    socket.once("close", () => (done === times ? resolve() : reject(new Error(`${url} broke off a response.`))));
    socket.write(request);
  });
}
