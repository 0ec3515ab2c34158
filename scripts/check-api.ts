// Compares each package's public API with its report in api/. With --write it records the API instead.
import { basename, join } from "node:path";
import { Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { conclude, type Package, packagesIn, root, scratchFolder } from "./workspace.ts";

const isWriting = process.argv.includes("--write");
const reportTempFolder = scratchFolder();

/** The files in dist/ that a package's `exports` name, with no extension. */
function entriesOf({ folder }: Package): string[] {
  return basename(folder) === "core" ? ["index", "storage", "adapter", "decoder"] : ["index"];
}

function matchesReport({ folder }: Package, entry: string): boolean {
  const types = `dist/${entry}.d.ts`;
  const silent = { default: { logLevel: ExtractorLogLevel.None, addToApiReportFile: false } };
  const compilerOptions = { target: "es2023", module: "nodenext", strict: true, skipLibCheck: true, types: ["node"] };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: join(folder, types),
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      apiReport: {
        enabled: true,
        reportFileName: entry === "index" ? basename(folder) : `${basename(folder)}-${entry}`,
        reportFolder: join(root, "api"),
        reportTempFolder,
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: silent, extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
  const result = Extractor.invoke(config, {
    localBuild: isWriting,
    messageCallback: (message) => Object.assign(message, { handled: true }),
  });
  return result.errorCount === 0 && (isWriting || !result.apiReportChanged);
}

const changed = packagesIn().filter(
  (item) => entriesOf(item).filter((entry) => !matchesReport(item, entry)).length > 0,
);
conclude(
  changed.map(
    ({ manifest }) => `The API of ${manifest.name} differs from its report. Run \`npm run api\` and review the diff.`,
  ),
  "Every API matches its report.",
);
