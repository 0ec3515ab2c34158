import { hash } from "node:crypto";

const RANDOM_ID = /^[\da-f]{32}(?:\.[a-z\d]{1,10})?$/;

/** Whether this has the shape of `uploader.randomId()`, and so cannot name anything outside the cache. */
export function isRandomId(id: string): boolean {
  return RANDOM_ID.test(id);
}

/**
 * Uppy never reads the answer to a presigned POST, so the upload route must store the file under an id that was
 * announced beforehand. The client carries a random ticket, and the id is its digest: no ticket can be found for an
 * id of the client's choosing, and the two routes need no shared secret or state.
 */
export function idForTicket(ticket: string): string {
  return hash("sha256", ticket).slice(0, 32) + ticket.slice(32);
}
