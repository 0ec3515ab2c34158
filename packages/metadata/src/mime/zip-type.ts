import { type BlockReader, unlessMalformed } from "../reading/block-reader.js";
import type { Hints } from "./hints.js";
import { readZipDirectory, readZipText } from "./zip-directory.js";

const OOXML = "application/vnd.openxmlformats-officedocument.";
const OFFICE_FOLDERS = [
  ["word/", `${OOXML}wordprocessingml.document`],
  ["xl/", `${OOXML}spreadsheetml.sheet`],
  ["ppt/", `${OOXML}presentationml.presentation`],
] as const;

// The archive states its own type, so only those of zip formats are believed.
const MAIN_PART =
  /["'](application\/vnd\.(?:openxmlformats-officedocument|ms-(?:word|excel|powerpoint|visio))\.[a-z.]{1,60})\.main(?:\+xml)?["']/i;
const SELF_DECLARED = /^application\/(?:epub\+zip|vnd\.(?:oasis\.opendocument|sun\.xml)\.[a-z.-]{1,40})$/;

// Zip formats with no entry that marks them.
const BY_NAME =
  /^(?:application\/(?!epub).+\+zip|application\/vnd\.(?:apple\.(?:pages|numbers|keynote|pkpass)|google-earth\.kmz|ms-xpsdocument)|application\/(?:oxps|x-xpinstall|java-archive)|model\/(?:3mf|vnd\.usdz\+zip))$/;

/** Tells a zip's format by its entries, wherever in the archive they are. */
export async function zipType(reader: BlockReader, hints: Hints): Promise<string> {
  const entries = await readZipDirectory(reader);
  const textOf = async (name: string): Promise<string> => {
    const entry = entries.get(name);
    return (entry && (await unlessMalformed(() => readZipText(reader, entry)))) ?? "";
  };

  const declared = (await textOf("mimetype")).trim();
  if (SELF_DECLARED.test(declared)) return declared;
  if (entries.has("[Content_Types].xml")) {
    const office = mainPartType(await textOf("[Content_Types].xml")) ?? folderType([...entries.keys()]);
    if (office) return office;
  }
  if (entries.has("AndroidManifest.xml")) return "application/vnd.android.package-archive";
  if (entries.has("META-INF/MANIFEST.MF")) return "application/java-archive";
  return hints.find((type) => BY_NAME.test(type)) ?? "application/zip";
}

function mainPartType(contentTypes: string): string | undefined {
  const type = MAIN_PART.exec(contentTypes)?.[1]?.toLowerCase();
  return type?.replace(/macroenabled(?:template)?$/, "macroenabled.12");
}

function folderType(names: readonly string[]): string | undefined {
  return OFFICE_FOLDERS.find(([folder]) => names.some((name) => name.startsWith(folder)))?.[1];
}
