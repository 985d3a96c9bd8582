#include <glib/gstdio.h>
#include <malloc.h>
#include <sqlite3.h>

#include "db/core/sql.h"
#include "db/schema/open.h"
#include "fixtures/base/error.h"
#include "station/soak/runner.h"
#include "tests/support/sim-rig.h"
#include "tests/support/suite.h"

#define RX "RX2402A-FHW"
#define DWELL_MS (10 * LCM_MINUTE_MS)

static const char *const parts[] = {"RG12864B-BIW-V", "RFC570B-EIW-DAN", RX};

typedef struct Bench Bench;

struct Bench {
    char *folder;
    LcmDb *db;
    SimRig top;
    LcmSoakSetup setup;
    LcmSoak *soak; /* as it was left */
    void (*meddle)(Bench *bench, const LcmSoakNews *news);

    char *picture; /* a checksum of the glass */
    int64_t picture_since_ms;
    int64_t longest_picture_ms;
    unsigned n_pictures;
    int64_t heap_bytes[LCM_SOAK_MAX_HOURS + 1]; /* at the test of that hour */
    int64_t lost_ms;                            /* that the next wait adds */
    bool loses_it_asleep;
    int64_t asleep_ms;
};

static int64_t get_now_ms(const Bench *bench)
{
    return (int64_t)(lcm_sim_get_stats(bench->top.rig->simulator).now_ns / 1000000);
}

static void look_at_glass(Bench *bench)
{
    unsigned width = 0;
    unsigned height = 0;
    g_autofree uint32_t *dots = lcm_sim_render_glass(bench->top.rig->simulator, &width, &height);
    g_autofree char *picture = g_compute_checksum_for_data(G_CHECKSUM_MD5, (const uint8_t *)dots,
                                                           sizeof *dots * width * height);

    bench->longest_picture_ms =
        MAX(bench->longest_picture_ms, get_now_ms(bench) - bench->picture_since_ms);
    if (g_strcmp0(picture, bench->picture) == 0)
        return;
    g_free(bench->picture);
    bench->picture = g_steal_pointer(&picture);
    bench->picture_since_ms = get_now_ms(bench);
    bench->n_pictures++;
}

static void take_news(const LcmSoakNews *news, void *data)
{
    Bench *bench = data;

    if (news->kind == LCM_SOAK_NEWS_PATTERN)
        look_at_glass(bench);
    if (bench->meddle != NULL)
        bench->meddle(bench, news);
}

static void set_up(Bench *bench, const char *part, const char *fixture, int64_t hours,
                   int64_t interval_hours)
{
    const LcmSoakRequest request = {
        "1", "QA", fixture, hours * LCM_HOUR_MS, interval_hours * LCM_HOUR_MS, DWELL_MS};
    g_autoptr(GError) error = NULL;

    bench->folder = g_dir_make_tmp("soak-XXXXXX", NULL);
    g_autofree char *path = g_build_filename(bench->folder, "records.db", NULL);
    bench->db = lcm_db_open(path, LCM_DB_CREATE, NULL);
    bench->top = sim_rig_make(part, fixture, "");
    bench->setup = (LcmSoakSetup){.operator_name = "QA",
                                  .clock = lcm_soak_clock_make(bench->top.rig),
                                  .on_news = take_news,
                                  .user_data = bench};
    bench->soak = lcm_soak_open(bench->db, bench->top.rig, &request, &error);
    ck_assert_no_error(error);
}

static void clear(Bench *bench)
{
    g_autoptr(GDir) folder = g_dir_open(bench->folder, 0, NULL);

    lcm_soak_free(bench->soak);
    sim_rig_clear(&bench->top);
    lcm_db_close(bench->db);
    for (const char *name; (name = g_dir_read_name(folder)) != NULL;) {
        g_autofree char *path = g_build_filename(bench->folder, name, NULL);
        g_unlink(path);
    }
    g_rmdir(bench->folder);
    g_free(bench->folder);
    g_free(bench->picture);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Bench, clear)

static bool run(Bench *bench, GError **error)
{
    const int64_t id = bench->soak->id;
    const bool is_over = lcm_soak_run(bench->db, bench->top.rig, id, &bench->setup, error);

    lcm_soak_free(bench->soak);
    bench->soak = lcm_soak_load(bench->db, id, NULL);
    return is_over;
}

static void run_to_the_end(Bench *bench)
{
    g_autoptr(GError) error = NULL;

    run(bench, &error);
    ck_assert_no_error(error);
    ck_assert_int_eq(bench->soak->state, LCM_SOAK_COMPLETED);
    ck_assert_int_eq(bench->soak->counted_ms, bench->soak->duration_ms);
    ck_assert_uint_eq(lcm_sim_get_stats(bench->top.rig->simulator).driven_pins, 0);
}

#ifdef __SANITIZE_ADDRESS__
// NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,readability-identifier-naming)
size_t __sanitizer_get_current_allocated_bytes(void);
#define HEAP_BYTES __sanitizer_get_current_allocated_bytes()
#else
#define HEAP_BYTES mallinfo2().uordblks
#endif

/* SQLite's page cache is left out: it has a ceiling of its own. */
static void weigh_heap(Bench *bench, const LcmSoakNews *news)
{
    if (news->kind == LCM_SOAK_NEWS_TEST)
        bench->heap_bytes[news->soak->counted_ms / LCM_HOUR_MS] =
            (int64_t)HEAP_BYTES - sqlite3_memory_used();
}

START_TEST(a_soak_of_240_hours_finds_a_fault_midway_in_flat_memory)
{
    g_auto(Bench) bench = {.meddle = weigh_heap};

    set_up(&bench, RX, NULL, LCM_SOAK_MAX_HOURS, 4);
    bench.setup.faults = (const char *const[]){"121@nack-op=1F", NULL};
    run_to_the_end(&bench);

    g_autoptr(GArray) failures = lcm_db_list_soak_failures(bench.db, bench.soak, -1);
    ck_assert_int_eq(lcm_soak_get_verdict(bench.soak), LCM_VERDICT_NG);
    ck_assert_int_eq(bench.soak->n_tests, 61);
    ck_assert_int_eq(bench.soak->n_gaps, 0);
    ck_assert_uint_eq(failures->len, 30);
    ck_assert_int_eq(g_array_index(failures, LcmSoakFailure, 0).counted_ms, 124 * LCM_HOUR_MS);
    ck_assert_int_ge(get_now_ms(&bench), LCM_SOAK_MAX_HOURS * LCM_HOUR_MS);
    ck_assert_uint_ge(bench.n_pictures, 1440);
    ck_assert_int_le(bench.longest_picture_ms, DWELL_MS + 2000);

    const int64_t *heap = bench.heap_bytes;
    g_print("longest picture %d ms; heap at 8, 120, 128 and 240 h: %d, %d, %d and %d bytes\n",
            (int)bench.longest_picture_ms, (int)heap[8], (int)heap[120], (int)heap[128],
            (int)heap[240]);
    /* A slow retry may enlarge the queue once, so the halves are weighed apart. */
    ck_assert_int_lt(heap[120] - heap[8], 4096);
    ck_assert_int_lt(heap[240] - heap[128], 4096);
    sqlite3_db_release_memory(bench.db->connection);
    ck_assert_int_lt(sqlite3_memory_used(), 1000000);
}
END_TEST

START_TEST(a_good_module_passes_and_each_pattern_is_another_picture)
{
    g_auto(Bench) bench = {0};

    set_up(&bench, parts[_i], NULL, 3, 3);
    run_to_the_end(&bench);
    ck_assert_int_eq(lcm_soak_get_verdict(bench.soak), LCM_VERDICT_PASS);
    ck_assert_int_eq(bench.soak->n_tests, 2);
    ck_assert_int_eq(bench.soak->n_gaps, 0);
    ck_assert_uint_eq(bench.n_pictures, 19);
    ck_assert_ptr_null(lcm_sim_get_stats(bench.top.rig->simulator).first_violation);
}
END_TEST

static LcmMoment read_clock(void *data)
{
    const Bench *bench = data;

    return (LcmMoment){get_now_ms(bench), get_now_ms(bench) + bench->asleep_ms};
}

static void lose_time(void *data, int64_t duration_ms, GCancellable *unused G_GNUC_UNUSED)
{
    Bench *bench = data;

    if (get_now_ms(bench) > LCM_HOUR_MS / 2) {
        *(bench->loses_it_asleep ? &bench->asleep_ms : &duration_ms) += bench->lost_ms;
        bench->lost_ms = 0;
    }
    lcm_sim_idle(bench->top.rig->simulator, (uint64_t)duration_ms * 1000000);
}

START_TEST(time_suspended_or_held_up_is_a_gap)
{
    g_auto(Bench) bench = {.lost_ms = 5 * LCM_HOUR_MS, .loses_it_asleep = _i == 0};

    set_up(&bench, RX, NULL, 1, 1);
    bench.setup.clock = (LcmSoakClock){read_clock, lose_time, &bench, 1000, LCM_MINUTE_MS};
    run_to_the_end(&bench);

    g_autoptr(GArray) gaps = lcm_db_list_soak_gaps(bench.db, bench.soak, -1);
    ck_assert_uint_eq(gaps->len, 1);

    const LcmSoakGap *gap = &g_array_index(gaps, LcmSoakGap, 0);
    ck_assert_contains(gap->cause, _i == 0 ? "suspended" : "held up");
    ck_assert_int_eq(gap->length_ms / (2 * LCM_MINUTE_MS), 150);
    ck_assert_int_ge(read_clock(&bench).elapsed_ms, 6 * LCM_HOUR_MS);
    ck_assert_int_eq(bench.soak->n_tests, 3);
}
END_TEST

static void pull_module_out(Bench *bench, const LcmSoakNews *news)
{
    const char *const empty[] = {"empty", NULL};

    if (news->kind == LCM_SOAK_NEWS_TICK && news->shown_ms == 2 * DWELL_MS &&
        news->soak->n_gaps == 0)
        ck_assert(lcm_sim_change_module(bench->top.rig->simulator, empty, NULL));
}

START_TEST(time_that_no_look_confirms_is_not_counted_and_is_no_failure)
{
    g_auto(Bench) bench = {.meddle = pull_module_out};
    g_autoptr(GError) error = NULL;

    set_up(&bench, parts[_i], NULL, 1, 1);
    ck_assert(!run(&bench, &error));
    ck_assert_contains(error->message, "no module");
    ck_assert_int_eq(bench.soak->counted_ms, DWELL_MS);
    ck_assert_int_eq(bench.soak->n_gaps, 1);
    ck_assert_int_eq(lcm_soak_get_verdict(bench.soak), LCM_VERDICT_INCOMPLETE);
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    tcase_add_test(tests, a_soak_of_240_hours_finds_a_fault_midway_in_flat_memory);
    tcase_add_loop_test(tests, a_good_module_passes_and_each_pattern_is_another_picture, 0,
                        G_N_ELEMENTS(parts));
    tcase_add_loop_test(tests, time_suspended_or_held_up_is_a_gap, 0, 2);
    tcase_add_loop_test(tests, time_that_no_look_confirms_is_not_counted_and_is_no_failure, 0,
                        G_N_ELEMENTS(parts));
}
