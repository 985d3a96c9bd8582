#include "station/lots/rohs.h"

#include <glib/gi18n.h>
#include <string.h>

#include "db/queries/reading-queries.h"
#include "fixtures/base/error.h"
#include "station/common/names.h"
#include "station/input/typed-value.h"

static const LcmRohsEntry *find_entry(const GArray *entries, const char *substance,
                                      LcmRohsBasis basis)
{
    for (unsigned i = entries->len; i-- > 0;) {
        const LcmRohsEntry *entry = &g_array_index(entries, LcmRohsEntry, i);
        if (entry->basis == basis && g_str_equal(entry->substance, substance))
            return entry;
    }
    return NULL;
}

LcmReadingOutcome lcm_rohs_judge(const LcmLimit *limit, LcmDecimal ppm)
{
    return ppm == LCM_DECIMAL_NONE || ppm <= limit->max ? LCM_READING_PASS : LCM_READING_NG;
}

GArray *lcm_lot_view_rohs(const LcmLot *lot)
{
    const GArray *limits = lot->terms->spec->profile->rohs;
    GArray *views = g_array_new(FALSE, FALSE, sizeof(LcmRohsView));

    for (unsigned i = 0; i < limits->len; i++) {
        LcmRohsView view = {.limit = &g_array_index(limits, LcmLimit, i)};

        for (LcmRohsBasis basis = 0; basis < LCM_N_ROHS_BASES; basis++) {
            const LcmRohsEntry *entry = find_entry(lot->record->rohs, view.limit->name, basis);

            view.entries[basis] = entry;
            if (entry != NULL && view.outcome != LCM_READING_NG)
                view.outcome = lcm_rohs_judge(view.limit, entry->ppm_millionths);
        }
        g_array_append_val(views, view);
    }
    return views;
}

char *lcm_rohs_describe(const LcmRohsEntry *entry)
{
    if (entry == NULL)
        return g_strdup("–");
    if (entry->ppm_millionths != LCM_DECIMAL_NONE)
        return g_strdup_printf("%s ppm (%s)", lcm_decimal_format(entry->ppm_millionths, 0).text,
                               entry->source);
    return g_strdup_printf(entry->basis == LCM_ROHS_DECLARED ? _("within the limit (%s)")
                                                             : _("not detected (%s)"),
                           entry->source);
}

bool lcm_rohs_parse(const LcmLimit *limit, const char *text, LcmDecimal *ppm, GError **error)
{
    g_autofree char *word = g_strstrip(g_ascii_strdown(text, -1));

    *ppm = LCM_DECIMAL_NONE;
    return g_strv_contains((const char *const[]){LCM_ROHS_NO_FIGURE, "nd", "n.d.", NULL}, word) ||
           lcm_typed_parse(limit, text, ppm, error);
}

static const LcmLimit *find_substance(const LcmProfile *profile, const char *name, GError **error)
{
    g_autoptr(GString) names = g_string_new(NULL);

    for (unsigned i = 0; i < profile->rohs->len; i++) {
        const LcmLimit *limit = &g_array_index(profile->rohs, LcmLimit, i);

        if (g_ascii_strcasecmp(limit->name, name) == 0)
            return limit;
        g_string_append_printf(names, " %s", limit->name);
    }
    lcm_fail(error, LCM_ERROR_INPUT, _("\"%s\" is not one of the substances:%s"), name, names->str);
    return NULL;
}

static bool read_value(const LcmProfile *profile, const char *text, LcmRohsEntry entry,
                       GArray *entries, GError **error)
{
    g_auto(GStrv) parts = g_strsplit(text, "=", 2);

    if (g_strv_length(parts) != 2)
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("expected a substance and its ppm, as pb=120, and not \"%s\""), text);

    const LcmLimit *limit = find_substance(profile, parts[0], error);
    if (limit == NULL)
        return false;
    if (find_entry(entries, limit->name, entry.basis) != NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, _("%s is given twice"), limit->name);
    if (!lcm_rohs_parse(limit, parts[1], &entry.ppm_millionths, error)) {
        g_prefix_error(error, "%s: ", text);
        return false;
    }
    entry.substance = limit->name;
    g_array_append_val(entries, entry);
    return true;
}

static bool read_values(const LcmProfile *profile, const char *const *values, LcmRohsEntry entry,
                        GArray *entries, GError **error)
{
    if (profile->rohs->len == 0)
        return lcm_fail(error, LCM_ERROR_INPUT, _("the lot's profile has no RoHS limits"));
    for (; values != NULL && *values != NULL; values++)
        if (!read_value(profile, *values, entry, entries, error))
            return false;
    if (entries->len > 0)
        return true;
    if (entry.basis == LCM_ROHS_MEASURED)
        return lcm_fail(error, LCM_ERROR_INPUT, _("a measurement needs at least one value"));
    for (unsigned i = 0; i < profile->rohs->len; i++) {
        entry.substance = g_array_index(profile->rohs, LcmLimit, i).name;
        g_array_append_val(entries, entry);
    }
    return true;
}

static bool store_entry(LcmDb *db, const LcmLot *lot, const LcmRohsEntry *entry, GError **error)
{
    const LcmRohsEntry *earlier = find_entry(lot->record->rohs, entry->substance, entry->basis);

    if (earlier != NULL && earlier->ppm_millionths == entry->ppm_millionths &&
        g_str_equal(earlier->source, entry->source))
        return true;
    if (earlier != NULL && entry->signoff.reason == NULL) {
        g_autofree char *text = lcm_rohs_describe(earlier);
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("%s is on record as %s. A correction needs a name and a reason."),
                        entry->substance, text);
    }
    lcm_db_add_rohs(db, lot->record->id, entry);
    return true;
}

bool lcm_lot_record_rohs(LcmDb *db, const LcmLot *lot, const LcmRohsStatement *statement,
                         const LcmSignoff *signoff, GError **error)
{
    g_autoptr(GArray) entries = g_array_new(FALSE, FALSE, sizeof(LcmRohsEntry));
    g_autofree char *source = lcm_name_clean(statement->source, _("the source"), error);
    const LcmRohsEntry entry = {NULL, statement->basis, LCM_DECIMAL_NONE, source, *signoff};

    if (source == NULL ||
        !read_values(lot->terms->spec->profile, statement->values, entry, entries, error))
        return false;
    for (unsigned i = 0; i < entries->len; i++)
        if (!store_entry(db, lot, &g_array_index(entries, LcmRohsEntry, i), error))
            return false;
    return true;
}

void lcm_rohs_add_warnings(const LcmLot *lot, GPtrArray *warnings)
{
    g_autoptr(GArray) views = lcm_lot_view_rohs(lot);

    for (unsigned i = 0; i < views->len; i++) {
        const LcmRohsView *view = &g_array_index(views, LcmRohsView, i);

        if (view->outcome == LCM_READING_NG)
            g_ptr_array_add(warnings,
                            g_strdup_printf(_("RoHS: %s is over its limit of %s ppm"),
                                            _(view->limit->title),
                                            lcm_decimal_format(view->limit->max, 0).text));
    }
}
