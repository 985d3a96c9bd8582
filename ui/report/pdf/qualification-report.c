/* A reliability test's record, or all of a lot's: each sample before beside after. */
#include <glib/gi18n.h>
#include <math.h>

#include "fixtures/base/error.h"
#include "station/common/days.h"
#include "station/spec/measurement.h"
#include "ui/report/pdf/reports.h"
#include "ui/report/views/qualification-views.h"

#define DASH "–"

static void add_summary(LcmDocument *document, const LcmQualification *qualification)
{
    const LcmQualificationRecord *record = qualification->record;
    const LcmExposure *exposure = &qualification->exposure;
    g_autofree char *counts = g_strdup_printf(
        _("%s. Samples: %u passed, %u NG, %u incomplete."), _(qualification->test->title),
        lcm_qualification_count(qualification, LCM_VERDICT_PASS),
        lcm_qualification_count(qualification, LCM_VERDICT_NG),
        lcm_qualification_count(qualification, LCM_VERDICT_INCOMPLETE));
    LcmView *view = lcm_view_qualification(qualification);

    lcm_pdf_add_verdict(document, view->tone, view->word, counts);
    lcm_view_add_fact(view, _("Qualification"), record->name);
    lcm_view_add_fact(view, _("Module"), record->part);
    lcm_view_add_fact(view, _("Lot"), record->lot);
    lcm_view_add_signoff(view, C_("qualification", "Opened"), &qualification->opening->signoff);
    lcm_view_add_fact(view, _("Exposed from"),
                      lcm_view_keep(view, lcm_moment_format(exposure->start_us)));
    lcm_view_add_fact(view, _("Exposed until"),
                      lcm_view_keep(view, lcm_moment_format(exposure->end_us)));
    lcm_pdf_add_view(document, view);
}

/* `applied` is NULL while it is not known. */
static void add_comparison(LcmGrid *grid, const char *title, const char *asked, const char *applied,
                           LcmMatch match)
{
    static const LcmTone tones[] = {LCM_TONE_GOOD, LCM_TONE_BAD, LCM_TONE_WARNING, LCM_TONE_BAD};

    lcm_grid_add(grid, title);
    lcm_grid_add(grid, asked);
    lcm_grid_add(grid, applied ? applied : DASH);
    lcm_grid_add_toned(grid, tones[match], applied ? _(lcm_match_names[match]) : NULL);
}

/* Until the first of the runs that count. */
static char *describe_recovery(const LcmQualification *qualification)
{
    int64_t first_us = LCM_NEVER;

    for (unsigned i = 0; i < qualification->samples->len; i++) {
        const LcmRun *run = ((const LcmSample *)qualification->samples->pdata[i])->after.run;

        if (run != NULL &&
            lcm_exposure_get_run_phase(&qualification->exposure, run) == LCM_PHASE_AFTER)
            first_us = MIN(first_us, lcm_moment_from_stored(run->started_at));
    }
    return first_us == LCM_NEVER ? NULL
                                 : lcm_span_format(first_us - qualification->exposure.end_us);
}

static void add_spans(LcmGrid *grid, const LcmQualification *qualification)
{
    const LcmExposure *exposure = &qualification->exposure;
    const GTimeSpan duration =
        lcm_reliability_get_duration(qualification->test, qualification->test->asked);
    const GTimeSpan recovery = lcm_reliability_get_recovery(qualification->test);
    g_autofree char *duration_text = lcm_span_format(duration);
    g_autofree char *recovery_text = lcm_span_format(recovery);
    g_autofree char *lasted =
        exposure->end ? lcm_span_format(exposure->end_us - exposure->start_us) : NULL;
    g_autofree char *rested = describe_recovery(qualification);

    if (duration > 0)
        add_comparison(grid, _("Duration"), duration_text, lasted, exposure->duration);
    if (recovery > 0)
        add_comparison(grid, _("Recovery"), recovery_text, rested, LCM_MATCH_MET);
}

static void add_conditions(LcmDocument *document, const LcmQualification *qualification)
{
    static const LcmGridColumn columns[] = {
        {N_("Condition"), 34, LCM_ALIGN_LEFT},
        {N_("Asked"), 24, LCM_ALIGN_LEFT},
        {N_("Applied"), 24, LCM_ALIGN_LEFT},
        {N_("Outcome"), 18, LCM_ALIGN_LEFT},
    };
    const LcmDecimal *asked = qualification->test->asked;
    const LcmDecimal *applied = qualification->exposure.applied;
    LcmGrid *grid = lcm_grid_new(columns, G_N_ELEMENTS(columns));

    for (LcmTestCondition i = 0; i < LCM_N_CONDITIONS; i++) {
        if (asked[i] == LCM_DECIMAL_NONE)
            continue;

        g_autofree char *asked_text = lcm_condition_format(i, asked[i]);
        g_autofree char *applied_text =
            applied[i] == LCM_DECIMAL_NONE ? NULL : lcm_condition_format(i, applied[i]);
        add_comparison(grid, lcm_condition_get_title(i), asked_text, applied_text,
                       lcm_condition_compare(i, asked[i], applied[i]));
    }
    add_spans(grid, qualification);
    lcm_pdf_add_grid(document, _("Exposure"), grid);
}

static void add_run(LcmGrid *grid, const LcmRun *run)
{
    if (run == NULL) {
        lcm_grid_add_toned(grid, LCM_TONE_PLAIN, _("no run that counts"));
        return;
    }

    const LcmOutcome outcome =
        lcm_signoff_is_given(&run->confirmed) ? LCM_OUTCOME_NG : run->outcome;
    g_autofree char *time = lcm_format_time(run->started_at);
    g_autofree char *title =
        g_strdup_printf(_("Run %u: %s"), (unsigned)run->id, _(lcm_outcome_names[outcome]));
    g_autofree char *text = g_strjoin("\n", title, time, NULL);
    lcm_grid_add_toned(grid, lcm_tone_of_outcome(outcome), text);
}

static const LcmStep *find_step(const LcmRun *run, const char *name)
{
    for (unsigned i = 0; run != NULL && i < run->steps->len; i++)
        if (g_str_equal(lcm_run_get_step(run, i)->name, name))
            return lcm_run_get_step(run, i);
    return NULL;
}

static void add_step(LcmGrid *grid, const LcmSample *sample, const char *name)
{
    const LcmStep *steps[] = {find_step(sample->before.run, name),
                              find_step(sample->after.run, name)};

    lcm_grid_add(grid, _(name));
    for (size_t i = 0; i < G_N_ELEMENTS(steps); i++)
        if (steps[i] != NULL)
            lcm_grid_add_toned(grid, lcm_tone_of_outcome(steps[i]->outcome),
                               _(lcm_outcome_names[steps[i]->outcome]));
        else
            lcm_grid_add(grid, DASH);
    lcm_grid_add(grid, NULL);
}

static void add_reading(LcmGrid *grid, const LcmMeasurement *measurement)
{
    if (measurement == NULL || isnan(measurement->value)) {
        lcm_grid_add_toned(grid, LCM_TONE_PLAIN, measurement ? _("not measured") : DASH);
        return;
    }

    g_autofree char *text = lcm_measurement_describe_value(measurement);
    if (measurement->outcome >= LCM_READING_WARNING)
        lcm_grid_take(grid, g_strdup_printf("%s, %s", text,
                                            _(lcm_reading_outcome_names[measurement->outcome])));
    else
        lcm_grid_add(grid, text);
}

static void add_change(LcmGrid *grid, const LcmMeasurement *before, const LcmMeasurement *after)
{
    if (before == NULL || after == NULL || isnan(after->value - before->value)) {
        lcm_grid_add(grid, DASH);
        return;
    }

    const double change = after->value - before->value;
    const char *sign = change > 0 ? "+" : "";
    const double percent = round(1000 * change / fabs(before->value)) / 10;
    GString *text = g_string_new(sign);
    g_string_append_printf(text, "%s %s", lcm_number_format(change).text, after->unit);
    if (isfinite(percent))
        g_string_append_printf(text, " (%s%s%%)", sign, lcm_number_format(percent).text);
    lcm_grid_take(grid, g_string_free(text, FALSE));
}

static void add_measurement(LcmGrid *grid, const LcmProfile *profile, const LcmSample *sample,
                            const LcmMeasurement *either)
{
    const LcmMeasurement *before = lcm_run_find_twin(sample->before.run, either->name);
    const LcmMeasurement *after = lcm_run_find_twin(sample->after.run, either->name);
    g_autofree char *limits = lcm_measurement_describe_limits(either, profile);
    const char *title = _(lcm_measurement_get_title(either, profile));

    if (*limits != '\0')
        lcm_grid_take(grid, g_strdup_printf("%s (%s)", title, limits));
    else
        lcm_grid_add(grid, title);
    add_reading(grid, before);
    add_reading(grid, after);
    add_change(grid, before, after);
}

/* All that either run has: the two may have been made on different fixtures. */
static void add_runs(LcmGrid *grid, const LcmProfile *profile, const LcmSample *sample)
{
    const LcmRun *before = sample->before.run;
    const LcmRun *after = sample->after.run;

    lcm_grid_add(grid, _("Automatic test"));
    add_run(grid, before);
    add_run(grid, after);
    lcm_grid_add(grid, NULL);
    for (unsigned i = 0; before != NULL && i < before->steps->len; i++)
        add_step(grid, sample, lcm_run_get_step(before, i)->name);
    for (unsigned i = 0; after != NULL && i < after->steps->len; i++)
        if (find_step(before, lcm_run_get_step(after, i)->name) == NULL)
            add_step(grid, sample, lcm_run_get_step(after, i)->name);
    for (unsigned i = 0; before != NULL && i < before->measurements->len; i++)
        add_measurement(grid, profile, sample, lcm_run_get_measurement(before, i));
    for (unsigned i = 0; after != NULL && i < after->measurements->len; i++)
        if (lcm_run_find_twin(before, lcm_run_get_measurement(after, i)->name) == NULL)
            add_measurement(grid, profile, sample, lcm_run_get_measurement(after, i));
}

static void add_findings(LcmGrid *grid, const LcmSpec *spec, const LcmSide *side)
{
    const char *const words[] = {_("within limits"), _("waits for a ruling"), _("NG")};
    g_autoptr(GString) text = g_string_new(side->findings->len > 0 ? NULL : _("nothing found"));

    for (unsigned i = 0; i < side->findings->len; i++) {
        const LcmFinding *finding = &g_array_index(side->findings, LcmFinding, i);
        const LcmReason *reason = lcm_reasons_find(side->reasons, i);
        g_autofree char *name = lcm_finding_describe(spec, finding);

        g_string_append_printf(text, "%s%s (%s: %s)", i > 0 ? "\n" : "", name,
                               reason->clause->number, words[reason->judged]);
        if (finding->note != NULL)
            g_string_append_printf(text, ": %s", finding->note);
    }
    if (side->inspection != NULL)
        lcm_grid_add(grid, text->str);
    else
        lcm_grid_add_toned(grid, LCM_TONE_PLAIN, _("not inspected"));
}

static void add_sample(LcmDocument *document, const LcmSpec *spec, const LcmSample *sample)
{
    static const LcmGridColumn columns[] = {
        {N_("Item"), 34, LCM_ALIGN_LEFT},
        {N_("Before"), 23, LCM_ALIGN_LEFT},
        {N_("After"), 23, LCM_ALIGN_LEFT},
        {N_("Change"), 20, LCM_ALIGN_LEFT},
    };
    LcmView *view = lcm_view_sample(sample);

    lcm_document_add_heading(
        document, lcm_view_format(view, _("Sample %s: %s"), view->title, view->word), 150);
    lcm_pdf_add_view(document, view);

    LcmGrid *grid = lcm_grid_new(columns, G_N_ELEMENTS(columns));
    add_runs(grid, spec->profile, sample);
    lcm_grid_add(grid, _("Findings"));
    add_findings(grid, spec, &sample->before);
    add_findings(grid, spec, &sample->after);
    lcm_pdf_add_grid(document, NULL, grid);
}

static void add_log(LcmDocument *document, const LcmQualification *qualification)
{
    static const LcmGridColumn columns[] = {
        {N_("No."), 6, LCM_ALIGN_RIGHT},
        {N_("Entry"), 40, LCM_ALIGN_LEFT},
        {N_("Entered"), 31, LCM_ALIGN_LEFT},
        {N_("Voided"), 23, LCM_ALIGN_LEFT},
    };
    LcmGrid *grid = lcm_grid_new(columns, G_N_ELEMENTS(columns));

    for (unsigned i = 0; i < qualification->record->entries->len; i++) {
        const LcmEntry *entry = lcm_qualification_record_get_entry(qualification->record, i);

        lcm_grid_add_count(grid, entry->number);
        lcm_grid_take(grid, lcm_entry_describe(qualification, entry));
        lcm_grid_take(grid, lcm_signoff_describe(&entry->signoff));
        lcm_grid_take(grid,
                      lcm_signoff_describe(entry->run ? &entry->run->voided : &entry->voided));
    }
    lcm_pdf_add_grid(document, _("Record"), grid);
}

static void add_qualification(LcmDocument *document, const LcmQualification *qualification)
{
    add_summary(document, qualification);
    add_conditions(document, qualification);
    lcm_pdf_add_view(document, lcm_view_reliability(qualification->test));
    for (unsigned i = 0; i < qualification->samples->len; i++)
        add_sample(document, qualification->spec, qualification->samples->pdata[i]);
    lcm_pdf_keep_room_to_sign(document);
    add_log(document, qualification);
    lcm_pdf_add_signatures(document);
}

static LcmDocument *begin(const LcmLetterhead *letterhead, const char *title,
                          const LcmQualification *first, bool is_final)
{
    const LcmHeading heading = {
        .title = title,
        .subject = first->record->part,
        .simulated = first->record->simulated,
        .caveat = is_final ? NULL : _("A qualification is incomplete, so this is not final"),
    };

    return lcm_document_new(letterhead, &heading);
}

static LcmDocument *report_on_lot(LcmDb *db, const LcmLetterhead *letterhead, const char *name,
                                  GError **error)
{
    g_autoptr(LcmLot) lot = lcm_lot_load(db, name, error);
    g_autoptr(GPtrArray) all = lot ? lcm_qualifications_load(db, lot->record->id, error) : NULL;
    g_autofree char *title = g_strdup_printf(_("Qualifications of lot %s"), name);
    bool is_final = true;

    if (all == NULL || all->len == 0) {
        if (all != NULL)
            lcm_fail(error, LCM_ERROR_INPUT, _("lot %s has no qualifications"), name);
        return NULL;
    }
    for (unsigned i = 0; i < all->len; i++)
        is_final &=
            lcm_qualification_is_final(all->pdata[i]) || lcm_qualification_is_voided(all->pdata[i]);

    LcmDocument *document = begin(letterhead, title, all->pdata[0], is_final);
    lcm_pdf_add_lot_line(document, lot);
    for (unsigned i = 0; i < all->len; i++) {
        if (i > 0)
            lcm_document_break_page(document);
        add_qualification(document, all->pdata[i]);
    }
    return document;
}

LcmDocument *lcm_qualification_report_new(LcmDb *db, const LcmLetterhead *letterhead,
                                          const LcmReportRequest *request, GError **error)
{
    if ((request->qualification == NULL) == (request->lot == NULL)) {
        lcm_fail(error, LCM_ERROR_INPUT, _("name either a qualification or a lot"));
        return NULL;
    }
    if (request->lot != NULL)
        return report_on_lot(db, letterhead, request->lot, error);

    g_autoptr(LcmQualification) qualification =
        lcm_qualification_load(db, request->qualification, error);
    if (qualification == NULL)
        return NULL;

    g_autofree char *title = g_strdup_printf(_("Qualification report: %s"), request->qualification);
    LcmDocument *document =
        begin(letterhead, title, qualification, lcm_qualification_is_final(qualification));
    add_qualification(document, qualification);
    return document;
}
