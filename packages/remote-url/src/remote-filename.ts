import type { IncomingHttpHeaders } from "node:http";
import { unescape as percentDecode } from "node:querystring";
import { parse } from "content-disposition";

/** From Content-Disposition, or else the path's last segment. Core cleans it. */
export function remoteFilename(headers: IncomingHttpHeaders, url: URL): string | null {
  // Some servers leave out the "attachment;".
  const { filename, "filename*": extended } = parse(`attachment;${headers["content-disposition"] ?? ""}`).parameters;
  // Others escape the plain parameter as if it were a URL, and browsers undo that.
  if (filename?.trim()) return extended ? filename : percentDecode(filename);
  return percentDecode(url.pathname.slice(url.pathname.lastIndexOf("/") + 1)) || null;
}
