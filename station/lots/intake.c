#include "station/lots/intake.h"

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

LcmUnit *lcm_lot_load_unit(LcmDb *db, const LcmLot *lot, const char *serial)
{
    return lcm_unit_new(lcm_db_load_unit(db, lot->record->id, serial), lot->terms);
}

int64_t lcm_lot_enter_unit(LcmDb *db, const LcmLot *lot, const LcmUnit *unit, GError **error)
{
    if (!unit->in_lot && !lcm_lot_check_room(db, lot, 1, error))
        return 0;
    if (unit->record->id != 0)
        return unit->record->id;

    const int64_t id = lcm_db_add_unit(db, lot->record->id, unit->record->serial);
    return lcm_db_check(db, error) ? id : 0;
}
