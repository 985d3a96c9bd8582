#include <glib/gstdio.h>

#include "db/core/sql.h"
#include "db/journal/journal.h"
#include "db/queries/document-queries.h"
#include "db/queries/run-queries.h"
#include "db/schema/open.h"
#include "db/schema/schema.h"
#include "tests/support/suite.h"

static char *folder;
static char *path;
static LcmDb *db;
static int64_t version;

static void set_up(void)
{
    folder = g_dir_make_tmp(NULL, NULL);
    path = g_build_filename(folder, "records.db", NULL);
    db = lcm_db_open(path, LCM_DB_CREATE, NULL);

    g_autoptr(LcmTransaction) transaction = lcm_journal_begin(db, "keep", "QA");
    lcm_db_keep_document(db, "kept", "text");
    ck_assert(lcm_db_commit(transaction, NULL));
    version = lcm_sql_get_int(db, "PRAGMA user_version");
}

static void tear_down(void)
{
    lcm_db_close(db);

    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
    for (const char *name; (name = g_dir_read_name(dir)) != NULL;) {
        g_autofree char *file = g_build_filename(folder, name, NULL);
        g_remove(file);
    }
    g_rmdir(folder);
    g_free(folder);
    g_free(path);
}

/* To the two versions after this one. */
static bool migrate(const char *next, const char *last, GError **error)
{
    g_autofree const char **scripts = g_new0(const char *, (size_t)version + 2);

    scripts[version] = next;
    scripts[version + 1] = last;
    return lcm_schema_migrate(db, scripts, version + 2, error);
}

static char *name_copy(void)
{
    return g_strdup_printf("%s.v%d.bak", path, (int)version);
}

static void assert_state(LcmDb *which, int64_t expected, bool has_new_table)
{
    ck_assert_int_eq(lcm_sql_get_int(which, "PRAGMA user_version"), expected);
    ck_assert_int_eq(lcm_sql_get_int(which, "SELECT count(*) FROM documents"), 1);
    ck_assert_int_eq(lcm_sql_get_int(which, "SELECT 1 FROM sqlite_schema WHERE name = 'extra'"),
                     has_new_table);
}

START_TEST(migration_keeps_the_records_and_a_copy_of_the_old_version)
{
    g_autofree char *copy_path = name_copy();

    ck_assert(migrate(
        "CREATE TABLE extra (a)",
        "INSERT INTO extra VALUES (1); UPDATE extra SET a = 2; UPDATE documents SET name = name",
        NULL));
    assert_state(db, version + 2, true);
    lcm_sql_execute(db, "DELETE FROM extra");
    ck_assert(!lcm_db_check(db, NULL));

    g_autoptr(LcmDb) copy = lcm_db_open(copy_path, LCM_DB_EXISTING, NULL);
    assert_state(copy, version, false);
}
END_TEST

START_TEST(migration_that_fails_in_its_last_step_changes_nothing)
{
    g_autoptr(GError) error = NULL;

    ck_assert(!migrate("CREATE TABLE extra (a)", "INSERT INTO absent VALUES (1)", &error));
    ck_assert_contains(error->message, "absent");
    ck_assert(lcm_sql_get_int(db, "PRAGMA foreign_keys"));
    assert_state(db, version, false);
}
END_TEST

START_TEST(no_migration_without_its_backup)
{
    g_autofree char *copy_path = name_copy();
    g_autoptr(GError) error = NULL;

    g_mkdir(copy_path, 0777);
    ck_assert(!migrate("CREATE TABLE extra (a)", "", &error));
    ck_assert_contains(error->message, "was left as it is");
    assert_state(db, version, false);
}
END_TEST

static void store(void (*add)(LcmDb *db, LcmRun *run), LcmRun *run)
{
    g_autoptr(LcmTransaction) transaction = lcm_journal_begin(db, "run", "QA");

    add(db, run);
    ck_assert(lcm_db_commit(transaction, NULL));
}

static LcmOutcome read_outcome(LcmDb *reader, int64_t run_id)
{
    g_autoptr(GPtrArray) runs = lcm_runs_new();

    lcm_db_load_run(reader, run_id, runs);
    return ((const LcmRun *)runs->pdata[0])->outcome;
}

START_TEST(run_that_ends_during_a_read_is_not_taken_for_aborted)
{
    g_autoptr(LcmDb) reader = lcm_db_open(path, LCM_DB_EXISTING, NULL);
    g_autoptr(LcmRun) run = lcm_run_new();

    run->operator_name = run->part = run->serial = run->adapter = run->program_version = "x";
    run->profile_id = run->criteria_id = run->wiring_id = 1;
    store(lcm_db_start_run, run);

    g_autoptr(LcmTransaction) reading = lcm_db_begin_reading(reader);
    ck_assert_int_eq(read_outcome(reader, run->id), LCM_OUTCOME_RUNNING);
    run->outcome = LCM_OUTCOME_PASS;
    if (_i == 1)
        store(lcm_db_finish_run, run);
    lcm_db_let_go_of_run(db, run);
    ck_assert_int_eq(read_outcome(reader, run->id),
                     _i == 1 ? LCM_OUTCOME_RUNNING : LCM_OUTCOME_ABORTED);
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, migration_keeps_the_records_and_a_copy_of_the_old_version);
    tcase_add_test(tests, migration_that_fails_in_its_last_step_changes_nothing);
    tcase_add_test(tests, no_migration_without_its_backup);
    tcase_add_loop_test(tests, run_that_ends_during_a_read_is_not_taken_for_aborted, 0, 2);
}
