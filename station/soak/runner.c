#include "station/soak/runner.h"

#include <glib/gi18n.h>

#include "db/journal/journal.h"
#include "db/queries/run-queries.h"
#include "fixtures/base/error.h"
#include "fixtures/base/log.h"
#include "station/bench/diagnosis.h"
#include "station/recording/recorder.h"
#include "station/soak/care.h"
#include "station/soak/faults.h"

enum {
    OFF_MS = 1000,      /* for the module's supplies to fall, before it is powered again */
    ASLEEP_MS = 500,    /* that the two clocks must drift apart to show a suspend */
    HELD_UP_MS = 30000, /* that a wait may overrun, the disk and the adapter included */
    FIRST_RETRY_MS = 1000,
    MAX_DOUBLINGS = 8,
    MAX_TRIES = 3, /* where waiting cannot help, or each try powers the socket */
};

typedef struct {
    LcmDb *db;
    LcmRig *rig;
    LcmSoak *soak;
    const LcmSoakSetup *setup;
    GError *error; /* the first one sticks, and stops the soak */
    bool is_over;

    bool is_test_due;
    bool has_failed;  /* its latest test, so that its patterns need not read back */
    unsigned n_tries; /* since time was last counted */
    const LcmPattern *pattern;
    int64_t pattern_until_ms; /* of counted time */
    LcmMoment marked;         /* when the module was last found displaying */
    LcmMoment looked;
    bool saw_gap_begin;
    char *trouble; /* as last told */
} Runner;

static LcmMoment read_clock(const Runner *runner)
{
    return runner->setup->clock.read(runner->setup->clock.data);
}

static void tell(const Runner *runner, LcmSoakNews news)
{
    news.soak = runner->soak;
    news.shown_ms = MAX(news.shown_ms, runner->soak->counted_ms);
    runner->setup->on_news(&news, runner->setup->user_data);
}

static GError **get_error_slot(Runner *runner)
{
    return runner->error == NULL ? &runner->error : NULL;
}

/* Nothing is added to a soak that somebody has ended. */
static void record(Runner *runner, LcmSoakEvent event)
{
    g_autoptr(LcmTransaction) transaction =
        lcm_journal_begin(runner->db, "log soak", runner->soak->operator_name);

    event.counted_ms = runner->soak->counted_ms;
    if (!lcm_db_is_soak_over(runner->db, runner->soak->id))
        lcm_db_add_soak_event(runner->db, runner->soak->id, &event);
    lcm_db_commit(transaction, get_error_slot(runner));
}

static bool goes_on(Runner *runner)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(runner->db);

    runner->is_over = lcm_db_is_soak_over(runner->db, runner->soak->id);
    lcm_db_commit(transaction, get_error_slot(runner));
    return !runner->is_over && runner->error == NULL &&
           !g_cancellable_is_cancelled(runner->setup->cancellable);
}

/* One tick of it at most. */
static void pass_time(const Runner *runner, int64_t duration_ms)
{
    const LcmSoakClock *clock = &runner->setup->clock;

    clock->wait(clock->data, MIN(duration_ms, clock->tick_ms), runner->setup->cancellable);
}

static void pause_for(Runner *runner, int64_t duration_ms)
{
    for (; duration_ms > 0 && goes_on(runner); duration_ms -= runner->setup->clock.tick_ms)
        pass_time(runner, duration_ms);
}

static void begin_gap(Runner *runner, const char *cause)
{
    LcmSoak *soak = runner->soak;

    runner->is_test_due = true;
    if (!soak->is_in_gap) {
        record(runner, (LcmSoakEvent){LCM_SOAK_EVENT_GAP, .text = cause});
        soak->is_in_gap = runner->saw_gap_begin = true;
        soak->n_gaps++;
    }
    if (g_strcmp0(cause, runner->trouble) == 0)
        return;
    g_free(runner->trouble);
    runner->trouble = g_strdup(cause);
    tell(runner, (LcmSoakNews){LCM_SOAK_NEWS_TROUBLE, .text = cause});
}

static void end_gap(Runner *runner)
{
    const int64_t gap_ms = read_clock(runner).elapsed_ms - runner->marked.elapsed_ms;

    record(runner,
           (LcmSoakEvent){LCM_SOAK_EVENT_BACK, .gap_ms = runner->saw_gap_begin ? gap_ms : 0});
    runner->soak->is_in_gap = false;
    g_clear_pointer(&runner->trouble, g_free);
    tell(runner, (LcmSoakNews){.kind = LCM_SOAK_NEWS_BACK});
}

/* Patterns */

static bool show_pattern(Runner *runner, bool is_next)
{
    g_autoptr(GError) cause = NULL;

    if (is_next)
        runner->pattern = lcm_soak_choose_pattern(runner->rig, runner->pattern);
    if (!lcm_rig_show(runner->rig, runner->pattern, !runner->has_failed, &cause)) {
        begin_gap(runner, cause->message);
        return false;
    }
    tell(runner, (LcmSoakNews){LCM_SOAK_NEWS_PATTERN, .text = runner->pattern->name});
    return true;
}

static void start_counting(Runner *runner)
{
    if (!show_pattern(runner, true))
        return;
    if (runner->soak->is_in_gap)
        end_gap(runner);
    runner->pattern_until_ms = runner->soak->counted_ms + runner->soak->dwell_ms;
    runner->marked = runner->looked = read_clock(runner);
}

static bool check_clock(Runner *runner)
{
    const LcmMoment now = read_clock(runner);
    const int64_t awake_ms = now.awake_ms - runner->looked.awake_ms;
    const int64_t asleep_ms = now.elapsed_ms - runner->looked.elapsed_ms - awake_ms;

    runner->looked = now;
    if (asleep_ms > ASLEEP_MS)
        begin_gap(runner, N_("the PC was suspended"));
    else if (awake_ms > runner->setup->clock.tick_ms + HELD_UP_MS)
        begin_gap(runner, N_("the program was held up"));
    return !runner->soak->is_in_gap;
}

static int64_t get_unmarked_ms(const Runner *runner)
{
    return runner->looked.awake_ms - runner->marked.awake_ms;
}

/* False if a gap has begun. It ends early when the soak is to stop. */
static bool watch_over(Runner *runner, int64_t span_ms)
{
    g_autoptr(GError) cause = NULL;

    while (get_unmarked_ms(runner) < span_ms && goes_on(runner)) {
        pass_time(runner, span_ms - get_unmarked_ms(runner));
        if (!check_clock(runner))
            return false;
        if (!lcm_soak_check_rig(runner->rig, &cause)) {
            begin_gap(runner, cause->message);
            return false;
        }
        tell(runner,
             (LcmSoakNews){LCM_SOAK_NEWS_TICK, .shown_ms = runner->soak->counted_ms +
                                                           MIN(get_unmarked_ms(runner), span_ms)});
    }
    return true;
}

/* Up to the next look at the module, which decides whether that time counts. */
static void count_span(Runner *runner)
{
    LcmSoak *soak = runner->soak;
    const int64_t test_at_ms =
        MIN((soak->counted_ms / soak->interval_ms + 1) * soak->interval_ms, soak->duration_ms);
    const int64_t until_ms = MIN(test_at_ms, runner->pattern_until_ms);
    const int64_t span_ms = MIN(until_ms - soak->counted_ms, runner->setup->clock.mark_ms);

    if (!watch_over(runner, span_ms))
        return;

    const int64_t counted_ms = soak->counted_ms + MIN(get_unmarked_ms(runner), span_ms);
    const bool is_next = counted_ms >= runner->pattern_until_ms;
    if (!show_pattern(runner, is_next))
        return;
    if (is_next)
        runner->pattern_until_ms = counted_ms + soak->dwell_ms;
    soak->counted_ms = counted_ms;
    runner->marked = runner->looked;
    runner->n_tries = 0;
    runner->is_test_due = counted_ms >= test_at_ms;
    record(runner, (LcmSoakEvent){.kind = LCM_SOAK_EVENT_MARK});
}

/* Tests */

static void enter_run(const LcmRun *run, unsigned index, void *runner)
{
    if (index == 0 && lcm_run_get_step(run, 0)->outcome == LCM_OUTCOME_RUNNING)
        record(runner, (LcmSoakEvent){LCM_SOAK_EVENT_TEST, .run_id = run->id});
}

static void take_result(Runner *runner, const LcmRun *run)
{
    LcmSoak *soak = runner->soak;

    runner->has_failed = run->outcome == LCM_OUTCOME_NG;
    soak->n_tests += lcm_run_counts(run);
    soak->n_failures += runner->has_failed;
    tell(runner, (LcmSoakNews){LCM_SOAK_NEWS_TEST, .run = run});
    if (run->outcome == LCM_OUTCOME_ERROR) {
        g_autofree char *cause = lcm_run_describe_cause(run);
        begin_gap(runner, cause);
    }
    if (!lcm_run_counts(run) || runner->error != NULL)
        return;
    runner->is_test_due = false;
    if (lcm_soak_forbids_power(runner->rig->profile, run)) {
        record(runner, (LcmSoakEvent){.kind = LCM_SOAK_EVENT_SHORTED});
    } else if (soak->counted_ms < soak->duration_ms) {
        start_counting(runner);
    } else {
        if (soak->is_in_gap)
            end_gap(runner);
        record(runner, (LcmSoakEvent){.kind = LCM_SOAK_EVENT_COMPLETED});
    }
}

/* Waiting stores no runs. An instrumented fixture's socket is never powered to look into it. */
static bool check_ready(const Runner *runner, GError **error)
{
    LcmRig *rig = runner->rig;
    bool present = true;

    if (!lcm_rig_release(rig, error) || !lcm_rig_check(rig, error))
        return false;
    if (runner->soak->is_in_gap && !rig->wiring->is_instrumented &&
        !lcm_rig_probe(rig, &present, error))
        return false;
    return present || lcm_fail(error, LCM_ERROR_STATION, _("no module, or not seated"));
}

static void test(Runner *runner)
{
    const LcmRunRequest request = {.serial = runner->soak->serial,
                                   .operator_name = runner->setup->operator_name,
                                   .purpose = LCM_PURPOSE_SOAK};
    const LcmWatch watch = {.on_step = enter_run,
                            .user_data = runner,
                            .cancellable = runner->setup->cancellable,
                            .keep_engaged = true};
    g_autoptr(GError) cause = NULL;
    g_autoptr(LcmRun) run = lcm_record_run(runner->db, runner->rig, &request, &watch, &cause);

    if (run != NULL)
        take_result(runner, run);
    else
        g_propagate_error(get_error_slot(runner), g_steal_pointer(&cause));
}

static void try_test(Runner *runner)
{
    const bool is_simulated = lcm_rig_is_simulated(runner->rig);
    const bool is_instrumented = runner->rig->wiring->is_instrumented;
    g_autoptr(GError) cause = NULL;

    if (runner->n_tries >= MAX_TRIES && (is_simulated || is_instrumented)) {
        lcm_fail(&runner->error, LCM_ERROR_STATION,
                 "gave up after %d tries, and the soak can be resumed: %s", MAX_TRIES,
                 runner->trouble ? runner->trouble : "no time was counted");
        return;
    }
    if (!check_ready(runner, &cause)) {
        begin_gap(runner, cause->message);
        runner->n_tries += is_simulated;
        pause_for(runner, FIRST_RETRY_MS);
        return;
    }
    if (runner->n_tries > 0)
        pause_for(runner, FIRST_RETRY_MS << MIN(runner->n_tries, MAX_DOUBLINGS));
    else if (is_instrumented)
        pause_for(runner, OFF_MS);
    if (runner->n_tries > 0)
        lcm_log(LCM_LOG_RETRY, "the soak's test again: %s",
                runner->trouble ? runner->trouble : "no time was counted");
    runner->n_tries++;
    if (goes_on(runner))
        test(runner);
}

/* Taking the soak, and leaving it */

/* Under the write lock, so that of two processes one finds the other. */
static LcmSoak *claim(LcmDb *db, int64_t soak_id, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin(db);
    g_autoptr(LcmSoak) soak = lcm_soak_load(db, soak_id, error);

    if (soak == NULL || !lcm_soak_check_free(soak, error))
        return NULL;
    lcm_db_hold_soak(db, soak_id);
    return lcm_db_commit(transaction, error) ? g_steal_pointer(&soak) : NULL;
}

/* The last process may have died between storing a short and ending the soak. */
static void take_over(Runner *runner)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(runner->db);
    g_autoptr(GPtrArray) runs = lcm_runs_new();

    lcm_db_load_run(runner->db, runner->soak->last_run_id, runs);
    if (!lcm_db_commit(transaction, &runner->error))
        return;
    if (runs->len > 0 && lcm_soak_forbids_power(runner->rig->profile, runs->pdata[0]))
        record(runner, (LcmSoakEvent){.kind = LCM_SOAK_EVENT_SHORTED});
    else if (runner->soak->heard_at != NULL && !runner->soak->is_in_gap)
        begin_gap(runner, N_("the program was killed, or it or the PC went down"));
    runner->saw_gap_begin = false;
}

static void leave(Runner *runner)
{
    g_autoptr(GError) cause = NULL;

    if (!lcm_soak_put_to_rest(runner->rig, &cause))
        tell(runner, (LcmSoakNews){LCM_SOAK_NEWS_TROUBLE, .text = cause->message});
    if (!runner->is_over && !runner->soak->is_in_gap)
        record(runner, (LcmSoakEvent){LCM_SOAK_EVENT_GAP, .text = runner->error
                                                                      ? runner->error->message
                                                                      : N_("it was interrupted")});
    if (!runner->is_over)
        lcm_fail(get_error_slot(runner), LCM_ERROR_ABORTED, "interrupted; the soak can be resumed");
    lcm_db_let_go_of_soak(runner->db, runner->soak->id);
    g_free(runner->trouble);
}

bool lcm_soak_run(LcmDb *db, LcmRig *rig, int64_t soak_id, const LcmSoakSetup *setup,
                  GError **error)
{
    g_autoptr(LcmSoak) soak = claim(db, soak_id, error);
    Runner runner = {.db = db, .rig = rig, .soak = soak, .setup = setup, .is_test_due = true};

    if (soak == NULL)
        return false;
    runner.marked = read_clock(&runner);
    take_over(&runner);
    while (goes_on(&runner) &&
           lcm_soak_faults_apply(rig, setup->faults, soak->counted_ms, &runner.error)) {
        if (runner.is_test_due)
            try_test(&runner);
        else if (rig->driver == NULL)
            start_counting(&runner);
        else
            count_span(&runner);
    }
    leave(&runner);
    if (runner.error == NULL)
        return true;
    g_propagate_error(error, runner.error);
    return false;
}
