#include "station/lots/intake.h"

#include <glib/gi18n.h>

#include "db/queries/unit-queries.h"
#include "fixtures/base/error.h"

bool lcm_lot_check_open(const LcmLot *lot, GError **error)
{
    return !lcm_lot_record_is_closed(lot->record) ||
           lcm_fail(error, LCM_ERROR_LOT_CLOSED, _("lot %s is closed, and takes no more results"),
                    lot->record->name);
}

bool lcm_lot_check_room(const LcmLot *lot, int64_t n_more, GError **error)
{
    if (lot->standing.n_units + n_more <= lot->record->size)
        return true;
    return lcm_fail(error, LCM_ERROR_LOT_FULL,
                    _("lot %s would have more units than its size of %u. If a serial was entered "
                      "by mistake, void it."),
                    lot->record->name, (unsigned)lot->record->size);
}

LcmUnit *lcm_lot_load_unit(LcmDb *db, const LcmLot *lot, const char *serial)
{
    return lcm_unit_new(lcm_db_load_unit(db, lot->record->id, serial), lot->terms);
}

int64_t lcm_lot_enter_unit(LcmDb *db, const LcmLot *lot, const LcmUnit *unit)
{
    if (unit->record->id == 0)
        return lcm_db_add_unit(db, lot->record->id, unit->record->serial);
    if (!unit->in_lot)
        lcm_db_return_unit(db, unit->record->id);
    return unit->record->id;
}

char *lcm_serial_loosen(const char *serial)
{
    GString *plain = g_string_new(NULL);
    bool in_number = false;

    for (const char *at = serial; *at != '\0'; at++) {
        if (!in_number && *at == '0' && g_ascii_isdigit(at[1]))
            continue;
        in_number = g_ascii_isdigit(*at);
        g_string_append_c(plain, g_ascii_tolower(*at));
    }
    return g_string_free(plain, FALSE);
}
