#include "station/recording/recorder.h"

#include <glib/gi18n.h>

#include "db/journal/journal.h"
#include "db/queries/run-queries.h"
#include "db/queries/unit-queries.h"
#include "fixtures/base/error.h"
#include "station/bench/reference.h"
#include "station/common/language.h"
#include "station/lots/intake.h"
#include "station/recording/pace.h"
#include "station/spec/documents.h"

bool lcm_record_check_lot(const LcmLot *lot, const LcmRig *rig, GError **error)
{
    const LcmLotRecord *record = lot->record;

    if (lcm_lot_record_is_closed(record))
        return lcm_lot_refuse_closed(lot, error);
    if (record->simulated && !lcm_rig_is_simulated(rig))
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("lot %s is simulated, and takes runs of the adapter sim only"),
                        record->name);
    if (!record->simulated && lcm_rig_is_simulated(rig))
        return lcm_fail(error, LCM_ERROR_INPUT, _("lot %s is real, and takes no simulated runs"),
                        record->name);
    return true;
}

static char *find_free_serial(LcmDb *db, const LcmLot *lot)
{
    for (int64_t number = 1;; number++) {
        char *serial = lcm_lot_make_serial(lot, number);

        if (lcm_db_find_unit(db, lot->record->id, serial) == 0)
            return serial;
        g_free(serial);
    }
}

/* Otherwise two modules, in two sockets, would be recorded as one unit. */
static bool check_not_taken(LcmDb *db, LcmLot *lot, const LcmUnit *unit, GError **error)
{
    const char *serial = unit->record->serial;
    const LcmUnit *known = lcm_lot_find_unit(lot, serial);
    const bool tested_meanwhile = unit->run != NULL && (known == NULL || known->run == NULL);

    if (!tested_meanwhile && !lcm_unit_is_under_test(unit))
        return true;
    return lcm_lot_reload(db, lot, error) &&
           lcm_fail(error, LCM_ERROR_TAKEN, _("unit %s has just been taken by another process"),
                    serial);
}

static bool enter_lot(LcmDb *db, LcmLot *lot, LcmRun *run, GError **error)
{
    g_autofree char *serial = run->serial ? g_strdup(run->serial) : find_free_serial(db, lot);
    g_autoptr(LcmUnit) unit = lcm_lot_load_unit(db, lot, serial);

    run->serial = lcm_run_keep(run, serial);
    run->lot = lcm_run_keep(run, lot->record->name);
    if (lcm_lot_check_open(db, lot, error) && check_not_taken(db, lot, unit, error))
        run->unit_id = lcm_lot_enter_unit(db, lot, unit, error);
    return run->unit_id != 0;
}

static bool sets_pace(const LcmRunRequest *request)
{
    return request->sets_pace && request->purpose == LCM_PURPOSE_REFERENCE;
}

static bool start(LcmDb *db, LcmRig *rig, const LcmRunRequest *request, const LcmRunLink *link,
                  LcmRun *run, GError **error)
{
    g_autoptr(LcmTransaction) transaction =
        lcm_journal_begin(db, "start run", request->operator_name);

    run->operator_name = lcm_run_keep(run, request->operator_name);
    run->serial = lcm_run_keep(run, request->serial);
    run->purpose = request->purpose;
    run->part = lcm_run_keep(run, rig->profile->part);
    run->simulated = lcm_rig_is_simulated(rig);
    run->adapter = lcm_run_keep(run, rig->adapter_found);
    run->faults = lcm_run_keep(run, rig->faults);
    run->program_version = LCM_VERSION;
    if (request->lot != NULL && !enter_lot(db, request->lot, run, error))
        return false;
    if (!sets_pace(request) && !lcm_pace_recall(db, rig, error))
        return false;
    run->profile_id = lcm_documents_keep(db, rig->profile->keys);
    run->criteria_id = lcm_documents_keep(db, rig->criteria->keys);
    run->wiring_id = lcm_documents_keep(db, rig->wiring->keys);
    lcm_db_start_run(db, run);
    if (link != NULL)
        link->add(db, run, link->data);
    return lcm_db_commit(transaction, error);
}

static void run_in_english(LcmRig *rig, LcmRun *run, const LcmWatch *watch)
{
    const LcmLanguage language = lcm_language_use(LCM_LANGUAGE_ENGLISH);

    lcm_sequence_run(rig, run, watch);
    lcm_language_use(language);
}

static bool finish(LcmDb *db, const LcmRig *rig, const LcmRunRequest *request, LcmRun *run,
                   GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_journal_begin(db, "finish run", run->operator_name);

    lcm_db_finish_run(db, run);
    lcm_reference_note_run(db, run);
    if (sets_pace(request) && run->outcome == LCM_OUTCOME_PASS)
        lcm_pace_keep(db, rig, run->id);
    if (lcm_db_commit(transaction, error))
        return true;
    g_prefix_error(error, _("the result could not be stored, so the test does not count: "));
    return false;
}

/* A suspect run can make suspects of earlier units. */
static bool update_lot(LcmDb *db, LcmLot *lot, const LcmRun *run, GError **error)
{
    if (run->suspicion != LCM_SUSPICION_NONE)
        return lcm_lot_reload(db, lot, error);
    return lcm_lot_refresh(db, lot, run->serial, error);
}

LcmRun *lcm_record_run(LcmDb *db, LcmRig *rig, const LcmRunRequest *request, const LcmWatch *watch,
                       GError **error)
{
    return lcm_record_linked_run(db, rig, request, NULL, watch, error);
}

LcmRun *lcm_record_linked_run(LcmDb *db, LcmRig *rig, const LcmRunRequest *request,
                              const LcmRunLink *link, const LcmWatch *watch, GError **error)
{
    g_autoptr(LcmRun) run = lcm_run_new();
    LcmLot *lot = request->lot;

    if ((lot != NULL && !lcm_record_check_lot(lot, rig, error)) || !lcm_rig_connect(rig, error))
        return NULL;

    const bool started = start(db, rig, request, link, run, error);
    if (started)
        run_in_english(rig, run, watch);

    const bool stored = started && finish(db, rig, request, run, error);
    lcm_db_let_go_of_run(db, run);
    if (stored && (lot == NULL || update_lot(db, lot, run, error)))
        return g_steal_pointer(&run);
    lcm_rig_release(rig, NULL);
    return NULL;
}
