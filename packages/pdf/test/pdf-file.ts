import { createHash } from "node:crypto";

export interface Page {
  /** Entries of the page's dictionary. It is 400 × 200 points unless they have a MediaBox. */
  readonly entries?: string;
  readonly resources?: string;
  readonly content?: string;
}

export interface Extras {
  readonly catalog?: string;
  /** Numbered from 4. */
  readonly objects?: readonly string[];
  /** What opens the file, which may be empty. The pages must then have no content. */
  readonly password?: string;
}

/** Red at the top left, green at the top right and blue at the bottom left, with the last quarter bare. */
export const QUARTERS = "1 0 0 rg 0 100 200 100 re f 0 1 0 rg 200 100 200 100 re f 0 0 1 rg 0 0 200 100 re f";

export function pdfFile(pages: readonly Page[], { catalog = "", objects: extra = [], password }: Extras = {}): Buffer {
  const first = 4 + extra.length;
  const kids = pages.map((_, index) => `${first + 2 * index} 0 R`).join(" ");
  const objects = [
    `<< /Type /Catalog /Pages 2 0 R ${catalog} >>`,
    `<< /Type /Pages /Count ${pages.length} /Kids [${kids}] /MediaBox [0 0 400 200] >>`,
    "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>",
    ...extra,
    ...pages.flatMap(({ entries = "", resources = "", content = "" }, index) => [
      `<< /Type /Page /Parent 2 0 R /Resources << /Font << /F 3 0 R >> ${resources} >> /Contents ${first + 2 * index + 1} 0 R ${entries} >>`,
      `<< /Length ${content.length} >>\nstream\n${content}\nendstream`,
    ]),
  ];
  let text = "%PDF-1.4\n";
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [index, object] of objects.entries()) {
    table += `${String(text.length).padStart(10, "0")} 00000 n \n`;
    text += `${index + 1} 0 obj\n${object}\nendobj\n`;
  }
  const trailer = `<< /Size ${objects.length + 1} /Root 1 0 R ${password === undefined ? "" : encryption(password)} >>`;
  return Buffer.from(`${text}${table}trailer\n${trailer}\nstartxref\n${text.length}\n%%EOF\n`, "latin1");
}

/** Revision 2 of the standard security handler: ISO 32000-1, section 7.6.3. */
function encryption(password: string): string {
  const padding = Buffer.from("28bf4e5e4e758a4164004e56fffa01082e2e00b6d0683e802f0ca9fe6453697a", "hex");
  const owner = Buffer.alloc(32, 7);
  const parts = [
    Buffer.concat([Buffer.from(password), padding], 32),
    owner,
    Buffer.from("fcffffff", "hex"),
    Buffer.from("id"),
  ];
  const user = rc4(createHash("md5").update(Buffer.concat(parts)).digest().subarray(0, 5), padding);
  return `/ID [(id) (id)] /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O <${owner.toString("hex")}> /U <${user.toString("hex")}> >>`;
}

function rc4(key: Buffer, data: Buffer): Buffer {
  const state = Buffer.from(Array.from({ length: 256 }, (_, index) => index));
  let j = 0;
  const swap = (i: number, step: number): number => {
    j = (j + state.readUInt8(i) + step) % 256;
    [state[i], state[j]] = [state.readUInt8(j), state.readUInt8(i)];
    return state.readUInt8((state.readUInt8(i) + state.readUInt8(j)) % 256);
  };
  for (let i = 0; i < 256; i++) swap(i, key.readUInt8(i % key.length));
  j = 0;
  return Buffer.from(data.map((byte, index) => byte ^ swap(index + 1, 0)));
}
