#include "ui/report/json/readings-json.h"

#include "station/lots/rohs.h"

void lcm_json_describe_reading(JsonObject *entry, const LcmReadingView *view)
{
    lcm_json_describe_measurement(entry, &view->measurement, NULL);
    lcm_json_set_text(entry, "source", view->logged->instrument ? "typed" : "measured");
    lcm_json_set_text(entry, "instrument", view->logged->instrument);
    lcm_json_set_text(entry, "overdue_since", view->logged->overdue_since);
    lcm_json_set_text(entry, "state", lcm_reading_state_names[view->state]);
    lcm_json_set_signoff(entry, "logged", &view->logged->logged);
    lcm_json_set_signoff(entry, "withdrawn", &view->logged->withdrawn);
}

void lcm_json_set_readings(JsonObject *object, const LcmUnit *unit, const LcmTerms *terms)
{
    g_autoptr(GArray) views = lcm_unit_view_readings(unit, terms);
    JsonArray *readings = lcm_json_add_array(object, "readings");

    for (unsigned i = 0; i < views->len; i++)
        lcm_json_describe_reading(lcm_json_add_object(readings),
                                  &g_array_index(views, LcmReadingView, i));
}

static void set_entry(JsonObject *object, const char *key, const LcmRohsEntry *entry)
{
    if (entry == NULL) {
        json_object_set_null_member(object, key);
        return;
    }

    JsonObject *member = lcm_json_add_member(object, key);
    lcm_json_set_number(member, "ppm", lcm_decimal_to_double(entry->ppm_millionths));
    lcm_json_set_text(member, "source", entry->source);
    lcm_json_set_signoff(member, "logged", &entry->signoff);
}

void lcm_json_set_rohs(JsonObject *object, const LcmLot *lot)
{
    g_autoptr(GArray) views = lcm_lot_view_rohs(lot);
    JsonArray *substances = lcm_json_add_array(object, "rohs");

    for (unsigned i = 0; i < views->len; i++) {
        const LcmRohsView *view = &g_array_index(views, LcmRohsView, i);
        JsonObject *substance = lcm_json_add_object(substances);

        lcm_json_set_text(substance, "substance", view->limit->name);
        lcm_json_set_number(substance, "max_ppm", lcm_decimal_to_double(view->limit->max));
        lcm_json_set_text(substance, "outcome", lcm_reading_outcome_names[view->outcome]);
        for (LcmRohsBasis basis = 0; basis < LCM_N_ROHS_BASES; basis++)
            set_entry(substance, lcm_rohs_basis_names[basis], view->entries[basis]);
    }
}
