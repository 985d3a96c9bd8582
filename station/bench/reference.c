#include "station/bench/reference.h"

#include <glib/gi18n.h>

#include "db/queries/fixture-queries.h"
#include "db/queries/run-queries.h"
#include "db/queries/suspect-queries.h"
#include "station/bench/diagnosis.h"

enum {
    SUSPECT_STREAK = 3,
};

static const char *const doubts[LCM_N_FIXTURE_EVENTS] = {
    [LCM_FIXTURE_SAME_FAILURES] = N_("Three tests in a row have failed alike on this fixture."),
    [LCM_FIXTURE_REFERENCE_SILENT] = N_("The reference module gave no answer on this fixture."),
    [LCM_FIXTURE_REFERENCE_FAILED] = N_("The reference module failed on this fixture."),
    [LCM_FIXTURE_UNSTEADY] = N_("A test has found this fixture or its cable at fault."),
    [LCM_FIXTURE_REWIRED] = N_("This fixture's wiring file has changed."),
};

/* Whichever module it was found with, each of these is the bench's fault. */
static const char *const bench_faults[] = {"line-noise",          "lines-exchanged",
                                           "errors-follow-pace",  "wrong-bits-often",
                                           "commissioning-fault", NULL};
/* These are, if the module is known to be good. */
static const char *const lapses[] = {"contact-lost", "failure-not-repeated", "wrong-bit-again",
                                     NULL};

LcmProof lcm_reference_find_proof(LcmDb *db, const LcmRig *rig)
{
    g_autoptr(GStringChunk) strings = g_string_chunk_new(128);
    const LcmFixtureKey fixture = {rig->adapter_found, rig->wiring->name};
    const LcmFixtureEvent latest = lcm_db_find_fixture_event(db, fixture, LCM_FIXTURE_PROVED,
                                                             LCM_N_FIXTURE_EVENTS - 1, strings);

    if (latest.run_id == 0)
        return (LcmProof){.doubt = N_("No reference module has passed on this fixture yet.")};
    if (latest.kind != LCM_FIXTURE_PROVED)
        return (LcmProof){.doubt = doubts[latest.kind]};
    if (!lcm_db_run_has_wiring(db, latest.run_id, lcm_keys_get_source(rig->wiring->keys)))
        return (LcmProof){.doubt = doubts[LCM_FIXTURE_REWIRED]};
    return (LcmProof){latest.run_id, latest.place, NULL};
}

bool lcm_reference_require(const LcmProof *proof, GError **error)
{
    return proof->run_id != 0 ||
           lcm_fail(error, LCM_ERROR_STATION,
                    _("%s The setting require_reference allows no test until the reference module "
                      "passes: F7 in the window, or `selftest --reference`."),
                    _(proof->doubt));
}

static void note(LcmDb *db, const LcmRig *rig, const LcmRun *run, LcmFixtureEventKind kind)
{
    lcm_db_add_fixture_event(db, &(LcmFixtureEvent){.kind = kind,
                                                    .fixture = {run->adapter, rig->wiring->name},
                                                    .run_id = run->id,
                                                    .pace = INT64_MIN});
}

static bool has_any(const LcmRun *run, const char *const *codes)
{
    while (*codes != NULL && lcm_run_find_diagnosis(run, *codes) == NULL)
        codes++;
    return run->outcome == LCM_OUTCOME_ERROR && *codes != NULL;
}

bool lcm_run_blames_fixture(const LcmRun *run)
{
    return has_any(run, bench_faults);
}

bool lcm_run_has_lapsed(const LcmRun *run)
{
    return has_any(run, lapses);
}

static bool has_failed(const LcmRun *reference)
{
    return reference->outcome == LCM_OUTCOME_NG || lcm_run_blames_fixture(reference) ||
           lcm_run_has_lapsed(reference);
}

static const char *get_failed_reading(const LcmRun *run)
{
    for (unsigned i = 0; i < run->measurements->len; i++)
        if (lcm_run_get_measurement(run, i)->outcome == LCM_READING_NG)
            return lcm_run_get_measurement(run, i)->name;
    return NULL;
}

/* Readings differ in their last digits, so those that fail are compared by name. */
static bool fail_alike(const LcmRun *a, const LcmRun *b)
{
    if (get_failed_reading(a) != NULL || get_failed_reading(b) != NULL)
        return g_strcmp0(get_failed_reading(a), get_failed_reading(b)) == 0;
    return lcm_run_get_cause(a) != NULL && lcm_run_get_cause(b) != NULL &&
           lcm_diagnosis_is_same(lcm_run_get_cause(a), lcm_run_get_cause(b));
}

/* The fixture may have broken just before the first of them, so they lose their proof too. One
 * module that is tested over and over says nothing of the fixture. */
static bool mark_streak(LcmDb *db, const LcmRun *run)
{
    g_autoptr(GPtrArray) before = lcm_runs_new();
    bool is_one_module = true;

    lcm_db_load_runs_before(db, run, SUSPECT_STREAK - 1, before);
    for (unsigned i = 0; i < before->len; i++) {
        const LcmRun *earlier = before->pdata[i];

        if (earlier->proof_id != run->proof_id || !fail_alike(earlier, run))
            return false;
        is_one_module &= g_str_equal(earlier->serial, run->serial);
    }
    if (before->len < SUSPECT_STREAK - 1 || is_one_module)
        return false;
    for (unsigned i = 0; i < before->len; i++)
        lcm_db_mark_suspect(db, ((const LcmRun *)before->pdata[i])->id);
    return true;
}

static void refute(LcmDb *db, const LcmRun *reference)
{
    g_autoptr(GPtrArray) runs = lcm_runs_new();

    lcm_db_load_refutable(db, reference, runs);
    for (unsigned i = 0; i < runs->len; i++) {
        const LcmRun *run = runs->pdata[i];

        lcm_db_mark_suspect(db, run->id);
        if (run->reference_id == 0)
            lcm_db_settle_suspect(db, run->id, reference->id);
    }
}

static void store_reference(LcmDb *db, const LcmRig *rig, LcmRun *run)
{
    lcm_db_finish_run(db, run);
    if (run->outcome == LCM_OUTCOME_PASS) {
        note(db, rig, run, LCM_FIXTURE_PROVED);
        lcm_db_confirm_suspects(db, run);
    } else if (has_failed(run)) {
        note(db, rig, run,
             run->outcome == LCM_OUTCOME_NG ? LCM_FIXTURE_REFERENCE_FAILED : LCM_FIXTURE_UNSTEADY);
        refute(db, run);
    } else if (run->no_module) {
        note(db, rig, run, LCM_FIXTURE_REFERENCE_SILENT);
    }
}

static bool store_other(LcmDb *db, const LcmRig *rig, LcmRun *run)
{
    const bool is_ng = run->outcome == LCM_OUTCOME_NG;

    /* A wire that has turned noisy since the proof looks like that too, so only a later one counts.
     */
    if ((is_ng && lcm_run_find_diagnosis(run, "contact-lost-again") == NULL) || run->no_module)
        run->proof_id = lcm_reference_find_proof(db, rig).run_id;

    const bool ends_streak =
        is_ng && run->proof_id != 0 && run->purpose == LCM_PURPOSE_UNIT && mark_streak(db, run);
    if (ends_streak) {
        note(db, rig, run, LCM_FIXTURE_SAME_FAILURES);
        run->proof_id = 0;
    }
    lcm_db_finish_run(db, run);
    if (lcm_run_blames_fixture(run))
        note(db, rig, run, LCM_FIXTURE_UNSTEADY);
    if (is_ng)
        run->suspicion = run->proof_id != 0 ? LCM_SUSPICION_CONFIRMED : LCM_SUSPICION_UNCONFIRMED;
    if (run->suspicion == LCM_SUSPICION_UNCONFIRMED)
        lcm_db_mark_suspect(db, run->id);
    return ends_streak;
}

bool lcm_reference_store_result(LcmDb *db, const LcmRig *rig, LcmRun *run)
{
    if (lcm_db_is_rewired(db, run))
        note(db, rig, run, LCM_FIXTURE_REWIRED);
    if (run->purpose != LCM_PURPOSE_REFERENCE)
        return store_other(db, rig, run);
    store_reference(db, rig, run);
    return lcm_run_counts(run) || has_failed(run);
}

/* The reference module may have passed between the run and now. */
void lcm_reference_note_confirmation(LcmDb *db, const LcmRun *run)
{
    if (run->proof_id != 0 && !lcm_db_has_reference_failed_next(db, run))
        return;
    lcm_db_mark_suspect(db, run->id);
    lcm_db_confirm_suspects(db, run);
}

GPtrArray *lcm_reference_list_refuted(LcmDb *db, const LcmRun *reference, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    g_autoptr(GPtrArray) runs = lcm_runs_new();

    if (has_failed(reference))
        lcm_db_load_refutable(db, reference, runs);
    for (unsigned i = runs->len; i-- > 0;) /* a soak's log is never corrected */
        if (((const LcmRun *)runs->pdata[i])->purpose == LCM_PURPOSE_SOAK)
            g_ptr_array_remove_index(runs, i);
    return lcm_db_commit(transaction, error) ? g_steal_pointer(&runs) : NULL;
}

const char *lcm_reference_describe(const LcmRun *reference)
{
    if (reference->outcome == LCM_OUTCOME_PASS)
        return _("The reference module passed, so the fixture is sound.");
    if (has_failed(reference))
        return _("The reference module failed, so the fixture is suspect.");
    return _("The reference module's test came to no result.");
}
