#include <glib/gstdio.h>

#include "db/core/sql.h"
#include "db/journal/journal.h"
#include "db/queries/document-queries.h"
#include "fixtures/base/error.h"
#include "station/actions/action.h"
#include "station/actions/work.h"
#include "station/actions/writer.h"
#include "tests/support/sim-rig.h"
#include "tests/support/suite.h"

#define PART "RG12864B-BIW-V"

enum {
    LOT_SIZE = 2,
};

static char *folder;
static char *path;
static LcmRecords *records;
static LcmDb *reader;
static LcmLot *lot;

static void act(LcmRecords *which, LcmAction action)
{
    g_autoptr(GError) error = NULL;

    action.actor = "Lin";
    lcm_action_do(which, &action, NULL, &error);
    ck_assert_no_error(error);
}

static int64_t get_version(LcmDb *db)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);

    return lcm_sql_get_int(db, "PRAGMA data_version");
}

/* The reader's own data version moves with every commit of the writer's that stored anything. */
static void assert_refused(LcmAction action, LcmError code, const char *message)
{
    const int64_t before = get_version(reader);
    g_auto(LcmActionResult) result = {0};
    g_autoptr(GError) error = NULL;

    ck_assert(!lcm_action_do(records, &action, &result, &error));
    ck_assert_contains(error->message, message);
    ck_assert(g_error_matches(error, LCM_ERROR, (int)code));
    ck_assert(lcm_error_is_refusal(error));
    ck_assert_ptr_null(result.warnings);
    ck_assert_int_eq(get_version(reader), before);
}

/* A finding that makes the unit NG. */
static LcmAction make_ng(const char *serial)
{
    return (LcmAction){LCM_ACTION_LOG_LABEL, "Lin", .lot = "L", .serial = serial,
                       .label = "RX2402A-FHW"};
}

static void set_up(void)
{
    const LcmLotRequest opening = {"L", PART, LOT_SIZE, .level = LCM_LEVEL_II, .simulated = true};

    folder = g_dir_make_tmp(NULL, NULL);
    path = g_build_filename(folder, "records.db", NULL);
    records = lcm_records_open(path, LCM_DB_CREATE, NULL);
    reader = lcm_records_get_reader(records);
    act(records, (LcmAction){LCM_ACTION_OPEN_LOT, .opening = opening});
    lot = lcm_lot_load(reader, "L", NULL);
}

static void tear_down(void)
{
    lcm_lot_free(lot);
    lcm_records_close(records);

    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
    for (const char *name; (name = g_dir_read_name(dir)) != NULL;) {
        g_autofree char *file = g_build_filename(folder, name, NULL);
        g_remove(file);
    }
    g_rmdir(folder);
    g_free(folder);
    g_free(path);
}

START_TEST(every_kind_needs_an_actor)
{
    for (LcmActionKind kind = 0; kind < LCM_N_ACTION_KINDS; kind++) {
        LcmAction action = {kind, .reason = "why", .lot = "L", .serial = "A"};

        assert_refused(action, LCM_ERROR_INPUT, "who decides is empty");
        action.actor = " ";
        assert_refused(action, LCM_ERROR_INPUT, "who decides is empty");
        action.actor = "two\nlines";
        assert_refused(action, LCM_ERROR_INPUT, "one line");
    }
}
END_TEST

START_TEST(what_takes_a_record_back_needs_a_reason)
{
    static const LcmActionKind always[] = {
        LCM_ACTION_VOID_RUN,         LCM_ACTION_VOID_UNIT,  LCM_ACTION_WITHDRAW_FINDING,
        LCM_ACTION_WITHDRAW_READING, LCM_ACTION_VOID_ENTRY, LCM_ACTION_END_SOAK,
    };
    static const LcmActionKind if_correcting[] = {
        LCM_ACTION_IMPORT_FINDINGS, LCM_ACTION_LIST_FINDINGS, LCM_ACTION_IMPORT_READINGS,
        LCM_ACTION_ADD_READING,     LCM_ACTION_RECORD_ROHS,
    };

    for (size_t i = 0; i < G_N_ELEMENTS(always); i++) {
        assert_refused((LcmAction){always[i], .actor = "Lin"}, LCM_ERROR_INPUT, "reason is needed");
        assert_refused((LcmAction){always[i], "Lin", .reason = " \n"}, LCM_ERROR_INPUT,
                       "reason is needed");
    }
    for (size_t i = 0; i < G_N_ELEMENTS(if_correcting); i++)
        assert_refused((LcmAction){if_correcting[i], "Lin", .reason = ""}, LCM_ERROR_INPUT,
                       "reason is needed");
}
END_TEST

START_TEST(a_ruling_that_is_left_out_is_no_pass)
{
    static const LcmActionKind kinds[] = {LCM_ACTION_RULE_COUNT, LCM_ACTION_RULE_FINDING,
                                          LCM_ACTION_RULE_SAMPLE};

    for (size_t i = 0; i < G_N_ELEMENTS(kinds); i++)
        assert_refused((LcmAction){kinds[i], .actor = "Lin"}, LCM_ERROR_INPUT, "ruling is needed");
}
END_TEST

START_TEST(an_action_that_is_refused_halfway_stores_nothing)
{
    const LcmAction action = {
        LCM_ACTION_OPEN_QUALIFICATION,
        "Lin",
        .lot = "L",
        .qualification.name = "Q",
        .qualification.test =
            g_array_index(lot->terms->spec->profile->reliability, LcmReliabilityTest, 0).name,
        .qualification.serials = (const char *const[]){"A", "B", "A", NULL},
    };

    assert_refused(action, LCM_ERROR_INPUT, "A is a sample already");
    assert_refused(
        (LcmAction){LCM_ACTION_ADD_SAMPLE, "Lin", .serial = "C", .qualification.name = "Q"},
        LCM_ERROR_NOT_FOUND, "no qualification Q");
}
END_TEST

START_TEST(a_failed_commit_leaves_the_loaded_lot_as_it_was)
{
    LcmAction action = make_ng("A");
    g_autoptr(GError) error = NULL;

    lcm_sql_execute(
        lcm_records_get_writer(records),
        "CREATE TEMP TABLE parents (id INTEGER PRIMARY KEY);"
        "CREATE TEMP TABLE orphans (id REFERENCES parents DEFERRABLE INITIALLY DEFERRED);"
        "CREATE TEMP TRIGGER spoil AFTER INSERT ON findings "
        "BEGIN INSERT INTO orphans VALUES (1); END");
    action.loaded_lot = lot;
    ck_assert(!lcm_action_do(records, &action, NULL, &error));
    ck_assert_contains(error->message, "FOREIGN KEY");
    ck_assert(!lcm_error_is_refusal(error));
    ck_assert_ptr_null(lcm_lot_find_unit(lot, "A"));
}
END_TEST

START_TEST(each_refusal_that_a_caller_acts_on_has_its_code)
{
    LcmAction closing = {LCM_ACTION_CLOSE_LOT, "Lin", .lot = "M", .verdict_seen = LCM_LOT_ACCEPT};

    assert_refused(closing, LCM_ERROR_NOT_FOUND, "no lot \"M\"");
    assert_refused((LcmAction){LCM_ACTION_VOID_UNIT, "Lin", "why", "L", .serial = "A"},
                   LCM_ERROR_NOT_FOUND, "no unit A");
    assert_refused((LcmAction){LCM_ACTION_VOID_REFUTED, "Lin", .id = 7}, LCM_ERROR_NOT_FOUND,
                   "no run 7");
    act(records, make_ng("A"));
    act(records, make_ng("B"));
    assert_refused(make_ng("C"), LCM_ERROR_LOT_FULL, "size of 2");
    closing.lot = "L";
    assert_refused(closing, LCM_ERROR_CHANGED, "stays open");
    closing.verdict_seen = LCM_LOT_REJECT;
    act(records, closing);
    assert_refused(make_ng("A"), LCM_ERROR_LOT_CLOSED, "closed");
}
END_TEST

START_TEST(a_unit_that_another_has_tested_meanwhile_is_taken)
{
    g_autoptr(LcmRecords) other = lcm_records_open(path, LCM_DB_EXISTING, NULL);
    g_autoptr(LcmLot) others_lot = lcm_lot_load(lcm_records_get_reader(other), "L", NULL);
    g_auto(SimRig) top = sim_rig_make(PART, NULL, "");
    LcmRunRequest request = {"A", "Lin", .lot = others_lot};
    g_autoptr(LcmRun) run = lcm_records_test(other, top.rig, &request, &(LcmWatch){0}, NULL);
    g_autoptr(GError) error = NULL;

    ck_assert_ptr_nonnull(run);
    request.lot = lot;
    ck_assert_ptr_null(lcm_records_test(records, top.rig, &request, &(LcmWatch){0}, &error));
    ck_assert(g_error_matches(error, LCM_ERROR, LCM_ERROR_TAKEN));
}
END_TEST

START_TEST(a_loaded_lot_reads_only_the_unit_that_changed)
{
    LcmAction action = make_ng("A");

    action.loaded_lot = lot;
    act(records, action);

    g_autoptr(LcmUnit) first = lcm_unit_ref(lcm_lot_find_place(lot, "A")->unit);
    action.serial = " B ";
    act(records, action);
    ck_assert_ptr_eq(lcm_lot_find_unit(lot, "A"), first);
    ck_assert_int_eq(lcm_lot_find_unit(lot, "B")->verdict, LCM_VERDICT_NG);
    ck_assert(!lcm_lot_is_stale(reader, lot));
}
END_TEST

START_TEST(a_lot_is_stale_after_an_action_that_did_not_have_it)
{
    g_autoptr(LcmRecords) other = lcm_records_open(path, LCM_DB_EXISTING, NULL);

    ck_assert(!lcm_lot_is_stale(reader, lot));
    act(_i == 0 ? records : other, make_ng("A"));
    ck_assert(lcm_lot_is_stale(reader, lot));
    ck_assert(lcm_lot_refresh(reader, lot, NULL));
    ck_assert_ptr_nonnull(lcm_lot_find_unit(lot, "A"));
    ck_assert(!lcm_lot_is_stale(reader, lot));
}
END_TEST

START_TEST(the_reader_cannot_write)
{
    g_autoptr(LcmTransaction) transaction =
        _i == 0 ? lcm_db_begin(reader) : lcm_db_begin_reading(reader);
    g_autoptr(LcmTransaction) entry = lcm_journal_begin(reader, "try", "Mei");
    g_autoptr(GError) error = NULL;

    lcm_db_keep_document(reader, "name", "text");
    ck_assert(!lcm_db_commit(entry, NULL));
    ck_assert(!lcm_db_commit(transaction, &error));
    ck_assert_contains(error->message, "readonly");
}
END_TEST

/* Every pointer of the action is to this. */
static char shared[] = "text";

static LcmAction make_full(const char *const *texts, const LcmFinding *finding,
                           const LcmTouchRecord *touch)
{
    char *t = shared;

    return (LcmAction){
        .actor = t,
        .reason = t,
        .lot = t,
        .serial = t,
        .label = t,
        .finding = *finding,
        .findings = finding,
        .n_findings = 1,
        .touch = touch,
        .opening = {t, t, 1, t, t, t, .resubmits = t},
        .feedback = {t, .remark = t, .sizes = {t, t}},
        .reading = {t, 1, t},
        .rohs = {.source = t, .values = texts},
        .check.clause = t,
        .file = {t, t, t, false, false},
        .request = {t, t, t},
        .calibration = {t, t, t},
        .merge = {t, t},
        .switching.key = {t, t, t, false},
        .qualification = {t, t, t, texts, false},
        .exposure = {t, texts, false},
    };
}

START_TEST(a_copy_shares_nothing)
{
    const char *const texts[] = {shared, NULL};
    const LcmFinding finding = {.defect = shared, .note = shared};
    const LcmTouchRecord touch = {.n_presses = 3};
    const LcmAction action = make_full(texts, &finding, &touch);
    const void *const originals[] = {shared, texts, &finding, &touch};
    g_autoptr(LcmAction) copy = lcm_action_copy(&action);

    for (size_t i = 0; i < G_N_ELEMENTS(originals); i++) {
        ck_assert_ptr_nonnull(memmem(&action, sizeof action, &originals[i], sizeof(void *)));
        ck_assert_ptr_null(memmem(copy, sizeof *copy, &originals[i], sizeof(void *)));
    }
    shared[0] = 'n';
    ck_assert_str_eq(copy->actor, "text");
    ck_assert_str_eq(copy->findings[0].defect, "text");
    ck_assert_str_eq(copy->findings[0].note, "text");
    ck_assert_str_eq(copy->rohs.values[0], "text");
    ck_assert_ptr_null(copy->rohs.values[1]);
    ck_assert_uint_eq(copy->touch->n_presses, 3);
}
END_TEST

START_TEST(a_copy_names_the_lot_that_was_loaded)
{
    g_autoptr(LcmAction) copy = lcm_action_copy(&(LcmAction){.loaded_lot = lot});

    ck_assert_ptr_null(copy->loaded_lot);
    ck_assert_str_eq(copy->lot, "L");
    ck_assert_ptr_ne(copy->lot, lot->record->name);
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, every_kind_needs_an_actor);
    tcase_add_test(tests, what_takes_a_record_back_needs_a_reason);
    tcase_add_test(tests, a_ruling_that_is_left_out_is_no_pass);
    tcase_add_test(tests, an_action_that_is_refused_halfway_stores_nothing);
    tcase_add_test(tests, a_failed_commit_leaves_the_loaded_lot_as_it_was);
    tcase_add_test(tests, each_refusal_that_a_caller_acts_on_has_its_code);
    tcase_add_test(tests, a_unit_that_another_has_tested_meanwhile_is_taken);
    tcase_add_test(tests, a_loaded_lot_reads_only_the_unit_that_changed);
    tcase_add_loop_test(tests, a_lot_is_stale_after_an_action_that_did_not_have_it, 0, 2);
    tcase_add_loop_test(tests, the_reader_cannot_write, 0, 2);
    tcase_add_test(tests, a_copy_shares_nothing);
    tcase_add_test(tests, a_copy_names_the_lot_that_was_loaded);
}
