#include "station/qualification/steps.h"

#include <glib/gi18n.h>

#include "db/queries/run-queries.h"
#include "fixtures/base/error.h"
#include "station/common/names.h"
#include "station/judging/findings-file.h"
#include "station/recording/recorder.h"
#include "station/spec/documents.h"

typedef struct {
    LcmDb *db;
    LcmTransaction *transaction;
    LcmQualification *qualification;
} Edit;

static void clear_edit(Edit *edit)
{
    lcm_qualification_free(edit->qualification);
    g_clear_pointer(&edit->transaction, lcm_transaction_free);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Edit, clear_edit)

static bool check_standing(const LcmQualification *qualification, GError **error)
{
    return !lcm_qualification_is_voided(qualification) ||
           lcm_fail(error, LCM_ERROR_INPUT, _("qualification %s is voided"),
                    qualification->record->name);
}

static bool begin(Edit *edit, LcmDb *db, const char *name, const LcmSignoff *signoff,
                  GError **error)
{
    if (!lcm_signoff_check(signoff, false, error))
        return false;
    edit->db = db;
    edit->transaction = lcm_db_begin(db);
    edit->qualification = lcm_qualification_load(db, name, error);
    return edit->qualification != NULL && check_standing(edit->qualification, error);
}

static void add(const Edit *edit, const LcmEntry *entry)
{
    lcm_db_add_entry(edit->db, edit->qualification->record->id, entry);
}

bool lcm_qualification_add_sample(LcmDb *db, const char *name, const char *serial,
                                  const LcmSignoff *signoff, GError **error)
{
    g_autofree char *clean = lcm_serial_clean(serial, error);
    g_auto(Edit) edit = {0};

    if (clean == NULL || !begin(&edit, db, name, signoff, error))
        return false;
    if (edit.qualification->exposure.start != NULL)
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("the exposure has started, so no sample can join"));
    if (lcm_qualification_find_sample(edit.qualification, clean, NULL) != NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, _("%s is a sample already"), clean);
    add(&edit, &(LcmEntry){.kind = LCM_ENTRY_SAMPLE, .signoff = *signoff, .serial = clean});
    return lcm_db_commit(edit.transaction, error);
}

static bool check_order(const LcmQualificationOrder *order, GError **error)
{
    const LcmLotRecord *lot = order->lot ? order->lot->record : NULL;

    if (lot == NULL && order->spec == NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, _("a module or a lot is needed"));
    if (lot != NULL && order->spec != NULL && !g_str_equal(order->spec->profile->part, lot->part))
        return lcm_fail(error, LCM_ERROR_INPUT, _("lot %s is of %s, not %s"), lot->name, lot->part,
                        order->spec->profile->part);
    if (lot != NULL && order->simulated && !lot->simulated)
        return lcm_fail(error, LCM_ERROR_INPUT, _("lot %s is real, and takes no simulated runs"),
                        lot->name);
    return lcm_signoff_check(&order->signoff, false, error);
}

static bool add_record(LcmDb *db, const LcmQualificationOrder *order, GError **error)
{
    const LcmSpec *spec = order->spec ? order->spec : order->lot->terms->spec;
    const LcmReliabilityTest *test =
        lcm_reliability_find(spec->profile->reliability, order->test, error);

    if (test == NULL)
        return false;

    const LcmQualificationRecord record = {
        .name = order->name,
        .part = spec->profile->part,
        .test = test->name,
        .lot_id = order->lot ? order->lot->record->id : 0,
        .simulated = order->lot ? order->lot->record->simulated : order->simulated,
        .profile_id = lcm_documents_keep(db, spec->profile->keys),
        .criteria_id = lcm_documents_keep(db, spec->criteria->keys),
    };
    lcm_db_add_entry(db, lcm_db_add_qualification(db, &record),
                     &(LcmEntry){.kind = LCM_ENTRY_OPENING, .signoff = order->signoff});
    return true;
}

bool lcm_qualification_open(LcmDb *db, const LcmQualificationOrder *order, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin(db);
    g_autoptr(LcmQualificationRecord) taken = lcm_db_load_qualification(db, order->name);
    const LcmSignoff signoff = {.by = order->signoff.by};

    if (taken != NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, _("there is a qualification %s already"),
                        order->name);
    if (!check_order(order, error) || !add_record(db, order, error))
        return false;
    for (const char *const *serial = order->serials; *serial != NULL; serial++)
        if (!lcm_qualification_add_sample(db, order->name, *serial, &signoff, error))
            return false;
    return lcm_db_commit(transaction, error);
}

static bool check_run(const LcmQualification *qualification, const LcmRig *rig, GError **error)
{
    const LcmQualificationRecord *record = qualification->record;
    const LcmExposure *exposure = &qualification->exposure;

    if (record->simulated != (lcm_rig_is_simulated(rig)))
        return lcm_fail(
            error, LCM_ERROR_INPUT,
            record->simulated
                ? _("qualification %s is simulated, and takes runs of the adapter sim only")
                : _("qualification %s is real, and takes no simulated runs"),
            record->name);
    if (exposure->start != NULL && exposure->end == NULL &&
        !lcm_qualification_heeds(qualification, LCM_PHASE_EXPOSURE))
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("the samples are still exposed; record the end of the exposure first"));
    return check_standing(qualification, error);
}

static void enter_run(LcmDb *db, LcmRun *run, const void *record)
{
    lcm_db_add_entry(db, ((const LcmQualificationRecord *)record)->id,
                     &(LcmEntry){.kind = LCM_ENTRY_RUN,
                                 .signoff.by = run->operator_name,
                                 .serial = run->serial,
                                 .run = run});
}

LcmRun *lcm_qualification_run(LcmDb *db, const LcmQualification *qualification, LcmRig *rig,
                              const char *serial, const char *operator_name, const LcmWatch *watch,
                              GError **error)
{
    const LcmRunRequest request = {
        .serial = serial, .operator_name = operator_name, .purpose = LCM_PURPOSE_QUALIFICATION};

    if (!check_run(qualification, rig, error) ||
        lcm_qualification_find_sample(qualification, serial, error) == NULL)
        return NULL;
    return lcm_record_linked_run(db, rig, &request, &(LcmRunLink){enter_run, qualification->record},
                                 watch, error);
}

static bool check_past(int64_t moment_us, GError **error)
{
    g_autofree char *time = lcm_moment_format(moment_us);

    return moment_us <= g_get_real_time() ||
           lcm_fail(error, LCM_ERROR_INPUT, _("%s is in the future"), time);
}

/* Reads the record with its start, by which the runs are sorted into before and not. */
static bool check_samples_fit(LcmDb *db, const char *name, GError **error)
{
    g_autoptr(LcmQualification) started = lcm_qualification_load(db, name, error);

    if (started == NULL)
        return false;
    if (started->samples->len == 0)
        return lcm_fail(error, LCM_ERROR_INPUT, _("qualification %s has no samples"), name);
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

bool lcm_qualification_start(LcmDb *db, const char *name, int64_t moment_us,
                             const LcmSignoff *signoff, GError **error)
{
    g_autofree char *time = lcm_moment_to_stored(moment_us);
    g_auto(Edit) edit = {0};

    if (!check_past(moment_us, error) || !begin(&edit, db, name, signoff, error))
        return false;
    if (edit.qualification->exposure.start != NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, _("the exposure has started already, by entry %u"),
                        edit.qualification->exposure.start->number);
    add(&edit, &(LcmEntry){.kind = LCM_ENTRY_START, .signoff = *signoff, .happened_at = time});
    return check_samples_fit(db, name, error) && lcm_db_commit(edit.transaction, error);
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

static bool read_applied(const LcmReliabilityTest *test, const LcmExposureEnd *end, GArray *applied,
                         GError **error)
{
    LcmDecimal values[LCM_N_CONDITIONS];

    for (LcmTestCondition i = 0; i < LCM_N_CONDITIONS; i++)
        values[i] = LCM_DECIMAL_NONE;
    for (const char *const *text = end->applied; text != NULL && *text != NULL; text++)
        if (!parse_applied(test, *text, values, error))
            return false;

    g_autofree char *missing = list_missing(test, values);
    if (*missing != '\0' && !end->rest_as_asked)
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
    return check_past(moment_us, error);
}

bool lcm_qualification_end(LcmDb *db, const char *name, const LcmExposureEnd *end,
                           const LcmSignoff *signoff, GError **error)
{
    g_autofree char *time = lcm_moment_to_stored(end->moment_us);
    g_autoptr(GArray) applied = g_array_new(FALSE, FALSE, sizeof(LcmApplied));
    g_auto(Edit) edit = {0};

    if (!begin(&edit, db, name, signoff, error) ||
        !check_end(&edit.qualification->exposure, end->moment_us, error) ||
        !read_applied(edit.qualification->test, end, applied, error))
        return false;
    add(&edit,
        &(LcmEntry){
            .kind = LCM_ENTRY_END, .signoff = *signoff, .happened_at = time, .applied = applied});
    return lcm_db_commit(edit.transaction, error);
}

static bool inspect_unit(const Edit *edit, const LcmListedUnit *unit, const LcmSignoff *signoff,
                         GError **error)
{
    const LcmSample *sample =
        lcm_qualification_find_sample(edit->qualification, unit->serial, error);

    if (sample == NULL)
        return false;

    const LcmSide *side = edit->qualification->exposure.start ? &sample->after : &sample->before;
    if (side->inspection != NULL)
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("%s has been inspected already; void entry %u to replace that"),
                        unit->serial, side->inspection->number);
    add(edit, &(LcmEntry){.kind = LCM_ENTRY_INSPECTION,
                          .signoff = {.by = signoff->by,
                                      .reason = unit->note ? unit->note : signoff->reason},
                          .serial = unit->serial,
                          .findings = unit->findings});
    return true;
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

bool lcm_qualification_inspect(LcmDb *db, const char *name, const GPtrArray *units,
                               const LcmSignoff *signoff, GError **error)
{
    g_auto(Edit) edit = {0};
    bool has_any = false;

    if (!begin(&edit, db, name, signoff, error) ||
        !check_at_rest(&edit.qualification->exposure, error))
        return false;
    for (unsigned i = 0; i < units->len; i++) {
        const LcmListedUnit *unit = units->pdata[i];

        if (unit->answered && !inspect_unit(&edit, unit, signoff, error))
            return false;
        has_any |= unit->answered;
    }
    if (!has_any)
        return lcm_fail(error, LCM_ERROR_INPUT, _("no sample has its defect filled in"));
    return lcm_db_commit(edit.transaction, error);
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

bool lcm_qualification_rule(LcmDb *db, const char *name, const char *serial, LcmRuling ruling,
                            const LcmSignoff *signoff, GError **error)
{
    g_auto(Edit) edit = {0};

    if (!lcm_signoff_check(signoff, ruling == LCM_RULING_PASS, error) ||
        !begin(&edit, db, name, signoff, error))
        return false;

    const LcmSample *sample = lcm_qualification_find_sample(edit.qualification, serial, error);
    if (sample == NULL)
        return false;
    if (!waits_for_ruling(edit.qualification, sample))
        return lcm_fail(error, LCM_ERROR_INPUT, _("no finding of %s waits for a ruling"), serial);
    add(&edit,
        &(LcmEntry){
            .kind = LCM_ENTRY_RULING, .signoff = *signoff, .serial = serial, .ruling = ruling});
    return lcm_db_commit(edit.transaction, error);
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

bool lcm_qualification_confirm(LcmDb *db, const char *name, const char *serial,
                               const LcmSignoff *signoff, GError **error)
{
    g_auto(Edit) edit = {0};

    if (!begin(&edit, db, name, signoff, error) ||
        lcm_qualification_find_sample(edit.qualification, serial, error) == NULL)
        return false;

    const LcmRun *run = find_last_run(edit.qualification->record, serial);
    if (run == NULL || !lcm_run_is_unanswered(run))
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("the latest run of %s is not one in which nothing answered"), serial);
    lcm_db_confirm_run(db, run->id, signoff);
    return lcm_db_commit(edit.transaction, error);
}

bool lcm_qualification_void(LcmDb *db, const char *name, unsigned number, const LcmSignoff *signoff,
                            GError **error)
{
    g_auto(Edit) edit = {0};

    if (!lcm_signoff_check(signoff, true, error) || !begin(&edit, db, name, signoff, error))
        return false;

    const LcmQualificationRecord *record = edit.qualification->record;
    const LcmExposure *exposure = &edit.qualification->exposure;
    if (number < 1 || number > record->entries->len)
        return lcm_fail(error, LCM_ERROR_NOT_FOUND, _("qualification %s has no entry %u"), name,
                        number);

    const LcmEntry *entry = lcm_qualification_record_get_entry(record, number - 1);
    if (lcm_signoff_is_given(&entry->voided))
        return lcm_fail(error, LCM_ERROR_INPUT, _("entry %u is voided already"), number);
    if (entry == exposure->start && exposure->end != NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, _("void the end of the exposure first, entry %u"),
                        exposure->end->number);
    lcm_db_void_entry(db, entry->id, signoff);
    if (entry->run != NULL && !lcm_signoff_is_given(&entry->run->voided))
        lcm_db_void_run(db, entry->run->id, signoff);
    return lcm_db_commit(edit.transaction, error);
}
