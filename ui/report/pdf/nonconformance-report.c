/* The paper that goes to the supplier: what was found in a lot, what becomes of the lot, and what
 * is asked in return. */
#include <glib/gi18n.h>

#include "fixtures/base/error.h"
#include "station/feedback/concerns.h"
#include "station/lots/disposition.h"
#include "station/lots/rohs.h"
#include "station/lots/series.h"
#include "ui/report/pdf/lot-report.h"
#include "ui/report/pdf/reports.h"
#include "ui/report/views/events.h"

enum {
    CAPTION_HEIGHT = 14,
    LINE_HEIGHT = 19, /* for handwriting */
    N_LINES = 4,
    WRITING_HEIGHT = CAPTION_HEIGHT + N_LINES * LINE_HEIGHT + 4,
    REPLY_HEIGHT = 100,
};

static bool fails_rohs(const LcmLot *lot)
{
    g_autoptr(GArray) views = lcm_lot_view_rohs(lot);

    for (unsigned i = 0; i < views->len; i++)
        if (g_array_index(views, LcmRohsView, i).outcome == LCM_READING_NG)
            return true;
    return false;
}

/* The sizes and places of the findings that fail the clause. */
static void add_findings(LcmView *view, const LcmSpec *spec, const LcmUnit *unit,
                         const LcmClause *clause)
{
    for (unsigned i = 0; i < unit->findings->len; i++) {
        const LcmFinding *finding = lcm_unit_get_finding(unit, i);
        const LcmReason *reason = lcm_reasons_find(unit->reasons, i);

        if (reason->clause != clause || reason->judged != LCM_JUDGED_NG)
            continue;
        if (!clause->is_yes_no)
            lcm_view_add_fact(view, _("Measured"),
                              lcm_view_keep(view, lcm_finding_describe(spec, finding)));
        lcm_view_add_fact(view, _("Note"), finding->note);
    }
}

static void add_calibrations(LcmView *view, const LcmSpec *spec, const LcmUnit *unit,
                             const LcmClause *clause)
{
    for (unsigned i = 0; i < unit->logged_readings->len; i++) {
        const LcmLoggedReading *logged = unit->logged_readings->pdata[i];
        const LcmLimit *limit = lcm_profile_find_limit(spec->profile, logged->name);

        if (limit != NULL && g_strcmp0(limit->clause, clause->number) == 0 &&
            lcm_limit_judge(limit, lcm_decimal_to_double(logged->value_millionths)) ==
                LCM_READING_NG)
            lcm_view_add_line(view, LCM_TONE_WARNING,
                              lcm_view_keep(view, lcm_reading_describe_overdue(logged)));
    }
}

/* Its word says how sure the failure is. One that a person found needs no proof of the fixture. */
static LcmView *view_evidence(const LcmLot *lot, const LcmPlace *place, const LcmClause *clause)
{
    static const LcmStamp grounds[] = {
        [LCM_SUSPICION_NONE] = {N_("Automatic test"), LCM_TONE_PLAIN},
        [LCM_SUSPICION_CONFIRMED] = {N_("Automatic test, confirmed by a reference module"),
                                     LCM_TONE_PLAIN},
        [LCM_SUSPICION_UNCONFIRMED] =
            {N_("Automatic test, unconfirmed: the fixture is not ruled out"), LCM_TONE_WARNING},
        [LCM_SUSPICION_REFUTED] = {N_("Automatic test, in doubt: the reference module failed too"),
                                   LCM_TONE_WARNING},
    };
    const LcmUnit *unit = place->unit;
    LcmView *view = lcm_view_new(C_("found by", "Inspection"), LCM_TONE_PLAIN);
    const LcmRun *surest = NULL;

    view->title = unit->record->serial;
    for (unsigned i = 0; i < unit->failures->len; i++) {
        const LcmFailure *failure = lcm_unit_get_failure(unit, i);

        if (failure->clause != clause)
            continue;
        if (failure->run == NULL) {
            lcm_view_add_line(view, LCM_TONE_PLAIN, failure->text);
            continue;
        }
        lcm_view_add_fact(view, lcm_view_format(view, _("Run %u"), (unsigned)failure->run->id),
                          failure->text);
        if (surest == NULL || failure->run->suspicion < surest->suspicion)
            surest = failure->run;
    }
    if (surest != NULL) {
        view->word = _(grounds[surest->suspicion].word);
        view->tone = grounds[surest->suspicion].tone;
        lcm_view_add_signoff(view, _("Upheld"), &surest->upheld);
    }
    add_findings(view, lot->terms->spec, unit, clause);
    add_calibrations(view, lot->terms->spec, unit, clause);
    if (place->position >
        lcm_lot_record_get_plan(lot->record, clause->class_index)->plan.sample_size)
        lcm_view_add_aside(view, _("It is outside its class's sample, and is not counted."));
    return view;
}

static void add_clause(LcmDocument *document, const LcmLot *lot, const LcmTally *tally)
{
    static const LcmGridColumn columns[] = {
        {N_("Serial"), 18, LCM_ALIGN_LEFT},
        {N_("Found by"), 27, LCM_ALIGN_LEFT},
        {N_("Evidence"), 55, LCM_ALIGN_LEFT},
    };
    const LcmClause *clause = tally->clause;
    LcmGrid *grid = lcm_grid_new(columns, G_N_ELEMENTS(columns));

    for (unsigned i = 0; i < lot->places->len; i++)
        if (lcm_unit_fails(lcm_lot_get_place(lot, i)->unit, clause))
            lcm_grid_add_view(grid, view_evidence(lot, lcm_lot_get_place(lot, i), clause));
    lcm_document_need(document, 70);
    lcm_document_print(
        document, LCM_STYLE_STRONG,
        ngettext("Clause %s, %s, on %u unit: %s", "Clause %s, %s, on %u units: %s", tally->n_units),
        clause->number, _(lot->terms->spec->criteria->classes[clause->class_index].name),
        tally->n_units, _(clause->text));
    lcm_pdf_add_grid(document, NULL, grid);
}

static void add_room_to_write(LcmDocument *document, const char *caption)
{
    const LcmBox box = lcm_document_take(document, WRITING_HEIGHT);

    lcm_document_label(document, (LcmBox){box.x, box.y + 2, box.width, CAPTION_HEIGHT},
                       LCM_STYLE_STRONG, caption);
    for (unsigned i = 1; i <= N_LINES; i++)
        lcm_document_rule(document, box.x, box.y + CAPTION_HEIGHT + i * LINE_HEIGHT, box.width,
                          LCM_INK_RULE);
}

static void add_reply(LcmDocument *document, const LcmLotRecord *record)
{
    const GArray *requests = record->requests;
    const bool has_reply = requests->len > 0 && lcm_lot_find_open_request(record) == NULL;

    lcm_document_add_heading(document, _("Cause and corrective action"),
                             has_reply ? REPLY_HEIGHT : 2 * WRITING_HEIGHT);
    if (requests->len == 0)
        lcm_document_add_text(document, LCM_STYLE_BODY, _("No day has been set for the reply."));
    lcm_pdf_add_grid(document, NULL, lcm_tabulate_requests(record));
    if (has_reply)
        return;
    add_room_to_write(document, _("Cause, to be filled in by the supplier"));
    add_room_to_write(document, _("Corrective action, and the day from which it applies"));
}

static LcmDocument *lay_out(const LcmLetterhead *letterhead, const LcmLot *lot,
                            const GPtrArray *concerns, const GArray *tallies)
{
    const char *const captions[] = {_("Quality engineer's signature"), _("Supplier's signature"),
                                    _("Date")};
    LcmDocument *document = lcm_lot_document_new(letterhead, _("Nonconformance report"), lot);
    LcmGrid *corrections = lcm_tabulate_corrections(lot, NULL);

    lcm_lot_report_add_summary(document, lot, concerns, lcm_grid_count_rows(corrections));
    if (tallies->len > 0)
        lcm_document_add_heading(document, _("What was found"), 70);
    for (unsigned i = 0; i < tallies->len; i++)
        add_clause(document, lot, &g_array_index(tallies, LcmTally, i));
    if (fails_rohs(lot))
        lcm_lot_report_add_rohs(document, lot);
    lcm_pdf_add_grid(document, _("Corrections"), corrections);
    lcm_lot_report_add_disposition(document, lot);
    lcm_pdf_keep_room_to_sign(document);
    add_reply(document, lot->record);
    lcm_pdf_add_signature_lines(document, captions, G_N_ELEMENTS(captions));
    return document;
}

LcmDocument *lcm_nonconformance_report_new(LcmDb *db, const LcmLetterhead *letterhead,
                                           const LcmReportRequest *request, GError **error)
{
    g_autoptr(LcmLot) lot = lcm_lot_load(db, request->lot, error);
    g_autoptr(GPtrArray) concerns = lot ? lcm_lot_list_concerns(db, lot, error) : NULL;

    if (concerns == NULL)
        return NULL;

    g_autoptr(GArray) tallies = lcm_lot_tally_clauses(lot);
    if (tallies->len > 0 || concerns->len > 0 || fails_rohs(lot))
        return lay_out(letterhead, lot, concerns, tallies);
    lcm_fail(error, LCM_ERROR_INPUT,
             _("nothing in lot %s has failed, so there is no nonconformance to report"),
             lot->record->name);
    return NULL;
}
