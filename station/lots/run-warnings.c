#include "station/lots/run-warnings.h"

#include <glib/gi18n.h>

#include "station/bench/diagnosis.h"

enum {
    MAX_WORDINGS = 3, /* of one code; all further ones share a line */
    MAX_SERIALS = 3,
};

typedef struct {
    const LcmDiagnosis *first;
    bool is_rest; /* it stands for every further wording of its code */
    unsigned n_units;
    const LcmUnit *last_unit;
    const char *serials[MAX_SERIALS + 1];
} Line;

/* Release 1 stored no code. */
static const char *get_kind(const LcmDiagnosis *warning)
{
    return warning->code ? warning->code : warning->format;
}

static Line *find_line(GArray *lines, const LcmDiagnosis *warning)
{
    unsigned n_wordings = 0;
    unsigned end = lines->len;

    for (unsigned i = 0; i < lines->len; i++) {
        Line *line = &g_array_index(lines, Line, i);

        if (g_strcmp0(get_kind(line->first), get_kind(warning)) != 0)
            continue;
        if (line->is_rest || g_strcmp0(line->first->text, warning->text) == 0)
            return line;
        n_wordings++;
        end = i + 1;
    }

    const Line line = {warning, .is_rest = n_wordings == MAX_WORDINGS};
    g_array_insert_val(lines, end, line);
    return &g_array_index(lines, Line, end);
}

static void count_unit(Line *line, const LcmUnit *unit)
{
    if (line->last_unit == unit)
        return;
    if (line->n_units < MAX_SERIALS)
        line->serials[line->n_units] = unit->record->serial;
    line->n_units++;
    line->last_unit = unit;
}

static char *describe(const Line *line)
{
    g_autofree char *text = lcm_diagnosis_translate(line->first);
    g_autofree char *named = g_strjoinv(", ", (char **)line->serials);
    g_autofree char *serials = g_strconcat(named, line->n_units > MAX_SERIALS ? ", …" : "", NULL);

    if (line->is_rest)
        return g_strdup_printf(ngettext("%u unit (%s) had more of that kind, such as: %s",
                                        "%u units (%s) had more of that kind, such as: %s",
                                        line->n_units),
                               line->n_units, serials, text);
    return g_strdup_printf(ngettext("%u unit (%s): %s", "%u units (%s): %s", line->n_units),
                           line->n_units, serials, text);
}

void lcm_lot_add_run_warnings(const LcmLot *lot, GPtrArray *warnings)
{
    g_autoptr(GArray) lines = g_array_new(FALSE, FALSE, sizeof(Line));

    for (unsigned i = 0; i < lot->places->len; i++) {
        const LcmUnit *unit = lcm_lot_get_place(lot, i)->unit;
        g_autoptr(GPtrArray) found = lcm_unit_list_warnings(unit);

        for (unsigned j = 0; j < found->len; j++)
            count_unit(find_line(lines, found->pdata[j]), unit);
    }
    for (unsigned i = 0; i < lines->len; i++)
        g_ptr_array_add(warnings, describe(&g_array_index(lines, Line, i)));
}
