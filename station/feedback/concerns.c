#include "station/feedback/concerns.h"

#include <glib/gi18n.h>

#include "station/feedback/sheet.h"
#include "station/qualification/qualification.h"
#include "station/soak/soak.h"

static bool has_module(const LcmLot *lot, const char *part, bool simulated, const char *serial)
{
    return simulated == lot->record->simulated &&
           g_ascii_strcasecmp(part, lot->record->part) == 0 &&
           lcm_lot_find_place(lot, serial) != NULL;
}

static int compare_starts(const void *a, const void *b)
{
    return g_strcmp0((*(LcmSoak *const *)a)->started_at, (*(LcmSoak *const *)b)->started_at);
}

GPtrArray *lcm_lot_list_soaks(LcmDb *db, const LcmLot *lot, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    g_autoptr(GPtrArray) soaks = lcm_db_list_soaks(db, -1);

    for (unsigned i = soaks->len; i-- > 0;) {
        const LcmSoak *soak = soaks->pdata[i];

        if (!has_module(lot, soak->part, soak->simulated, soak->serial))
            g_ptr_array_remove_index_fast(soaks, i);
    }
    g_ptr_array_sort(soaks, compare_starts);
    return lcm_db_commit(transaction, error) ? g_steal_pointer(&soaks) : NULL;
}

/* One that names no lot still speaks of the lot whose units its samples are. */
static void add_qualification(GPtrArray *concerns, const LcmLot *lot,
                              const LcmQualification *qualification)
{
    const LcmQualificationRecord *record = qualification->record;

    for (unsigned i = 0; i < qualification->samples->len; i++) {
        const LcmSample *sample = qualification->samples->pdata[i];
        const bool is_of_lot =
            record->lot_id != 0 ? record->lot_id == lot->record->id
                                : has_module(lot, record->part, record->simulated, sample->serial);

        if (is_of_lot && sample->verdict == LCM_VERDICT_NG &&
            !lcm_qualification_is_voided(qualification))
            g_ptr_array_add(concerns,
                            g_strdup_printf(_("Qualification %s (%s) is NG on sample %s: %s"),
                                            record->name, _(qualification->test->title),
                                            sample->serial, (char *)sample->failures->pdata[0]));
    }
}

static void add_soak(GPtrArray *concerns, const LcmSoak *soak)
{
    if (lcm_soak_get_verdict(soak) == LCM_VERDICT_NG)
        g_ptr_array_add(concerns,
                        g_strdup_printf(_("Soak %u is NG on unit %s. Tests that failed: %u of %u."),
                                        (unsigned)soak->id, soak->serial,
                                        (unsigned)soak->n_failures, (unsigned)soak->n_tests));
}

/* Only what the engineer measured or ticked: the rest of the sheet is the units' own record. */
static void add_line(GPtrArray *concerns, const LcmFeedbackLine *line)
{
    bool is_ng = line->answer_mark == LCM_MARK_NG;

    for (unsigned i = 0; i < line->n_sizes; i++)
        is_ng |= line->sizes[i].mark == LCM_MARK_NG;
    if (is_ng)
        g_ptr_array_add(
            concerns, g_strdup_printf(line->mark == LCM_MARK_NG
                                          ? _("The feedback sheet is NG on %s %s (%s): %s")
                                          : _("The feedback sheet waives an NG on %s %s (%s): %s"),
                                      line->number, line->title,
                                      line->datasheet ? line->datasheet : "–", line->remark));
}

GPtrArray *lcm_lot_list_concerns(LcmDb *db, const LcmLot *lot, GError **error)
{
    g_autoptr(GPtrArray) qualifications = lcm_qualifications_load(db, 0, error);
    g_autoptr(GPtrArray) soaks = qualifications ? lcm_lot_list_soaks(db, lot, error) : NULL;
    g_autoptr(LcmFeedbackSheet) sheet = soaks ? lcm_feedback_sheet_load(db, lot, error) : NULL;

    if (sheet == NULL)
        return NULL;

    g_autoptr(GPtrArray) lines = lcm_feedback_list_lines(sheet);
    GPtrArray *concerns = g_ptr_array_new_with_free_func(g_free);
    for (unsigned i = 0; i < qualifications->len; i++)
        add_qualification(concerns, lot, qualifications->pdata[i]);
    for (unsigned i = 0; i < soaks->len; i++)
        add_soak(concerns, soaks->pdata[i]);
    for (unsigned i = 0; i < lines->len; i++)
        add_line(concerns, lines->pdata[i]);
    return concerns;
}
