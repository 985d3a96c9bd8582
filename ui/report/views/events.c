#include "ui/report/views/events.h"

#include <glib/gi18n.h>

#include "station/bench/diagnosis.h"
#include "station/common/days.h"
#include "station/lots/rohs.h"
#include "station/qualification/qualification.h"
#include "station/spec/measurement.h"

typedef struct {
    const char *serial; /* NULL if it is of the whole lot */
    LcmSignoff signoff;
    GString *text;
} Event;

/* The events so far, and the unit in hand. */
typedef struct {
    GArray *events;
    const LcmTerms *terms;
    const LcmUnitRecord *unit;
} Log;

static Log start_log(const LcmLot *lot)
{
    return (Log){g_array_new(FALSE, FALSE, sizeof(Event)), lot->terms, NULL};
}

/* Returns its text, to which lines can be added. */
G_GNUC_PRINTF(4, 5)
static GString *add_event(const Log *log, const char *serial, const LcmSignoff *signoff,
                          const char *format, ...)
{
    const Event event = {serial, *signoff, g_string_new(NULL)};
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *what = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    if (signoff->reason != NULL)
        g_string_printf(event.text, _("%s: %s"), what, signoff->reason);
    else
        g_string_assign(event.text, what);
    g_array_append_val(log->events, event);
    return event.text;
}

/* Takes over `what`. */
static void add_loss(GString *text, char *what)
{
    g_string_append_c(text, '\n');
    g_string_append_printf(text, _("No longer counts: %s"), what);
    g_free(what);
}

static void add_lost_ng(GString *text, const char *clause, const char *what)
{
    add_loss(text, g_strdup_printf(_("NG, clause %s: %s"), clause, what));
}

/* Those findings, and the NGs that they make among themselves. */
static void add_lost_findings(const Log *log, GString *text, const GArray *findings)
{
    const LcmFinding *all = (const void *)findings->data;
    g_autoptr(GPtrArray) reasons = lcm_judge(log->terms->spec, all, findings->len);

    for (unsigned i = 0; i < findings->len; i++)
        add_loss(text, lcm_finding_describe(log->terms->spec, &all[i]));
    for (unsigned i = 0; i < reasons->len; i++) {
        const LcmReason *reason = reasons->pdata[i];

        if (reason->judged == LCM_JUDGED_NG)
            add_lost_ng(text, reason->clause->number, reason->text);
    }
}

/* Those of this import, or with 0 those that were logged at the station after this run. */
static void collect_findings(const Log *log, int64_t listing_id, int64_t run_id, GArray *findings)
{
    for (unsigned i = 0; i < log->unit->findings->len; i++) {
        const LcmLoggedFinding *logged = &g_array_index(log->unit->findings, LcmLoggedFinding, i);

        if (logged->listing_id == listing_id && (listing_id != 0 || logged->run_id == run_id) &&
            !lcm_signoff_is_given(&logged->withdrawn))
            g_array_append_val(findings, logged->finding);
    }
}

static const LcmAnswer *get_answer(const Log *log, unsigned index)
{
    return &g_array_index(log->unit->answers, LcmAnswer, index);
}

/* The next answer to the same check within the same inspection; NULL if there is none. */
static const LcmAnswer *find_next_answer(const Log *log, unsigned index)
{
    const LcmAnswer *answer = get_answer(log, index);

    for (unsigned i = index + 1; i < log->unit->answers->len; i++)
        if (get_answer(log, i)->run_id == answer->run_id &&
            g_str_equal(get_answer(log, i)->check, answer->check))
            return get_answer(log, i);
    return NULL;
}

static char *name_check(const Log *log, const LcmAnswer *answer)
{
    for (unsigned i = 0; i < log->terms->checks->len; i++)
        if (g_str_equal(lcm_terms_get_check(log->terms, i)->name, answer->check))
            return lcm_check_describe(lcm_terms_get_check(log->terms, i));
    return g_strdup(answer->check);
}

/* A run takes with it all that was found at the station after it. */
static void add_void(const Log *log, const LcmRun *run)
{
    GString *text = add_event(log, run->serial, &run->voided, _("Run %u (%s) voided"),
                              (unsigned)run->id, _(lcm_outcome_names[run->outcome]));
    g_autoptr(GArray) findings = g_array_new(FALSE, FALSE, sizeof(LcmFinding));

    for (unsigned i = 0; run->outcome == LCM_OUTCOME_NG && i < run->diagnoses->len; i++) {
        const LcmDiagnosis *diagnosis = lcm_run_get_diagnosis(run, i);
        g_autofree char *what = lcm_diagnosis_translate(diagnosis);

        if (lcm_diagnosis_is_defect(diagnosis))
            add_lost_ng(text, diagnosis->clause, what);
    }
    for (unsigned i = 0; i < log->unit->answers->len; i++) {
        const LcmAnswer *answer = get_answer(log, i);

        if (answer->run_id == run->id && answer->kind == LCM_ANSWER_NG &&
            find_next_answer(log, i) == NULL) {
            g_autofree char *check = name_check(log, answer);
            add_lost_ng(text, answer->clause, check);
        }
    }
    if (lcm_run_has_failed_targets(run))
        add_loss(text, g_strdup_printf(_("Touch panel targets: %s"), _("NG")));
    collect_findings(log, 0, run->id, findings);
    add_lost_findings(log, text, findings);
}

static void add_runs(const Log *log)
{
    for (unsigned i = 0; i < log->unit->runs->len; i++) {
        const LcmRun *run = log->unit->runs->pdata[i];

        if (lcm_signoff_is_given(&run->confirmed))
            add_event(log, run->serial, &run->confirmed, _("No answer, confirmed as NG"));
        if (lcm_signoff_is_given(&run->upheld))
            add_event(log, run->serial, &run->upheld, _("Run %u upheld as NG"), (unsigned)run->id);
        if (lcm_signoff_is_given(&run->voided))
            add_void(log, run);
    }
}

static char *describe_answer(const LcmAnswer *answer)
{
    return answer->kind == LCM_ANSWER_NG ? g_strdup_printf(_("NG, clause %s"), answer->clause)
                                         : g_strdup(_(lcm_answer_names[answer->kind]));
}

/* Nobody gives a reason for an answer: what is stored there is the station's own note. */
static void add_answers(const Log *log)
{
    unsigned n_miscounts = 0; /* in a row */

    for (unsigned i = 0; i < log->unit->answers->len; i++) {
        const LcmAnswer *answer = get_answer(log, i);
        const LcmAnswer *next = find_next_answer(log, i);
        const bool is_miscount = answer->kind == LCM_ANSWER_MISCOUNT;

        n_miscounts = is_miscount && next != NULL ? n_miscounts + 1 : 0;
        if (next == NULL || (is_miscount && n_miscounts < LCM_MAX_MISCOUNTS) ||
            (next->kind == answer->kind && g_strcmp0(next->clause, answer->clause) == 0))
            continue;

        const LcmSignoff signoff = {next->signoff.by, NULL, next->signoff.at};
        g_autofree char *check = name_check(log, answer);
        g_autofree char *before = describe_answer(answer);
        g_autofree char *after = describe_answer(next);
        if (is_miscount)
            add_event(log, log->unit->serial, &signoff, _("Miscounted twice, and ruled %s"), after);
        else
            add_event(log, log->unit->serial, &signoff, _("Answer taken back (%s): was %s; now %s"),
                      check, before, after);
    }
}

/* The one that was stored as this one was withdrawn; NULL if there is none. */
static const LcmLoggedReading *find_correct_reading(const Log *log, unsigned index)
{
    const GArray *all = log->unit->readings;
    const LcmLoggedReading *wrong = &g_array_index(all, LcmLoggedReading, index);

    for (unsigned i = index + 1; i < all->len; i++) {
        const LcmLoggedReading *later = &g_array_index(all, LcmLoggedReading, i);

        if (g_str_equal(later->name, wrong->name) &&
            g_strcmp0(later->logged.by, wrong->withdrawn.by) == 0 &&
            g_strcmp0(later->logged.reason, wrong->withdrawn.reason) == 0)
            return later;
    }
    return NULL;
}

static char *describe_reading(const Log *log, const LcmLoggedReading *logged)
{
    const LcmProfile *profile = log->terms->spec->profile;
    const LcmMeasurement taken = lcm_measurement_from_logged(logged, profile);
    g_autofree char *value = lcm_measurement_describe_value(&taken);

    return g_strdup_printf("%s %s, %s", _(lcm_measurement_get_title(&taken, profile)), value,
                           _(lcm_reading_outcome_names[taken.outcome]));
}

static void add_readings(const Log *log)
{
    for (unsigned i = 0; i < log->unit->readings->len; i++) {
        const LcmLoggedReading *logged = &g_array_index(log->unit->readings, LcmLoggedReading, i);

        if (!lcm_signoff_is_given(&logged->withdrawn))
            continue;

        const LcmLoggedReading *correct = find_correct_reading(log, i);
        g_autofree char *before = describe_reading(log, logged);
        g_autofree char *after = correct ? describe_reading(log, correct) : NULL;
        if (correct != NULL)
            add_event(log, log->unit->serial, &logged->withdrawn,
                      _("Reading corrected (was %s; now %s)"), before, after);
        else
            add_event(log, log->unit->serial, &logged->withdrawn, _("Reading withdrawn (%s)"),
                      before);
    }
}

static const LcmListing *get_listing(const Log *log, unsigned index)
{
    return &g_array_index(log->unit->listings, LcmListing, index);
}

static const LcmListing *find_replacement(const Log *log, unsigned index)
{
    for (unsigned i = index + 1; i < log->unit->listings->len; i++)
        if (lcm_listing_supersedes(get_listing(log, i), get_listing(log, index)))
            return get_listing(log, i);
    return NULL;
}

static GString *add_import(const Log *log, const LcmListing *listing)
{
    if (!listing->answered)
        return add_event(log, log->unit->serial, &listing->signoff,
                         _("Imported findings taken back"));
    return add_event(log, log->unit->serial, &listing->signoff,
                     listing->scope == LCM_SUPERSEDES_REWORKED
                         ? _("Reworked, and inspected anew in %s")
                         : _("Imported findings replaced by %s"),
                     listing->file);
}

static void add_imports(const Log *log)
{
    for (unsigned i = 1; i < log->unit->listings->len; i++) {
        const LcmListing *listing = get_listing(log, i);
        g_autoptr(GArray) findings = g_array_new(FALSE, FALSE, sizeof(LcmFinding));

        for (unsigned j = 0; j < i; j++)
            if (find_replacement(log, j) == listing)
                collect_findings(log, get_listing(log, j)->id, 0, findings);
        if (findings->len == 0 &&
            (listing->signoff.reason == NULL || listing->scope == LCM_SUPERSEDES_NONE))
            continue;
        add_lost_findings(log, add_import(log, listing), findings);
    }
}

static void add_findings(const Log *log)
{
    for (unsigned i = 0; i < log->unit->findings->len; i++) {
        const LcmLoggedFinding *logged = &g_array_index(log->unit->findings, LcmLoggedFinding, i);

        if (!lcm_signoff_is_given(&logged->ruled) && !lcm_signoff_is_given(&logged->withdrawn))
            continue;

        g_autofree char *finding = lcm_finding_describe(log->terms->spec, &logged->finding);
        if (lcm_signoff_is_given(&logged->ruled))
            add_event(log, log->unit->serial, &logged->ruled,
                      logged->finding.ruling == LCM_RULING_NG ? _("Finding ruled NG (%s)")
                                                              : _("Finding ruled Pass (%s)"),
                      finding);
        if (lcm_signoff_is_given(&logged->withdrawn))
            add_event(log, log->unit->serial, &logged->withdrawn, _("Finding withdrawn (%s)"),
                      finding);
    }
}

static void add_unit(Log *log, const LcmUnit *unit)
{
    log->unit = unit->record;
    add_runs(log);
    add_answers(log);
    add_readings(log);
    add_imports(log);
    add_findings(log);
}

static void add_substance(const Log *log, const GArray *entries, const LcmLimit *limit)
{
    const LcmRohsEntry *earlier[LCM_N_ROHS_BASES] = {0};

    for (unsigned i = 0; i < entries->len; i++) {
        const LcmRohsEntry *entry = &g_array_index(entries, LcmRohsEntry, i);

        if (!g_str_equal(entry->substance, limit->name))
            continue;
        if (earlier[entry->basis] != NULL)
            add_loss(add_event(log, NULL, &entry->signoff, _("RoHS entry replaced (%s, %s)"),
                               _(limit->title), _(lcm_rohs_basis_names[entry->basis])),
                     lcm_rohs_describe(earlier[entry->basis]));
        earlier[entry->basis] = entry;
    }
}

static void add_resizes(const Log *log, const LcmLotRecord *record)
{
    int64_t before = record->opened_size;

    for (unsigned i = 0; i < record->resizes->len; i++) {
        const LcmResize *resize = &g_array_index(record->resizes, LcmResize, i);

        add_event(log, NULL, &resize->signoff, _("Resized from %u to %u units"), (unsigned)before,
                  (unsigned)resize->size);
        before = resize->size;
    }
}

static void add_qualification(const Log *log, const LcmQualification *qualification)
{
    for (unsigned i = 0; i < qualification->record->entries->len; i++) {
        const LcmEntry *entry = lcm_qualification_record_get_entry(qualification->record, i);
        const LcmSignoff *voided = entry->run ? &entry->run->voided : &entry->voided;

        if (lcm_signoff_is_given(voided))
            add_loss(add_event(log, entry->serial, voided, _("Entry %u of qualification %s voided"),
                               entry->number, qualification->record->name),
                     lcm_entry_describe(qualification, entry));
    }
}

static int compare_times(const void *a, const void *b)
{
    return g_strcmp0(((const Event *)a)->signoff.at, ((const Event *)b)->signoff.at);
}

/* Frees the log. */
static LcmGrid *tabulate(const Log *log)
{
    static const LcmGridColumn columns[] = {
        {N_("When"), 16, LCM_ALIGN_LEFT},
        {N_("Serial"), 16, LCM_ALIGN_LEFT},
        {N_("By"), 12, LCM_ALIGN_LEFT},
        {N_("What"), 56, LCM_ALIGN_LEFT},
    };
    g_autoptr(GArray) events = log->events;
    LcmGrid *grid = lcm_grid_new(columns, G_N_ELEMENTS(columns));

    g_array_sort(events, compare_times);
    for (unsigned i = 0; i < events->len; i++) {
        const Event *event = &g_array_index(events, Event, i);

        lcm_grid_take(grid, lcm_format_time(event->signoff.at));
        lcm_grid_add(grid, event->serial ? event->serial : "–");
        lcm_grid_add(grid, event->signoff.by);
        lcm_grid_take(grid, g_string_free(event->text, FALSE));
    }
    return grid;
}

LcmGrid *lcm_tabulate_corrections(const LcmLot *lot, const GPtrArray *qualifications)
{
    g_autoptr(GArray) substances = lcm_lot_view_rohs(lot);
    Log log = start_log(lot);

    for (unsigned i = 0; i < lot->places->len; i++)
        add_unit(&log, lcm_lot_get_place(lot, i)->unit);
    add_resizes(&log, lot->record);
    for (unsigned i = 0; i < substances->len; i++)
        add_substance(&log, lot->record->rohs, g_array_index(substances, LcmRohsView, i).limit);
    for (unsigned i = 0; qualifications != NULL && i < qualifications->len; i++)
        add_qualification(&log, qualifications->pdata[i]);
    return tabulate(&log);
}

LcmGrid *lcm_tabulate_unit_corrections(const LcmLot *lot, const LcmUnit *unit)
{
    Log log = start_log(lot);

    add_unit(&log, unit);
    return tabulate(&log);
}

static void add_test(const Log *log, const LcmRun *run)
{
    add_event(log, run->serial, &(LcmSignoff){run->operator_name, NULL, run->started_at},
              run->purpose == LCM_PURPOSE_REFERENCE ? _("Reference check, run %u: %s")
                                                    : _("Retest, run %u: %s"),
              (unsigned)run->id, _(lcm_outcome_names[run->outcome]));
}

LcmGrid *lcm_tabulate_retests(const LcmLot *lot, const GPtrArray *references)
{
    const Log log = start_log(lot);

    for (unsigned i = 0; i < lot->places->len; i++) {
        const GPtrArray *runs = lcm_lot_get_place(lot, i)->unit->record->runs;

        for (unsigned j = 1; j < runs->len; j++)
            add_test(&log, runs->pdata[j]);
    }
    for (unsigned i = 0; i < references->len; i++)
        add_test(&log, references->pdata[i]);
    return tabulate(&log);
}
