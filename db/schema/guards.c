#include "db/schema/guards.h"

#include "db/core/sql.h"

#define REFUSAL " BEGIN SELECT raise(ABORT, ''records are only added to''); END;"

/* `sql` gives one text, of further statements. */
static void execute_made(LcmDb *db, const char *sql)
{
    g_autoptr(GStringChunk) strings = g_string_chunk_new(256);
    const char *statements = lcm_rows_take_text(lcm_sql_query(db, sql), strings);

    if (statements != NULL)
        lcm_sql_execute(db, statements);
}

void lcm_guards_lift(LcmDb *db)
{
    execute_made(db,
                 "SELECT group_concat(format('DROP TRIGGER \"%w\";', name), '') FROM sqlite_schema "
                 "WHERE type = 'trigger' AND name IN (tbl_name || '_no_update', "
                 "tbl_name || '_no_delete', tbl_name || '_no_replace')");
}

/* REPLACE removes a row without calling the trigger on deletion, so a row that collides with
 * another on any of the table's keys is refused before that. */
void lcm_guards_set(LcmDb *db)
{
    execute_made(
        db,
        "WITH tables AS (SELECT name, wr FROM pragma_table_list WHERE schema = 'main' "
        "  AND type = 'table' AND name NOT LIKE 'sqlite%' ORDER BY name), "
        "keys AS (SELECT name, 'rowid = NEW.rowid' AS match FROM tables WHERE NOT wr UNION ALL "
        "  SELECT t.name, (SELECT group_concat(format('\"%w\" = NEW.\"%w\"', name, name), ' AND ') "
        "    FROM pragma_index_info(i.name)) "
        "  FROM tables t, pragma_index_list(t.name) i WHERE i.\"unique\") "
        "SELECT group_concat(replace("
        "  'CREATE TRIGGER \"@_no_update\" BEFORE UPDATE ON \"@\"" REFUSAL "' || "
        "  'CREATE TRIGGER \"@_no_delete\" BEFORE DELETE ON \"@\"" REFUSAL "' || "
        "  'CREATE TRIGGER \"@_no_replace\" BEFORE INSERT ON \"@\" WHEN ' || "
        "  (SELECT group_concat('EXISTS (SELECT 1 FROM \"@\" WHERE ' || match || ')', ' OR ') "
        "   FROM keys WHERE name = t.name) || '" REFUSAL "', "
        "  '@', format('%w', name)), '') FROM tables t");
}
