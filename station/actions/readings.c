/* Adding and withdrawing the readings that are not a run's.
 *
 * With a reason, one takes the place of the unit's earlier one of its name and origin. Without, a
 * typed one that differs from an earlier typed one is refused, and one that the station measured
 * is added beside the earlier ones, of which an NG stands. */
#include "db/queries/reading-queries.h"
#include "station/actions/job.h"
#include "station/common/days.h"

static bool check_reading(const LcmLot *lot, const LcmUnit *unit, const LcmNewReading *reading,
                          GError **error)
{
    if (lcm_profile_get_limit(lot->terms->spec->profile, reading->name, error) == NULL)
        return false;
    if (reading->value == LCM_DECIMAL_NONE)
        return lcm_fail(error, LCM_ERROR_INPUT, _("the reading of %s has no value"), reading->name);
    if (reading->instrument == NULL && unit->run == NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, _("unit %s has no automatic test that counts"),
                        unit->record->serial);
    return reading->instrument == NULL ||
           lcm_limit_check_typed(lcm_profile_find_limit(lot->terms->spec->profile, reading->name),
                                 reading->value, error);
}

static void withdraw_earlier(LcmDb *db, const LcmUnit *unit, const LcmLoggedReading *later)
{
    for (unsigned i = 0; i < unit->logged_readings->len; i++) {
        const LcmLoggedReading *logged = unit->logged_readings->pdata[i];

        if (g_str_equal(logged->name, later->name) &&
            (logged->instrument == NULL) == (later->instrument == NULL))
            lcm_db_withdraw_reading(db, logged->id, &later->logged);
    }
}

static bool store(LcmJob *job, const LcmUnit *unit, const LcmLoggedReading *logged, GError **error)
{
    const LcmLoggedReading *earlier =
        logged->instrument ? lcm_unit_find_typed(unit, logged->name) : NULL;

    if (earlier != NULL && earlier->value_millionths == logged->value_millionths &&
        g_str_equal(earlier->instrument, logged->instrument))
        return true;
    if (earlier != NULL && logged->logged.reason == NULL)
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("unit %s already has %s = %s, typed in from %s by %s. A correction needs "
                          "a name and a reason."),
                        unit->record->serial, earlier->name,
                        lcm_decimal_format(earlier->value_millionths, 0).text, earlier->instrument,
                        earlier->logged.by);

    const int64_t unit_id = lcm_lot_enter_unit(job->db, job->lot, unit);
    g_autofree char *warning = lcm_reading_describe_overdue(logged);
    if (warning != NULL &&
        !g_ptr_array_find_with_equal_func(job->result.warnings, warning, g_str_equal, NULL))
        g_ptr_array_add(job->result.warnings, g_steal_pointer(&warning));
    if (logged->logged.reason != NULL)
        withdraw_earlier(job->db, unit, logged);
    lcm_db_add_reading(job->db, unit_id, logged);
    job->result.n_stored++;
    return lcm_db_check(job->db, error);
}

/* The day on which its calibration ran out, or NULL. The caller frees it. */
static char *find_overdue(LcmDb *db, const char *instrument)
{
    g_autoptr(GStringChunk) strings = g_string_chunk_new(64);
    g_autoptr(GArray) found = lcm_db_list_calibrations(db, instrument, strings);
    const char *due = found->len > 0 ? g_array_index(found, LcmCertificate, 0).due : NULL;

    return lcm_day_is_past(due) ? g_strdup(due) : NULL;
}

bool lcm_job_store_reading(LcmJob *job, const char *serial, const LcmNewReading *reading,
                           GError **error)
{
    g_autoptr(LcmUnit) unit = lcm_lot_load_unit(job->db, job->lot, serial);
    g_autofree char *instrument =
        reading->instrument ? lcm_name_clean(reading->instrument, _("the instrument's name"), error)
                            : NULL;
    g_autofree char *overdue = instrument ? find_overdue(job->db, instrument) : NULL;
    const LcmLoggedReading logged = {
        .run_id = unit->run ? unit->run->id : 0,
        .name = reading->name,
        .value_millionths = reading->value,
        .instrument = instrument,
        .logged = job->signoff,
        .overdue_since = overdue,
    };

    return (instrument != NULL || reading->instrument == NULL) && lcm_db_check(job->db, error) &&
           check_reading(job->lot, unit, reading, error) && store(job, unit, &logged, error);
}

/* Without an instrument it would pass for one that the station measured. */
bool lcm_do_add_reading(LcmJob *job, GError **error)
{
    LcmNewReading reading = job->action->reading;

    if (reading.instrument == NULL)
        reading.instrument = "";
    return lcm_job_store_reading(job, job->serial, &reading, error);
}

bool lcm_do_withdraw_reading(LcmJob *job, GError **error)
{
    const char *name = job->action->reading.name;

    for (unsigned i = 0; i < job->unit->logged_readings->len; i++) {
        const LcmLoggedReading *logged = job->unit->logged_readings->pdata[i];

        if (logged->instrument != NULL && g_str_equal(logged->name, name)) {
            lcm_db_withdraw_reading(job->db, logged->id, &job->signoff);
            job->result.n_stored++;
        }
    }
    return job->result.n_stored > 0 ||
           lcm_fail(error, LCM_ERROR_INPUT,
                    _("unit %s has no reading of %s to withdraw. One that a run took goes only "
                      "when that run is voided."),
                    job->serial, name);
}

bool lcm_do_calibrate(LcmJob *job, GError **error)
{
    const char *typed = job->action->calibration.calibrated;
    g_autofree char *name =
        lcm_name_clean(job->action->calibration.instrument, _("the instrument's name"), error);
    g_autofree char *due =
        name ? lcm_day_parse(job->action->calibration.due, _("the due day"), error) : NULL;
    g_autofree char *day =
        due && typed ? lcm_day_parse(typed, _("the day of calibration"), error) : NULL;
    g_autofree char *today = lcm_day_get_today();

    if (due == NULL || (typed != NULL && day == NULL))
        return false;
    if (g_strcmp0(day, due) > 0 || g_strcmp0(day, today) > 0)
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("the day of calibration, %s, cannot be after the due day or after today"),
                        day);
    lcm_db_add_calibration(job->db, &(LcmCertificate){name, day, due, job->signoff});
    return true;
}
