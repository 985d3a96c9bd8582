#include "station/recording/recorder.h"

#include <glib/gi18n.h>

#include "db/journal/journal.h"
#include "db/queries/run-queries.h"
#include "fixtures/base/error.h"
#include "station/bench/diagnosis.h"
#include "station/bench/reference.h"
#include "station/common/language.h"
#include "station/controllers/step.h"
#include "station/lots/decisions.h"
#include "station/lots/intake.h"
#include "station/recording/pace.h"
#include "station/recording/recurrence.h"
#include "station/spec/documents.h"

bool lcm_record_check_lot(const LcmLot *lot, const LcmRig *rig, GError **error)
{
    const LcmLotRecord *record = lot->record;

    if (!lcm_lot_check_open(lot, error))
        return false;
    if (record->simulated && !lcm_rig_is_simulated(rig))
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("lot %s is simulated, and takes runs of the adapter sim only"),
                        record->name);
    if (!record->simulated && lcm_rig_is_simulated(rig))
        return lcm_fail(error, LCM_ERROR_INPUT, _("lot %s is real, and takes no simulated runs"),
                        record->name);
    return true;
}

static bool is_known_as_tested(const LcmLot *lot, const char *serial)
{
    const LcmUnit *unit = serial ? lcm_lot_find_unit(lot, serial) : NULL;

    return unit != NULL && unit->run != NULL;
}

static bool enter_lot(LcmDb *db, LcmLot *lot, LcmRun *run, GError **error)
{
    const bool was_tested = is_known_as_tested(lot, run->serial);

    if (!lcm_lot_refresh(db, lot, error) || !lcm_lot_check_open(lot, error))
        return false;

    g_autofree char *serial = run->serial ? g_strdup(run->serial) : lcm_lot_find_free_serial(lot);
    g_autoptr(LcmUnit) unit = lcm_lot_load_unit(db, lot, serial);
    run->serial = lcm_run_keep(run, serial);
    run->lot = lcm_run_keep(run, lot->record->name);
    /* Otherwise two modules, in two sockets, would be recorded as one unit. */
    if ((unit->run != NULL && !was_tested) || lcm_unit_is_under_test(unit))
        return lcm_fail(error, LCM_ERROR_TAKEN, _("unit %s has just been taken by another process"),
                        serial);
    if (!unit->in_lot && !lcm_lot_check_room(lot, 1, error))
        return false;
    run->unit_id = lcm_lot_enter_unit(db, lot, unit);
    return lcm_db_check(db, error);
}

static bool sets_pace(const LcmRunRequest *request)
{
    return request->sets_pace && request->purpose == LCM_PURPOSE_REFERENCE;
}

static void describe(LcmDb *db, const LcmRig *rig, const LcmRunRequest *request, LcmRun *run)
{
    run->operator_name = lcm_run_keep(run, request->operator_name);
    run->serial = lcm_run_keep(run, request->serial);
    run->purpose = request->purpose;
    run->part = lcm_run_keep(run, rig->profile->part);
    run->simulated = lcm_rig_is_simulated(rig);
    run->adapter = lcm_run_keep(run, rig->fixture ? rig->adapter_found : rig->adapter);
    run->faults = lcm_run_keep(run, rig->faults);
    run->program_version = LCM_VERSION;
    run->profile_id = lcm_documents_keep(db, rig->profile->keys);
    run->criteria_id = lcm_documents_keep(db, rig->criteria->keys);
    run->wiring_id = lcm_documents_keep(db, rig->wiring->keys);
}

static bool store_no_adapter(LcmDb *db, const LcmRig *rig, const LcmRunRequest *request,
                             const GError *cause, GError **error)
{
    g_autoptr(LcmTransaction) transaction =
        lcm_journal_begin(db, "fail to start run", request->operator_name);
    g_autofree char *number = request->serial == NULL && request->lot != NULL
                                  ? lcm_lot_find_free_serial(request->lot)
                                  : NULL;
    g_autoptr(LcmRun) run = lcm_run_new();
    const LcmStep step = {LCM_ADAPTER_STEP, LCM_OUTCOME_ERROR};

    describe(db, rig, request, run);
    if (number != NULL)
        run->serial = number;
    lcm_db_start_run(db, run);
    run->outcome = step.outcome;
    g_array_append_val(run->steps, step);
    lcm_test_report_error(&(LcmTest){.run = run, .step = step.name}, LCM_DIAGNOSIS_STATION, cause);
    lcm_run_word_diagnoses(run);
    lcm_reference_store_result(db, rig, run);

    const bool stored = lcm_db_commit(transaction, error);
    lcm_db_let_go_of_run(db, run);
    return stored;
}

bool lcm_record_connect(LcmDb *db, LcmRig *rig, const LcmRunRequest *request, GError **error)
{
    const LcmLanguage language = lcm_language_use(LCM_LANGUAGE_ENGLISH);
    g_autoptr(GError) cause = NULL;
    g_autoptr(GError) unstored = NULL;
    const bool is_open = lcm_rig_connect(rig, &cause);

    if (!is_open && !store_no_adapter(db, rig, request, cause, &unstored))
        g_prefix_error(&cause, "%s; and ", unstored->message);
    lcm_language_use(language);
    if (!is_open)
        g_propagate_error(error, g_steal_pointer(&cause));
    return is_open;
}

static bool check_proof(LcmDb *db, const LcmRig *rig, const LcmRunRequest *request, GError **error)
{
    if (!request->needs_proof || request->purpose == LCM_PURPOSE_REFERENCE)
        return true;

    const LcmProof proof = lcm_reference_find_proof(db, rig);
    return lcm_db_check(db, error) && lcm_reference_require(&proof, error);
}

static bool start(LcmDb *db, LcmRig *rig, const LcmRunRequest *request, const LcmRunLink *link,
                  LcmRun *run, GError **error)
{
    g_autoptr(LcmTransaction) transaction =
        lcm_journal_begin(db, "start run", request->operator_name);

    describe(db, rig, request, run);
    if (!check_proof(db, rig, request, error) ||
        (request->lot != NULL && !enter_lot(db, request->lot, run, error)) ||
        (!sets_pace(request) && !lcm_pace_recall(db, rig, error)))
        return false;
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

static bool store_result(LcmDb *db, const LcmRig *rig, const LcmRunRequest *request, LcmRun *run,
                         GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_journal_begin(db, "finish run", run->operator_name);
    const LcmBookmark before = lcm_db_get_bookmark(db);

    lcm_recurrence_judge(db, rig, run);

    const bool has_moved_others = lcm_reference_store_result(db, rig, run);
    if (sets_pace(request) && run->outcome == LCM_OUTCOME_PASS)
        lcm_pace_keep(db, rig, run->id);
    return (!has_moved_others || lcm_lots_note_decisions(db, before, error)) &&
           (request->lot == NULL || lcm_lot_note_decision(db, request->lot, error)) &&
           lcm_db_commit(transaction, error);
}

static bool finish(LcmDb *db, const LcmRig *rig, const LcmRunRequest *request, LcmRun *run,
                   GError **error)
{
    if (store_result(db, rig, request, run, error))
        return true;
    g_prefix_error(error, _("the result could not be stored, so the test does not count: "));
    return false;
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

    if ((lot != NULL && !lcm_record_check_lot(lot, rig, error)) ||
        !lcm_record_connect(db, rig, request, error))
        return NULL;

    const bool started = start(db, rig, request, link, run, error);
    if (started)
        run_in_english(rig, run, watch);

    const bool stored = started && finish(db, rig, request, run, error);
    lcm_db_let_go_of_run(db, run);
    if (started && !stored && lot != NULL)
        lcm_lot_recover(db, lot);
    if (!stored || (run->outcome != LCM_OUTCOME_PASS && rig->driver != NULL))
        lcm_rig_release(rig, NULL);
    return stored ? g_steal_pointer(&run) : NULL;
}
