import mime from "mime";

// Where the table has nothing, or a binary format of the same extension.
const TYPES = new Map([
  ["ndjson", "application/x-ndjson"],
  ["jsonl", "application/x-ndjson"],
  ["php", "application/x-httpd-php"],
  ["py", "text/x-python"],
  ["rb", "text/x-ruby"],
  ["msi", "application/x-msi"],
  ["cbz", "application/vnd.comicbook+zip"],
]);

// Where the table has nothing, or first names an extension that nobody uses.
const EXTENSIONS = new Map([
  ["application/octet-stream", null],
  // A file that came with no name should not get one that a web server would run.
  ["application/x-httpd-php", null],
  ["application/x-ndjson", "ndjson"],
  ["audio/aac", "aac"],
  ["audio/aiff", "aiff"],
  ["audio/flac", "flac"],
  ["audio/mpeg", "mp3"],
  ["audio/ogg", "ogg"],
  ["audio/wav", "wav"],
  ["audio/x-m4a", "m4a"],
  ["image/jpeg", "jpg"],
  ["image/x-icon", "ico"],
  ["text/vcard", "vcf"],
  ["video/matroska", "mkv"],
  ["video/mp4", "mp4"],
  ["video/quicktime", "mov"],
  ["video/vnd.avi", "avi"],
]);

export function typeFor(extension: string): string | null {
  return TYPES.get(extension) ?? mime.getType(extension);
}

export function extensionFor(mimeType: string): string | null {
  const extension = EXTENSIONS.get(mimeType);
  return extension === undefined ? mime.getExtension(mimeType) : extension;
}
