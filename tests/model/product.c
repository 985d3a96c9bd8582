#include "tests/model/product.h"

#include <glib/gstdio.h>
#include <sqlite3.h>
#include <stdio.h>

#include "fixtures/base/error.h"
#include "station/actions/action.h"
#include "station/actions/work.h"
#include "station/bench/diagnosis.h"
#include "station/bench/reference.h"
#include "station/controllers/step.h"
#include "station/lots/switching.h"
#include "tests/model/reading.h"
#include "tests/model/words.h"
#include "tests/support/sim-rig.h"
#include "ui/report/json/lot-json.h"
#include "ui/report/views/events.h"

/* As a process that keeps its lots in memory, and is told nothing of the others' work. */
typedef struct {
    LcmRecords *records;
    LcmLot *lots[MAX_LOTS];
} Writer;

struct Product {
    char *folder;
    char *records_path;
    char *findings_path;
    GBytes *empty_records;
    SimRig bench;
    Writer writers[MAX_WRITERS];
};

static void insist(bool is_done, const GError *error)
{
    if (!is_done)
        g_error("%s", error ? error->message : "it failed without a cause");
}

/* The linker puts this in place of lcm_sequence_run(), which would take most of the time. All that
 * records a run is the product's own. No two NGs are alike, as three would put the fixture in
 * doubt. */
void make_up_run(LcmRig *rig, LcmRun *run,
                 const LcmWatch *watch) __asm__("__wrap_lcm_sequence_run");
void make_up_run(LcmRig *rig, LcmRun *run, const LcmWatch *watch)
{
    const Step *step = watch->user_data;
    LcmTest test = {
        .criteria = rig->criteria, .run = run, .step = "ram", .outcome = LCM_OUTCOME_PASS};

    if (step->module == BROKEN)
        lcm_test_fail_pin(&test, LCM_DEFECT_MALFUNCTION,
                          (LcmCoded){"line-erratic", {FACT("line", word_for_reason(step).text)}});
    else if (step->module == SILENT)
        lcm_test_find_no_module(&test);
    else if (step->module != SOUND)
        lcm_test_blame_station(
            &test, (LcmCoded){.code = step->module == NOISY ? "line-noise" : "adapter-unplugged"});
    run->outcome = test.outcome;
    g_array_append_vals(run->steps, &(LcmStep){test.step, test.outcome}, 1);
    lcm_run_word_diagnoses(run);
}

static LcmRecords *get_records(Product *product, unsigned index)
{
    g_autoptr(GError) error = NULL;
    Writer *writer = &product->writers[index];

    if (writer->records == NULL)
        writer->records = lcm_records_open(product->records_path, LCM_DB_CREATE, &error);
    insist(writer->records != NULL, error);
    return writer->records;
}

static LcmDb *get_reader(Product *product, unsigned writer)
{
    return lcm_records_get_reader(get_records(product, writer));
}

static LcmLot *load_lot(Product *product, unsigned writer, unsigned index)
{
    g_autoptr(GError) error = NULL;
    LcmLot *lot = lcm_lot_load(get_reader(product, writer), word_for_lot(index).text, &error);

    insist(lot != NULL, error);
    return lot;
}

static LcmLot *get_lot(Product *product, unsigned writer, unsigned index)
{
    LcmLot **lot = &product->writers[writer].lots[index];

    if (*lot == NULL)
        *lot = load_lot(product, writer, index);
    return *lot;
}

static void close_writers(Product *product)
{
    for (Writer *writer = product->writers; writer < product->writers + MAX_WRITERS; writer++) {
        for (unsigned i = 0; i < MAX_LOTS; i++)
            g_clear_pointer(&writer->lots[i], lcm_lot_free);
        g_clear_pointer(&writer->records, lcm_records_close);
    }
}

static void write_file(const char *path, const char *contents, size_t size)
{
    g_autoptr(GError) error = NULL;
    const bool is_written = g_file_set_contents_full(path, contents, (gssize)size,
                                                     G_FILE_SET_CONTENTS_CONSISTENT, 0600, &error);

    insist(is_written, error);
}

Product *product_new(void)
{
    Product *product = g_new0(Product, 1);
    char *contents = NULL;
    size_t size = 0;

    /* There is one thread, and SQLite's mutexes take time. */
    sqlite3_config(SQLITE_CONFIG_SINGLETHREAD);
    sqlite3_config(SQLITE_CONFIG_MEMSTATUS, 0);
    g_setenv("LCMSTATION_PLANT", MODEL_PLANT, TRUE);
    product->folder = g_build_filename(access("/dev/shm", W_OK) == 0 ? "/dev/shm" : g_get_tmp_dir(),
                                       "lcm-histories-XXXXXX", NULL);
    if (g_mkdtemp(product->folder) == NULL)
        g_error("cannot make %s", product->folder);
    product->records_path = g_build_filename(product->folder, "records.db", NULL);
    product->findings_path = g_build_filename(product->folder, "found.csv", NULL);
    product->bench = sim_rig_make(PART, NULL, "");
    get_records(product, 0);
    close_writers(product);
    if (!g_file_get_contents(product->records_path, &contents, &size, NULL))
        g_error("cannot read %s", product->records_path);
    product->empty_records = g_bytes_new_take(contents, size);
    return product;
}

static void empty_folder(Product *product)
{
    close_writers(product);

    g_autoptr(GDir) folder = g_dir_open(product->folder, 0, NULL);
    for (const char *name; (name = g_dir_read_name(folder)) != NULL;) {
        g_autofree char *path = g_build_filename(product->folder, name, NULL);

        g_remove(path);
    }
}

void product_free(Product *product)
{
    empty_folder(product);
    g_rmdir(product->folder);
    sim_rig_clear(&product->bench);
    g_bytes_unref(product->empty_records);
    g_free(product->findings_path);
    g_free(product->records_path);
    g_free(product->folder);
    g_free(product);
}

void product_reset(Product *product)
{
    empty_folder(product);
    write_file(product->records_path, g_bytes_get_data(product->empty_records, NULL),
               g_bytes_get_size(product->empty_records));
}

static bool test(Product *product, const Step *step, GError **error)
{
    const Word serial = word_for_serial(step->unit, step->spelling);
    const bool is_unit = step->verb == TEST;
    const LcmRunRequest request = {
        .serial = is_unit ? serial.text : LCM_REFERENCE_SERIAL,
        .operator_name = people[step->person],
        .lot = is_unit ? get_lot(product, step->writer, step->lot) : NULL,
        .purpose = is_unit ? LCM_PURPOSE_UNIT : LCM_PURPOSE_REFERENCE,
    };
    g_autoptr(LcmRun) run =
        lcm_records_test(get_records(product, step->writer), product->bench.rig, &request,
                         &(LcmWatch){.user_data = (void *)step}, error);

    return run != NULL;
}

/* A writer that is told that another has tested the unit meanwhile goes on to retest it. */
static bool test_or_retest(Product *product, const Step *step, GError **error)
{
    if (test(product, step, error))
        return true;
    if (!g_error_matches(*error, LCM_ERROR, LCM_ERROR_TAKEN))
        return false;
    g_clear_error(error);
    return test(product, step, error);
}

static const LcmActionKind kinds[N_VERBS] = {
    [OPEN] = LCM_ACTION_OPEN_LOT,
    [RESUBMIT] = LCM_ACTION_RESUBMIT_LOT,
    [CLOSE] = LCM_ACTION_CLOSE_LOT,
    [CANCEL] = LCM_ACTION_CANCEL_LOT,
    [RESIZE] = LCM_ACTION_RESIZE_LOT,
    [DISPOSE] = LCM_ACTION_DISPOSE_LOT,
    [IMPORT] = LCM_ACTION_IMPORT_FINDINGS,
    [LABEL] = LCM_ACTION_LOG_LABEL,
    [LOG] = LCM_ACTION_LOG_FINDING,
    [READ] = LCM_ACTION_ADD_READING,
    [WITHDRAW_READING] = LCM_ACTION_WITHDRAW_READING,
    [RULE] = LCM_ACTION_RULE_FINDING,
    [WITHDRAW_FINDING] = LCM_ACTION_WITHDRAW_FINDING,
    [VOID_RUN] = LCM_ACTION_VOID_RUN,
    [VOID_FAILED] = LCM_ACTION_VOID_RUN,
    [VOID_UNIT] = LCM_ACTION_VOID_UNIT,
    [CONFIRM] = LCM_ACTION_CONFIRM_NO_ANSWER,
    [UPHOLD] = LCM_ACTION_UPHOLD,
    [MERGE] = LCM_ACTION_MERGE_SUPPLIERS,
    [VOID_REFUTED] = LCM_ACTION_VOID_REFUTED,
    [SWITCH] = LCM_ACTION_SWITCH,
};

static const LcmStandard standards[] = {LCM_STANDARD_105E, LCM_STANDARD_ISO, LCM_STANDARD_C0};
static const LcmDispositionKind dispositions[] = {LCM_DISPOSE_RETURN, LCM_DISPOSE_SORT,
                                                  LCM_DISPOSE_REWORK, LCM_DISPOSE_USE_AS_IS,
                                                  LCM_DISPOSE_SCRAP};
static const LcmSwitchKind decisions[] = {LCM_SWITCH_APPROVE_REDUCED, LCM_SWITCH_ORDER_NORMAL,
                                          LCM_SWITCH_RESUME};

static LcmLotRequest request_lot(const Step *step, const char *name)
{
    if (step->verb == RESUBMIT)
        return (LcmLotRequest){.name = name, .size = step->size};
    return (LcmLotRequest){
        .name = name,
        .part = step->by_path ? STRICT_PROFILE : PART,
        .size = step->size,
        .supplier = supplier_names[step->supplier],
        .mode = step->is_production ? LCM_MODE_PRODUCTION : LCM_MODE_INCOMING,
        .standard = standards[step->standard],
        .level = LCM_LEVEL_II,
        .simulated = true,
    };
}

static LcmSwitchKey make_key(Supplier supplier, Class class)
{
    return (LcmSwitchKey){supplier == NOBODY ? "" : supplier_names[supplier], PART,
                          class_names[class], true};
}

static bool act(Product *product, const Step *step, unsigned id, GError **error)
{
    const Word lot = word_for_lot(step->lot);
    const Word serial = word_for_serial(step->unit, step->spelling);
    const Word reason = word_for_reason(step);
    g_auto(LcmActionResult) result = {0};
    LcmAction action = {
        .kind = kinds[step->verb],
        .actor = people[step->person],
        .reason = step_has_reason(step) ? reason.text : NULL,
        .id = id,
        .quantity = step->verb == RESIZE ? step->size : 0,
        .disposition = dispositions[step->disposition],
        .label = OTHER_PART,
        .finding = lcm_finding_make(step->rows[0] == DARK ? "8.3" : "9.1"),
        .ruling = step->passes ? LCM_RULING_PASS : LCM_RULING_NG,
        .reading = {.name = QUANTITY, .instrument = INSTRUMENT},
        .file = {product->findings_path, .adds = step->scope == ADD,
                 .mends_mistake = step->scope == MEND_MISTAKE},
        .switching = {make_key(step->supplier, step->only_class), decisions[step->decision]},
        .merge = {supplier_names[step->supplier], supplier_names[step->into]},
    };

    if (step->verb == OPEN || step->verb == RESUBMIT)
        action.opening = request_lot(step, lot.text);
    if (step->verb > OPEN && step->verb < REFERENCE)
        action.loaded_lot =
            get_lot(product, step->writer, step->verb == RESUBMIT ? step->old_lot : step->lot);
    if (step->verb >= LABEL && step->verb < REFERENCE)
        action.serial = serial.text;
    if (step->verb == IMPORT) {
        g_autofree char *file = step_write_file(step);

        write_file(product->findings_path, file, strlen(file));
    }
    lcm_decimal_parse(level_texts[step->level], &action.reading.value);

    if (!lcm_action_do(get_records(product, step->writer), &action, &result, error))
        return false;
    if (step->verb == OPEN || step->verb == RESUBMIT)
        product->writers[step->writer].lots[step->lot] = g_steal_pointer(&result.lot);
    if (step->verb == CLOSE && !lcm_lot_record_is_closed(action.loaded_lot->record))
        return lcm_fail(error, LCM_ERROR_INPUT, "the lot stays open");
    return true;
}

static LcmQualification *load_qualification(Product *product, unsigned writer)
{
    g_autoptr(GError) error = NULL;
    LcmQualification *qualification =
        lcm_qualification_load(get_reader(product, writer), QUALIFICATION, &error);

    insist(qualification != NULL, error);
    return qualification;
}

/* A qualification tells before from after by the time, in milliseconds. */
static void let_time_pass(void)
{
    g_usleep(G_TIME_SPAN_MILLISECOND);
}

static bool enter(Product *product, const Step *step, LcmActionKind kind, int64_t id,
                  GError **error)
{
    const Word reason = word_for_reason(step);
    const LcmAction action = {
        .kind = kind,
        .actor = people[step->person],
        .reason = kind == LCM_ACTION_VOID_ENTRY ? reason.text : NULL,
        .serial = SAMPLE_SERIAL,
        .id = id,
        .qualification = {QUALIFICATION, PART, "esd", (const char *[]){SAMPLE_SERIAL, NULL}, true},
        .exposure.rest_as_asked = true,
    };

    let_time_pass();
    return lcm_action_do(get_records(product, step->writer), &action, NULL, error);
}

static bool test_sample(Product *product, const Step *step, GError **error)
{
    g_autoptr(LcmQualification) qualification = load_qualification(product, step->writer);

    let_time_pass();

    g_autoptr(LcmRun) run = lcm_records_test_sample(
        get_records(product, step->writer), qualification, product->bench.rig, SAMPLE_SERIAL,
        people[step->person], &(LcmWatch){.user_data = (void *)step}, error);
    return run != NULL;
}

static bool end_again(Product *product, const Step *step, GError **error)
{
    g_autoptr(LcmQualification) qualification = load_qualification(product, step->writer);

    return enter(product, step, LCM_ACTION_VOID_ENTRY, qualification->exposure.end->number,
                 error) &&
           enter(product, step, LCM_ACTION_END_EXPOSURE, 0, error);
}

static bool try_step(Product *product, const Step *step, unsigned id, GError **error)
{
    switch (step->verb) {
    case TEST:
    case REFERENCE:
        return test_or_retest(product, step, error);
    case EXPOSE:
        return enter(product, step, LCM_ACTION_OPEN_QUALIFICATION, 0, error) &&
               test_sample(product, step, error) &&
               enter(product, step, LCM_ACTION_START_EXPOSURE, 0, error) &&
               enter(product, step, LCM_ACTION_END_EXPOSURE, 0, error);
    case TEST_SAMPLE:
        return test_sample(product, step, error);
    case INSPECT_SAMPLE:
        return enter(product, step, LCM_ACTION_INSPECT_SAMPLE, 0, error);
    case END_AGAIN:
        return end_again(product, step, error);
    default:
        return act(product, step, id, error);
    }
}

bool product_has_qualified(Product *product, unsigned writer)
{
    g_autoptr(LcmQualification) qualification = load_qualification(product, writer);

    return qualification->verdict == LCM_VERDICT_PASS;
}

bool product_do(Product *product, const Step *step, unsigned id, GError **error)
{
    const bool is_done = try_step(product, step, id, error);

    /* A closing that has to wait is told as an abort, for its exit code. */
    insist(is_done || lcm_error_is_refusal(*error) ||
               (step->verb == CLOSE && g_error_matches(*error, LCM_ERROR, LCM_ERROR_ABORTED)),
           *error);
    return is_done;
}

static LotFacts read_lot(const LcmLot *lot)
{
    g_autoptr(JsonObject) json = json_object_new();

    lcm_json_describe_lot(json, lot);
    return json_read_lot(json);
}

LotFacts product_read_lot(Product *product, unsigned writer, unsigned index)
{
    g_autoptr(GError) error = NULL;
    LcmLot *lot = get_lot(product, writer, index);
    const bool is_read = lcm_lot_refresh(get_reader(product, writer), lot, &error);

    insist(is_read, error);
    return read_lot(lot);
}

bool product_reports_correction(Product *product, const Step *step)
{
    LcmGrid *grid = lcm_tabulate_corrections(get_lot(product, step->writer, step->lot), NULL);
    bool is_there = false;

    for (unsigned row = 0; row < grid->cells->len; row += grid->n_columns) {
        g_autoptr(GString) text = g_string_new(NULL);

        for (unsigned i = row; i < MIN(row + grid->n_columns, grid->cells->len); i++)
            g_string_append(text, g_array_index(grid->cells, LcmGridCell, i).text ?: "");
        is_there |= strstr(text->str, word_for_reason(step).text) != NULL &&
                    strstr(text->str, people[step->person]) != NULL;
    }
    lcm_grid_free(grid);
    return is_there;
}

LotFacts product_read_lot_afresh(Product *product, unsigned index)
{
    g_autoptr(LcmLot) lot = load_lot(product, 0, index);

    return read_lot(lot);
}

SwitchFacts product_read_switching(Product *product, Supplier supplier, Class class)
{
    LcmDb *db = get_reader(product, 0);
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    const LcmSwitchKey key = make_key(supplier, class);
    const LcmSwitchState state = lcm_switching_get_state(db, &key);

    return (SwitchFacts){
        .severity = find_name(severity_names, lcm_severity_names[state.severity]),
        .n_accepted_in_a_row = state.n_accepted_in_a_row,
        .n_rejected = state.n_rejected,
        .score = state.score,
        .may_reduce = state.may_reduce,
    };
}
