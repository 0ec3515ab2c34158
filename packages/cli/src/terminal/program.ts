import { createRequire } from "node:module";
import { Argument, Command, Option } from "commander";
import { check } from "../commands/check.js";
import { move } from "../commands/move.js";
import { regenerate } from "../commands/regenerate.js";
import { sweep } from "../commands/sweep.js";
import { formatCheck, formatRewrite, formatSweep } from "./format-report.js";
import { collect, parseCount, parseDuration } from "./parse-values.js";
import { runCommand } from "./run-command.js";

const { version } = createRequire(import.meta.url)("../../package.json") as { version: string };

const grace = (): Option =>
  new Option("--grace <duration>", "leave files younger than this alone (default: 24h)").argParser(parseDuration);
const only = (): Option =>
  new Option("--only <Model[.attachment]>", "work on this only; may be repeated").argParser(collect);

/** The `holdfast` command. It sets `process.exitCode`, and throws `CommanderError` where commander would exit. */
export function createProgram(): Command {
  const program = new Command("holdfast")
    .description("Check and repair the files that are attached to your records.")
    .version(version)
    .exitOverride()
    .showHelpAfterError("(--help lists the options)")
    .addHelpText(
      "afterAll",
      "\nExits with 0 when all is well, 1 when something needs attention, 2 when it cannot run.",
    );

  withCommonFlags(
    program
      .command("check")
      .description("report missing and damaged files, stuck rows, orphans and space used")
      .option("--checksums", "also read each file and compare it with the checksum in its metadata")
      .addOption(grace()),
  ).action((flags) => {
    const own = { checksums: flags.checksums, gracePeriod: flags.grace };
    return runCommand(flags, (common) => check({ ...common, ...own }), formatCheck);
  });

  withCommonFlags(
    program
      .command("sweep")
      .description("promote stuck rows; delete orphans, expired cached files and unfinished uploads")
      .option("--apply", "do it, and not only report it")
      .option("--force", "delete even when over a fifth of a storage looks orphaned, or there are no rows")
      .option("--storage <name>", "delete from this storage only; may be repeated", collect)
      .addOption(grace()),
  ).action((flags) => {
    const own = { apply: flags.apply, force: flags.force, storages: flags.storage, gracePeriod: flags.grace };
    return runCommand(flags, (common) => sweep({ ...common, ...own }), formatSweep);
  });

  withCommonFlags(
    program
      .command("regenerate")
      .description("make derivatives or metadata again")
      .addArgument(new Argument("<what>", "what to make").choices(["derivatives", "metadata"]))
      .option("--only-missing", "keep what a row has, and add only what it lacks")
      .option("--lacking <name>", "read only files that lack this derivative or key; may be repeated", collect)
      .addOption(only()),
  ).action((what, flags) => {
    const own = { what, onlyMissing: flags.onlyMissing, lacking: flags.lacking, only: flags.only };
    return runCommand(flags, (common) => regenerate({ ...common, ...own }), formatRewrite);
  });

  withCommonFlags(
    program
      .command("move")
      .description("move files to another storage or location; it can be stopped and run again")
      .option("--from <storage>", "move only the files in this storage")
      .option("--to <storage>", "the storage to move to")
      .option("--relocate", "give each file the id that the uploader's location chooses now")
      .addOption(
        new Option("--verify <how>", "how to compare a copy").choices(["checksum", "size"]).default("checksum"),
      )
      .addOption(only()),
  ).action((flags) => {
    const own = { from: flags.from, to: flags.to, relocate: flags.relocate, verify: flags.verify, only: flags.only };
    return runCommand(flags, (common) => move({ ...common, ...own }), formatRewrite);
  });

  return program;
}

function withCommonFlags(command: Command): Command {
  return command
    .option("-c, --config <path>", "the config file (default: holdfast.config.js, .mjs, .cjs or .ts)")
    .option("--json", "print the report as JSON")
    .option("--limit <count>", "findings of each kind to list (default: 100)", parseCount)
    .option("--concurrency <count>", "rows or files to work on at once (default: 4)", parseCount);
}
