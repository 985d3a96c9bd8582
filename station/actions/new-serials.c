#include "station/actions/new-serials.h"

#include <glib/gi18n.h>

#include "fixtures/base/error.h"
#include "station/lots/intake.h"

enum {
    MAX_NAMED = 20,
};

struct LcmNewSerials {
    GHashTable *known; /* the lot's serials, by their plain forms */
    bool had_units;
    GPtrArray *warnings;
    unsigned n_admitted;
};

void lcm_new_serials_know(LcmNewSerials *new_serials, const char *serial)
{
    g_hash_table_insert(new_serials->known, lcm_serial_loosen(serial), g_strdup(serial));
}

LcmNewSerials *lcm_new_serials_new(const LcmLot *lot, GPtrArray *warnings)
{
    LcmNewSerials *new_serials = g_new0(LcmNewSerials, 1);

    new_serials->known = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    new_serials->warnings = warnings;
    for (unsigned i = 0; i < lot->places->len; i++) {
        const LcmUnit *unit = lcm_lot_get_place(lot, i)->unit;

        if (unit->in_lot)
            lcm_new_serials_know(new_serials, unit->record->serial);
    }
    new_serials->had_units = g_hash_table_size(new_serials->known) > 0;
    return new_serials;
}

void lcm_new_serials_free(LcmNewSerials *new_serials)
{
    if (new_serials == NULL)
        return;
    g_hash_table_unref(new_serials->known);
    g_free(new_serials);
}

bool lcm_new_serials_admit(LcmNewSerials *new_serials, const char *serial, GError **error)
{
    g_autofree char *plain = lcm_serial_loosen(serial);
    const char *twin = g_hash_table_lookup(new_serials->known, plain);

    if (twin != NULL && !g_str_equal(twin, serial))
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("the lot has no unit %s, but it has %s. Correct the serial; if a "
                          "spreadsheet has dropped zeros, format that column as text. If it is "
                          "another unit, test it first."),
                        serial, twin);
    if (!new_serials->had_units || new_serials->warnings == NULL)
        return true;
    if (++new_serials->n_admitted <= MAX_NAMED)
        g_ptr_array_add(new_serials->warnings,
                        g_strdup_printf(_("unit %s is new to the lot"), serial));
    else if (new_serials->n_admitted == MAX_NAMED + 1)
        g_ptr_array_add(new_serials->warnings, g_strdup(_("more units are new to the lot")));
    return true;
}
