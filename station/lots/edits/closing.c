#include "station/lots/edits/closing.h"

#include <glib/gi18n.h>

#include "db/queries/lot-queries.h"
#include "db/queries/switching-queries.h"
#include "fixtures/base/error.h"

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

static void store_units(LcmDb *db, const LcmLot *lot)
{
    for (unsigned i = 0; i < lot->places->len; i++) {
        const LcmUnit *unit = lcm_lot_get_place(lot, i)->unit;
        g_auto(GStrv) numbers = lcm_unit_list_clauses(unit, lot->terms);
        g_autofree char *clauses = g_strjoinv(" ", numbers);

        if (unit->in_lot)
            lcm_db_close_unit(db, unit->record->id, unit->verdict, clauses);
    }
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

static bool close_if_decided(LcmDb *db, LcmLot *lot, const LcmSignoff *signoff, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin(db);
    const LcmStanding *standing = &lot->standing;

    if (!lcm_lot_reload(db, lot, error))
        return false;
    if (lcm_lot_record_is_closed(lot->record) || standing->verdict == LCM_LOT_OPEN)
        return true;
    if (!check_no_run_is_live(lot, error))
        return false;

    const int64_t n_ng = standing->n_by_verdict[LCM_VERDICT_NG];
    const LcmClosing closing = {*signoff, standing->verdict,
                                standing->n_by_verdict[LCM_VERDICT_PASS] + n_ng, n_ng};
    lcm_db_close_lot(db, lot->record, &closing, standing->classes);
    store_units(db, lot);
    if (lot->record->mode == LCM_MODE_INCOMING && lot->record->resubmits == NULL)
        move_switching(db, lot, signoff);
    return lcm_db_commit(transaction, error);
}

bool lcm_lot_close(LcmDb *db, LcmLot *lot, const char *operator_name, GError **error)
{
    const LcmSignoff signoff = {.by = operator_name};

    return close_if_decided(db, lot, &signoff, error) && lcm_lot_reload(db, lot, error);
}
