/* Each run as the JSON of an OpenHTF TestRecord, with a phase for each step. */
#include <math.h>

#include "station/bench/diagnosis.h"
#include "station/sampling/plans.h"
#include "ui/report/export/folder.h"
#include "ui/report/export/formats.h"
#include "ui/report/json/json.h"
#include "ui/report/json/lot-json.h"
#include "ui/report/json/readings-json.h"

#define FILE_PREFIX "run-"
#define FILE_SUFFIX ".openhtf.json"

enum {
    MAX_SERIAL_IN_NAME = 64,
    LOG_INFO = 20, /* Python's levels */
    LOG_WARNING = 30,
    LOG_ERROR = 40,
};

/* OpenHTF names a unit by its UNECE code. */
static const struct {
    const char *ours;
    const char *name;
    const char *code;
    const char *suffix;
} units[] = {
    {"V", "volt", "VLT", "V"},
    {"mV", "millivolt", "2Z", "mV"},
    {"A", "ampere", "AMP", "A"},
    {"mA", "milliampere", "4K", "mA"},
    {"uA", "microampere", "B84", "µA"},
    {"ohm", "ohm", "OHM", "Ω"},
    {"Mohm", "megaohm", "B75", "MΩ"},
    {"Hz", "hertz", "HTZ", "Hz"},
    {"ms", "millisecond", "C26", "ms"},
    {"us", "microsecond", "B98", "µs"},
    {"mm", "millimetre", "MMT", "mm"},
    {"g", "gram", "GRM", "g"},
    {"%", "percent", "P1", "%"},
    {"deg", "degree [unit of angle]", "DD", "°"},
    {"cd/m²", "candela per square metre", "A24", "cd/m²"},
};

static void set_millis(JsonObject *object, const char *key, const char *at)
{
    g_autoptr(GDateTime) time = g_date_time_new_from_iso8601(at, NULL);

    if (time == NULL)
        json_object_set_null_member(object, key);
    else
        json_object_set_int_member(object, key,
                                   g_date_time_to_unix(time) * 1000 +
                                       (g_date_time_get_microsecond(time) + 500) / 1000);
}

static void set_code_info(JsonObject *object, const char *key, const char *name)
{
    JsonObject *info = lcm_json_add_member(object, key);

    lcm_json_set_text(info, "name", name);
    lcm_json_set_text(info, "docstring", NULL);
    lcm_json_set_text(info, "sourcecode", "");
}

static void set_units(JsonObject *entry, const char *unit)
{
    JsonObject *object = lcm_json_add_member(entry, "units");
    size_t i = 0;

    while (i < G_N_ELEMENTS(units) && !g_str_equal(units[i].ours, unit))
        i++;

    const bool known = i < G_N_ELEMENTS(units);
    lcm_json_set_text(object, "name", known ? units[i].name : unit);
    lcm_json_set_text(object, "code", known ? units[i].code : NULL);
    lcm_json_set_text(object, "suffix", known ? units[i].suffix : unit);
}

/* As OpenHTF prints a range: "4.5 <= x <= 5.5". Limits that only warn are its marginal ones. */
static void set_validators(JsonObject *entry, const LcmMeasurement *reading)
{
    const char *kind = reading->outcome == LCM_READING_WARNING ? "Marginal:" : "";
    g_autoptr(GString) range = g_string_new(NULL);

    if (!isnan(reading->min))
        g_string_append_printf(range, "%s%s <= ", kind, lcm_number_format(reading->min).text);
    g_string_append_c(range, 'x');
    if (!isnan(reading->max))
        g_string_append_printf(range, " <= %s%s", kind, lcm_number_format(reading->max).text);
    json_array_add_string_element(lcm_json_add_array(entry, "validators"), range->str);
}

static const char *name_reading_outcome(const LcmRun *run, const LcmMeasurement *reading)
{
    if (reading->outcome == LCM_READING_NOT_MEASURED)
        return "UNSET";
    if (!lcm_run_counts(run))
        return "SKIPPED";
    return reading->outcome == LCM_READING_NG ? "FAIL" : "PASS";
}

static void add_measurement(JsonObject *all, const LcmRun *run, const LcmMeasurement *reading)
{
    g_autoptr(GString) name = g_string_new(reading->name);

    for (unsigned n = 2; json_object_has_member(all, name->str); n++)
        g_string_printf(name, "%s_%u", reading->name, n);

    JsonObject *entry = lcm_json_add_member(all, name->str);
    lcm_json_set_text(entry, "name", name->str);
    lcm_json_set_text(entry, "outcome", name_reading_outcome(run, reading));
    if (!isnan(reading->min) || !isnan(reading->max))
        set_validators(entry, reading);
    if (*reading->unit != '\0')
        set_units(entry, reading->unit);
    if (!isnan(reading->value))
        lcm_json_set_number(entry, "measured_value", reading->value);
}

/* With NULL for `step`, of the whole run. */
static bool is_marginal(const LcmRun *run, const char *step)
{
    for (unsigned i = 0; i < run->measurements->len; i++) {
        const LcmMeasurement *reading = lcm_run_get_measurement(run, i);

        if (reading->outcome == LCM_READING_WARNING && (!step || g_str_equal(reading->step, step)))
            return true;
    }
    return false;
}

static const char *name_phase_outcome(const LcmRun *run, const LcmStep *step)
{
    if (step->outcome == LCM_OUTCOME_SKIPPED || lcm_signoff_is_given(&run->voided))
        return "SKIP";
    if (step->outcome == LCM_OUTCOME_PASS)
        return "PASS";
    if (step->outcome == LCM_OUTCOME_NG || lcm_signoff_is_given(&run->confirmed))
        return lcm_run_counts(run) ? "FAIL" : "ERROR";
    return "ERROR";
}

static const char *name_phase_result(const char *outcome)
{
    if (g_str_equal(outcome, "PASS"))
        return "CONTINUE";
    if (g_str_equal(outcome, "FAIL"))
        return "FAIL_AND_CONTINUE";
    return g_str_equal(outcome, "SKIP") ? "SKIP" : "STOP";
}

static void describe_phase(JsonObject *phase, const LcmRun *run, const LcmStep *step,
                           unsigned index)
{
    const char *outcome = name_phase_outcome(run, step);

    lcm_json_set_text(phase, "name", step->name);
    lcm_json_set_text(phase, "outcome", outcome);
    lcm_json_set_text(lcm_json_add_member(phase, "result"), "phase_result",
                      name_phase_result(outcome));
    json_object_set_boolean_member(phase, "marginal", is_marginal(run, step->name));
    json_object_set_int_member(phase, "descriptor_id", index + 1);
    set_millis(phase, "start_time_millis", run->started_at); /* steps are not timed */
    set_millis(phase, "end_time_millis", run->started_at);

    JsonObject *measurements = lcm_json_add_member(phase, "measurements");
    for (unsigned i = 0; i < run->measurements->len; i++)
        if (g_str_equal(lcm_run_get_measurement(run, i)->step, step->name))
            add_measurement(measurements, run, lcm_run_get_measurement(run, i));
    set_code_info(phase, "codeinfo", step->name);
    json_object_set_null_member(phase, "options");
    json_object_set_null_member(phase, "subtest_name");
    lcm_json_add_member(phase, "attachments");
    lcm_json_add_array(phase, "diagnosers");
    lcm_json_add_array(phase, "diagnosis_results");
    lcm_json_add_array(phase, "failure_diagnosis_results");
}

/* What a direct fixture cannot measure is recorded under a step that the run does not have. */
static void describe_phases(JsonArray *phases, const LcmRun *run)
{
    g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);

    for (unsigned i = 0; i < run->steps->len; i++) {
        g_hash_table_add(names, (void *)lcm_run_get_step(run, i)->name);
        describe_phase(lcm_json_add_object(phases), run, lcm_run_get_step(run, i), i);
    }
    for (unsigned i = 0; i < run->measurements->len; i++) {
        const LcmStep absent = {lcm_run_get_measurement(run, i)->step, LCM_OUTCOME_SKIPPED};

        if (g_hash_table_add(names, (void *)absent.name))
            describe_phase(lcm_json_add_object(phases), run, &absent, g_hash_table_size(names) - 1);
    }
}

/* Only a run that counts says PASS or FAIL. */
static const char *name_outcome(const LcmRun *run)
{
    if (lcm_run_counts(run))
        return run->outcome == LCM_OUTCOME_PASS ? "PASS" : "FAIL";
    return run->outcome == LCM_OUTCOME_ERROR ? "ERROR" : "ABORTED";
}

static void add_detail(JsonArray *details, const char *code, const char *description)
{
    JsonObject *detail = lcm_json_add_object(details);

    lcm_json_set_text(detail, "code", code);
    lcm_json_set_text(detail, "description", description);
}

static void add_signoff_detail(JsonArray *details, const char *code, const LcmSignoff *signoff)
{
    if (!lcm_signoff_is_given(signoff))
        return;

    g_autofree char *text = g_strjoin(": ", signoff->by, signoff->reason, NULL);
    add_detail(details, code, text);
}

static void describe_details(JsonArray *details, const LcmUnit *unit, const LcmRun *run)
{
    add_signoff_detail(details, "VOIDED", &run->voided);
    add_signoff_detail(details, "CONFIRMED_NO_FUNCTION", &run->confirmed);
    if (run->finished_at == NULL)
        add_detail(details, "UNFINISHED", "The run has no result.");
    for (unsigned i = 0; !lcm_signoff_is_given(&run->voided) && i < run->diagnoses->len; i++) {
        const LcmDiagnosis *diagnosis = lcm_run_get_diagnosis(run, i);
        g_autofree char *text = lcm_diagnosis_in_english(diagnosis);

        if (diagnosis->kind == LCM_DIAGNOSIS_STATION)
            add_detail(details, run->no_module ? "NO_MODULE" : "STATION", text);
        else if (lcm_diagnosis_is_defect(diagnosis) && lcm_run_counts(run))
            add_detail(details, diagnosis->clause, text);
    }
    if (run->outcome == LCM_OUTCOME_PASS && lcm_run_counts(run) &&
        unit->verdict != LCM_VERDICT_PASS)
        add_detail(details, unit->verdict == LCM_VERDICT_NG ? "UNIT_NG" : "UNIT_INCOMPLETE",
                   "The automatic test passed, but the unit has not.");
}

static void describe_logs(JsonArray *logs, const LcmRun *run)
{
    for (unsigned i = 0; i < run->diagnoses->len; i++) {
        const LcmDiagnosis *diagnosis = lcm_run_get_diagnosis(run, i);
        g_autofree char *text = lcm_diagnosis_in_english(diagnosis);
        const int mild_level = diagnosis->kind == LCM_DIAGNOSIS_NOTE ? LOG_INFO : LOG_WARNING;
        JsonObject *log = lcm_json_add_object(logs);

        json_object_set_int_member(log, "level",
                                   lcm_diagnosis_is_cause(diagnosis) ? LOG_ERROR : mild_level);
        lcm_json_set_text(log, "logger_name", "lcmstation");
        lcm_json_set_text(log, "source", diagnosis->step);
        json_object_set_int_member(log, "lineno", 0);
        set_millis(log, "timestamp_millis", run->started_at);
        lcm_json_set_text(log, "message", text);
    }
}

static void describe_metadata(JsonObject *metadata, const LcmUnit *unit, const LcmRun *run)
{
    lcm_json_set_text(metadata, "test_name", run->part);
    lcm_json_set_text(metadata, "test_version", run->program_version);
    json_object_set_boolean_member(metadata, "simulated", run->simulated);
    lcm_json_set_text(metadata, "lot", run->lot);
    lcm_json_set_text(metadata, "unit_verdict", lcm_verdict_names[unit->verdict]);
    json_object_set_int_member(metadata, "run", run->id);
    lcm_json_set_text(metadata, "uuid", run->uuid);
    lcm_json_set_text(metadata, "recorded_outcome", lcm_outcome_names[run->outcome]);
    json_object_set_boolean_member(metadata, "counts", lcm_run_counts(run));
    lcm_json_set_signoff(metadata, "voided", &run->voided);
    lcm_json_set_signoff(metadata, "confirmed", &run->confirmed);
    lcm_json_set_text(metadata, "reference", lcm_suspicion_names[run->suspicion]);
    lcm_json_set_text(metadata, "operator", run->operator_name);
    lcm_json_set_text(metadata, "adapter", run->adapter);
    lcm_json_set_text(metadata, "faults", run->faults);
    lcm_json_add_member(metadata, "config");
}

static void describe_lot(JsonObject *metadata, const LcmLot *lot)
{
    JsonObject *object = lcm_json_add_member(metadata, "lot_record");

    lcm_json_describe_lot_record(object, lot->record, lot->standing.verdict);
    lcm_json_set_text(object, "standard_edition",
                      lot->record->mode == LCM_MODE_INCOMING
                          ? lcm_standard_describe(lot->record->standard)
                          : NULL);
}

static char *format_record(const LcmLot *lot, const LcmUnit *unit, const LcmRun *run)
{
    g_autoptr(JsonObject) record = json_object_new();

    lcm_json_set_text(record, "dut_id", run->serial);
    lcm_json_set_text(record, "station_id", run->station);
    set_millis(record, "start_time_millis", run->started_at);
    set_millis(record, "end_time_millis", run->finished_at ? run->finished_at : run->started_at);
    lcm_json_set_text(record, "outcome", name_outcome(run));
    describe_details(lcm_json_add_array(record, "outcome_details"), unit, run);
    json_object_set_boolean_member(record, "marginal", is_marginal(run, NULL));

    JsonObject *metadata = lcm_json_add_member(record, "metadata");
    describe_metadata(metadata, unit, run);
    describe_lot(metadata, lot);
    lcm_json_set_readings(metadata, unit, lot->terms);
    if (lot->record->rohs->len > 0)
        lcm_json_set_rohs(metadata, lot);

    describe_phases(lcm_json_add_array(record, "phases"), run);
    describe_logs(lcm_json_add_array(record, "log_records"), run);
    set_code_info(record, "code_info", "lcmstation");
    lcm_json_add_array(record, "subtests");
    lcm_json_add_array(record, "branches");
    lcm_json_add_array(record, "diagnosers");
    lcm_json_add_array(record, "diagnoses");
    return lcm_json_format(record);
}

/* The run's number keeps the names apart; the serial is only there to be read. */
static char *name_file(const LcmRun *run)
{
    g_autofree char *serial = g_strndup(run->serial, MAX_SERIAL_IN_NAME);

    g_strcanon(serial, G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS "-", '_');
    return g_strdup_printf(FILE_PREFIX "%06" G_GINT64_FORMAT "-%s" FILE_SUFFIX, run->id, serial);
}

static bool is_record_file(const char *name)
{
    return g_str_has_prefix(name, FILE_PREFIX) && g_str_has_suffix(name, FILE_SUFFIX);
}

static bool add_unit(LcmFolder *folder, const LcmLot *lot, const LcmUnit *unit, GError **error)
{
    for (unsigned i = 0; i < unit->record->runs->len; i++) {
        g_autofree char *name = name_file(unit->record->runs->pdata[i]);
        g_autofree char *text = format_record(lot, unit, unit->record->runs->pdata[i]);

        if (!lcm_folder_add(folder, name, text, error))
            return false;
    }
    return true;
}

bool lcm_export_openhtf(const LcmDb *db, const LcmLot *lot, const char *path, GError **error)
{
    g_autoptr(LcmFolder) folder = lcm_folder_open(path, is_record_file, db, error);

    if (folder == NULL)
        return false;
    for (unsigned i = 0; i < lot->places->len; i++)
        if (!add_unit(folder, lot, lcm_lot_get_place(lot, i)->unit, error))
            return false;
    return lcm_folder_commit(folder, error);
}
