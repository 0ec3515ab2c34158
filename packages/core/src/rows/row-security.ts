import type { Sql } from "./sql.js";

/**
 * Asks PostgreSQL whether a policy applies to reads of a table, or of any table behind a view. A view reads as its
 * owner unless it has `security_invoker`, and `reader` is null for the connection's own role.
 */
export function rowSecuritySql(quotedTable: string): Sql {
  return [
    "with recursive used(relation, reader) as (select cast(cast(cast(",
    { value: quotedTable },
    ` as text) as regclass) as oid), cast(null as oid)
      union select uses.refobjid,
        case when array_to_string(v.reloptions, ',') ~* 'security_invoker=(t|on|1|y)' then null else v.relowner end
      from used
      join pg_class v on v.oid = used.relation and v.relkind = 'v'
      join pg_rewrite r on r.ev_class = v.oid
      join pg_depend uses on uses.objid = r.oid and uses.refobjid <> v.oid
        and uses.classid = cast('pg_rewrite' as regclass) and uses.refclassid = cast('pg_class' as regclass))
    select exists(
      select from used join pg_class t on t.oid = used.relation left join pg_roles o on o.oid = used.reader
      where t.relrowsecurity and case when used.reader is null then row_security_active(t.oid)
        else not (o.rolsuper or o.rolbypassrls or (t.relowner = o.oid and not t.relforcerowsecurity)) end
    ) as active`,
  ];
}
