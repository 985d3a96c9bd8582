#include "station/lots/switching.h"

#include <glib/gi18n.h>

LcmSwitchState lcm_switching_get_state(LcmDb *db, const LcmSwitchKey *key)
{
    g_autoptr(GArray) events = lcm_db_load_switch_events(db, key);

    return lcm_switch_replay((const void *)events->data, events->len);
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
    if (state->may_reduce)
        return g_strdup_printf(
            _("%s; reduced inspection may be approved. Defectives in the last 10 "
              "lots: %u of %u units. Table VIII is not applied."),
            severity, (unsigned)state->n_recent_defectives, (unsigned)state->n_recent_inspected);
    return g_strdup_printf(_("%s; lots accepted in a row: %u; rejected in this spell: %u"),
                           severity, state->n_accepted_in_a_row, state->n_rejected);
}
