/** A connection that is lost in a transaction is an uncaught exception, unless each client has a listener. */
export async function pgPool({ url, poolSize = 20 }) {
  const { default: pg } = await import("pg");
  const ignore = () => {};
  return new pg.Pool({ connectionString: url, max: poolSize })
    .on("error", ignore)
    .on("connect", (client) => client.on("error", ignore));
}

export async function mysqlPool({ url, poolSize = 20 }) {
  const { createPool } = await import("mysql2");
  return createPool({ uri: url.replace(/^mariadb:/, "mysql:"), connectionLimit: poolSize });
}
