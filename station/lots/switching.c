#include "station/lots/switching.h"

#include <glib/gi18n.h>

#include "station/lots/lot.h"

/* When it was decided is not on record, so it counts from its last unit. */
static void add_old_lot(GArray *steps, const LcmLot *lot, const char *class_name)
{
    if (lot->standing.verdict == LCM_LOT_OPEN || lot->standing.n_disputed > 0)
        return;

    LcmSwitchStep step = {.place =
                              lcm_lot_get_place(lot, lot->places->len - 1)->unit->record->place,
                          .lot_id = lot->record->id};
    unsigned index = steps->len;

    g_strlcpy(step.day, lot->record->opened.at, sizeof step.day);
    while (index > 0 && g_array_index(steps, LcmSwitchStep, index - 1).place > step.place)
        index--;
    for (unsigned i = 0; i < lot->record->plans->len; i++) {
        step.event = lot->standing.classes[i];
        if (g_str_equal(lcm_lot_record_get_plan(lot->record, i)->class_name, class_name))
            g_array_insert_val(steps, index, step);
    }
}

/* `changes` may be NULL. */
static LcmSwitchState replay(LcmDb *db, const LcmSwitchKey *key, GArray *changes)
{
    g_autoptr(GArray) steps = lcm_db_load_switch_steps(db, key);
    g_autoptr(GPtrArray) old_lots = lcm_db_list_undecided_old_lots(db, key);

    for (unsigned i = 0; i < old_lots->len; i++) {
        g_autoptr(LcmLot) lot = lcm_lot_load(db, old_lots->pdata[i], NULL);
        if (lot != NULL)
            add_old_lot(steps, lot, key->class_name);
    }

    g_autofree LcmSwitchEvent *events = g_new(LcmSwitchEvent, steps->len + 1);
    g_autofree LcmSeverity *severities = g_new0(LcmSeverity, steps->len + 1);
    for (unsigned i = 0; i < steps->len; i++)
        events[i] = g_array_index(steps, LcmSwitchStep, i).event;

    const LcmSwitchState state = lcm_switch_trace(events, steps->len, severities + 1);
    for (unsigned i = 0; changes != NULL && i < steps->len; i++) {
        const LcmSwitchStep *step = &g_array_index(steps, LcmSwitchStep, i);
        LcmSeverityChange change = {.severity = severities[i + 1], .lot_id = step->lot_id};

        g_strlcpy(change.day, step->day, sizeof change.day);
        if (change.severity != severities[i])
            g_array_append_val(changes, change);
    }
    return state;
}

LcmSwitchState lcm_switching_get_state(LcmDb *db, const LcmSwitchKey *key)
{
    return replay(db, key, NULL);
}

GArray *lcm_switching_list_changes(LcmDb *db, const LcmSwitchKey *key)
{
    GArray *changes = g_array_new(FALSE, FALSE, sizeof(LcmSeverityChange));

    replay(db, key, changes);
    return changes;
}

LcmSwitchList *lcm_switching_list(LcmDb *db, const LcmSwitchKey *filter, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    g_autoptr(LcmSwitchList) list = g_new0(LcmSwitchList, 1);

    list->strings = g_string_chunk_new(256);
    list->entries = g_array_new(FALSE, FALSE, sizeof(LcmSwitchEntry));

    g_autoptr(GArray) keys = lcm_db_list_switch_keys(db, filter, list->strings);
    for (unsigned i = 0; i < keys->len; i++) {
        const LcmSwitchKey *key = &g_array_index(keys, LcmSwitchKey, i);
        const LcmSwitchEntry entry = {*key, lcm_switching_get_state(db, key)};
        g_array_append_val(list->entries, entry);
    }
    return lcm_db_commit(transaction, error) ? g_steal_pointer(&list) : NULL;
}

void lcm_switch_list_free(LcmSwitchList *list)
{
    if (list == NULL)
        return;
    g_array_unref(list->entries);
    g_string_chunk_free(list->strings);
    g_free(list);
}

char *lcm_switching_describe(const LcmSwitchState *state)
{
    const char *severity = _(lcm_severity_names[state->severity]);

    if (state->severity == LCM_SEVERITY_DISCONTINUED)
        return g_strdup(_("discontinued, until a named person resumes it"));
    if (state->standard == LCM_STANDARD_ISO && state->severity == LCM_SEVERITY_NORMAL)
        return g_strdup_printf(
            state->may_reduce
                ? _("%s; the switching score is %u, so reduced inspection may be approved")
                : _("%s; the switching score is %u, of 30 for reduced inspection"),
            severity, state->score);
    if (state->may_reduce)
        return g_strdup_printf(
            _("%s; reduced inspection may be approved. Defectives in the last 10 "
              "lots: %u of %u units. Table VIII is not applied."),
            severity, (unsigned)state->n_recent_defectives, (unsigned)state->n_recent_inspected);
    return g_strdup_printf(_("%s; lots accepted in a row: %u; rejected in this spell: %u"),
                           severity, state->n_accepted_in_a_row, state->n_rejected);
}
