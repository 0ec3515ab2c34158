/** SQLite always runs. A server joins when its URL is set. */
export const databases = [
  { dialect: "sqlite", url: "" },
  { dialect: "postgres", url: process.env.HOLDFAST_POSTGRES_URL },
  { dialect: "mariadb", url: process.env.HOLDFAST_MARIADB_URL },
  { dialect: "mysql", url: process.env.HOLDFAST_MYSQL_URL },
];

export const isMysql = ({ dialect }) => dialect === "mysql" || dialect === "mariadb";
