#include <glib/gstdio.h>

#include "db/core/sql.h"
#include "db/queries/document-queries.h"
#include "db/queries/run-queries.h"
#include "db/schema/open.h"
#include "db/schema/schema.h"
#include "tests/support/suite.h"

static char *folder;
static char *path;
static LcmDb *db;

static void set_up(void)
{
    folder = g_dir_make_tmp(NULL, NULL);
    path = g_build_filename(folder, "records.db", NULL);
    db = lcm_db_open(path, LCM_DB_CREATE, NULL);

    g_autoptr(LcmTransaction) transaction = lcm_db_begin(db);
    lcm_db_keep_document(db, "kept", "text");
    ck_assert(lcm_db_commit(transaction, NULL));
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

static bool migrate(const char *second, const char *third, GError **error)
{
    return lcm_schema_migrate(db, (const char *const[]){"applied already", second, third}, 3,
                              error);
}

static void assert_state(LcmDb *which, int64_t version, bool has_new_table)
{
    ck_assert_int_eq(lcm_sql_get_int(which, "PRAGMA user_version"), version);
    ck_assert_int_eq(lcm_sql_get_int(which, "SELECT count(*) FROM documents"), 1);
    ck_assert_int_eq(lcm_sql_get_int(which, "SELECT 1 FROM sqlite_schema WHERE name = 'extra'"),
                     has_new_table);
}

START_TEST(migration_keeps_the_records_and_a_copy_of_the_old_version)
{
    g_autofree char *copy_path = g_strconcat(path, ".v1.bak", NULL);

    ck_assert(migrate("CREATE TABLE extra (a)", "INSERT INTO extra VALUES (1)", NULL));
    assert_state(db, 3, true);
    lcm_sql_execute(db, "DELETE FROM extra");
    ck_assert(!lcm_db_check(db, NULL));

    g_autoptr(LcmDb) copy = lcm_db_open(copy_path, LCM_DB_EXISTING, NULL);
    assert_state(copy, 1, false);
}
END_TEST

START_TEST(migration_that_fails_in_its_last_step_changes_nothing)
{
    static const char *const faulty[] = {"INSERT INTO absent VALUES (1)",
                                         "INSERT INTO suspects VALUES (99)"};
    g_autoptr(GError) error = NULL;

    ck_assert(!migrate("CREATE TABLE extra (a)", faulty[_i], &error));
    ck_assert_contains(error->message, _i == 0 ? "absent" : "FOREIGN KEY");
    assert_state(db, 1, false);
}
END_TEST

START_TEST(no_migration_without_its_backup)
{
    g_autofree char *copy_path = g_strconcat(path, ".v1.bak", NULL);
    g_autoptr(GError) error = NULL;

    g_mkdir(copy_path, 0777);
    ck_assert(!migrate("CREATE TABLE extra (a)", "", &error));
    ck_assert_contains(error->message, "was left as it is");
    assert_state(db, 1, false);
}
END_TEST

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
    lcm_db_start_run(db, run);

    g_autoptr(LcmTransaction) reading = lcm_db_begin_reading(reader);
    ck_assert_int_eq(read_outcome(reader, run->id), LCM_OUTCOME_RUNNING);
    run->outcome = LCM_OUTCOME_PASS;
    if (_i == 1)
        lcm_db_finish_run(db, run);
    lcm_db_let_go_of_run(db, run);
    ck_assert_int_eq(read_outcome(reader, run->id),
                     _i == 1 ? LCM_OUTCOME_RUNNING : LCM_OUTCOME_ABORTED);
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, migration_keeps_the_records_and_a_copy_of_the_old_version);
    tcase_add_loop_test(tests, migration_that_fails_in_its_last_step_changes_nothing, 0, 2);
    tcase_add_test(tests, no_migration_without_its_backup);
    tcase_add_loop_test(tests, run_that_ends_during_a_read_is_not_taken_for_aborted, 0, 2);
}
