#include "station/spec/rules/clause.h"

const LcmClause *lcm_clauses_find(const GPtrArray *clauses, const char *number_or_name)
{
    for (unsigned i = 0; i < clauses->len; i++) {
        const LcmClause *clause = clauses->pdata[i];
        if (g_ascii_strcasecmp(clause->number, number_or_name) == 0 ||
            g_ascii_strcasecmp(clause->name, number_or_name) == 0)
            return clause;
    }
    return NULL;
}

const LcmKind *lcm_kinds_find(const GPtrArray *kinds, const char *name)
{
    for (unsigned i = 0; i < kinds->len; i++) {
        const LcmKind *kind = kinds->pdata[i];
        if (g_ascii_strcasecmp(kind->name, name) == 0)
            return kind;
    }
    return NULL;
}

char *lcm_kinds_list(const GPtrArray *kinds)
{
    GString *list = g_string_new(NULL);

    for (unsigned i = 0; i < kinds->len; i++)
        g_string_append_printf(list, i > 0 ? ", %s" : "%s",
                               ((const LcmKind *)kinds->pdata[i])->name);
    return g_string_free(list, FALSE);
}
