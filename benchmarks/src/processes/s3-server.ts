import { buildApp } from "fauxqs";

process.once("disconnect", () => process.exit());
// Not startFauxqs(), which listens on every interface.
process.send?.(await buildApp({ logger: false }).listen({ host: "127.0.0.1", port: 0 }));
