import { writeFile } from "node:fs/promises";
import { heic } from "@holdfast/heic";
import { convertImage, thumbnails } from "@holdfast/image";
import sharp from "sharp";
import { heicFile, icc, irot } from "../../../packages/heic/test/heic-file.ts";
import { diskUploader } from "../setup/disk-uploader.ts";
import { photograph } from "../setup/photograph.ts";
import { attachment, compare, inFolder, program, reportStall } from "../setup/previewing.ts";

// As an iPhone stores a portrait: 48 tiles in Display P3, on their side.
const wide = await sharp(await photograph(4032, 3024))
  .withIccProfile("p3")
  .jpeg({ quality: 98 })
  .toBuffer();
const { data, info } = await sharp(wide, { ignoreIcc: true }).raw().toBuffer({ resolveWithObject: true });
const properties = [icc((await sharp(wide).metadata()).icc as Buffer), irot(3)];
const content = heicFile({ data, ...info }, { tile: 512, crf: 18, properties });
await writeFile(inFolder("photo.heic"), content);
console.log(`  12 megapixels in ${(content.length / 1e6).toFixed(1)} MB`);

const decoders = [heic()];
const converted = attachment(diskUploader().extend({ process: [convertImage("jpeg", { decoders })] }), "photo.heic");
const previewed = (sizes: Record<string, number>) =>
  attachment(diskUploader().extend({ derivatives: thumbnails(sizes, { decoders }) }), "photo.heic");
const three = previewed({ large: 800, medium: 500, small: 300 });
const peer = program("heif-convert -q 90 photo.heic peer.jpg", "peer.jpg");

await reportStall("converting", converted);
await compare("to JPEG, against heif-convert", converted, peer, 10, { atMost: 2 });
await compare("three thumbnails, against heif-convert", three, peer, 10, { atMost: 2 });
await compare("three thumbnails, against one", three, previewed({ large: 800 }), 6);
