#include "station/lots/warnings.h"

#include <glib/gi18n.h>

#include "station/common/days.h"
#include "station/lots/intake.h"
#include "station/lots/readings.h"
#include "station/lots/rohs.h"
#include "station/lots/run-warnings.h"

void lcm_lot_add_opening_warnings(const LcmLotRecord *record, GPtrArray *warnings)
{
    const char *other = record->alike_supplier;

    if (other != NULL && *other == '\0')
        g_ptr_array_add(warnings,
                        g_strdup(_("Lots of this part that named no supplier are not on normal "
                                   "inspection. Their history does not count for this lot.")));
    else if (other != NULL && *record->supplier == '\0')
        g_ptr_array_add(warnings, g_strdup_printf(_("The lot names no supplier, so the history of "
                                                    "\"%s\" with this part does not count for it"),
                                                  other));
    else if (other != NULL)
        g_ptr_array_add(
            warnings,
            g_strdup_printf(_("The supplier's name is like \"%s\", whose history did not count for "
                              "this lot's plans. If they are one supplier, merge the names."),
                            other));
    if (record->resubmits != NULL && record->size > record->resubmitted_size)
        g_ptr_array_add(
            warnings,
            g_strdup_printf(_("The lot has grown since it was rejected as %s, from %u units to %u"),
                            record->resubmits, (unsigned)record->resubmitted_size,
                            (unsigned)record->size));
    if (record->n_resubmissions == 2)
        g_ptr_array_add(warnings,
                        g_strdup(_("This is the second resubmission of the same delivery")));
    else if (record->n_resubmissions > 2)
        g_ptr_array_add(warnings,
                        g_strdup_printf(_("The same delivery has now been resubmitted %u times"),
                                        (unsigned)record->n_resubmissions));
}

static void warn_of_classes(const LcmLot *lot, GPtrArray *warnings)
{
    for (unsigned i = 0; i < lot->record->plans->len; i++) {
        const LcmClassPlan *class = lcm_lot_record_get_plan(lot->record, i);
        const LcmSwitchEvent *result = &lot->standing.classes[i];

        if (result->kind == LCM_SWITCH_REJECTED && result->n_defectives < class->plan.reject)
            g_ptr_array_add(
                warnings,
                g_strdup_printf(_("The class %s had reached Re, and stays rejected: some of its "
                                  "defectives have since been counted in a graver class"),
                                _(class->class_name)));
    }
}

/* Only a test lets such a serial in. */
static void warn_of_twins(const LcmLot *lot, GPtrArray *warnings)
{
    g_autoptr(GHashTable) serials = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);

    for (unsigned i = 0; i < lot->places->len; i++) {
        const LcmUnit *unit = lcm_lot_get_place(lot, i)->unit;
        g_autofree char *loose = lcm_serial_loosen(unit->record->serial);
        const char *twin = g_hash_table_lookup(serials, loose);

        if (!unit->in_lot)
            continue;
        if (twin != NULL) {
            g_ptr_array_add(
                warnings, g_strdup_printf(_("The units %s and %s may be one module: their serials "
                                            "differ only in letter case or leading zeros"),
                                          twin, unit->record->serial));
            return;
        }
        g_hash_table_insert(serials, g_steal_pointer(&loose), (char *)unit->record->serial);
    }
}

/* Once for each instrument and day. */
static void warn_of_instruments(const LcmLot *lot, GPtrArray *warnings)
{
    for (unsigned i = 0; i < lot->places->len; i++) {
        const GPtrArray *readings = lcm_lot_get_place(lot, i)->unit->logged_readings;

        for (unsigned j = 0; j < readings->len; j++) {
            g_autofree char *text = lcm_reading_describe_overdue(readings->pdata[j]);

            if (text != NULL &&
                !g_ptr_array_find_with_equal_func(warnings, text, g_str_equal, NULL))
                g_ptr_array_add(warnings, g_steal_pointer(&text));
        }
    }
}

static void warn_of(GPtrArray *warnings, int64_t n_units, const char *text)
{
    if (n_units > 0)
        g_ptr_array_add(warnings, g_strdup_printf("%s (%" G_GINT64_FORMAT ")", text, n_units));
}

GPtrArray *lcm_lot_list_warnings(const LcmLot *lot)
{
    const LcmStanding *standing = &lot->standing;
    GPtrArray *warnings = g_ptr_array_new_with_free_func(g_free);
    g_autofree char *last_day = lcm_lot_get_last_day(lot);

    warn_of(warnings, standing->n_by_suspicion[LCM_SUSPICION_UNCONFIRMED],
            _("NG units that a fault of the fixture could explain, not confirmed by a reference "
              "module"));
    warn_of(warnings, standing->n_by_suspicion[LCM_SUSPICION_REFUTED],
            _("NG units after which the reference module failed too"));
    warn_of(warnings, standing->n_outside_sample,
            _("Defectives outside their class's sample, which do not count in it"));
    if (lcm_day_is_past(last_day) && !lcm_lot_record_is_closed(lot->record))
        g_ptr_array_add(warnings,
                        g_strdup_printf(_("The term for acceptance ended on %s"), last_day));
    if (lot->record->decision.is_discontinued && standing->verdict == LCM_LOT_ACCEPT)
        g_ptr_array_add(
            warnings,
            g_strdup(_("The lot was accepted while inspection of its supplier was discontinued")));
    lcm_lot_add_opening_warnings(lot->record, warnings);
    warn_of_classes(lot, warnings);
    warn_of_twins(lot, warnings);
    warn_of_instruments(lot, warnings);
    lcm_rohs_add_warnings(lot, warnings);
    lcm_lot_add_run_warnings(lot, warnings);
    return warnings;
}
