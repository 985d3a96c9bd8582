/* Adding and withdrawing the readings that are not a run's.
 *
 * With a reason, one takes the place of the unit's earlier one of its name and origin. Without, a
 * typed one that differs from an earlier typed one is refused, and one that the station measured
 * is added beside the earlier ones, of which an NG stands. */
#include "db/queries/reading-queries.h"
#include "station/actions/job.h"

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

    const int64_t unit_id = lcm_lot_enter_unit(job->db, job->lot, unit, error);
    if (unit_id == 0)
        return false;
    if (logged->logged.reason != NULL)
        withdraw_earlier(job->db, unit, logged);
    lcm_db_add_reading(job->db, unit_id, logged);
    job->result.n_stored++;
    return lcm_db_check(job->db, error);
}

bool lcm_job_store_reading(LcmJob *job, const char *serial, const LcmNewReading *reading,
                           GError **error)
{
    g_autoptr(LcmUnit) unit = lcm_lot_load_unit(job->db, job->lot, serial);
    g_autofree char *instrument =
        reading->instrument ? lcm_name_clean(reading->instrument, _("the instrument's name"), error)
                            : NULL;
    const LcmLoggedReading logged = {
        .run_id = unit->run ? unit->run->id : 0,
        .name = reading->name,
        .value_millionths = reading->value,
        .instrument = instrument,
        .logged = job->signoff,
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
