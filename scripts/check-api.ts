// Compares each package's public API with its report in api/. With --write it records the API instead.
import { basename, join } from "node:path";
import { Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { conclude, type Package, packagesIn, root, scratchFolder } from "./workspace.ts";

const isWriting = process.argv.includes("--write");
const reportTempFolder = scratchFolder();

function matchesReport({ folder }: Package): boolean {
  const silent = { default: { logLevel: ExtractorLogLevel.None, addToApiReportFile: false } };
  const compilerOptions = { target: "es2023", module: "nodenext", strict: true, skipLibCheck: true, types: ["node"] };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: join(folder, "dist/index.d.ts"),
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: ["dist/index.d.ts"] } },
      apiReport: {
        enabled: true,
        reportFileName: basename(folder),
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

const changed = packagesIn().filter((item) => !matchesReport(item));
conclude(
  changed.map(
    ({ manifest }) => `The API of ${manifest.name} differs from its report. Run \`npm run api\` and review the diff.`,
  ),
  "Every API matches its report.",
);
