#include "station/lots/edits/edit.h"

#include <glib/gi18n.h>

#include "db/queries/lot-queries.h"
#include "db/queries/unit-queries.h"
#include "fixtures/base/error.h"

bool lcm_lot_refuse_closed(const LcmLot *lot, GError **error)
{
    return lcm_fail(error, LCM_ERROR_LOT_CLOSED, _("lot %s is closed, and takes no more results"),
                    lot->record->name);
}

bool lcm_lot_check_open(LcmDb *db, const LcmLot *lot, GError **error)
{
    if (lcm_db_is_lot_closed(db, lot->record->id))
        return lcm_lot_refuse_closed(lot, error);
    return lcm_db_check(db, error);
}

bool lcm_lot_check_room(LcmDb *db, const LcmLot *lot, int64_t n_more, GError **error)
{
    const int64_t room = lot->record->size - n_more;

    if (lcm_db_count_serials(db, lot->record->id) <= room ||
        lcm_db_count_units(db, lot->record->id) <= room)
        return lcm_db_check(db, error);
    return lcm_fail(error, LCM_ERROR_LOT_FULL,
                    _("lot %s would have more units than its size of %u. If a serial was entered "
                      "by mistake, void it."),
                    lot->record->name, (unsigned)lot->record->size);
}

bool lcm_edit_begin(LcmEdit *edit, LcmDb *db, LcmLot *lot, const char *serial, GError **error)
{
    *edit = (LcmEdit){.db = db, .lot = lot, .transaction = lcm_db_begin(db)};
    edit->unit = lcm_unit_new(lcm_db_load_unit(db, lot->record->id, serial), lot->terms);
    return lcm_lot_check_open(db, lot, error);
}

bool lcm_edit_begin_existing(LcmEdit *edit, LcmDb *db, LcmLot *lot, const char *serial,
                             GError **error)
{
    return lcm_edit_begin(edit, db, lot, serial, error) &&
           (edit->unit->record->id != 0 ||
            lcm_fail(error, LCM_ERROR_NOT_FOUND, _("lot %s has no unit %s"), lot->record->name,
                     serial));
}

int64_t lcm_edit_enter_unit(LcmEdit *edit, GError **error)
{
    const LcmUnitRecord *record = edit->unit->record;

    if (!edit->unit->in_lot && !lcm_lot_check_room(edit->db, edit->lot, 1, error))
        return 0;
    if (record->id != 0)
        return record->id;

    const int64_t id = lcm_db_add_unit(edit->db, edit->lot->record->id, record->serial);
    return lcm_db_check(edit->db, error) ? id : 0;
}

bool lcm_edit_commit(LcmEdit *edit, GError **error)
{
    if (!lcm_db_commit(edit->transaction, error))
        return false;
    g_clear_pointer(&edit->transaction, lcm_transaction_free);
    return lcm_lot_refresh(edit->db, edit->lot, edit->unit->record->serial, error);
}

void lcm_edit_clear(LcmEdit *edit)
{
    g_clear_pointer(&edit->transaction, lcm_transaction_free);
    g_clear_pointer(&edit->unit, lcm_unit_unref);
}
