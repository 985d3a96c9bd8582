#include "station/qualification/sample.h"

#include <glib/gi18n.h>
#include <math.h>

#include "station/bench/diagnosis.h"

#define LOGIC_CURRENT "logic-current"

/* One way to read a record: as it stands, or under an exposure that was once entered. */
typedef struct {
    const LcmQualification *qualification;
    LcmExposure exposure;
    unsigned n_entries;
    bool is_past; /* it also counts the failures that a reference module has put in doubt */
} Reading;

void lcm_texts_add(GPtrArray *texts, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_ptr_array_add(texts, g_strdup_vprintf(format, arguments));
    va_end(arguments);
}

const LcmMeasurement *lcm_run_find_twin(const LcmRun *run, const char *name)
{
    for (unsigned i = 0; run != NULL && i < run->measurements->len; i++)
        if (g_str_equal(lcm_run_get_measurement(run, i)->name, name))
            return lcm_run_get_measurement(run, i);
    return NULL;
}

static bool has_failed(const LcmRun *run)
{
    return run != NULL && run->outcome != LCM_OUTCOME_PASS;
}

static double get_current(const LcmRun *run)
{
    const LcmMeasurement *current = lcm_run_find_twin(run, LOGIC_CURRENT);

    return current ? current->value : NAN;
}

/* NAN unless it was measured on both sides. */
static double get_current_change_percent(const LcmSample *sample)
{
    const double before = get_current(sample->before.run);

    return before > 0 ? 100 * fabs(get_current(sample->after.run) - before) / before : NAN;
}

static bool has_current_strayed(const LcmReliabilityTest *test, const LcmSample *sample)
{
    const double percent = get_current_change_percent(sample);

    return test->max_current_change_percent != LCM_DECIMAL_NONE && !isnan(percent) &&
           lcm_decimal_from_double(percent) > test->max_current_change_percent;
}

static char *describe_cause(const LcmRun *run)
{
    for (unsigned i = 0; i < run->diagnoses->len; i++)
        if (lcm_diagnosis_is_defect(lcm_run_get_diagnosis(run, i)))
            return lcm_diagnosis_translate(lcm_run_get_diagnosis(run, i));
    return g_strdup(_("it gave no answer, which was confirmed as no function"));
}

static bool counts(const Reading *reading, LcmSample *sample, const LcmRun *run)
{
    const LcmQualification *qualification = reading->qualification;
    const LcmPhase phase = lcm_exposure_get_run_phase(&reading->exposure, run);
    const unsigned id = (unsigned)run->id;

    if (reading->is_past && (phase == LCM_PHASE_EXPOSURE || phase == LCM_PHASE_AFTER) &&
        (run->outcome == LCM_OUTCOME_NG || lcm_signoff_is_given(&run->confirmed)))
        return true;
    if (lcm_signoff_is_given(&run->voided))
        return false;
    if (!lcm_run_counts(run))
        lcm_texts_add(sample->notes, _("Run %u is %s, and does not count."), id,
                      _(lcm_outcome_names[run->outcome]));
    else if (run->suspicion == LCM_SUSPICION_REFUTED)
        lcm_texts_add(sample->notes, _("Run %u does not count: the reference module failed too."),
                      id);
    else if (!lcm_qualification_heeds(qualification, phase))
        lcm_texts_add(sample->notes,
                      phase == LCM_PHASE_RECOVERY
                          ? _("Run %u (%s) was made before the recovery ended, and does not count.")
                          : _("Run %u (%s) was made during the exposure, and does not count."),
                      id, _(lcm_outcome_names[run->outcome]));
    else
        return phase != LCM_PHASE_EXPOSURE || has_failed(run);
    return false;
}

/* A retest never takes the place of a run that failed. */
static void take_run(const Reading *reading, LcmSample *sample, const LcmEntry *entry)
{
    const bool is_before =
        lcm_exposure_get_run_phase(&reading->exposure, entry->run) == LCM_PHASE_BEFORE;
    LcmSide *side = is_before ? &sample->before : &sample->after;

    if (!counts(reading, sample, entry->run) || has_failed(side->run) ||
        (!is_before && has_current_strayed(reading->qualification->test, sample)))
        return;
    side->run = entry->run;
    side->run_entry = entry;
}

static void take_inspection(const LcmExposure *exposure, LcmSample *sample, const LcmEntry *entry)
{
    const LcmPhase phase =
        lcm_exposure_get_phase(exposure, lcm_moment_from_stored(entry->signoff.at));
    LcmSide *side = phase == LCM_PHASE_BEFORE ? &sample->before : &sample->after;

    if (phase == LCM_PHASE_EXPOSURE || phase == LCM_PHASE_RECOVERY) {
        lcm_texts_add(sample->notes,
                      _("The inspection of entry %u was made before the recovery ended, and does "
                        "not count."),
                      entry->number);
        return;
    }
    side->inspection = entry;
    g_array_append_vals(side->findings, entry->findings->data, entry->findings->len);
}

static void take_ruling(LcmSample *sample, LcmRuling ruling)
{
    GArray *findings = sample->after.inspection ? sample->after.findings : sample->before.findings;

    for (unsigned i = 0; i < findings->len; i++)
        if (g_array_index(findings, LcmFinding, i).ruling != LCM_RULING_NG)
            g_array_index(findings, LcmFinding, i).ruling = ruling;
}

static void gather(const Reading *reading, LcmSample *sample)
{
    for (unsigned i = 0; i < reading->n_entries; i++) {
        const LcmEntry *entry =
            lcm_qualification_record_get_entry(reading->qualification->record, i);

        if (lcm_signoff_is_given(&entry->voided) || g_strcmp0(entry->serial, sample->serial) != 0)
            continue;
        if (entry->run != NULL)
            take_run(reading, sample, entry);
        else if (entry->kind == LCM_ENTRY_INSPECTION)
            take_inspection(&reading->exposure, sample, entry);
        else if (entry->kind == LCM_ENTRY_RULING)
            take_ruling(sample, entry->ruling);
    }
}

static GPtrArray *judge_findings(const LcmSpec *spec, const GArray *findings)
{
    return lcm_judge(spec, (const LcmFinding *)findings->data, findings->len);
}

static void weigh_before(LcmSample *sample)
{
    const LcmRun *run = sample->before.run;

    if (run == NULL) {
        lcm_texts_add(sample->lacks, _("It has no passed run from before the exposure."));
    } else if (has_failed(run)) {
        g_autofree char *cause = describe_cause(run);
        lcm_texts_add(sample->lacks,
                      _("It failed run %u before the exposure, so it proves nothing: %s"),
                      (unsigned)run->id, cause);
    }
    for (unsigned i = 0; i < sample->before.reasons->len; i++) {
        const LcmReason *reason = sample->before.reasons->pdata[i];

        if (reason->judged != LCM_JUDGED_WITHIN)
            lcm_texts_add(sample->lacks,
                          reason->judged == LCM_JUDGED_NG
                              ? _("It failed %s before the exposure, so it proves nothing: %s")
                              : _("A finding under %s waits for a ruling: %s"),
                          reason->clause->number, reason->text);
    }
    sample->is_fit = sample->lacks->len == 0;
}

static void weigh_failed_run(const LcmExposure *exposure, LcmSample *sample, const LcmRun *run)
{
    g_autofree char *cause = describe_cause(run);

    lcm_texts_add(sample->failures,
                  lcm_exposure_get_run_phase(exposure, run) == LCM_PHASE_EXPOSURE
                      ? _("It failed run %u during the exposure: %s")
                      : _("It failed run %u after the exposure: %s"),
                  (unsigned)run->id, cause);
    if (run->suspicion == LCM_SUSPICION_UNCONFIRMED)
        lcm_texts_add(sample->notes,
                      _("A fault of the fixture could explain run %u: test a reference module."),
                      (unsigned)run->id);
}

static void weigh_required(const LcmProfile *profile, LcmSample *sample)
{
    for (unsigned i = 0; i < sample->after.run->measurements->len; i++) {
        const LcmMeasurement *measurement = lcm_run_get_measurement(sample->after.run, i);
        const LcmLimit *limit = lcm_profile_find_limit(profile, measurement->name);

        if (limit != NULL && limit->required && isnan(measurement->value))
            lcm_texts_add(sample->lacks, _("%s is required, and was not measured afterwards."),
                          _(limit->title));
    }
}

static void weigh_current(const LcmReliabilityTest *test, LcmSample *sample)
{
    if (isnan(get_current_change_percent(sample)))
        lcm_texts_add(sample->lacks, _("The change of its logic current is limited, but the "
                                       "current was not measured both before and after."));
    else if (has_current_strayed(test, sample))
        lcm_texts_add(sample->failures,
                      _("Its logic current went from %s to %s %s; %s%% of change is allowed."),
                      lcm_number_format(get_current(sample->before.run)).text,
                      lcm_number_format(get_current(sample->after.run)).text,
                      lcm_run_find_twin(sample->after.run, LOGIC_CURRENT)->unit,
                      lcm_decimal_format(test->max_current_change_percent, 0).text);
}

static void weigh_run_after(const Reading *reading, LcmSample *sample)
{
    const LcmQualification *qualification = reading->qualification;

    if (has_failed(sample->after.run)) {
        weigh_failed_run(&reading->exposure, sample, sample->after.run);
    } else if (sample->after.run != NULL) {
        weigh_required(qualification->spec->profile, sample);
        if (qualification->test->max_current_change_percent != LCM_DECIMAL_NONE)
            weigh_current(qualification->test, sample);
    } else if (reading->exposure.end != NULL) {
        g_autofree char *time = lcm_moment_format(reading->exposure.recovered_us);
        lcm_texts_add(sample->lacks, _("It needs a run at %s or later."), time);
    }
}

static unsigned count_alike(const GArray *findings, unsigned end, const char *defect)
{
    unsigned count = 0;

    for (unsigned i = 0; i < end; i++)
        count += g_str_equal(g_array_index(findings, LcmFinding, i).defect, defect);
    return count;
}

/* A finding is new if there are more of its kind than before. If nobody looked before, a person
 * must say whether it is. */
static void weigh_new_findings(const LcmSpec *spec, LcmSample *sample)
{
    const GArray *before = sample->before.findings;
    const GArray *after = sample->after.findings;

    for (unsigned i = 0; i < after->len; i++) {
        const LcmFinding *finding = &g_array_index(after, LcmFinding, i);
        g_autofree char *text = lcm_finding_describe(spec, finding);

        if (lcm_reasons_find(sample->after.reasons, i)->judged == LCM_JUDGED_NG ||
            count_alike(after, i, finding->defect) <
                count_alike(before, before->len, finding->defect))
            continue;
        if (sample->before.inspection != NULL || finding->ruling == LCM_RULING_NG)
            lcm_texts_add(sample->failures,
                          _("Its appearance must be without defect, and this is new: %s"), text);
        else if (finding->ruling == LCM_RULING_NONE)
            lcm_texts_add(sample->lacks,
                          _("It was not inspected before, so a ruling must say whether this is "
                            "new: %s"),
                          text);
    }
}

static void weigh_inspection_after(const Reading *reading, LcmSample *sample)
{
    const LcmQualification *qualification = reading->qualification;

    if (sample->after.inspection == NULL && reading->exposure.end != NULL)
        lcm_texts_add(sample->lacks, _("It has not been inspected after the exposure."));
    for (unsigned i = 0; i < sample->after.reasons->len; i++) {
        const LcmReason *reason = sample->after.reasons->pdata[i];

        if (reason->judged == LCM_JUDGED_NG)
            lcm_texts_add(sample->failures, _("It fails %s after the exposure: %s"),
                          reason->clause->number, reason->text);
        else if (reason->judged == LCM_JUDGED_OPEN)
            lcm_texts_add(sample->lacks, _("A finding under %s waits for a ruling: %s"),
                          reason->clause->number, reason->text);
    }
    if (qualification->test->no_new_findings)
        weigh_new_findings(qualification->spec, sample);
}

static LcmVerdict conclude(const LcmExposure *exposure, const LcmSample *sample)
{
    if (sample->failures->len > 0)
        return sample->is_fit && exposure->can_fail ? LCM_VERDICT_NG : LCM_VERDICT_INCOMPLETE;
    return sample->lacks->len == 0 && exposure->can_pass ? LCM_VERDICT_PASS
                                                         : LCM_VERDICT_INCOMPLETE;
}

static LcmSample *weigh(const Reading *reading, const LcmEntry *entry)
{
    const LcmSpec *spec = reading->qualification->spec;
    LcmSample *sample = g_new(LcmSample, 1);

    *sample = (LcmSample){
        .entry = entry,
        .serial = entry->serial,
        .before.findings = g_array_new(FALSE, FALSE, sizeof(LcmFinding)),
        .after.findings = g_array_new(FALSE, FALSE, sizeof(LcmFinding)),
        .failures = g_ptr_array_new_with_free_func(g_free),
        .lacks = g_ptr_array_new_with_free_func(g_free),
        .notes = g_ptr_array_new_with_free_func(g_free),
        .culprits = g_ptr_array_new(),
    };
    gather(reading, sample);
    sample->before.reasons = judge_findings(spec, sample->before.findings);
    sample->after.reasons = judge_findings(spec, sample->after.findings);
    weigh_before(sample);
    weigh_run_after(reading, sample);

    const unsigned n_of_run = sample->failures->len;
    if (n_of_run > 0)
        g_ptr_array_add(sample->culprits, (void *)sample->after.run_entry);
    weigh_inspection_after(reading, sample);
    if (sample->failures->len > n_of_run)
        g_ptr_array_add(sample->culprits, (void *)sample->after.inspection);
    return sample;
}

static void recall_failures(const Reading *past, LcmSample *sample)
{
    LcmSample *then = weigh(past, sample->entry);

    for (unsigned i = 0; i < then->culprits->len; i++) {
        const LcmEntry *culprit = then->culprits->pdata[i];

        if (g_ptr_array_find(sample->culprits, culprit, NULL))
            continue;
        g_ptr_array_add(sample->culprits, (void *)culprit);
        lcm_texts_add(sample->lacks, _("It cannot pass until entry %u is voided with a reason. %s"),
                      culprit->number,
                      (const char *)then->failures->pdata[i == 0 ? 0 : then->failures->len - 1]);
    }
    lcm_sample_free(then);
}

/* Neither other times for the exposure nor a failed reference module wipe out a failure. So the
 * record is also read under each start and end that it has had, up to the one that followed. */
static void weigh_past(const LcmQualification *qualification, LcmSample *sample)
{
    const LcmQualificationRecord *record = qualification->record;
    Reading past = {qualification, .is_past = true};

    for (; past.n_entries < record->entries->len; past.n_entries++) {
        const LcmEntry *entry = lcm_qualification_record_get_entry(record, past.n_entries);

        if (entry->kind != LCM_ENTRY_START && entry->kind != LCM_ENTRY_END)
            continue;
        if (past.exposure.start != NULL)
            recall_failures(&past, sample);
        past.exposure = entry->kind == LCM_ENTRY_START
                            ? lcm_exposure_make(qualification->test, entry, NULL)
                            : lcm_exposure_make(qualification->test, past.exposure.start, entry);
    }
    if (past.exposure.start != NULL)
        recall_failures(&past, sample);
}

LcmSample *lcm_sample_judge(const LcmQualification *qualification, const LcmEntry *entry)
{
    const Reading present = {qualification, qualification->exposure,
                             qualification->record->entries->len, false};
    LcmSample *sample = weigh(&present, entry);

    weigh_past(qualification, sample);
    sample->verdict = conclude(&qualification->exposure, sample);
    return sample;
}

static void clear_side(LcmSide *side)
{
    g_array_unref(side->findings);
    g_ptr_array_unref(side->reasons);
}

void lcm_sample_free(void *data)
{
    LcmSample *sample = data;

    clear_side(&sample->before);
    clear_side(&sample->after);
    g_ptr_array_unref(sample->failures);
    g_ptr_array_unref(sample->lacks);
    g_ptr_array_unref(sample->notes);
    g_ptr_array_unref(sample->culprits);
    g_free(sample);
}
