// Takes a package's name, and prints the milliseconds that its first import takes.
import { argv } from "node:process";

const started = performance.now();
await import(argv[2] as string);
console.log(performance.now() - started);
