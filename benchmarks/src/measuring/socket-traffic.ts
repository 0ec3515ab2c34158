import { subscribe } from "node:diagnostics_channel";
import type { Socket } from "node:net";

/** The result tells how many bytes have been sent and received on all connections that were opened since this call. */
export function watchTraffic(): () => number {
  const sockets: Socket[] = [];
  subscribe("net.client.socket", (message) => sockets.push((message as { socket: Socket }).socket));
  return () => sockets.reduce((sum, socket) => sum + socket.bytesRead + socket.bytesWritten, 0);
}
