#include "tests/campaign/trial.h"

#include <stdio.h>
#include <string.h>

#include "station/bench/touch-targets.h"
#include "tests/support/sim-rig.h"

enum {
    MAX_TOUCH_POLLS = 1000,
    SURE_PERCENT = 95,
    NS_PER_MS = 1000000,
};

static LcmSimStats time_good_module(const Family *family, const char *controller_speed,
                                    unsigned command_ns)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);
    g_autofree char *part = draw_expand(&(Draw){.rand = rand}, family->part);
    g_autofree char *speed = g_strdup_printf("command-time=%u%s", command_ns, controller_speed);
    g_auto(SimRig) top = sim_rig_make(part, family->fixture, speed);
    g_autoptr(LcmRun) run = sim_rig_run(&top);

    g_assert_cmpint(run->outcome, ==, LCM_OUTCOME_PASS);
    return lcm_sim_get_stats(top.rig->simulator);
}

Extent trial_measure_extent(const Family *family)
{
    const bool has_clock = strstr(family->corner, "clock=") != NULL;
    const LcmSimStats fast = time_good_module(family, has_clock ? " clock=2.5" : "", 50);
    const LcmSimStats slow = time_good_module(family, has_clock ? " clock=20" : "", 550);

    return (Extent){
        .n_commands = (int)(MIN(fast.n_commands, slow.n_commands) * SURE_PERCENT / 100),
        .n_replies = (int)(MIN(fast.n_replies, slow.n_replies) * SURE_PERCENT / 100),
        .shortest_ms = (int)(fast.now_ns / NS_PER_MS * SURE_PERCENT / 100),
        .typical_ms = (int)((fast.now_ns + slow.now_ns) / 2 / NS_PER_MS),
    };
}

static bool has_diagnosis(const LcmRun *run, LcmDiagnosisKind kind)
{
    for (unsigned i = 0; i < run->diagnoses->len; i++)
        if (lcm_run_get_diagnosis(run, i)->kind == kind)
            return true;
    return false;
}

static unsigned classify(const LcmRun *run, const LcmSimStats *stats)
{
    const bool warns = has_diagnosis(run, LCM_DIAGNOSIS_WARNING);

    switch (run->outcome) {
    case LCM_OUTCOME_PASS:
        return PASS | (warns ? WARNED : 0) | (warns && stats->n_spoilt_reads <= 1 ? ONCE : 0) |
               (stats->n_spoilt_reads == 0 ? HIDDEN : 0) | (stats->has_mishap_to_come ? SPARED : 0);
    case LCM_OUTCOME_NG:
        return NG | (has_diagnosis(run, LCM_DIAGNOSIS_DEFECT) ? 0 : PIN_NG);
    case LCM_OUTCOME_ERROR:
        return ERROR;
    default:
        return 0;
    }
}

/* The simulator's finger presses. ERROR if the test does not come to an end. */
static Outcome press_targets(const SimRig *top)
{
    LcmTouchTest test = {0};

    for (unsigned i = 0; i < MAX_TOUCH_POLLS && test.phase != LCM_TOUCH_DONE; i++)
        if (!lcm_touch_poll(&test, top->rig, NULL))
            break;
    if (test.phase != LCM_TOUCH_DONE)
        return ERROR;
    if (!test.record.passed)
        return NG;
    return test.record.faults != 0 ? WARNED : PASS;
}

static bool shows_every_pattern(const SimRig *top)
{
    return lcm_rig_show(top->rig, top->profile->controller->patterns->patterns, false, NULL) &&
           sim_rig_find_wrong_pattern(top) == NULL;
}

/* Only unplugging can cut the power behind a stalled adapter or a lost expander. */
static bool is_left_on(const Trial *trial, const LcmSimStats *stats)
{
    return (stats->powered || stats->backlight_on || stats->connected) &&
           !g_regex_match_simple("stall|after=expander|switch-stuck", trial->kind->faults, 0, 0);
}

/* What is wrong with the run, or with what follows it; NULL if nothing is. */
static const char *find_flaw(Trial *trial, const SimRig *top, const LcmRun *run)
{
    const LcmSimStats stats = lcm_sim_get_stats(top->rig->simulator);
    const Kind *kind = trial->kind;

    trial->outcomes = classify(run, &stats);
    if ((trial->outcomes & PASS) && (kind->right & SHOWN) && shows_every_pattern(top))
        trial->outcomes |= SHOWN;
    if (!(trial->outcomes & kind->right))
        return "the outcome";
    if (is_left_on(trial, &stats))
        return "left powered";
    if (kind->class == GLASS) {
        trial->pattern = sim_rig_find_wrong_pattern(top);
        return trial->pattern == NULL ? "no pattern shows it" : NULL;
    }
    if (kind->class == PRESSED && (trial->outcomes & PASS) &&
        press_targets(top) != ((kind->right & WARNED) ? WARNED : NG))
        return "the targets";
    if (kind->class == GOOD && trial->family->is_pressed && press_targets(top) != PASS)
        return "the targets";
    return kind->class == GOOD ? lcm_sim_get_stats(top->rig->simulator).first_violation : NULL;
}

static char *sum_up(const LcmRun *run)
{
    g_autofree char *texts = sim_rig_sum_up(run, LCM_DIAGNOSIS_WARNING);
    GString *text = g_string_new(texts);

    for (unsigned i = 0; i < run->diagnoses->len; i++)
        if (lcm_run_get_diagnosis(run, i)->kind >= LCM_DIAGNOSIS_WARNING)
            g_string_append_printf(text, " [%s]", lcm_run_get_diagnosis(run, i)->code);
    return g_string_free(text, FALSE);
}

static bool names_any(const char *diagnosis, const char *choices)
{
    g_auto(GStrv) names = g_strsplit(choices, "|", -1);

    for (char **name = names; *name != NULL; name++)
        if (strstr(diagnosis, *name) != NULL)
            return true;
    return false;
}

static char *write_command(const char *part, const char *fixture, const char *faults)
{
    GString *command = g_string_new(faults);
    g_autofree char *start = g_strconcat("lcmstation test --serial 1 --adapter sim --module ", part,
                                         fixture != NULL ? " --fixture " : "",
                                         fixture != NULL ? fixture : "", " --fault ", NULL);

    g_string_replace(command, " ", " --fault ", 0);
    g_string_prepend(command, start);
    return g_string_free(command, FALSE);
}

void trial_run(Trial *trial)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(trial->seed);
    Draw draw = {.rand = rand, .extent = trial->extent, .round = trial->round};
    g_autofree char *part = draw_expand(&draw, trial->family->part);
    g_autofree char *template = g_strjoin(" ", trial->family->corner, trial->kind->faults, NULL);
    g_autofree char *faults = draw_expand(&draw, template);
    g_autofree char *named = draw_expand(&draw, trial->kind->named ? trial->kind->named : "");
    g_auto(SimRig) top = sim_rig_make(part, trial->family->fixture, faults);
    g_autoptr(LcmRun) run = sim_rig_run(&top);
    g_autofree char *diagnosis = sum_up(run);
    const uint64_t n_spoilt_reads = lcm_sim_get_stats(top.rig->simulator).n_spoilt_reads;
    const char *flaw = find_flaw(trial, &top, run);

    trial->is_wrong = flaw != NULL;
    trial->is_to_name = trial->kind->named != NULL && !trial_is_quiet(trial);
    trial->is_named = trial->is_to_name && names_any(diagnosis, named);
    if (!trial->is_wrong && trial->is_named == trial->is_to_name)
        return;

    g_autofree char *command = write_command(part, trial->family->fixture, faults);
    printf("%s (%s): %s\n    %s, with %" G_GUINT64_FORMAT " spoilt reads: %s\n",
           trial->is_wrong ? "WRONG" : "Not named", trial->is_wrong ? flaw : named, command,
           lcm_outcome_names[run->outcome], n_spoilt_reads, diagnosis);
}
