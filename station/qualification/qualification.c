#include "station/qualification/qualification.h"

#include <glib/gi18n.h>

#include "fixtures/base/error.h"
#include "station/bench/specs.h"
#include "station/qualification/sample.h"

const char *const lcm_phase_names[] = {N_("before"), N_("during"), N_("in recovery"), N_("after")};

LcmExposure lcm_exposure_make(const LcmReliabilityTest *test, const LcmEntry *start,
                              const LcmEntry *end)
{
    const int64_t end_us = lcm_moment_from_stored(end ? end->happened_at : NULL);

    return (LcmExposure){
        .start = start,
        .end = end,
        .start_us = lcm_moment_from_stored(start ? start->happened_at : NULL),
        .end_us = end_us,
        .recovered_us =
            end_us == LCM_NEVER ? LCM_NEVER : end_us + lcm_reliability_get_recovery(test),
    };
}

LcmPhase lcm_exposure_get_phase(const LcmExposure *exposure, int64_t moment_us)
{
    if (moment_us <= exposure->start_us)
        return LCM_PHASE_BEFORE;
    if (moment_us < exposure->end_us)
        return LCM_PHASE_EXPOSURE;
    return moment_us < exposure->recovered_us ? LCM_PHASE_RECOVERY : LCM_PHASE_AFTER;
}

LcmPhase lcm_exposure_get_run_phase(const LcmExposure *exposure, const LcmRun *run)
{
    const LcmPhase phase =
        lcm_exposure_get_phase(exposure, lcm_moment_from_stored(run->started_at));

    if (phase == LCM_PHASE_BEFORE && run->finished_at != NULL &&
        lcm_moment_from_stored(run->finished_at) > exposure->start_us)
        return LCM_PHASE_EXPOSURE;
    return phase;
}

bool lcm_qualification_heeds(const LcmQualification *qualification, LcmPhase phase)
{
    if (phase == LCM_PHASE_EXPOSURE)
        return qualification->test->stress == LCM_STRESS_OPERATION;
    return phase != LCM_PHASE_RECOVERY;
}

static const LcmEntry *find_entry(const LcmQualificationRecord *record, LcmEntryKind kind)
{
    for (unsigned i = 0; i < record->entries->len; i++) {
        const LcmEntry *entry = lcm_qualification_record_get_entry(record, i);
        if (entry->kind == kind && !lcm_signoff_is_given(&entry->voided))
            return entry;
    }
    return NULL;
}

static LcmDecimal find_applied(const LcmEntry *end, LcmTestCondition condition)
{
    for (unsigned i = 0; end != NULL && i < end->applied->len; i++) {
        const LcmApplied *applied = &g_array_index(end->applied, LcmApplied, i);
        if (g_str_equal(applied->key, lcm_condition_get_key(condition)))
            return applied->value_millionths;
    }
    return LCM_DECIMAL_NONE;
}

static void weigh_duration(LcmExposure *exposure, const LcmReliabilityTest *test)
{
    const GTimeSpan lasted = exposure->end_us - exposure->start_us;
    const GTimeSpan needed = lcm_reliability_get_duration(test, exposure->applied);
    g_autofree char *lasted_text = lcm_span_format(lasted);
    g_autofree char *needed_text = lcm_span_format(needed);

    if (lasted >= needed)
        return;
    exposure->duration = LCM_MATCH_MILDER;
    exposure->can_pass = false;
    lcm_texts_add(exposure->remarks, _("The exposure was too short: it lasted %s, and needs %s."),
                  lasted_text, needed_text);
}

static void weigh_condition(LcmExposure *exposure, LcmTestCondition condition, LcmDecimal asked)
{
    const LcmMatch match = lcm_condition_compare(condition, asked, exposure->applied[condition]);
    const char *title = lcm_condition_get_title(condition);
    g_autofree char *applied_text = lcm_condition_format(condition, exposure->applied[condition]);
    g_autofree char *asked_text = lcm_condition_format(condition, asked);

    exposure->can_pass &= match == LCM_MATCH_MET || match == LCM_MATCH_HARSHER;
    exposure->can_fail &= match == LCM_MATCH_MET || match == LCM_MATCH_MILDER;
    if (match == LCM_MATCH_MILDER)
        lcm_texts_add(exposure->remarks, _("The exposure was too mild. %s: %s; asked: %s."), title,
                      applied_text, asked_text);
    else if (match == LCM_MATCH_HARSHER)
        lcm_texts_add(exposure->remarks,
                      _("The exposure was harsher than asked, so a failure proves nothing. %s: %s; "
                        "asked: %s."),
                      title, applied_text, asked_text);
    else if (match == LCM_MATCH_OTHER)
        lcm_texts_add(exposure->remarks,
                      _("The exposure was not the one asked for. %s: %s; asked: %s."), title,
                      applied_text, asked_text);
}

static void read_exposure(LcmQualification *qualification)
{
    LcmExposure *exposure = &qualification->exposure;
    const LcmReliabilityTest *test = qualification->test;
    const LcmEntry *start = find_entry(qualification->record, LCM_ENTRY_START);
    const LcmEntry *end = start ? find_entry(qualification->record, LCM_ENTRY_END) : NULL;

    *exposure = lcm_exposure_make(test, start, end);
    exposure->remarks = g_ptr_array_new_with_free_func(g_free);
    for (LcmTestCondition i = 0; i < LCM_N_CONDITIONS; i++)
        exposure->applied[i] = find_applied(end, i);
    if (exposure->end_us == LCM_NEVER) {
        lcm_texts_add(exposure->remarks, start ? _("The exposure has not ended.")
                                               : _("The exposure has not started."));
        return;
    }
    exposure->can_pass = exposure->can_fail = true;
    weigh_duration(exposure, test);
    for (LcmTestCondition i = 0; i < LCM_N_CONDITIONS; i++)
        if (test->asked[i] != LCM_DECIMAL_NONE)
            weigh_condition(exposure, i, test->asked[i]);
}

static void add_reasons(LcmQualification *qualification, const char *serial, const GPtrArray *texts)
{
    for (unsigned i = 0; i < texts->len; i++)
        lcm_texts_add(qualification->reasons, "%s%s%s", serial ? serial : "", serial ? ": " : "",
                      (const char *)texts->pdata[i]);
}

static void explain(LcmQualification *qualification)
{
    if (lcm_qualification_is_voided(qualification))
        lcm_texts_add(qualification->reasons, _("The record was voided by %s: %s"),
                      qualification->opening->voided.by, qualification->opening->voided.reason);
    if (qualification->samples->len == 0)
        lcm_texts_add(qualification->reasons, _("It has no samples."));
    add_reasons(qualification, NULL, qualification->exposure.remarks);
    for (unsigned i = 0; i < qualification->samples->len; i++) {
        const LcmSample *sample = qualification->samples->pdata[i];

        add_reasons(qualification, sample->serial, sample->failures);
        add_reasons(qualification, sample->serial, sample->lacks);
        if (sample->verdict != LCM_VERDICT_PASS)
            add_reasons(qualification, sample->serial, sample->notes);
    }
}

static LcmVerdict conclude(const LcmQualification *qualification)
{
    if (lcm_qualification_is_voided(qualification) || qualification->samples->len == 0)
        return LCM_VERDICT_INCOMPLETE;
    if (lcm_qualification_count(qualification, LCM_VERDICT_NG) > 0)
        return LCM_VERDICT_NG;
    return lcm_qualification_count(qualification, LCM_VERDICT_INCOMPLETE) > 0
               ? LCM_VERDICT_INCOMPLETE
               : LCM_VERDICT_PASS;
}

static void judge(LcmQualification *qualification)
{
    qualification->opening = lcm_qualification_record_get_entry(qualification->record, 0);
    read_exposure(qualification);
    for (unsigned i = 0; i < qualification->record->entries->len; i++) {
        const LcmEntry *entry = lcm_qualification_record_get_entry(qualification->record, i);
        if (entry->kind == LCM_ENTRY_SAMPLE && !lcm_signoff_is_given(&entry->voided))
            g_ptr_array_add(qualification->samples, lcm_sample_judge(qualification, entry));
    }
    qualification->verdict = conclude(qualification);
    if (qualification->verdict != LCM_VERDICT_PASS)
        explain(qualification);
}

LcmQualification *lcm_qualification_load(LcmDb *db, const char *name, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    g_autoptr(LcmQualification) loaded = g_new0(LcmQualification, 1);
    const LcmQualificationRecord *record = loaded->record = lcm_db_load_qualification(db, name);

    loaded->samples = g_ptr_array_new_with_free_func(lcm_sample_free);
    loaded->reasons = g_ptr_array_new_with_free_func(g_free);
    if (!lcm_db_check(db, error))
        return NULL;
    if (record == NULL || record->entries->len == 0) {
        lcm_fail(error, LCM_ERROR_NOT_FOUND, _("there is no qualification %s"), name);
        return NULL;
    }
    loaded->spec = lcm_documents_load_spec(db, record->profile_id, record->criteria_id, error);
    if (loaded->spec == NULL || !lcm_db_commit(transaction, error))
        return NULL;
    loaded->test = lcm_reliability_find(loaded->spec->profile->reliability, record->test, error);
    if (loaded->test == NULL)
        return NULL;
    judge(loaded);
    return g_steal_pointer(&loaded);
}

void lcm_qualification_free(LcmQualification *qualification)
{
    if (qualification == NULL)
        return;
    g_ptr_array_unref(qualification->reasons);
    g_ptr_array_unref(qualification->samples);
    g_clear_pointer(&qualification->exposure.remarks, g_ptr_array_unref);
    lcm_spec_free(qualification->spec);
    lcm_qualification_record_free(qualification->record);
    g_free(qualification);
}

GPtrArray *lcm_qualifications_load(LcmDb *db, int64_t lot_id, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    g_autoptr(GPtrArray) all =
        g_ptr_array_new_with_free_func((GDestroyNotify)lcm_qualification_free);
    g_auto(GStrv) names = lcm_db_list_qualifications(db, lot_id);

    for (size_t i = 0; names[i] != NULL; i++) {
        LcmQualification *qualification = lcm_qualification_load(db, names[i], error);
        if (qualification == NULL)
            return NULL;
        g_ptr_array_add(all, qualification);
    }
    return lcm_db_commit(transaction, error) ? g_steal_pointer(&all) : NULL;
}

const LcmSample *lcm_qualification_find_sample(const LcmQualification *qualification,
                                               const char *serial, GError **error)
{
    for (unsigned i = 0; i < qualification->samples->len; i++) {
        const LcmSample *sample = qualification->samples->pdata[i];
        if (g_str_equal(sample->serial, serial))
            return sample;
    }
    lcm_fail(error, LCM_ERROR_NOT_FOUND, _("qualification %s has no sample %s"),
             qualification->record->name, serial);
    return NULL;
}

unsigned lcm_qualification_count(const LcmQualification *qualification, LcmVerdict verdict)
{
    unsigned count = 0;

    for (unsigned i = 0; i < qualification->samples->len; i++)
        count += ((const LcmSample *)qualification->samples->pdata[i])->verdict == verdict;
    return count;
}

bool lcm_qualification_is_final(const LcmQualification *qualification)
{
    return qualification->verdict != LCM_VERDICT_INCOMPLETE &&
           lcm_qualification_count(qualification, LCM_VERDICT_INCOMPLETE) == 0;
}

static char *describe_run(const LcmExposure *exposure, const LcmRun *run)
{
    const char *outcome = lcm_signoff_is_given(&run->confirmed)
                              ? _("Confirmed as NG")
                              : _(lcm_outcome_names[run->outcome]);

    return g_strdup_printf(_("%s: run %u, %s: %s"), run->serial, (unsigned)run->id,
                           _(lcm_phase_names[lcm_exposure_get_run_phase(exposure, run)]), outcome);
}

char *lcm_entry_describe(const LcmQualification *qualification, const LcmEntry *entry)
{
    g_autofree char *time = lcm_moment_format(lcm_moment_from_stored(entry->happened_at));

    switch (entry->kind) {
    case LCM_ENTRY_SAMPLE:
        return g_strdup_printf(_("%s: taken as a sample"), entry->serial);
    case LCM_ENTRY_RUN:
        return describe_run(&qualification->exposure, entry->run);
    case LCM_ENTRY_START:
        return g_strdup_printf(_("The exposure started at %s"), time);
    case LCM_ENTRY_END:
        return g_strdup_printf(_("The exposure ended at %s"), time);
    case LCM_ENTRY_INSPECTION:
        return g_strdup_printf(_("%s: inspected; findings: %u"), entry->serial,
                               entry->findings->len);
    case LCM_ENTRY_RULING:
        return g_strdup_printf(_("%s: open findings ruled %s"), entry->serial,
                               entry->ruling == LCM_RULING_NG ? _("NG") : _("PASS"));
    default:
        return g_strdup(_("The record was opened"));
    }
}

bool lcm_qualification_check_standing(const LcmQualification *qualification, GError **error)
{
    return !lcm_qualification_is_voided(qualification) ||
           lcm_fail(error, LCM_ERROR_INPUT, _("qualification %s is voided"),
                    qualification->record->name);
}
