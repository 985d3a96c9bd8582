/* All that is recorded of one serial: in its lot, or in runs outside any. */
#include <glib/gi18n.h>

#include "db/queries/lot-queries.h"
#include "db/queries/run-queries.h"
#include "fixtures/base/error.h"
#include "station/bench/specs.h"
#include "ui/report/pdf/layout/glass-map.h"
#include "ui/report/pdf/reports.h"
#include "ui/report/views/events.h"

enum {
    MAP_HEIGHT = 190,
};

static void add_summary(LcmDocument *document, const LcmLot *lot, const LcmPlace *place)
{
    const LcmUnit *unit = place->unit;
    const char *class_name = lcm_lot_get_counted_class(lot, place);
    LcmView *view = lcm_view_unit(lot, place);
    const char *const explanations[] = {
        [LCM_VERDICT_INCOMPLETE] = _("Its inspection is not finished."),
        [LCM_VERDICT_PASS] = _("It passed the automatic test and every check."),
        [LCM_VERDICT_NG] = _("It fails the clauses below."),
    };

    lcm_pdf_add_verdict(document, view->tone, view->word,
                        unit->in_lot
                            ? explanations[unit->verdict]
                            : _("All its records are voided, and it has left the sample."));
    lcm_view_add_fact(view, _("Serial"), unit->record->serial);
    lcm_view_add_fact(view, _("Module"), lot->record->part);
    lcm_view_add_fact(view, _("Lot"), lot->record->name);
    lcm_view_add_fact(view, _("Lot's verdict"),
                      lcm_lot_get_stamp(lot->record, lot->standing.verdict).word);
    lcm_view_add_fact(view, _("Supplier"), lot->record->supplier);
    lcm_view_add_fact(view, _("Arrived"), lot->record->arrived);
    lcm_view_add_fact(view, _("Place in sample"),
                      unit->in_lot ? lcm_view_format(view, "%u", (unsigned)place->position) : NULL);
    lcm_view_add_fact(view, _("Counted as"), class_name ? _(class_name) : NULL);
    lcm_pdf_add_view(document, view);
}

static void add_findings(LcmDocument *document, const LcmLot *lot, const LcmUnit *unit)
{
    static const LcmGridColumn columns[] = {
        {N_("No."), 6, LCM_ALIGN_RIGHT},
        {N_("Finding"), 30, LCM_ALIGN_LEFT},
        {N_("Judged"), 14, LCM_ALIGN_LEFT},
        {N_("Remark"), 50, LCM_ALIGN_LEFT},
    };
    g_autoptr(GArray) views = lcm_unit_view_findings(unit, lot->terms);

    lcm_document_add_heading(document, _("Findings"), views->len > 0 ? MAP_HEIGHT : 15);
    if (views->len == 0) {
        lcm_document_add_text(document, LCM_STYLE_BODY, _("None has been recorded."));
        return;
    }

    const LcmGlassMap map =
        lcm_glass_map_add(document, MAP_HEIGHT, &lot->terms->spec->profile->glass);
    LcmGrid *grid = lcm_grid_new(columns, G_N_ELEMENTS(columns));
    for (unsigned i = 0; i < views->len; i++) {
        const LcmFindingView *view = &g_array_index(views, LcmFindingView, i);

        if (view->reason != NULL)
            lcm_glass_map_mark_finding(&map, &view->logged->finding, view->reason->judged,
                                       lcm_count_format(i + 1).text);
        lcm_grid_add_count(grid, i + 1);
        lcm_grid_add_view(grid, lcm_view_finding(lot->terms->spec, view));
    }
    lcm_pdf_add_grid(document, NULL, grid);
}

static void add_readings(LcmDocument *document, const LcmLot *lot, const LcmUnit *unit)
{
    static const LcmGridColumn columns[] = {
        {N_("Reading"), 36, LCM_ALIGN_LEFT},
        {N_("Outcome"), 16, LCM_ALIGN_LEFT},
        {N_("Remark"), 48, LCM_ALIGN_LEFT},
    };
    g_autoptr(GArray) views = lcm_unit_view_readings(unit, lot->terms);
    LcmGrid *grid = lcm_grid_new(columns, G_N_ELEMENTS(columns));

    for (unsigned i = 0; i < views->len; i++)
        lcm_grid_add_view(grid, lcm_view_reading(lot->terms->spec->profile,
                                                 &g_array_index(views, LcmReadingView, i)));
    lcm_pdf_add_grid(document, _("Readings"), grid);
}

static void add_answers(LcmDocument *document, const LcmLot *lot, const LcmUnit *unit)
{
    static const LcmGridColumn columns[] = {
        {N_("Check"), 40, LCM_ALIGN_LEFT},
        {N_("Answer"), 18, LCM_ALIGN_LEFT},
        {N_("Given"), 42, LCM_ALIGN_LEFT},
    };
    LcmGrid *grid = lcm_grid_new(columns, G_N_ELEMENTS(columns));

    for (unsigned i = 0; i < lot->terms->checks->len; i++)
        lcm_grid_add_view(grid, lcm_view_answer(unit, lot->terms, i));
    lcm_document_add_heading(document, _("Answers"), 60);
    lcm_pdf_add_view(document, lcm_view_import(unit));
    lcm_pdf_add_grid(document, NULL, grid);
}

static LcmDocument *report_on_unit(LcmDb *db, const LcmLetterhead *letterhead, const char *lot_name,
                                   const char *serial, GError **error)
{
    g_autoptr(LcmLot) lot = lcm_lot_load(db, lot_name, error);
    const LcmPlace *place = lot ? lcm_lot_find_place(lot, serial) : NULL;

    if (place == NULL) {
        if (lot != NULL)
            lcm_fail(error, LCM_ERROR_INPUT, _("lot %s has no unit %s"), lot_name, serial);
        return NULL;
    }

    const LcmUnit *unit = place->unit;
    g_autofree char *title = g_strdup_printf(_("Unit report: %s"), serial);
    LcmDocument *document = lcm_lot_document_new(letterhead, title, lot);
    add_summary(document, lot, place);
    lcm_pdf_add_lot_line(document, lot);
    lcm_pdf_add_grid(document, _("Corrections"), lcm_tabulate_unit_corrections(lot, unit));
    add_findings(document, lot, unit);
    add_readings(document, lot, unit);
    for (unsigned i = 0; i < unit->record->runs->len; i++)
        lcm_pdf_add_run(document, unit->record->runs->pdata[i], lot->terms->spec->profile);
    lcm_pdf_keep_room_to_sign(document);
    add_answers(document, lot, unit);
    lcm_pdf_add_signatures(document);
    return document;
}

static LcmSpec *load_spec(LcmDb *db, const LcmRun *run, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    g_autoptr(LcmSpec) spec = lcm_documents_load_spec(db, run->profile_id, run->criteria_id, error);

    return spec != NULL && lcm_db_commit(transaction, error) ? g_steal_pointer(&spec) : NULL;
}

static LcmDocument *report_on_runs(LcmDb *db, const LcmLetterhead *letterhead, const char *serial,
                                   GError **error)
{
    g_autoptr(GPtrArray) runs = lcm_db_find_runs(db, serial, error);
    g_autofree char *title = g_strdup_printf(_("Unit report: %s"), serial);
    bool simulated = false;

    if (runs == NULL || runs->len == 0) {
        if (runs != NULL)
            lcm_fail(error, LCM_ERROR_INPUT, _("there is no record of the serial %s"), serial);
        return NULL;
    }
    for (unsigned i = 0; i < runs->len; i++)
        simulated |= ((const LcmRun *)runs->pdata[i])->simulated;

    const LcmRun *last = runs->pdata[runs->len - 1];
    const LcmVerdict verdict = lcm_run_get_verdict(last);
    LcmView *view = lcm_view_new(_(lcm_verdict_names[verdict]), lcm_tone_of_verdict(verdict));
    g_autoptr(LcmDocument) document =
        lcm_document_new(letterhead, &(LcmHeading){title, last->part, simulated, NULL});
    lcm_pdf_add_verdict(document, view->tone, view->word,
                        _("By its latest automatic test. It is in no lot, so nobody has been asked "
                          "about its glass."));
    lcm_view_add_fact(view, _("Serial"), serial);
    lcm_pdf_add_view(document, view);
    lcm_pdf_keep_room_to_sign(document);
    for (unsigned i = 0; i < runs->len; i++) {
        const LcmRun *run = runs->pdata[i];
        g_autoptr(LcmSpec) spec = load_spec(db, run, error);

        if (spec == NULL)
            return NULL;
        lcm_pdf_add_run(document, run, spec->profile);
    }
    lcm_pdf_add_signatures(document);
    return g_steal_pointer(&document);
}

static void refuse_several(const GPtrArray *lots, const char *serial, GError **error)
{
    g_autoptr(GString) names = g_string_new(NULL);

    for (unsigned i = 0; i < lots->len; i++)
        g_string_append_printf(names, "%s%s", i > 0 ? ", " : "",
                               ((const LcmLotRecord *)lots->pdata[i])->name);
    lcm_fail(error, LCM_ERROR_INPUT,
             _("the serial %s is in several lots; give --lot with one of: %s"), serial, names->str);
}

LcmDocument *lcm_unit_report_new(LcmDb *db, const LcmLetterhead *letterhead,
                                 const LcmReportRequest *request, GError **error)
{
    const char *serial = request->serial;

    if (request->lot != NULL)
        return report_on_unit(db, letterhead, request->lot, serial, error);

    g_autoptr(GPtrArray) lots = lcm_db_list_lots(db, &(LcmLotFilter){.serial = serial}, error);
    if (lots == NULL)
        return NULL;
    if (lots->len == 0)
        return report_on_runs(db, letterhead, serial, error);
    if (lots->len == 1)
        return report_on_unit(db, letterhead, ((const LcmLotRecord *)lots->pdata[0])->name, serial,
                              error);
    refuse_several(lots, serial, error);
    return NULL;
}
