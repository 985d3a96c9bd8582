#include "db/queries/check.h"

#include <glib/gi18n.h>

#include "db/core/sql.h"
#include "db/journal/journal.h"

#define STEPS "SELECT 1 FROM steps WHERE run_id = r.run_id"
#define DIAGNOSES "SELECT 1 FROM diagnoses WHERE run_id = r.run_id"

static const char unfounded_outcomes[] =
    "SELECT run_id FROM results r WHERE NOT EXISTS (" STEPS ") OR CASE outcome "
    "WHEN 'PASS' THEN EXISTS (" STEPS " AND outcome <> 'PASS') "
    "  OR EXISTS (" DIAGNOSES " AND kind IN ('defect', 'pin', 'station')) "
    "  OR EXISTS (SELECT 1 FROM measurements WHERE run_id = r.run_id AND outcome = 'NG') "
    "WHEN 'NG' THEN NOT EXISTS (" STEPS " AND outcome = 'NG') "
    "  OR NOT EXISTS (" DIAGNOSES " AND kind IN ('defect', 'pin')) "
    "ELSE NOT EXISTS (" DIAGNOSES " AND kind = 'station') END LIMIT 100";

/* Each gives the name of every thing that is wrong in its way. */
static const struct {
    const char *problem;
    const char *sql;
} queries[] = {
    {N_("a record points at one that is missing"),
     "SELECT printf('%s to %s', \"table\", parent) FROM pragma_foreign_key_check LIMIT 100"},
    {N_("a run's outcome does not follow from its steps and diagnoses"), unfounded_outcomes},
    {N_("a run's reading has passed outside its limits"),
     "SELECT printf('%d, %s', run_id, name) FROM measurements WHERE outcome = 'PASS' AND "
     "(value IS NULL OR value < min OR value > max) LIMIT 100"},
};

static void check_documents(LcmDb *db, GPtrArray *problems)
{
    g_auto(LcmRows) rows = lcm_sql_query(db, "SELECT name, sha256, text FROM documents");

    while (lcm_rows_next(&rows)) {
        const char *name = lcm_rows_text(&rows);
        const char *stored = lcm_rows_text(&rows);
        g_autofree char *sha256 =
            g_compute_checksum_for_string(G_CHECKSUM_SHA256, lcm_rows_text(&rows), -1);

        if (g_strcmp0(stored, sha256) != 0)
            g_ptr_array_add(problems,
                            g_strdup_printf(_("the stored copy of %s was changed"), name));
    }
}

static void add_problems(LcmDb *db, const char *problem, const char *sql, GPtrArray *problems)
{
    g_auto(LcmRows) rows = lcm_sql_query(db, sql);

    while (lcm_rows_next(&rows))
        g_ptr_array_add(problems, g_strdup_printf("%s: %s", _(problem), lcm_rows_text(&rows)));
}

/* Updating a copy makes its indexes and guards anew, so they are looked at in the file itself. */
static void check_file(LcmDb *db, GPtrArray *problems)
{
    LcmDb *file = db->original ? db->original : db;

    add_problems(file, N_("the file is damaged"),
                 "SELECT integrity_check FROM pragma_integrity_check WHERE integrity_check <> 'ok'",
                 problems);
    add_problems(
        file, N_("a table is no longer guarded against changes"),
        "SELECT name FROM sqlite_schema t WHERE type = 'table' AND name NOT LIKE 'sqlite%' AND "
        "(SELECT count(*) FROM sqlite_schema WHERE type = 'trigger' AND tbl_name = t.name) < "
        "(SELECT iif(user_version = 1, 2, 3) FROM pragma_user_version)",
        problems);
    if (db->error == NULL)
        lcm_db_check(file, &db->error);
}

void lcm_db_find_damage(LcmDb *db, GPtrArray *problems)
{
    check_file(db, problems);
    for (size_t i = 0; i < G_N_ELEMENTS(queries); i++)
        add_problems(db, queries[i].problem, queries[i].sql, problems);
    check_documents(db, problems);
    lcm_journal_find_damage(db, problems);
}

int64_t lcm_db_count_runs(LcmDb *db)
{
    return lcm_sql_get_int(db, "SELECT count(*) FROM runs");
}
