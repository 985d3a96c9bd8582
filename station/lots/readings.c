#include "station/lots/readings.h"

#include <glib/gi18n.h>

#include "station/spec/measurement.h"

const char *const lcm_readings_columns[] = {"serial",     "name",  "value",  "unit",
                                            "instrument", "title", "limits", NULL};

const char *const lcm_reading_state_names[] = {N_("in force"), N_("withdrawn"), N_("superseded"),
                                               NULL};

const LcmLoggedReading *lcm_unit_find_typed(const LcmUnit *unit, const char *name)
{
    for (unsigned i = unit->logged_readings->len; i-- > 0;) {
        const LcmLoggedReading *logged = unit->logged_readings->pdata[i];
        if (logged->instrument != NULL && g_str_equal(logged->name, name))
            return logged;
    }
    return NULL;
}

char *lcm_reading_describe_origin(const LcmLoggedReading *logged)
{
    return logged->instrument ? g_strdup_printf(_("Typed in from %s"), logged->instrument)
                              : g_strdup(_("Measured by the station"));
}

GArray *lcm_unit_view_readings(const LcmUnit *unit, const LcmTerms *terms)
{
    const GArray *all = unit->record->readings;
    GArray *views = g_array_sized_new(FALSE, FALSE, sizeof(LcmReadingView), all->len);

    for (unsigned i = 0; i < all->len; i++) {
        const LcmLoggedReading *logged = &g_array_index(all, LcmLoggedReading, i);
        LcmReadingView view = {logged, lcm_measurement_from_logged(logged, terms->spec->profile),
                               LCM_READING_SUPERSEDED};

        if (lcm_signoff_is_given(&logged->withdrawn))
            view.state = LCM_READING_WITHDRAWN;
        else if (g_ptr_array_find(unit->logged_readings, logged, NULL))
            view.state = LCM_READING_IN_FORCE;
        g_array_append_val(views, view);
    }
    return views;
}

char *lcm_reading_describe_overdue(const LcmLoggedReading *logged)
{
    if (logged->overdue_since == NULL)
        return NULL;
    return g_strdup_printf(
        _("The instrument %s was read while its calibration was overdue: that ran out on %s"),
        logged->instrument, logged->overdue_since);
}
