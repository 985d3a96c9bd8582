/* Adding to a qualification's record, in the order that makes it a proof. */
#include "db/queries/run-queries.h"
#include "station/actions/job.h"
#include "station/bench/specs.h"
#include "station/spec/documents.h"

static char *clean_name(const LcmJob *job, GError **error)
{
    return lcm_name_clean(job->action->qualification.name, _("the qualification's id"), error);
}

LcmQualification *lcm_job_load_qualification(const LcmJob *job, GError **error)
{
    g_autofree char *name = clean_name(job, error);

    return name ? lcm_qualification_load(job->db, name, error) : NULL;
}

/* It is signed as the job is, unless it has a note of its own. */
static bool add(const LcmJob *job, LcmEntry entry)
{
    entry.signoff.by = job->signoff.by;
    if (entry.signoff.reason == NULL)
        entry.signoff.reason = job->signoff.reason;
    lcm_db_add_entry(job->db, job->qualification->record->id, &entry);
    return true;
}

bool lcm_do_add_sample(LcmJob *job, GError **error)
{
    if (job->qualification->exposure.start != NULL)
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("the exposure has started, so no sample can join"));
    if (lcm_qualification_find_sample(job->qualification, job->serial, NULL) != NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, _("%s is a sample already"), job->serial);
    return add(job, (LcmEntry){.kind = LCM_ENTRY_SAMPLE, .serial = job->serial});
}

static bool check_lot(const LcmJob *job, GError **error)
{
    const LcmLotRecord *lot = job->lot ? job->lot->record : NULL;

    if (lot == NULL)
        return job->spec != NULL ||
               lcm_fail(error, LCM_ERROR_INPUT, _("a module or a lot is needed"));
    if (job->spec != NULL && !g_str_equal(job->spec->profile->part, lot->part))
        return lcm_fail(error, LCM_ERROR_INPUT, _("lot %s is of %s, not %s"), lot->name, lot->part,
                        job->spec->profile->part);
    return !job->action->qualification.simulated || lot->simulated ||
           lcm_fail(error, LCM_ERROR_INPUT, _("lot %s is real, and takes no simulated runs"),
                    lot->name);
}

static bool add_record(const LcmJob *job, const char *name, GError **error)
{
    const LcmSpec *spec = job->spec ? job->spec : job->lot->terms->spec;
    const LcmReliabilityTest *test =
        lcm_reliability_find(spec->profile->reliability, job->action->qualification.test, error);

    if (test == NULL)
        return false;

    const LcmQualificationRecord record = {
        .name = name,
        .part = spec->profile->part,
        .test = test->name,
        .lot_id = job->lot ? job->lot->record->id : 0,
        .simulated = job->lot ? job->lot->record->simulated : job->action->qualification.simulated,
        .profile_id = lcm_documents_keep(job->db, spec->profile->keys),
        .criteria_id = lcm_documents_keep(job->db, spec->criteria->keys),
    };
    lcm_db_add_entry(job->db, lcm_db_add_qualification(job->db, &record),
                     &(LcmEntry){.kind = LCM_ENTRY_OPENING, .signoff = job->signoff});
    return true;
}

/* The note is the opening's alone. */
static bool add_first_sample(const LcmJob *job, const char *typed, GError **error)
{
    g_autofree char *serial = lcm_serial_clean(typed, error);
    g_autoptr(LcmQualification) so_far = serial ? lcm_job_load_qualification(job, error) : NULL;
    LcmJob step = {job->action, job->db, .signoff.by = job->signoff.by, .serial = serial,
                   .qualification = so_far};

    return so_far != NULL && lcm_do_add_sample(&step, error);
}

bool lcm_do_open_qualification(LcmJob *job, GError **error)
{
    const char *part = job->action->qualification.part;
    const char *const *serials = job->action->qualification.serials;
    g_autofree char *name = clean_name(job, error);

    if (name == NULL || (part != NULL && (job->spec = lcm_spec_load(part, error)) == NULL))
        return false;

    g_autoptr(LcmQualificationRecord) taken = lcm_db_load_qualification(job->db, name);
    if (taken != NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, _("there is a qualification %s already"), name);
    if (!check_lot(job, error) || !add_record(job, name, error))
        return false;
    for (; serials != NULL && *serials != NULL; serials++)
        if (!add_first_sample(job, *serials, error))
            return false;
    return true;
}

static bool read_moment(const LcmJob *job, int64_t *moment_us, GError **error)
{
    const char *typed = job->action->exposure.moment;

    *moment_us = lcm_moment_get_now();
    if (typed != NULL && !lcm_moment_parse(typed, moment_us, error))
        return false;

    g_autofree char *time = lcm_moment_format(*moment_us);
    return *moment_us <= g_get_real_time() ||
           lcm_fail(error, LCM_ERROR_INPUT, _("%s is in the future"), time);
}

/* Reads the record with its start, by which the runs are sorted into before and not. */
static bool check_samples_fit(const LcmJob *job, GError **error)
{
    g_autoptr(LcmQualification) started = lcm_job_load_qualification(job, error);

    if (started == NULL)
        return false;
    if (started->samples->len == 0)
        return lcm_fail(error, LCM_ERROR_INPUT, _("qualification %s has no samples"),
                        started->record->name);
    for (unsigned i = 0; i < started->samples->len; i++) {
        const LcmSample *sample = started->samples->pdata[i];
        g_autofree char *time = lcm_moment_format(started->exposure.start_us);

        if (!sample->is_fit)
            return lcm_fail(error, LCM_ERROR_INPUT,
                            _("the exposure cannot start at %s with the sample %s (entry %u). %s"),
                            time, sample->serial, sample->entry->number,
                            (const char *)sample->lacks->pdata[0]);
    }
    return true;
}

bool lcm_do_start_exposure(LcmJob *job, GError **error)
{
    const LcmEntry *earlier = job->qualification->exposure.start;
    int64_t moment_us = 0;

    if (!read_moment(job, &moment_us, error))
        return false;
    if (earlier != NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, _("the exposure has started already, by entry %u"),
                        earlier->number);

    g_autofree char *time = lcm_moment_to_stored(moment_us);
    return add(job, (LcmEntry){.kind = LCM_ENTRY_START, .happened_at = time}) &&
           check_samples_fit(job, error);
}

/* The keys of the test's conditions that have no value yet. */
static char *list_missing(const LcmReliabilityTest *test, const LcmDecimal *values)
{
    GString *keys = g_string_new(NULL);

    for (LcmTestCondition i = 0; i < LCM_N_CONDITIONS; i++)
        if (test->asked[i] != LCM_DECIMAL_NONE && values[i] == LCM_DECIMAL_NONE)
            g_string_append_printf(keys, "%s%s", keys->len > 0 ? ", " : "",
                                   lcm_condition_get_key(i));
    return g_string_free(keys, FALSE);
}

static bool parse_applied(const LcmReliabilityTest *test, const char *text, LcmDecimal *values,
                          GError **error)
{
    g_auto(GStrv) parts = g_strsplit(text, "=", 2);
    const LcmTestCondition condition =
        g_strv_length(parts) == 2 ? lcm_condition_find(g_strstrip(parts[0])) : LCM_N_CONDITIONS;
    g_autofree char *missing = list_missing(test, values);

    if (condition == LCM_N_CONDITIONS || test->asked[condition] == LCM_DECIMAL_NONE)
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("found \"%s\"; expected KEY=VALUE for a condition of this test: %s"),
                        text, missing);
    if (values[condition] != LCM_DECIMAL_NONE)
        return lcm_fail(error, LCM_ERROR_INPUT, _("%s is given twice"), parts[0]);

    const char *expected = lcm_condition_parse(condition, g_strstrip(parts[1]), &values[condition]);
    return expected == NULL || lcm_fail(error, LCM_ERROR_INPUT, _("%s: found \"%s\"; expected %s"),
                                        parts[0], parts[1], expected);
}

static bool read_applied(const LcmReliabilityTest *test, const LcmAction *action, GArray *applied,
                         GError **error)
{
    LcmDecimal values[LCM_N_CONDITIONS];

    for (LcmTestCondition i = 0; i < LCM_N_CONDITIONS; i++)
        values[i] = LCM_DECIMAL_NONE;
    for (const char *const *text = action->exposure.applied; text != NULL && *text != NULL; text++)
        if (!parse_applied(test, *text, values, error))
            return false;

    g_autofree char *missing = list_missing(test, values);
    if (*missing != '\0' && !action->exposure.rest_as_asked)
        return lcm_fail(error, LCM_ERROR_INPUT, _("say what was applied for: %s"), missing);
    for (LcmTestCondition i = 0; i < LCM_N_CONDITIONS; i++) {
        const LcmApplied one = {lcm_condition_get_key(i),
                                values[i] == LCM_DECIMAL_NONE ? test->asked[i] : values[i]};
        if (one.value_millionths != LCM_DECIMAL_NONE)
            g_array_append_val(applied, one);
    }
    return true;
}

static bool check_end(const LcmExposure *exposure, int64_t moment_us, GError **error)
{
    g_autofree char *started = lcm_moment_format(exposure->start_us);

    if (exposure->start == NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, _("the exposure has not started"));
    if (exposure->end != NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, _("the exposure has ended already, by entry %u"),
                        exposure->end->number);
    if (moment_us < exposure->start_us)
        return lcm_fail(error, LCM_ERROR_INPUT, _("the exposure cannot end before its start at %s"),
                        started);
    return true;
}

bool lcm_do_end_exposure(LcmJob *job, GError **error)
{
    g_autoptr(GArray) applied = g_array_new(FALSE, FALSE, sizeof(LcmApplied));
    int64_t moment_us = 0;

    if (!read_moment(job, &moment_us, error) ||
        !check_end(&job->qualification->exposure, moment_us, error) ||
        !read_applied(job->qualification->test, job->action, applied, error))
        return false;

    g_autofree char *time = lcm_moment_to_stored(moment_us);
    return add(job, (LcmEntry){.kind = LCM_ENTRY_END, .happened_at = time, .applied = applied});
}

static bool inspect_unit(const LcmJob *job, const LcmListedUnit *unit, GError **error)
{
    const LcmSample *sample =
        lcm_qualification_find_sample(job->qualification, unit->serial, error);

    if (sample == NULL)
        return false;

    const LcmSide *side = job->qualification->exposure.start ? &sample->after : &sample->before;
    if (side->inspection != NULL)
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("%s has been inspected already; void entry %u to replace that"),
                        unit->serial, side->inspection->number);
    return add(job, (LcmEntry){.kind = LCM_ENTRY_INSPECTION,
                               .signoff.reason = unit->note,
                               .serial = unit->serial,
                               .findings = unit->findings});
}

static bool check_at_rest(const LcmExposure *exposure, GError **error)
{
    g_autofree char *time = lcm_moment_format(exposure->recovered_us);

    if (exposure->start == NULL || lcm_moment_get_now() >= exposure->recovered_us)
        return true;
    if (exposure->end == NULL)
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("the samples are still exposed; record the end of the exposure first"));
    return lcm_fail(error, LCM_ERROR_INPUT, _("the samples are recovering until %s"), time);
}

/* A sample has one inspection before the exposure at most, and one after the recovery. */
bool lcm_do_inspect_samples(LcmJob *job, GError **error)
{
    if (!check_at_rest(&job->qualification->exposure, error))
        return false;
    for (unsigned i = 0; i < job->findings->units->len; i++) {
        const LcmListedUnit *unit = job->findings->units->pdata[i];

        if (unit->answered && !inspect_unit(job, unit, error))
            return false;
        job->result.n_stored += unit->answered;
    }
    return job->result.n_stored > 0 ||
           lcm_fail(error, LCM_ERROR_INPUT, _("no sample has its defect filled in"));
}

static bool waits_for_ruling(const LcmQualification *qualification, const LcmSample *sample)
{
    const LcmSide *side = sample->after.inspection ? &sample->after : &sample->before;
    const bool may_be_new = qualification->test->no_new_findings && !sample->before.inspection;

    for (unsigned i = 0; i < side->findings->len; i++) {
        const LcmJudged judged = lcm_reasons_find(side->reasons, i)->judged;

        if (g_array_index(side->findings, LcmFinding, i).ruling == LCM_RULING_NONE &&
            (judged == LCM_JUDGED_OPEN || (judged == LCM_JUDGED_WITHIN && may_be_new)))
            return true;
    }
    return false;
}

bool lcm_do_rule_sample(LcmJob *job, GError **error)
{
    const LcmRuling ruling = job->action->ruling;

    if (ruling == LCM_RULING_PASS && !lcm_reason_require(job->signoff.reason, error))
        return false;

    const LcmSample *sample = lcm_qualification_find_sample(job->qualification, job->serial, error);
    if (sample == NULL)
        return false;
    if (!waits_for_ruling(job->qualification, sample))
        return lcm_fail(error, LCM_ERROR_INPUT, _("no finding of %s waits for a ruling"),
                        job->serial);
    return add(job, (LcmEntry){.kind = LCM_ENTRY_RULING, .serial = job->serial, .ruling = ruling});
}

static const LcmRun *find_last_run(const LcmQualificationRecord *record, const char *serial)
{
    for (unsigned i = record->entries->len; i-- > 0;) {
        const LcmEntry *entry = lcm_qualification_record_get_entry(record, i);
        if (entry->run != NULL && g_str_equal(entry->serial, serial))
            return entry->run;
    }
    return NULL;
}

bool lcm_do_confirm_sample(LcmJob *job, GError **error)
{
    const LcmRun *run = find_last_run(job->qualification->record, job->serial);

    if (lcm_qualification_find_sample(job->qualification, job->serial, error) == NULL)
        return false;
    if (run == NULL || !lcm_run_is_unanswered(run))
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("the latest run of %s is not one in which nothing answered"),
                        job->serial);
    lcm_db_confirm_run(job->db, run->id, &job->signoff);
    return true;
}

static bool precedes_a_start(const LcmQualificationRecord *record, const LcmEntry *entry)
{
    for (unsigned i = entry->number; i < record->entries->len; i++)
        if (lcm_qualification_record_get_entry(record, i)->kind == LCM_ENTRY_START)
            return true;
    return false;
}

/* A failure would go with its sample, or with the earlier state that it was compared with. */
static bool check_hides_no_failure(const LcmQualification *qualification, const LcmEntry *entry,
                                   GError **error)
{
    const LcmSample *sample =
        entry->serial ? lcm_qualification_find_sample(qualification, entry->serial, NULL) : NULL;

    if (sample == NULL || sample->culprits->len == 0 ||
        g_ptr_array_find(sample->culprits, entry, NULL) ||
        (entry->kind != LCM_ENTRY_SAMPLE && !precedes_a_start(qualification->record, entry)))
        return true;
    return lcm_fail(error, LCM_ERROR_INPUT,
                    _("%s has failed by entry %u; void that first, if it was wrong"),
                    sample->serial, ((const LcmEntry *)sample->culprits->pdata[0])->number);
}

/* Entry 1 stands for the whole record. */
bool lcm_do_void_entry(LcmJob *job, GError **error)
{
    const unsigned number = (unsigned)job->action->id;
    const LcmQualificationRecord *record = job->qualification->record;
    const LcmExposure *exposure = &job->qualification->exposure;

    if (job->action->id < 1 || job->action->id > record->entries->len)
        return lcm_fail(error, LCM_ERROR_NOT_FOUND, _("qualification %s has no entry %u"),
                        record->name, number);

    const LcmEntry *entry = lcm_qualification_record_get_entry(record, number - 1);
    if (lcm_signoff_is_given(&entry->voided))
        return lcm_fail(error, LCM_ERROR_INPUT, _("entry %u is voided already"), number);
    if (entry == exposure->start && exposure->end != NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, _("void the end of the exposure first, entry %u"),
                        exposure->end->number);
    if (!check_hides_no_failure(job->qualification, entry, error))
        return false;
    lcm_db_void_entry(job->db, entry->id, &job->signoff);
    if (entry->run != NULL && !lcm_signoff_is_given(&entry->run->voided))
        lcm_db_void_run(job->db, entry->run->id, &job->signoff, 0);
    return true;
}
