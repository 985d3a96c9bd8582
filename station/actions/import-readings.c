/* Readings from a spreadsheet, one to a row. */
#include "db/queries/unit-queries.h"
#include "station/actions/job.h"
#include "station/actions/new-serials.h"
#include "station/input/typed-value.h"

enum {
    SERIAL,
    NAME,
    VALUE,
    UNIT,
    INSTRUMENT,
};

/* The last two are only for the reader of a template. */
static const LcmColumn columns[] = {
    {"serial", true},      {"name", true},   {"value", true},   {"unit", false},
    {"instrument", false}, {"title", false}, {"limits", false},
};

typedef struct {
    LcmJob *job;
    LcmTable *table;
    GHashTable *seen; /* the value, by "serial\nname" */
    LcmNewSerials *new_serials;
} Importing;

bool lcm_job_read_readings(LcmJob *job, GError **error)
{
    job->readings = lcm_table_read(job->action->file.path, job->action->file.encoding, columns,
                                   G_N_ELEMENTS(columns), error);
    return job->readings != NULL;
}

static bool read_value(const Importing *importing, const LcmLimit *limit, LcmDecimal *value,
                       GError **error)
{
    const LcmTable *table = importing->table;
    const char *unit = lcm_table_get(table, UNIT);
    g_autoptr(GError) cause = NULL;

    if (*unit != '\0' && !lcm_typed_is_unit(limit, unit))
        return lcm_table_fail(table, UNIT, error, _("expected \"%s\", the unit of %s"), limit->unit,
                              limit->name);
    return lcm_typed_parse(limit, lcm_table_get(table, VALUE), value, &cause) ||
           lcm_table_fail(table, VALUE, error, "%s", cause->message);
}

static bool check_is_unambiguous(const Importing *importing, const char *serial,
                                 const LcmNewReading *reading, GError **error)
{
    g_autofree char *key = g_strjoin("\n", serial, reading->name, NULL);
    const LcmDecimal *earlier = g_hash_table_lookup(importing->seen, key);

    if (earlier != NULL && *earlier != reading->value)
        return lcm_table_fail(importing->table, VALUE, error,
                              _("expected one value of %s for unit %s, and an earlier row has %s"),
                              reading->name, serial, lcm_decimal_format(*earlier, 0).text);
    g_hash_table_insert(importing->seen, g_steal_pointer(&key),
                        g_memdup2(&reading->value, sizeof reading->value));
    return true;
}

static bool check_serial(const Importing *importing, const char *serial, GError **error)
{
    g_autoptr(GError) cause = NULL;
    const LcmUnit *unit = lcm_lot_find_unit(importing->job->lot, serial);

    if (unit != NULL
            ? unit->in_lot
            : lcm_db_find_unit(importing->job->db, importing->job->lot->record->id, serial) != 0)
        return true;
    if (!lcm_new_serials_admit(importing->new_serials, serial, &cause))
        return lcm_table_fail(importing->table, SERIAL, error, "%s", cause->message);
    lcm_new_serials_know(importing->new_serials, serial);
    return true;
}

static bool store(const Importing *importing, const char *serial, const LcmNewReading *reading,
                  GError **error)
{
    LcmActionResult *result = &importing->job->result;
    const unsigned n_before = result->n_stored;

    if (!lcm_job_store_reading(importing->job, serial, reading, error)) {
        g_prefix_error(error, _("row %u: "), lcm_table_get_row_number(importing->table));
        return false;
    }
    result->n_known += result->n_stored == n_before;
    return true;
}

static bool import_row(const Importing *importing, GError **error)
{
    const LcmTable *table = importing->table;
    const LcmProfile *profile = importing->job->lot->terms->spec->profile;
    const char *serial = lcm_table_get_serial(table, SERIAL, error);
    const char *instrument = lcm_table_get(table, INSTRUMENT);
    g_autofree char *name = g_ascii_strdown(lcm_table_get(table, NAME), -1);
    const LcmLimit *limit = lcm_profile_find_limit(profile, name);
    LcmNewReading reading = {name, 0,
                             *instrument ? instrument : importing->job->action->file.instrument};

    if (serial == NULL)
        return false;
    if (limit == NULL)
        return lcm_table_fail(table, NAME, error, _("expected the name of a limit of %s"),
                              profile->part);
    if (reading.instrument == NULL)
        return lcm_table_fail(table, INSTRUMENT, error,
                              _("expected the instrument's name, here or by --instrument"));
    if (!read_value(importing, limit, &reading.value, error) ||
        !check_is_unambiguous(importing, serial, &reading, error) ||
        !check_serial(importing, serial, error))
        return false;
    importing->job->result.n_failing +=
        lcm_limit_judge(limit, lcm_decimal_to_double(reading.value)) == LCM_READING_NG;
    return store(importing, serial, &reading, error);
}

bool lcm_do_import_readings(LcmJob *job, GError **error)
{
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autoptr(LcmNewSerials) new_serials = lcm_new_serials_new(job->lot, job->result.warnings);
    const Importing importing = {job, job->readings, seen, new_serials};

    while (lcm_table_next(job->readings)) {
        if (*lcm_table_get(job->readings, VALUE) == '\0')
            job->result.n_blank++;
        else if (!import_row(&importing, error))
            return false;
    }
    lcm_job_warn(job, lcm_table_get_warnings(job->readings));
    return job->result.n_stored + job->result.n_known > 0 ||
           lcm_fail(error, LCM_ERROR_INPUT, _("the file has no row with a value"));
}
