/* One soak, or those of a lot's units. */
#include <glib/gi18n.h>

#include "fixtures/base/error.h"
#include "station/bench/diagnosis.h"
#include "station/common/days.h"
#include "station/feedback/concerns.h"
#include "ui/report/pdf/reports.h"

static const char *keep_span(LcmView *view, int64_t time_ms)
{
    return lcm_view_keep(view, g_strdup(lcm_soak_format_time(time_ms).text));
}

static void add_summary(LcmDocument *document, const LcmSoak *soak)
{
    const LcmVerdict verdict = lcm_soak_get_verdict(soak);
    const LcmFigure figures[] = {
        {_("Time asked"), lcm_soak_format_time(soak->duration_ms)},
        {soak->simulated ? _("Simulated time counted") : _("Time counted"),
         lcm_soak_format_time(soak->counted_ms)},
        {_("Tests"), lcm_count_format(soak->n_tests)},
        {_("Failures"), lcm_count_format(soak->n_failures)},
        {_("Gaps"), lcm_count_format(soak->n_gaps)},
    };
    LcmView *view = lcm_view_new(NULL, LCM_TONE_PLAIN);

    lcm_pdf_add_verdict(document, lcm_tone_of_verdict(verdict), _(lcm_verdict_names[verdict]),
                        lcm_soak_describe_state(soak));
    lcm_view_add_fact(view, _("Soak"), lcm_view_format(view, "%u", (unsigned)soak->id));
    lcm_view_add_fact(view, _("Serial"), soak->serial);
    lcm_view_add_fact(view, _("Module"), soak->part);
    lcm_view_add_fact(view, _("Operator"), soak->operator_name);
    lcm_view_add_fact(view, _("Started"), lcm_view_keep(view, lcm_format_time(soak->started_at)));
    if (soak->heard_at != NULL)
        lcm_view_add_fact(view, _("Latest record"),
                          lcm_view_keep(view, lcm_format_time(soak->heard_at)));
    lcm_view_add_fact(view, _("Adapter"), soak->simulated ? _("SIMULATED") : soak->adapter);
    lcm_view_add_fact(view, _("Fixture"), soak->fixture);
    lcm_view_add_fact(view, _("Between tests"), keep_span(view, soak->interval_ms));
    lcm_view_add_fact(view, _("Each pattern"), keep_span(view, soak->dwell_ms));
    lcm_view_add_signoff(view, C_("soak", "Ended early"), &soak->ended);
    lcm_pdf_add_view(document, view);
    lcm_pdf_add_figures(document, figures, G_N_ELEMENTS(figures));
    lcm_document_add_text(document, LCM_STYLE_NOTE,
                          _("Times are hours, minutes and seconds. Only the automatic test judges "
                            "a soak: the glass and the temperature are not recorded."));
}

/* Without the notes, which are the same in every run. */
static LcmView *view_failure(const LcmRun *run)
{
    LcmView *view = lcm_view_run(run);

    for (unsigned i = view->items->len; i-- > 0;)
        if (g_array_index(view->items, LcmViewItem, i).kind == LCM_VIEW_ASIDE)
            g_array_remove_index(view->items, i);
    return view;
}

static void add_failures(LcmDocument *document, const GArray *failures)
{
    static const LcmGridColumn columns[] = {
        {N_("Time counted"), 14, LCM_ALIGN_RIGHT}, {N_("When"), 17, LCM_ALIGN_LEFT},
        {N_("Run"), 11, LCM_ALIGN_LEFT},           {N_("Outcome"), 10, LCM_ALIGN_LEFT},
        {N_("Cause"), 48, LCM_ALIGN_LEFT},
    };
    LcmGrid *grid = lcm_grid_new(columns, G_N_ELEMENTS(columns));

    for (unsigned i = 0; i < failures->len; i++) {
        const LcmSoakFailure *failure = &g_array_index(failures, LcmSoakFailure, i);

        lcm_grid_add(grid, lcm_soak_format_time(failure->counted_ms).text);
        lcm_grid_take(grid, lcm_format_time(failure->run->started_at));
        lcm_grid_add_view(grid, view_failure(failure->run));
    }
    lcm_pdf_add_section(document, C_("a list", "Failures"), grid);
}

static void add_gaps(LcmDocument *document, const GArray *gaps)
{
    static const LcmGridColumn columns[] = {
        {N_("Time counted"), 14, LCM_ALIGN_RIGHT},
        {N_("When"), 17, LCM_ALIGN_LEFT},
        {N_("Lasted"), 21, LCM_ALIGN_LEFT},
        {N_("Cause"), 48, LCM_ALIGN_LEFT},
    };
    LcmGrid *grid = lcm_grid_new(columns, G_N_ELEMENTS(columns));

    for (unsigned i = 0; i < gaps->len; i++) {
        const LcmSoakGap *gap = &g_array_index(gaps, LcmSoakGap, i);

        lcm_grid_add(grid, lcm_soak_format_time(gap->counted_ms).text);
        lcm_grid_take(grid, lcm_format_time(gap->from));
        lcm_grid_add(grid, gap->length_ms < 0 ? "–" : lcm_soak_format_time(gap->length_ms).text);
        lcm_grid_take(grid, lcm_diagnosis_translate(&(LcmDiagnosis){.text = gap->cause}));
    }
    lcm_pdf_add_section(document, C_("a list", "Gaps"), grid);
}

static void add_soak(LcmDocument *document, LcmDb *db, LcmSoak *soak)
{
    g_autoptr(GArray) failures = lcm_db_list_soak_failures(db, soak, -1);
    g_autoptr(GArray) gaps = lcm_db_list_soak_gaps(db, soak, -1);

    add_summary(document, soak);
    add_failures(document, failures);
    lcm_pdf_keep_room_to_sign(document);
    add_gaps(document, gaps);
    lcm_pdf_add_signatures(document);
}

static GPtrArray *load_one(LcmDb *db, int64_t id, GError **error)
{
    LcmSoak *soak = lcm_soak_load(db, id, error);

    if (soak == NULL)
        return NULL;

    GPtrArray *soaks = g_ptr_array_new_with_free_func((GDestroyNotify)lcm_soak_free);
    g_ptr_array_add(soaks, soak);
    return soaks;
}

static GPtrArray *load_of_lot(LcmDb *db, const LcmLot *lot, GError **error)
{
    g_autoptr(GPtrArray) soaks = lot ? lcm_lot_list_soaks(db, lot, error) : NULL;

    if (soaks == NULL || soaks->len > 0)
        return g_steal_pointer(&soaks);
    lcm_fail(error, LCM_ERROR_INPUT, _("no unit of lot %s has been soaked"), lot->record->name);
    return NULL;
}

LcmDocument *lcm_soak_report_new(LcmDb *db, const LcmLetterhead *letterhead,
                                 const LcmReportRequest *request, GError **error)
{
    if ((request->soak == 0) == (request->lot == NULL)) {
        lcm_fail(error, LCM_ERROR_INPUT, _("name either a soak or a lot"));
        return NULL;
    }

    g_autoptr(LcmLot) lot = request->lot ? lcm_lot_load(db, request->lot, error) : NULL;
    g_autoptr(GPtrArray) soaks =
        request->lot ? load_of_lot(db, lot, error) : load_one(db, request->soak, error);
    if (soaks == NULL)
        return NULL;

    const LcmSoak *first = soaks->pdata[0];
    g_autofree char *subject = request->lot
                                   ? g_strdup_printf(_("%s, lot %s"), first->part, request->lot)
                                   : g_strjoin(", ", first->part, first->serial, NULL);
    LcmHeading heading = {_("Soak report"), subject, first->simulated, NULL};
    for (unsigned i = 0; i < soaks->len; i++)
        if (!lcm_soak_is_over(soaks->pdata[i]))
            heading.caveat = _("A soak is not over, so this is not final");

    LcmDocument *document = lcm_document_new(letterhead, &heading);
    if (lot != NULL)
        lcm_pdf_add_lot_line(document, lot);
    for (unsigned i = 0; i < soaks->len; i++) {
        if (i > 0)
            lcm_document_break_page(document);
        add_soak(document, db, soaks->pdata[i]);
    }
    return document;
}
