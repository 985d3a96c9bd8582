/* Opening, resizing and closing lots. */
#include "db/queries/lot-queries.h"
#include "station/actions/job.h"
#include "station/lots/closing.h"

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
        .size = given->size != 0 ? given->size : rejected->size,
        .supplier = rejected->supplier,
        .order_number = rejected->order_number,
        .arrived = given->arrived,
        .simulated = rejected->simulated,
        .resubmits = rejected->name,
    };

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

static bool check_nothing_is_disputed(const LcmLot *lot, GError **error)
{
    for (unsigned i = 0; i < lot->places->len; i++) {
        const LcmUnit *unit = lcm_lot_get_place(lot, i)->unit;

        if (lcm_unit_is_disputed(unit))
            return lcm_fail(error, LCM_ERROR_ABORTED,
                            _("the reference module failed after the NG of unit %s, so the lot "
                              "stays open until that run is voided or upheld"),
                            unit->record->serial);
    }
    return true;
}

static void close_as(const LcmJob *job, LcmLotVerdict verdict)
{
    const LcmLot *lot = job->lot;
    const int64_t n_ng = lot->standing.n_by_verdict[LCM_VERDICT_NG];
    const LcmClosing closing = {job->signoff, verdict,
                                lot->standing.n_by_verdict[LCM_VERDICT_PASS] + n_ng, n_ng,
                                .rules = LCM_RULES_VERSION};
    g_autoptr(GStringChunk) strings = g_string_chunk_new(256);
    g_autoptr(GArray) units = lcm_closing_list_units(lot->record, lot->terms, lot->places, strings);

    lcm_db_close_lot(job->db, lot->record, &closing, lot->standing.classes, units);
}

bool lcm_do_close_lot(LcmJob *job, GError **error)
{
    const LcmLot *lot = job->lot;
    const LcmLotVerdict seen = job->action->verdict_seen;

    if (lcm_lot_record_is_closed(lot->record))
        return true;
    if (seen != LCM_LOT_OPEN && seen != lot->standing.verdict)
        return lcm_fail(error, LCM_ERROR_CHANGED,
                        _("The lot's records have changed meanwhile, and it stays open."));
    if (lot->standing.verdict == LCM_LOT_OPEN)
        return true;
    if (!check_no_run_is_live(lot, error) || !check_nothing_is_disputed(lot, error))
        return false;
    close_as(job, lot->standing.verdict);
    return true;
}

enum {
    AWAITS_RULING = LCM_LACKS_RULING | LCM_LACKS_COUNT_RULING,
};

static bool refuse_undecided(const LcmUnit *unit, GError **error)
{
    return lcm_fail(error, LCM_ERROR_INPUT,
                    _("that would drop unit %s, which may be a defective. Decide that first."),
                    unit->record->serial);
}

bool lcm_do_cancel_lot(LcmJob *job, GError **error)
{
    const LcmLot *lot = job->lot;

    for (unsigned i = 0; i < lot->places->len; i++) {
        const LcmUnit *unit = lcm_lot_get_place(lot, i)->unit;

        if (unit->lacks & AWAITS_RULING)
            return refuse_undecided(unit, error);
        if (unit->verdict == LCM_VERDICT_NG ||
            (lot->record->mode == LCM_MODE_PRODUCTION && unit->first_verdict == LCM_VERDICT_NG))
            return lcm_fail(error, LCM_ERROR_INPUT,
                            _("lot %s cannot be cancelled: that would drop the NG of unit %s. "
                              "Finish the lot, or void that unit if it is not of this lot."),
                            lot->record->name, unit->record->serial);
    }
    if (!check_no_run_is_live(lot, error))
        return false;
    close_as(job, LCM_LOT_CANCELLED);
    return true;
}

static bool check_not_eased(const LcmLot *lot, const LcmStanding *before, GError **error)
{
    for (unsigned i = 0; i < lot->record->plans->len; i++) {
        const LcmClassPlan *class = lcm_lot_record_get_plan(lot->record, i);

        if (lot->standing.n_failing[i] < before->n_failing[i])
            return lcm_fail(error, LCM_ERROR_INPUT,
                            _("at that size the sample of the class %s would end at %u units, and "
                              "drop a defective that has been found"),
                            _(class->class_name), (unsigned)class->plan.sample_size);
        if (before->classes[i].kind == LCM_SWITCH_REJECTED &&
            lot->standing.classes[i].kind != LCM_SWITCH_REJECTED)
            return lcm_fail(error, LCM_ERROR_INPUT,
                            _("the class %s is rejected, and at that size it would no longer be"),
                            _(class->class_name));
    }
    return true;
}

/* Of the units that a class's sample would lose. */
static bool check_decided(const LcmLot *lot, int64_t old_size, int64_t new_size, GError **error)
{
    for (unsigned i = 0; i < lot->places->len; i++) {
        const LcmPlace *place = lcm_lot_get_place(lot, i);

        if (place->position > new_size && place->position <= old_size &&
            place->unit->lacks & (AWAITS_RULING | LCM_LACKS_MODULE))
            return refuse_undecided(place->unit, error);
    }
    return true;
}

bool lcm_do_resize_lot(LcmJob *job, GError **error)
{
    const LcmLotRecord *record = job->lot->record;
    const LcmStanding before = job->lot->standing;
    const LcmResize resize = {.size = job->action->quantity, .signoff = job->signoff};
    g_autoptr(GArray) plans = g_array_copy(record->plans);

    if (!lcm_lot_check_size(resize.size, error))
        return false;
    if (resize.size < before.n_units)
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("lot %s has %u units on record, so it cannot be smaller than that"),
                        record->name, (unsigned)before.n_units);
    if (resize.size == record->size)
        return true;
    for (unsigned i = 0; i < plans->len; i++) {
        LcmPlan *plan = &g_array_index(plans, LcmClassPlan, i).plan;
        const LcmPlan resized = lcm_lot_find_plan(record, resize.size, plan->aql, plan->severity);

        if (!check_decided(job->lot, plan->sample_size, resized.sample_size, error))
            return false;
        *plan = resized;
    }
    lcm_db_resize_lot(job->db, record->id, &resize, plans);
    return lcm_job_update_lot(job, error) && check_not_eased(job->lot, &before, error);
}

bool lcm_do_record_rohs(LcmJob *job, GError **error)
{
    return lcm_lot_record_rohs(job->db, job->lot, &job->action->rohs, &job->signoff, error);
}
