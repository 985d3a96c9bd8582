/* Power cuts and kills in all that writes to the records. LCM_MISHAPS says about how many, and
 * LCM_SEED which. It prints their counts for tests/bench/durability.py. */
#include <glib/gstdio.h>
#include <stdio.h>

#include "db/core/sql.h"
#include "db/journal/journal.h"
#include "db/schema/backup.h"
#include "db/schema/open.h"
#include "station/actions/writer.h"
#include "station/admin/audit.h"
#include "tests/support/plant.h"
#include "tests/torture/volatile-disk.h"

#define RECORDS "records.db"
#define BACKUP "backup.db"
#define LOST "an acknowledged entry is lost"

enum {
    DEFAULT_MISHAPS = 30,
    MISHAPS_PER_FILE = 8, /* each meets what the one before has left */
    LOT_SIZE = 2,
    MAX_ACTIONS = 2000,
    MAX_TRIES = 200,
};

static struct {
    GRand *random;
    const char *folder;
    GBytes *with_lot; /* a file to start from */
    GBytes *format_1;
    bool never_syncs;
    int64_t n_acknowledged; /* entries */
    GPtrArray *intended;    /* the journal's hashes, had nothing happened */
    Mishap mishap;
    bool was_under_way;
} trial;

static unsigned get_setting(const char *name, unsigned fallback)
{
    const char *text = g_getenv(name);

    return text ? (unsigned)g_ascii_strtoull(text, NULL, 10) : fallback;
}

static unsigned draw(unsigned n)
{
    return g_rand_int(trial.random) % n;
}

static const char *locate(const char *name)
{
    return plant_keep(g_build_filename(trial.folder, name, NULL));
}

static bool exists(const char *name)
{
    return g_file_test(locate(name), G_FILE_TEST_EXISTS);
}

static GBytes *read_bytes(const char *path)
{
    char *content = NULL;
    gsize size = 0;

    ck_assert(g_file_get_contents(path, &content, &size, NULL));
    return g_bytes_new_take(content, size);
}

static void close_records(void)
{
    g_clear_pointer(&plant.records, lcm_records_close);
    plant.reader = NULL;
}

/* These that return a text return what is wrong, or NULL. */
static const char *open_records(const char *name)
{
    g_autoptr(GError) error = NULL;

    close_records();
    plant.records = lcm_records_open(locate(name), LCM_DB_CREATE, &error);
    if (plant.records == NULL)
        return plant_keep(g_strdup(error->message));
    plant.reader = lcm_records_get_reader(plant.records);
    if (trial.never_syncs)
        lcm_sql_execute(lcm_records_get_writer(plant.records), "PRAGMA synchronous = OFF");
    return NULL;
}

static void open_sound_records(void)
{
    ck_assert_pstr_eq(open_records(RECORDS), NULL);
}

static int64_t ask(const char *sql)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(plant.reader);

    return lcm_sql_get_int(plant.reader, sql);
}

static int64_t count_entries(void)
{
    return ask("SELECT count(*) FROM journal");
}

/* Each entry's hash, which the audit holds against its records. */
static GPtrArray *read_journal(void)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(plant.reader);
    g_auto(LcmRows) rows =
        lcm_sql_query(plant.reader, "SELECT hex(hash) FROM journal ORDER BY number");
    GPtrArray *hashes = g_ptr_array_new_with_free_func(g_free);

    while (lcm_rows_next(&rows))
        g_ptr_array_add(hashes, lcm_rows_string(&rows));
    return hashes;
}

static void acknowledge(void)
{
    if (!volatile_disk_has_stopped())
        trial.n_acknowledged = count_entries();
}

/* A disk that has only this file, or none. */
static void start_with(GBytes *content)
{
    g_autoptr(GDir) folder = NULL;

    close_records();
    volatile_disk_unmount();
    folder = g_dir_open(trial.folder, 0, NULL);
    for (const char *name; (name = g_dir_read_name(folder)) != NULL;)
        g_unlink(locate(name));
    if (content != NULL)
        ck_assert(g_file_set_contents(locate(RECORDS), g_bytes_get_data(content, NULL),
                                      (gssize)g_bytes_get_size(content), NULL));
    volatile_disk_mount(trial.folder, trial.random);
    trial.n_acknowledged = 0;
}

static void take_latest_lot(void)
{
    plant_load_lot(plant_keep(g_strdup_printf("L%d", (int)ask("SELECT count(*) FROM lots"))));
}

static void start_with_lot(void)
{
    start_with(trial.with_lot);
    open_sound_records();
    take_latest_lot();
    acknowledge();
}

/* As the engine does, which spares reading the lot again. */
static void answer(void)
{
    const LcmAction action = {LCM_ACTION_ANSWER_CHECK, PLANT_ACTOR, .loaded_lot = plant.lot,
                              .serial = "1"};
    g_autoptr(GError) error = NULL;

    lcm_action_do(plant.records, &action, NULL, &error);
    ck_assert_no_error(error);
}

/* Takes the lot a step on from wherever it stands. Returns how many entries that is. */
static int64_t take_step(void)
{
    const LcmPlace *first = lcm_lot_find_place(plant.lot, "1");
    const LcmPlace *second = lcm_lot_find_place(plant.lot, "2");

    if (lcm_lot_record_is_closed(plant.lot->record)) {
        const int number = (int)ask("SELECT count(*) FROM lots") + 1;
        LcmLotRequest request = plant_request(plant_keep(g_strdup_printf("L%d", number)), LOT_SIZE);

        request.supplier = request.name; /* or rejections would end its inspection */
        plant_do(LCM_ACTION_OPEN_LOT, .opening = request);
    } else if (first == NULL || first->unit->run == NULL ||
               first->unit->run->outcome != LCM_OUTCOME_PASS) {
        plant_test("1", SOUND);
        return 2;
    } else if (first->unit->verdict == LCM_VERDICT_INCOMPLETE) {
        if (draw(3) > 0)
            answer();
        else
            plant_import("1," MINOR "\n");
    } else if (second == NULL || second->unit->verdict != LCM_VERDICT_NG) {
        plant_test("2", BROKEN);
        return 2;
    } else if (draw(4) == 0) {
        plant_do(LCM_ACTION_VOID_RUN, .serial = "2", .reason = "a loose wire");
    } else {
        plant_do(LCM_ACTION_CLOSE_LOT);
    }
    return 1;
}

/* An action is one entry, so a journal of whole entries has no action in part. */
static void work(void)
{
    const int64_t before = count_entries();
    const int64_t n_entries = take_step();

    ck_assert_int_eq(count_entries(), before + n_entries);
    acknowledge();
}

/* If the moment has not come by now, it is now: just after all was acknowledged. */
static void suffer(void)
{
    trial.was_under_way = volatile_disk_has_stopped();
    volatile_disk_stop();
    g_clear_pointer(&trial.intended, g_ptr_array_unref);
    trial.intended = read_journal();
    close_records();
    volatile_disk_revive(trial.mishap);
}

static const char *check_file(const char *name, int64_t n_acknowledged)
{
    const char *refusal = open_records(name);
    if (refusal != NULL)
        return refusal;

    g_auto(LcmAudit) audit = lcm_audit_run(plant.reader);
    if (audit.problems->len > 0)
        return plant_join(audit.problems);

    g_autoptr(GPtrArray) found = read_journal();
    for (unsigned i = 0; i < found->len; i++)
        if (i >= trial.intended->len || !g_str_equal(found->pdata[i], trial.intended->pdata[i]))
            return "an entry is not the one that was made";
    return found->len < n_acknowledged ? LOST : NULL;
}

static const char *check_and_resume(void)
{
    const char *problem = check_file(RECORDS, trial.n_acknowledged);

    if (problem == NULL)
        take_latest_lot();
    return problem;
}

static const char *try_work(unsigned number)
{
    if (number % MISHAPS_PER_FILE == 0)
        start_with_lot();
    volatile_disk_arm(120, 3, NULL);
    do
        work();
    while (!volatile_disk_has_stopped() && draw(3) > 0);
    suffer();
    return check_and_resume();
}

/* Closing folds the log into the file and removes it. The next action makes another. */
static const char *try_restart(unsigned number)
{
    if (number % MISHAPS_PER_FILE == 0)
        start_with_lot();
    work();
    volatile_disk_arm(120, 6, NULL);
    open_sound_records();
    take_latest_lot();
    work();
    suffer();
    return check_and_resume();
}

/* A log that has grown long is folded in while the work goes on, and then written over. */
static const char *try_checkpoint(unsigned number G_GNUC_UNUSED)
{
    start_with_lot();
    volatile_disk_arm(150, 4, RECORDS);
    for (unsigned i = 0; !volatile_disk_has_stopped(); i++) {
        ck_assert_msg(i < MAX_ACTIONS, "the log is never folded in");
        answer();
        acknowledge();
    }
    suffer();
    return check_and_resume();
}

static const char *try_creation(unsigned number G_GNUC_UNUSED)
{
    start_with(NULL);
    volatile_disk_arm(600, 8, NULL);
    open_sound_records();
    g_clear_pointer(&plant.lot, lcm_lot_free);
    plant_open_lot("L1", LOT_SIZE);
    acknowledge();
    suffer();
    return check_file(RECORDS, trial.n_acknowledged);
}

static GBytes *make_format_1(void)
{
    const char *path = plant_keep(g_build_filename(plant.folder, "format-1.db", NULL));
    g_autofree char *script = NULL;
    sqlite3 *file = NULL;

    ck_assert(g_file_get_contents(FORMAT_1_SCRIPT, &script, NULL, NULL));
    sqlite3_open(path, &file);
    ck_assert_int_eq(sqlite3_exec(file, script, NULL, NULL, NULL), SQLITE_OK);
    ck_assert_int_eq(sqlite3_exec(file, "PRAGMA journal_mode = WAL", NULL, NULL, NULL), SQLITE_OK);
    sqlite3_close(file);
    return read_bytes(path);
}

/* All but the header, which a copy changes. */
static GBytes *get_body(GBytes *file)
{
    const gsize header_bytes = MIN(100, g_bytes_get_size(file));

    return g_bytes_new_from_bytes(file, header_bytes, g_bytes_get_size(file) - header_bytes);
}

static const char *try_migration(unsigned number G_GNUC_UNUSED)
{
    if (trial.format_1 == NULL)
        trial.format_1 = make_format_1();
    start_with(trial.format_1);
    volatile_disk_arm(1500, 12, NULL);
    open_sound_records();
    open_sound_records();
    suffer();
    ck_assert_uint_gt(trial.intended->len, 0);

    const char *problem = check_file(RECORDS, trial.intended->len);
    if (problem != NULL || !exists(RECORDS ".v1.bak"))
        return problem ? problem : "the copy of format 1 is missing";

    g_autoptr(GBytes) copy = read_bytes(locate(RECORDS ".v1.bak"));
    g_autoptr(GBytes) kept = get_body(copy);
    g_autoptr(GBytes) original = get_body(trial.format_1);
    return g_bytes_equal(kept, original) ? NULL : "the copy of format 1 is not whole";
}

static void copy_records(const char *source, const char *target)
{
    g_autoptr(GError) error = NULL;

    lcm_db_back_up(source, target, &error);
    ck_assert_no_error(error);
}

/* An earlier backup must stay until the new one is whole. */
static const char *back_up_and_check(bool has_earlier)
{
    int64_t n_backed_up = has_earlier ? count_entries() : 0;

    if (has_earlier)
        copy_records(locate(RECORDS), locate(BACKUP));
    answer();
    acknowledge();
    volatile_disk_arm(500, 6, NULL);
    copy_records(locate(RECORDS), locate(BACKUP));
    if (!volatile_disk_has_stopped())
        n_backed_up = count_entries();
    suffer();

    const char *problem = NULL;
    if (exists(BACKUP))
        problem = check_file(BACKUP, MAX(n_backed_up, 1));
    else if (n_backed_up > 0)
        problem = LOST;
    return problem ? problem : check_file(RECORDS, trial.n_acknowledged);
}

static const char *try_backup(unsigned number G_GNUC_UNUSED)
{
    start_with_lot();
    return back_up_and_check(draw(2) == 0);
}

/* From another disk. Work goes on in the restored file at once. */
static const char *try_restore(unsigned number G_GNUC_UNUSED)
{
    const char *source = plant_keep(g_build_filename(plant.folder, BACKUP, NULL));

    if (!g_file_test(source, G_FILE_TEST_EXISTS))
        copy_records(plant.records_path, source);
    start_with(NULL);
    volatile_disk_arm(500, 10, NULL);
    copy_records(source, locate(RECORDS));
    open_sound_records();
    take_latest_lot();

    const int64_t n_restored = count_entries();
    acknowledge();
    answer();
    acknowledge();
    suffer();
    if (trial.n_acknowledged == 0 && !exists(RECORDS))
        copy_records(source, locate(RECORDS));
    return check_file(RECORDS, MAX(n_restored, trial.n_acknowledged));
}

static const struct {
    const char *name;
    unsigned percent;
    const char *(*try_once)(unsigned number);
} kinds[] = {
    {"actions and runs", 71, try_work},  {"closing and opening", 14, try_restart},
    {"a checkpoint", 1, try_checkpoint}, {"making the file", 3, try_creation},
    {"the migration", 3, try_migration}, {"a backup", 4, try_backup},
    {"a restore", 4, try_restore},
};

static void set_up(void)
{
    trial.random = g_rand_new_with_seed(get_setting("LCM_SEED", 1));
    trial.folder = plant_keep(g_build_filename(plant.folder, "disk", NULL));
    ck_assert_int_eq(g_mkdir(trial.folder, 0700), 0);
    plant_open_lot("L1", LOT_SIZE);
    plant_test("1", SOUND);
    close_records();
    trial.with_lot = read_bytes(plant.records_path);
}

static void tear_down(void)
{
    close_records();
    volatile_disk_unmount();
    g_clear_pointer(&trial.intended, g_ptr_array_unref);
    g_bytes_unref(trial.with_lot);
    g_bytes_unref(trial.format_1);
    g_rand_free(trial.random);
    memset(&trial, 0, sizeof trial);
}

START_TEST(nothing_acknowledged_is_lost_and_nothing_is_there_in_part)
{
    const unsigned n_all = get_setting("LCM_MISHAPS", DEFAULT_MISHAPS);
    const unsigned n_trials = MAX(2, (n_all * kinds[_i].percent + 99) / 100);
    unsigned counts[N_MISHAPS] = {0};
    unsigned n_under_way = 0;

    for (unsigned number = 0; number < n_trials; number++) {
        trial.mishap = draw(4) == 0 ? MISHAP_KILL : MISHAP_CUT;

        const char *problem = kinds[_i].try_once(number);
        ck_assert_msg(problem == NULL, "%s %u in %s: %s",
                      trial.mishap == MISHAP_CUT ? "cut" : "kill", number, kinds[_i].name, problem);
        counts[trial.mishap]++;
        n_under_way += trial.was_under_way;
    }
    printf("%s\t%u\t%u\t%u\n", kinds[_i].name, counts[MISHAP_CUT], counts[MISHAP_KILL],
           n_under_way);
    ck_assert_int_eq(fflush(stdout), 0);
}
END_TEST

START_TEST(without_syncs_a_cut_loses_records_and_a_kill_does_not)
{
    const char *problem = NULL;

    trial.never_syncs = true;
    trial.mishap = MISHAP_KILL;
    for (unsigned number = 0; number < 3; number++)
        ck_assert_pstr_eq(try_work(number), NULL);
    trial.mishap = MISHAP_CUT;
    for (unsigned i = 0; i < MAX_TRIES && g_strcmp0(problem, LOST) != 0; i++)
        problem = try_work(0);
    ck_assert_pstr_eq(problem, LOST);
}
END_TEST

START_TEST(without_the_folders_sync_a_cut_loses_a_backup)
{
    const char *problem = NULL;

    trial.mishap = MISHAP_CUT;
    for (unsigned i = 0; i < MAX_TRIES && g_strcmp0(problem, LOST) != 0; i++) {
        start_with_lot();
        answer(); /* so that the log's name is safe */
        volatile_disk_skip_folder_syncs();
        problem = back_up_and_check(true);
    }
    ck_assert_pstr_eq(problem, LOST);
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    if (g_getenv("LCM_MISHAPS") != NULL)
        tcase_set_timeout(tests, 0);
    plant_add_fixture(tests);
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_loop_test(tests, nothing_acknowledged_is_lost_and_nothing_is_there_in_part, 0,
                        G_N_ELEMENTS(kinds));
    tcase_add_test(tests, without_syncs_a_cut_loses_records_and_a_kill_does_not);
    tcase_add_test(tests, without_the_folders_sync_a_cut_loses_a_backup);
}
