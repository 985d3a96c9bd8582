#include "station/recording/recurrence.h"

#include "db/queries/fixture-queries.h"
#include "station/bench/diagnosis.h"
#include "station/bench/reference.h"
#include "station/controllers/step.h"

#define WRONG_BIT "wrong-bit-once"
#define LOST_CONTACT "contact-lost"

enum {
    RECENT_RUNS = 20, /* of a fixture, with this one */
    OFTEN_MODULES = 3,
};

static LcmTest reopen_step(const LcmRig *rig, LcmRun *run, const LcmDiagnosis *seen)
{
    return (LcmTest){
        .criteria = rig->criteria, .run = run, .step = seen->step, .outcome = LCM_OUTCOME_PASS};
}

/* The new diagnosis takes the facts of what was seen, which say where. */
static void conclude(const LcmTest *test, const char *facts)
{
    LcmRun *run = test->run;

    g_array_index(run->diagnoses, LcmDiagnosis, run->diagnoses->len - 1).facts = facts;
    for (unsigned i = 0; i < run->steps->len; i++)
        if (g_str_equal(lcm_run_get_step(run, i)->name, test->step))
            lcm_run_get_step(run, i)->outcome = test->outcome;
    run->outcome = test->outcome;
    lcm_run_word_diagnoses(run);
}

/* The diagnosis of this run that an earlier run had too, with the same facts; or NULL. */
static const LcmDiagnosis *find_same_cell(const LcmRun *run, const GPtrArray *earlier)
{
    for (unsigned i = 0; i < run->diagnoses->len; i++) {
        const LcmDiagnosis *seen = lcm_run_get_diagnosis(run, i);

        for (unsigned j = 0; g_str_equal(seen->code, WRONG_BIT) && j < earlier->len; j++) {
            const LcmRun *other = earlier->pdata[j];

            for (unsigned k = 0; k < other->diagnoses->len; k++)
                if (lcm_diagnosis_is_same(seen, lcm_run_get_diagnosis(other, k)))
                    return seen;
        }
    }
    return NULL;
}

static void judge_wrong_bit(LcmDb *db, const LcmRig *rig, LcmRun *run)
{
    g_autoptr(GPtrArray) earlier = lcm_runs_new();

    lcm_db_load_module_runs(db, run, WRONG_BIT, earlier);

    const LcmDiagnosis *again = find_same_cell(run, earlier);
    const LcmDiagnosis seen = again ? *again : *lcm_run_find_diagnosis(run, WRONG_BIT);
    LcmTest test = reopen_step(rig, run, &seen);

    if (again != NULL)
        lcm_test_fail(&test, LCM_DEFECT_MALFUNCTION, LCM_CODE("wrong-bit-same-cell"));
    else if (lcm_db_count_other_modules(db, run, WRONG_BIT, RECENT_RUNS - 1, 0) + 1 >=
             OFTEN_MODULES)
        lcm_test_blame_station(&test, LCM_CODE("wrong-bits-often"));
    else if (earlier->len > 0)
        lcm_test_blame_station(&test, LCM_CODE("wrong-bit-again"));
    if (lcm_test_has_failed(&test))
        conclude(&test, seen.facts);
}

/* Another lot may use the same serial for another module, and nothing here could tell. */
static bool has_lost_contact_before(LcmDb *db, const LcmRun *run)
{
    g_autoptr(GPtrArray) earlier = lcm_runs_new();

    lcm_db_load_module_runs(db, run, LOST_CONTACT, earlier);
    for (unsigned i = 0; i < earlier->len; i++)
        if (((const LcmRun *)earlier->pdata[i])->unit_id == run->unit_id)
            return true;
    return false;
}

/* For words that would clear a module that is now blamed. What was seen stays, as notes. */
static void unsay(LcmRun *run, const char *code)
{
    for (unsigned i = run->diagnoses->len; i-- > 0;)
        if (g_str_equal(lcm_run_get_diagnosis(run, i)->code, code))
            g_array_remove_index(run->diagnoses, i);
}

static void judge_lost_contact(LcmDb *db, const LcmRig *rig, LcmRun *run)
{
    const LcmProof proof = lcm_reference_find_proof(db, rig);
    const LcmDiagnosis *seen = lcm_run_find_diagnosis(run, LOST_CONTACT);
    const char *facts = seen->facts;
    LcmTest test = reopen_step(rig, run, seen);

    if (run->purpose == LCM_PURPOSE_REFERENCE || proof.run_id == 0 ||
        !has_lost_contact_before(db, run) ||
        lcm_db_count_other_modules(db, run, LOST_CONTACT, RECENT_RUNS - 1, proof.place) > 0)
        return;
    unsay(run, LOST_CONTACT);
    unsay(run, "first-seen-as");
    run->no_module = false;
    lcm_test_fail_pin(&test, LCM_DEFECT_MALFUNCTION, LCM_CODE("contact-lost-again"));
    conclude(&test, facts);
}

void lcm_recurrence_judge(LcmDb *db, const LcmRig *rig, LcmRun *run)
{
    const LcmDiagnosis *cause = lcm_run_get_cause(run);

    if (run->outcome == LCM_OUTCOME_PASS && lcm_run_find_diagnosis(run, WRONG_BIT) != NULL)
        judge_wrong_bit(db, rig, run);
    else if (run->outcome == LCM_OUTCOME_ERROR && g_strcmp0(cause->code, LOST_CONTACT) == 0)
        judge_lost_contact(db, rig, run);
}
