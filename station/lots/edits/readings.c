#include "station/lots/edits/readings.h"

#include <glib/gi18n.h>

#include "db/queries/reading-queries.h"
#include "db/queries/unit-queries.h"
#include "fixtures/base/error.h"
#include "station/common/names.h"
#include "station/lots/edits/edit.h"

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
    return true;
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

static bool store(LcmDb *db, const LcmLot *lot, const LcmUnit *unit, const LcmLoggedReading *logged,
                  unsigned *n_added, GError **error)
{
    const LcmUnitRecord *record = unit->record;
    const LcmLoggedReading *earlier =
        logged->instrument ? lcm_unit_find_typed(unit, logged->name) : NULL;

    if (earlier != NULL && earlier->value_millionths == logged->value_millionths &&
        g_str_equal(earlier->instrument, logged->instrument))
        return true;
    if (earlier != NULL && logged->logged.reason == NULL)
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("unit %s already has %s = %s, typed in from %s by %s. A correction needs "
                          "a name and a reason."),
                        record->serial, earlier->name,
                        lcm_decimal_format(earlier->value_millionths, 0).text, earlier->instrument,
                        earlier->logged.by);
    if (!unit->in_lot && !lcm_lot_check_room(db, lot, 1, error))
        return false;
    if (logged->logged.reason != NULL)
        withdraw_earlier(db, unit, logged);
    lcm_db_add_reading(
        db, record->id ? record->id : lcm_db_add_unit(db, lot->record->id, record->serial), logged);
    (*n_added)++;
    return lcm_db_check(db, error);
}

bool lcm_unit_store_reading(LcmDb *db, const LcmLot *lot, const char *serial,
                            const LcmNewReading *reading, const LcmSignoff *signoff,
                            unsigned *n_added, GError **error)
{
    g_autoptr(LcmUnit) unit =
        lcm_unit_new(lcm_db_load_unit(db, lot->record->id, serial), lot->terms);
    g_autofree char *instrument =
        reading->instrument ? lcm_name_clean(reading->instrument, _("the instrument's name"), error)
                            : NULL;
    const LcmLoggedReading logged = {
        .run_id = unit->run ? unit->run->id : 0,
        .name = reading->name,
        .value_millionths = reading->value,
        .instrument = instrument,
        .logged = *signoff,
    };

    return (instrument != NULL || reading->instrument == NULL) && lcm_db_check(db, error) &&
           check_reading(lot, unit, reading, error) &&
           store(db, lot, unit, &logged, n_added, error);
}

bool lcm_lot_add_readings(LcmDb *db, LcmLot *lot, const char *serial, const LcmNewReading *readings,
                          size_t n_readings, const LcmSignoff *signoff, GError **error)
{
    g_auto(LcmEdit) edit = {0};
    unsigned n_added = 0;

    if (!lcm_signoff_check(signoff, signoff->reason != NULL, error) ||
        !lcm_edit_begin(&edit, db, lot, serial, error))
        return false;
    for (size_t i = 0; i < n_readings; i++)
        if (!lcm_unit_store_reading(db, lot, serial, &readings[i], signoff, &n_added, error))
            return false;
    return lcm_edit_commit(&edit, error);
}

bool lcm_lot_withdraw_reading(LcmDb *db, LcmLot *lot, const char *serial, const char *name,
                              const LcmSignoff *signoff, GError **error)
{
    g_auto(LcmEdit) edit = {0};
    bool found = false;

    if (!lcm_signoff_check(signoff, true, error) ||
        !lcm_edit_begin_existing(&edit, db, lot, serial, error))
        return false;
    for (unsigned i = 0; i < edit.unit->logged_readings->len; i++) {
        const LcmLoggedReading *logged = edit.unit->logged_readings->pdata[i];

        if (logged->instrument != NULL && g_str_equal(logged->name, name)) {
            lcm_db_withdraw_reading(db, logged->id, signoff);
            found = true;
        }
    }
    if (!found)
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("unit %s has no reading of %s to withdraw. One that a run took goes only "
                          "when that run is voided."),
                        serial, name);
    return lcm_edit_commit(&edit, error);
}
