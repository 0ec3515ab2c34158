import { writeFile } from "node:fs/promises";
import { thumbnails } from "@holdfast/image";
import { diskUploader } from "../setup/disk-uploader.ts";
import { photograph } from "../setup/photograph.ts";
import { attachment, compare, inFolder, program, reportStall } from "../setup/previewing.ts";

await writeFile(inFolder("photo.jpg"), await photograph(4000, 3000));
await program("ffmpeg -v error -i photo.jpg photo.bmp", "photo.bmp")();

const ours = attachment(diskUploader().extend({ derivatives: thumbnails({ large: 800 }) }), "photo.bmp");
const peer = program("ffmpeg -v error -y -i photo.bmp -vf scale=800:-1 peer.jpg", "peer.jpg");

await reportStall("on 12 megapixels", ours);
await compare("a thumbnail, against ffmpeg", ours, peer, 10);
