#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

#include "db/core/sql.h"
#include "db/journal/journal.h"
#include "db/queries/document-queries.h"
#include "db/queries/run-queries.h"
#include "db/schema/backup.h"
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

static void shell(const char *script)
{
    const char *const argv[] = {"/bin/sh", "-ec", script, NULL};
    int status = -1;

    g_spawn_sync(folder, (char **)argv, NULL, 0, NULL, NULL, NULL, NULL, &status, NULL);
    ck_assert_int_eq(status, 0);
}

static const struct {
    const char *script;
    const char *survivor; /* the file that has the records afterwards; NULL if none can */
} mishaps[] = {
    {"mv records.db moved.db", "moved.db"},
    {"for e in '' -wal -shm; do mv records.db$e moved.db$e; done", "moved.db"},
    {"mv records.db moved.db; cp backup.db records.db", "moved.db"},
    {"rm records.db-wal", "records.db"},
    {"rm records.db-shm", "records.db"},
    {"rm records.db-wal records.db-shm", "records.db"},
    {"rm records.db", NULL},
    {"mv backup.db records.db", NULL},
    {"cp backup.db records.db", NULL},
    {": > records.db", NULL},
    {"rm -r \"$PWD\"; mkdir \"$PWD\"", NULL},
};

/* Each before the transaction, and during it. */
START_TEST(write_fails_once_a_file_is_not_in_its_place)
{
    const char *script = mishaps[_i / 2].script;
    const char *survivor = mishaps[_i / 2].survivor;
    const bool is_during = _i % 2;
    g_autofree char *backup = g_build_filename(folder, "backup.db", NULL);
    g_autoptr(GError) error = NULL;

    ck_assert(lcm_db_back_up(path, backup, NULL));
    if (!is_during)
        shell(script);

    LcmTransaction *transaction = lcm_journal_begin(db, "keep", "QA");
    lcm_db_keep_document(db, "late", "more text");
    if (is_during)
        shell(script);
    ck_assert(!lcm_db_commit(transaction, &error));
    ck_assert_contains(error->message, "moved, deleted or replaced");
    lcm_transaction_free(transaction);
    g_clear_pointer(&db, lcm_db_close);
    if (survivor == NULL)
        return;

    g_autofree char *kept = g_build_filename(folder, survivor, NULL);
    db = lcm_db_open(kept, LCM_DB_READ_ONLY, NULL);
    ck_assert(lcm_sql_get_int(db, "SELECT 1 FROM documents WHERE name = 'kept'"));
}
END_TEST

START_TEST(log_of_another_file_is_neither_applied_nor_deleted)
{
    g_autofree char *other = g_build_filename(folder, "other.db", NULL);
    g_autoptr(GError) error = NULL;

    ck_assert(_i == 0 || lcm_db_back_up(path, other, NULL));
    shell("cp records.db-wal other.db-wal");
    ck_assert_ptr_null(lcm_db_open(other, LCM_DB_CREATE, &error));
    ck_assert_contains(error->message, "other.db-wal holds the latest records");
    shell("cmp records.db-wal other.db-wal");
}
END_TEST

static bool is_turn_free(void)
{
    g_autofree char *log = g_strconcat(path, "-wal", NULL);
    const int fd = open(log, O_RDONLY | O_CLOEXEC);
    const bool is_free = flock(fd, LOCK_EX | LOCK_NB) == 0;

    close(fd);
    return is_free;
}

static int count_if_in_turn(void *count, sqlite3 *connection G_GNUC_UNUSED,
                            const char *name G_GNUC_UNUSED, int n_pages G_GNUC_UNUSED)
{
    *(int *)count += !is_turn_free();
    return SQLITE_OK;
}

/* The hook is where SQLite makes its automatic checkpoint. */
START_TEST(writer_has_its_turn_through_the_checkpoint_and_no_longer)
{
    int n_in_turn = 0;

    sqlite3_wal_hook(db->connection, count_if_in_turn, &n_in_turn);
    ck_assert(lcm_db_try_write(db, NULL));
    ck_assert_int_eq(n_in_turn, 1);
    ck_assert(is_turn_free());

    LcmTransaction *dropped = lcm_db_begin(db);
    ck_assert(!is_turn_free());
    lcm_transaction_free(dropped);
    ck_assert(is_turn_free());
}
END_TEST

START_TEST(read_without_locks_fails_if_the_file_changes)
{
    g_autofree char *copy = g_build_filename(folder, "copy.db", NULL);
    g_autoptr(GError) error = NULL;

    shell("cp records.db copy.db; cp records.db-wal copy.db-wal");

    g_autoptr(LcmDb) reader = lcm_db_open(copy, LCM_DB_READ_ONLY, NULL);
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(reader);
    assert_state(reader, version, false);
    shell("touch -d tomorrow copy.db");
    ck_assert(!lcm_db_commit(transaction, &error));
    ck_assert_contains(error->message, "changed while it was being read");
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, migration_keeps_the_records_and_a_copy_of_the_old_version);
    tcase_add_test(tests, migration_that_fails_in_its_last_step_changes_nothing);
    tcase_add_test(tests, no_migration_without_its_backup);
    tcase_add_loop_test(tests, write_fails_once_a_file_is_not_in_its_place, 0,
                        2 * G_N_ELEMENTS(mishaps));
    tcase_add_loop_test(tests, log_of_another_file_is_neither_applied_nor_deleted, 0, 2);
    tcase_add_test(tests, writer_has_its_turn_through_the_checkpoint_and_no_longer);
    tcase_add_test(tests, read_without_locks_fails_if_the_file_changes);
    tcase_add_loop_test(tests, run_that_ends_during_a_read_is_not_taken_for_aborted, 0, 2);
}
