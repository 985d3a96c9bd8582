/* A history is a letter for each event: a lot accepted (a), marginal (m), rejected (r) or
 * unfinished (u), or a person who approves reduced (P), orders normal (N) or resumes (S). A lot is
 * inspected at the severity in force, but after "~" at normal. Spaces are for the eye. */
#include "station/sampling/switching-rules.h"
#include "tests/support/suite.h"

#define NINE "aaaaaaaaa "
#define TEN "aaaaaaaaaa "
#define TIGHTENED "rr "
#define REDUCED TEN "P "
#define DISCONTINUED TIGHTENED "rrrrr "

/* Lot number k, from 1, has 10 k units inspected and k defectives. */
static LcmSwitchState replay(const char *history)
{
    static const char letters[] = "uamrPNS"; /* by LcmSwitchKind */
    g_autofree LcmSwitchEvent *events = g_new0(LcmSwitchEvent, strlen(history));
    size_t n_events = 0;

    for (const char *letter = history; *letter != '\0'; letter++) {
        if (*letter == ' ' || *letter == '~')
            continue;

        const bool is_stale = letter > history && letter[-1] == '~';
        const int64_t number = (int64_t)n_events + 1;
        events[n_events] = (LcmSwitchEvent){
            .kind = (LcmSwitchKind)(strchr(letters, *letter) - letters),
            .severity =
                is_stale ? LCM_SEVERITY_NORMAL : lcm_switch_replay(events, n_events).severity,
            .n_inspected = 10 * number,
            .n_defectives = number,
        };
        n_events++;
    }
    return lcm_switch_replay(events, n_events);
}

static const struct {
    const char *history;
    const char *severity;
} histories[] = {
    {"", "normal"},
    /* A second rejection within five lots. */
    {"r", "normal"},
    {"rr", "tightened"},
    {"raaar", "tightened"},
    {"raaaar", "normal"},
    {"raaaar aaar", "tightened"},
    {"rauuuaar", "tightened"},
    /* Five acceptances in a row on tightened. */
    {TIGHTENED "aaaa", "tightened"},
    {TIGHTENED "aaaaa", "normal"},
    {TIGHTENED "aaaa r aaaa", "tightened"},
    {TIGHTENED "aaaa r aaaaa", "normal"},
    {TIGHTENED "aaaau", "tightened"},
    {TIGHTENED "aaaaua", "normal"},
    {TIGHTENED "aaaaa r", "normal"},
    /* Five rejections in one spell of it. */
    {TIGHTENED "rrrr", "tightened"},
    {TIGHTENED "rrrrr", "discontinued"},
    {TIGHTENED "raaaa raaaa raaaa raaaa r", "discontinued"},
    {TIGHTENED "rrrr aaaaa " TIGHTENED "rrrr", "tightened"},
    {DISCONTINUED TEN "rPN", "discontinued"},
    {DISCONTINUED "S", "tightened"},
    {DISCONTINUED "S rrrr", "tightened"},
    {DISCONTINUED "S rrrrr", "discontinued"},
    {DISCONTINUED "S aaaaa", "normal"},
    /* Ten acceptances on normal, and an approval. */
    {TEN, "normal"},
    {NINE "P", "normal"},
    {NINE "P a", "normal"},
    {TEN "P", "reduced"},
    {TEN "aP", "reduced"},
    {TEN "rP", "normal"},
    {"r" TEN "P", "reduced"},
    {TIGHTENED "aaaaa" NINE "P", "normal"},
    {TIGHTENED "aaaaa" TEN "P", "reduced"},
    /* Leaving reduced. */
    {REDUCED TEN "u", "reduced"},
    {REDUCED "r", "normal"},
    {REDUCED "m", "normal"},
    {REDUCED "N", "normal"},
    {REDUCED "r r", "normal"},
    {REDUCED "r rr", "tightened"},
    {REDUCED "m" NINE "P", "normal"},
    {REDUCED "m" TEN "P", "reduced"},
    /* Decisions that do not apply. */
    {"S", "normal"},
    {"rNr", "tightened"},
    {TIGHTENED "NP", "tightened"},
    {TIGHTENED "rrrr S r", "discontinued"},
    /* Lots that were opened before the state moved. */
    {TIGHTENED "aaaa ~a", "tightened"},
    {TIGHTENED "aaaa ~a a", "normal"},
    {TIGHTENED "aaaa ~r a", "tightened"},
    {TIGHTENED "rrrr ~r", "discontinued"},
    {REDUCED "~r", "normal"},
};

START_TEST(history_decides_the_severity)
{
    const char *severity = lcm_severity_names[replay(histories[_i].history).severity];

    ck_assert_msg(g_str_equal(severity, histories[_i].severity), "\"%s\" gave %s, not %s",
                  histories[_i].history, severity, histories[_i].severity);
}
END_TEST

static const struct {
    const char *history;
    LcmSwitchKind allowed; /* unfinished for none */
} decisions[] = {
    {NINE, LCM_SWITCH_UNFINISHED},      {TEN, LCM_SWITCH_APPROVE_REDUCED},
    {TIGHTENED, LCM_SWITCH_UNFINISHED}, {REDUCED TEN, LCM_SWITCH_ORDER_NORMAL},
    {DISCONTINUED, LCM_SWITCH_RESUME},
};

START_TEST(state_allows_at_most_one_decision)
{
    const LcmSwitchState state = replay(decisions[_i].history);

    for (LcmSwitchKind kind = LCM_SWITCH_ACCEPTED; kind <= LCM_SWITCH_RESUME; kind++)
        ck_assert_int_eq(lcm_switch_allows(&state, kind), kind == decisions[_i].allowed);
}
END_TEST

START_TEST(counts_are_those_of_the_spell)
{
    const LcmSwitchState state = replay(TIGHTENED "araaraaa");

    ck_assert_uint_eq(state.n_rejected, 2);
    ck_assert_uint_eq(state.n_accepted_in_a_row, 3);
}
END_TEST

START_TEST(totals_are_of_the_last_ten_lots_in_the_row)
{
    const LcmSwitchState state = replay(TEN "aa");

    ck_assert_int_eq(state.n_recent_defectives, 75); /* lots 3 to 12 */
    ck_assert_int_eq(state.n_recent_inspected, 750);
    ck_assert_int_eq(replay("aaraa").n_recent_defectives, 4 + 5);
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, history_decides_the_severity, 0, G_N_ELEMENTS(histories));
    tcase_add_loop_test(tests, state_allows_at_most_one_decision, 0, G_N_ELEMENTS(decisions));
    tcase_add_test(tests, counts_are_those_of_the_spell);
    tcase_add_test(tests, totals_are_of_the_last_ten_lots_in_the_row);
}
