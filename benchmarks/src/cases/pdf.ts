import { writeFile } from "node:fs/promises";
import { thumbnails } from "@holdfast/image";
import { pdfPage } from "@holdfast/pdf";
import { type Page, pdfFile, QUARTERS } from "../../../packages/pdf/test/pdf-file.ts";
import { diskUploader } from "../setup/disk-uploader.ts";
import { photograph } from "../setup/photograph.ts";
import { attachment, compare, inFolder, program, reportStall } from "../setup/previewing.ts";

const A4 = "/MediaBox [0 0 595 842]";
const lines = Array.from({ length: 45 }, (_, line) => `(Line ${line}: ${"the quick brown fox jumps ".repeat(3)}) '`);
const page: Page = { entries: A4, content: `${QUARTERS} 0 g BT /F 11 Tf 13 TL 50 810 Td ${lines.join(" ")} ET` };
await writeFile(inFolder("short.pdf"), pdfFile([page]));
await writeFile(inFolder("long.pdf"), pdfFile(Array(500).fill(page)));

const jpeg = (await photograph(2480, 3508)).toString("latin1");
const image = `<< /Subtype /Image /Width 2480 /Height 3508 /ColorSpace /DeviceRGB /BitsPerComponent 8 /Filter /DCTDecode /Length ${jpeg.length} >>\nstream\n${jpeg}\nendstream`;
const scan: Page = { entries: A4, resources: "/XObject << /I 4 0 R >>", content: "595 0 0 842 0 0 cm /I Do" };
await writeFile(inFolder("scan.pdf"), pdfFile([scan], { objects: [image] }));

const uploader = diskUploader().extend({ derivatives: thumbnails({ large: 800 }, { decoders: [pdfPage()] }) });
const ours = (name: string) => attachment(uploader, name);
const peer = (name: string) => program(`pdftoppm -jpeg -cropbox -scale-to 800 -singlefile ${name} peer`, "peer.jpg");

await reportStall("on a scan", ours("scan.pdf"));
await compare("a page of text, against pdftoppm", ours("short.pdf"), peer("short.pdf"), 30, { atMost: 1.2 });
await compare("a scan at 300 dpi, against pdftoppm", ours("scan.pdf"), peer("scan.pdf"), 15, { atMost: 1.2 });
await compare("the first of 500 pages, against pdftoppm", ours("long.pdf"), peer("long.pdf"), 30, { atMost: 1.2 });
await compare("the first of 500 pages, against the only one", ours("long.pdf"), ours("short.pdf"), 30);
