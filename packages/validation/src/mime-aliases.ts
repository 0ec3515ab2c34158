// Browsers, operating systems and detectors disagree on what these formats are called.
const SPELLINGS: Readonly<Record<string, readonly string[]>> = {
  "application/gzip": ["application/x-gzip"],
  "application/pdf": ["application/x-pdf"],
  "application/rtf": ["text/rtf"],
  "application/vnd.rar": ["application/x-rar-compressed", "application/x-rar"],
  "application/x-httpd-php": ["text/x-php", "application/x-php"],
  "application/x-msdownload": [
    "application/x-dosexec",
    "application/x-msdos-program",
    "application/vnd.microsoft.portable-executable",
  ],
  "application/x-sh": ["text/x-shellscript", "text/x-sh"],
  "application/xml": ["text/xml"],
  "application/yaml": ["text/yaml", "application/x-yaml"],
  "application/zip": ["application/x-zip-compressed", "application/x-zip"],
  "audio/aac": ["audio/x-aac", "audio/vnd.dlna.adts"],
  "audio/aiff": ["audio/x-aiff"],
  "audio/flac": ["audio/x-flac"],
  "audio/mp4": ["audio/x-m4a", "audio/m4a"],
  "audio/mpeg": ["audio/mp3"],
  "audio/wav": ["audio/x-wav", "audio/wave", "audio/vnd.wave"],
  "image/bmp": ["image/x-ms-bmp", "image/x-bmp"],
  "image/jpeg": ["image/jpg", "image/pjpeg"],
  "image/png": ["image/x-png"],
  "image/x-icon": ["image/vnd.microsoft.icon"],
  "text/csv": ["application/csv", "text/x-csv", "text/comma-separated-values"],
  "text/javascript": ["application/javascript", "application/x-javascript"],
  "text/markdown": ["text/x-markdown"],
  "text/vcard": ["text/x-vcard"],
  "video/matroska": ["video/x-matroska"],
  "video/vnd.avi": ["video/x-msvideo", "video/avi"],
};

const CANONICAL = new Map(
  Object.entries(SPELLINGS).flatMap(([type, aliases]) => aliases.map((alias) => [alias, type])),
);

export function canonicalType(type: string): string {
  return CANONICAL.get(type) ?? type;
}
