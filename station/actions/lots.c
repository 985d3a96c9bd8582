/* Opening and closing lots, and what is decided of a whole lot or of its supplier. */
#include "db/queries/lot-queries.h"
#include "station/actions/job.h"
#include "station/lots/closing.h"
#include "station/lots/switching.h"

static bool open_as(LcmJob *job, LcmLotRequest request, GError **error)
{
    request.operator_name = job->signoff.by;
    job->result.lot = lcm_lot_open(job->db, &request, error);
    return job->result.lot != NULL;
}

bool lcm_do_open_lot(LcmJob *job, GError **error)
{
    return open_as(job, job->action->opening, error);
}

bool lcm_do_resubmit_lot(LcmJob *job, GError **error)
{
    const LcmLotRequest *given = &job->action->opening;
    const LcmLotRecord *rejected = job->lot->record;
    LcmLotRequest request = {
        .name = given->name,
        .part = rejected->part,
        .size = given->size != 0 ? given->size : rejected->size,
        .supplier = rejected->supplier,
        .order_number = rejected->order_number,
        .arrived = given->arrived,
        .level = LCM_LEVEL_II,
        .simulated = rejected->simulated,
        .resubmits = rejected->name,
    };

    lcm_level_parse(rejected->level, &request.level, NULL);
    return open_as(job, request, error);
}

static bool check_no_run_is_live(const LcmLot *lot, GError **error)
{
    for (unsigned i = 0; i < lot->places->len; i++) {
        const LcmUnit *unit = lcm_lot_get_place(lot, i)->unit;

        if (lcm_unit_is_under_test(unit))
            return lcm_fail(error, LCM_ERROR_ABORTED,
                            _("unit %s is under test at this moment, so the lot stays open"),
                            unit->record->serial);
    }
    return true;
}

static void move_switching(LcmDb *db, const LcmLot *lot, const LcmSignoff *signoff)
{
    const LcmLotRecord *record = lot->record;

    for (unsigned i = 0; i < record->plans->len; i++) {
        const LcmSwitchKey key = {record->supplier, record->part,
                                  lcm_lot_record_get_plan(record, i)->class_name,
                                  record->simulated};
        lcm_db_add_switch_event(db, &key, &lot->standing.classes[i], record->id, signoff);
    }
}

bool lcm_do_close_lot(LcmJob *job, GError **error)
{
    LcmDb *db = job->db;
    LcmLot *lot = job->lot;
    const LcmStanding *standing = &lot->standing;
    const LcmLotVerdict seen = job->action->verdict_seen;

    if (!lcm_lot_reload(db, lot, error))
        return false;
    if (lcm_lot_record_is_closed(lot->record))
        return true;
    if (seen != LCM_LOT_OPEN && seen != standing->verdict)
        return lcm_fail(error, LCM_ERROR_CHANGED,
                        _("The lot's records have changed meanwhile, and it stays open."));
    if (standing->verdict == LCM_LOT_OPEN)
        return true;
    if (!check_no_run_is_live(lot, error))
        return false;

    const int64_t n_ng = standing->n_by_verdict[LCM_VERDICT_NG];
    const LcmClosing closing = {job->signoff, standing->verdict,
                                standing->n_by_verdict[LCM_VERDICT_PASS] + n_ng, n_ng,
                                .rules = LCM_RULES_VERSION};
    g_autoptr(GStringChunk) strings = g_string_chunk_new(256);
    g_autoptr(GArray) units = lcm_closing_list_units(lot->record, lot->terms, lot->places, strings);
    lcm_db_close_lot(db, lot->record, &closing, standing->classes, units);
    if (lot->record->mode == LCM_MODE_INCOMING && lot->record->resubmits == NULL)
        move_switching(db, lot, &job->signoff);
    return true;
}

bool lcm_do_record_rohs(LcmJob *job, GError **error)
{
    return lcm_lot_reload(job->db, job->lot, error) &&
           lcm_lot_record_rohs(job->db, job->lot, &job->action->rohs, &job->signoff, error);
}

static const char *explain_refusal(LcmSwitchKind decision)
{
    switch (decision) {
    case LCM_SWITCH_APPROVE_REDUCED:
        return _("reduced inspection needs the last 10 lots accepted on normal");
    case LCM_SWITCH_ORDER_NORMAL:
        return _("inspection is not reduced");
    default:
        return _("inspection is not discontinued");
    }
}

bool lcm_do_switch(LcmJob *job, GError **error)
{
    const LcmSwitchKey *key = &job->action->switching.key;
    const LcmSwitchKind decision = job->action->switching.decision;
    g_autoptr(LcmSwitchList) list = lcm_switching_list(job->db, key, error);
    unsigned n_moved = 0;

    if (list == NULL)
        return false;
    for (unsigned i = 0; i < list->entries->len; i++) {
        const LcmSwitchEntry *entry = &g_array_index(list->entries, LcmSwitchEntry, i);
        const LcmSwitchEvent event = {.kind = decision, .severity = entry->state.severity};

        if (lcm_switch_allows(&entry->state, decision)) {
            lcm_db_add_switch_event(job->db, &entry->key, &event, 0, &job->signoff);
            n_moved++;
        }
    }
    return n_moved > 0 || lcm_fail(error, LCM_ERROR_INPUT, _("%s from \"%s\": %s"), key->part,
                                   key->supplier, explain_refusal(decision));
}
