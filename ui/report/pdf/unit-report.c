/* All that is recorded of one serial: in its lot, or in runs outside any. */
#include <glib/gi18n.h>

#include "db/queries/lot-queries.h"
#include "db/queries/run-queries.h"
#include "fixtures/base/error.h"
#include "station/bench/specs.h"
#include "station/common/days.h"
#include "station/lots/units/finding-history.h"
#include "ui/report/pdf/layout/glass-map.h"
#include "ui/report/pdf/readings-section.h"
#include "ui/report/pdf/reports.h"
#include "ui/report/pdf/run-section.h"
#include "ui/report/pdf/touch-section.h"

enum {
    MAP_HEIGHT = 190,
};

static void add_summary(LcmDocument *document, const LcmLot *lot, const LcmPlace *place)
{
    const LcmUnit *unit = place->unit;
    const LcmNumberText position = lcm_count_format(place->position);
    const char *class_name = lcm_lot_get_counted_class(lot, place);
    g_autoptr(GPtrArray) lacks = lcm_unit_describe_lacks(unit, lot->terms);
    const LcmFact facts[] = {
        {_("Serial"), unit->record->serial},
        {_("Module"), lot->record->part},
        {_("Lot"), lot->record->name},
        {_("Lot's verdict"), _(lcm_lot_verdict_names[lot->standing.verdict])},
        {_("Supplier"), lot->record->supplier},
        {_("Arrived"), lot->record->arrived},
        {_("Place in sample"), unit->in_lot ? position.text : NULL},
        {_("Counted as"), class_name ? _(class_name) : NULL},
    };
    const char *const explanations[] = {
        [LCM_VERDICT_INCOMPLETE] = _("Its inspection is not finished."),
        [LCM_VERDICT_PASS] = _("It passed the automatic test and every check."),
        [LCM_VERDICT_NG] = _("It fails the clauses below."),
    };

    lcm_pdf_add_verdict(
        document, lcm_ink_of_verdict(unit->verdict), _(lcm_verdict_names[unit->verdict]),
        unit->in_lot ? explanations[unit->verdict]
                     : _("All its records are voided, and it has left the sample."));
    for (unsigned i = 0; i < unit->failures->len; i++) {
        g_autofree char *text = lcm_failure_describe(lcm_unit_get_failure(unit, i));
        lcm_document_add_text(document, LCM_STYLE_STRONG, text);
    }
    for (unsigned i = 0; i < lacks->len; i++)
        lcm_document_add_text(document, LCM_STYLE_BODY, lacks->pdata[i]);
    lcm_pdf_add_facts(document, facts, G_N_ELEMENTS(facts));
}

static char *describe_fate(const LcmFindingView *view)
{
    const LcmLoggedFinding *logged = view->logged;
    const LcmSignoff *signoff =
        lcm_signoff_is_given(&logged->withdrawn) ? &logged->withdrawn : &logged->ruled;
    g_autofree char *decision = lcm_signoff_describe(signoff);
    GString *text = g_string_new(NULL);

    if (view->reason != NULL)
        g_string_printf(text, "%s: %s", view->reason->clause->number, view->reason->text);
    if (decision != NULL)
        g_string_append_printf(text, "%s%s", text->len > 0 ? "\n" : "", decision);
    return g_string_free(text, FALSE);
}

static void add_findings(LcmDocument *document, const LcmLot *lot, const LcmUnit *unit)
{
    static const LcmPdfColumn columns[] = {
        {N_("No."), 6, LCM_ALIGN_RIGHT},
        {N_("Finding and note"), 43, LCM_ALIGN_LEFT},
        {N_("Judged"), 14, LCM_ALIGN_LEFT},
        {N_("Why"), 37, LCM_ALIGN_LEFT},
    };
    static const LcmInk inks[] = {LCM_INK_GOOD, LCM_INK_WARNING, LCM_INK_BAD, LCM_INK_SOFT,
                                  LCM_INK_SOFT};
    g_autoptr(GArray) views = lcm_unit_view_findings(unit, lot->terms);

    lcm_document_add_heading(document, _("Findings"), views->len > 0 ? MAP_HEIGHT : 15);
    if (views->len == 0) {
        lcm_document_add_text(document, LCM_STYLE_BODY, _("None has been recorded."));
        return;
    }

    const LcmGlassMap map =
        lcm_glass_map_add(document, MAP_HEIGHT, &lot->terms->spec->profile->glass);
    for (unsigned i = 0; i < views->len; i++) {
        const LcmFindingView *view = &g_array_index(views, LcmFindingView, i);
        if (view->reason != NULL)
            lcm_glass_map_mark_finding(&map, &view->logged->finding, view->reason->judged,
                                       lcm_count_format(i + 1).text);
    }

    g_autoptr(LcmPdfTable) table = lcm_pdf_table_new(document, columns, G_N_ELEMENTS(columns));
    for (unsigned i = 0; i < views->len; i++) {
        const LcmFindingView *view = &g_array_index(views, LcmFindingView, i);
        const LcmFinding *finding = &view->logged->finding;
        g_autofree char *name = lcm_finding_describe(lot->terms->spec, finding);
        g_autofree char *text = g_strjoin("\n", name, finding->note, NULL);
        g_autofree char *fate = describe_fate(view);

        lcm_pdf_table_print(table, "%u", i + 1);
        lcm_pdf_table_add(table, text);
        lcm_pdf_table_add_inked(table, inks[view->state], _(lcm_finding_state_names[view->state]));
        lcm_pdf_table_add(table, fate);
    }
}

/* Who gave the answer that is in force, and when. */
static char *describe_source(const LcmUnit *unit, const LcmCheck *check)
{
    for (unsigned i = unit->record->answers->len; i-- > 0;) {
        const LcmAnswer *answer = &g_array_index(unit->record->answers, LcmAnswer, i);
        if (g_str_equal(answer->check, check->name))
            return lcm_signoff_describe(&answer->signoff);
    }
    return unit->listing ? g_strdup(_("by the imported findings")) : NULL;
}

/* An imported row says that a check was gone through, not how it came out. */
static void add_answer(LcmPdfTable *table, const LcmUnit *unit, LcmAnswerKind kind)
{
    static const LcmInk inks[] = {LCM_INK_SOFT, LCM_INK_GOOD, LCM_INK_BAD, LCM_INK_WARNING};
    const char *const words[] = {_("not answered"), _("Pass"), _("NG"), _("miscounted")};

    if (kind == LCM_ANSWER_PASS && unit->listing != NULL && unit->verdict == LCM_VERDICT_NG)
        lcm_pdf_table_add(table, _("gone through"));
    else
        lcm_pdf_table_add_inked(table, inks[kind], words[kind]);
}

static void add_answers(LcmDocument *document, const LcmLot *lot, const LcmUnit *unit)
{
    static const LcmPdfColumn columns[] = {
        {N_("Check"), 40, LCM_ALIGN_LEFT},
        {N_("Answer"), 16, LCM_ALIGN_LEFT},
        {N_("Given"), 44, LCM_ALIGN_LEFT},
    };

    lcm_document_add_heading(document, _("Answers"), 60);
    if (unit->listing != NULL) {
        g_autofree char *signoff = lcm_signoff_describe(&unit->listing->signoff);

        lcm_document_print(document, LCM_STYLE_NOTE, _("Findings imported from %s, %s"),
                           unit->listing->file, signoff);
        if (unit->listing->note != NULL)
            lcm_document_add_text(document, LCM_STYLE_BODY, unit->listing->note);
    }

    g_autoptr(LcmPdfTable) table = lcm_pdf_table_new(document, columns, G_N_ELEMENTS(columns));
    for (unsigned i = 0; i < lot->terms->checks->len; i++) {
        const LcmCheck *check = lcm_terms_get_check(lot->terms, i);
        const LcmAnswerKind kind = unit->answers[i];
        g_autofree char *name = lcm_check_describe(check);
        g_autofree char *source = kind == LCM_ANSWER_NONE ? NULL : describe_source(unit, check);

        lcm_pdf_table_add(table, name);
        add_answer(table, unit, kind);
        lcm_pdf_table_add(table, source);
    }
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
    add_findings(document, lot, unit);
    lcm_pdf_add_unit_readings(document, unit, lot->terms);
    for (unsigned i = 0; i < unit->record->runs->len; i++) {
        lcm_pdf_add_run(document, unit->record->runs->pdata[i], lot->terms->spec->profile);
        lcm_pdf_add_touches(document, unit->record->runs->pdata[i], lot->terms->spec->profile);
    }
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
    g_autoptr(LcmDocument) document =
        lcm_document_new(letterhead, &(LcmHeading){title, last->part, simulated, NULL});
    lcm_pdf_add_verdict(document, lcm_ink_of_verdict(verdict), _(lcm_verdict_names[verdict]),
                        _("By its latest automatic test. It is in no lot, so nobody has been asked "
                          "about its glass."));
    lcm_pdf_add_facts(document, &(LcmFact){_("Serial"), serial}, 1);
    for (unsigned i = 0; i < runs->len; i++) {
        const LcmRun *run = runs->pdata[i];
        g_autoptr(LcmSpec) spec = load_spec(db, run, error);

        if (spec == NULL)
            return NULL;
        lcm_pdf_add_run(document, run, spec->profile);
        lcm_pdf_add_touches(document, run, spec->profile);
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
