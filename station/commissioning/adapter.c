/* Times the adapter from the PC.
 *
 * A stream of pin commands alone would time USB, which feeds them more slowly than the engine takes
 * them. So they are sent in bursts between clocked delays, during which the FIFO fills again, and
 * the same delays with shorter bursts are taken off. */
#include <math.h>
#include <stdlib.h>

#include "station/commissioning/session.h"

enum {
    N_REPEATS = 25,
    N_TURNAROUNDS = 21,
    N_BURSTS = 200, /* they fit one USB transfer, so the PC has no part in it meanwhile */
    SHORT_BURST_COMMANDS = 8,
    LONG_BURST_COMMANDS = 104,
    DELAY_NS = 48000, /* USB brings a burst in a fifth of it, at high speed */
    TOLERATED_TURNAROUNDS = 4,
};

#define MIN_CLOCK_SHARE 0.75 /* of a delay, that the PC must see pass */

static int compare_times(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

typedef struct {
    double quick_ns; /* the lower quartile, as a busy PC mostly adds time */
    double median_ns;
} Times;

static Times time_bursts(LcmSession *session, unsigned n_repeats, unsigned n_bursts,
                         unsigned n_commands)
{
    LcmMpsse *mpsse = session->rig->fixture->mpsse;
    g_autofree double *times_ns = g_new(double, n_repeats);

    for (unsigned i = 0; i < n_repeats; i++) {
        const uint64_t began_ns = lcm_tape_get_time_ns(session->tape);

        for (unsigned burst = 0; burst < n_bursts; burst++) {
            lcm_mpsse_hold(mpsse, (uint64_t)n_commands * LCM_MPSSE_FASTEST_COMMAND_NS);
            lcm_mpsse_wait(mpsse, DELAY_NS);
        }
        lcm_mpsse_synchronise(mpsse);
        times_ns[i] = (double)(lcm_tape_get_time_ns(session->tape) - began_ns);
    }
    qsort(times_ns, n_repeats, sizeof *times_ns, compare_times);
    return (Times){times_ns[n_repeats / 4], times_ns[n_repeats / 2]};
}

static void add_figure(LcmSession *session, const char *name, double value, const char *unit,
                       const char *assumed, bool agrees)
{
    LcmCommissioning *report = session->report;
    LcmFigure figure = {name, NULL, value, assumed, LCM_FIGURE_NOT_MEASURED};

    if (!isnan(value)) {
        figure.found = lcm_commissioning_format(report, "%.0f %s", value, unit);
        figure.state = agrees ? LCM_FIGURE_AS_ASSUMED : LCM_FIGURE_DIFFERS;
    }
    g_array_append_val(report->figures, figure);
}

static void judge_command(LcmSession *session, double command_ns, double doubt_ns)
{
    LcmCommissioning *report = session->report;
    const bool is_fast = command_ns < LCM_MPSSE_FASTEST_COMMAND_NS;
    const bool is_slow = command_ns > LCM_MPSSE_SLOWEST_COMMAND_NS;

    add_figure(session, "time per MPSSE command", command_ns, "ns",
               lcm_commissioning_format(report, "%d ns; %d to %d are allowed",
                                        LCM_MPSSE_TYPICAL_COMMAND_NS, LCM_MPSSE_FASTEST_COMMAND_NS,
                                        LCM_MPSSE_SLOWEST_COMMAND_NS),
               !is_fast && !is_slow);
    if (is_fast)
        lcm_commissioning_say(
            command_ns + doubt_ns < LCM_MPSSE_FASTEST_COMMAND_NS ? report->faults
                                                                 : report->warnings,
            "an MPSSE command takes %.0f ns, give or take %.0f. Every minimum time rests on at "
            "least %d ns, so this adapter may break a module's timing. Try another adapter, and "
            "send us the bundle.",
            command_ns, doubt_ns, LCM_MPSSE_FASTEST_COMMAND_NS);
    if (is_slow)
        lcm_commissioning_say(report->warnings,
                              "an MPSSE command takes %.0f ns, and the drivers are made for at "
                              "most %d. Tests will be slow, and a busy time may read too short. "
                              "Plug the adapter straight into the PC; `lcmstation doctor` names a "
                              "slow hub.",
                              command_ns, LCM_MPSSE_SLOWEST_COMMAND_NS);
    if (command_ns > 0)
        session->command_ns = command_ns;
}

static void judge_turnaround(LcmSession *session, double turnaround_ns)
{
    const bool is_slow = turnaround_ns > TOLERATED_TURNAROUNDS * LCM_MPSSE_TURNAROUND_NS;

    add_figure(session, "USB turnaround", round(turnaround_ns / 1000), "us",
               lcm_commissioning_format(session->report, "%d us", LCM_MPSSE_TURNAROUND_NS / 1000),
               !is_slow);
    if (is_slow)
        lcm_commissioning_say(session->report->warnings,
                              "a USB turnaround takes %.1f ms, so tests will be slower than "
                              "modelled. Their verdicts do not depend on it.",
                              turnaround_ns / 1e6);
}

void lcm_commission_time_adapter(LcmSession *session)
{
    LcmCommissioning *report = session->report;

    if (!lcm_rig_connect(session->rig, &session->error))
        return;
    lcm_mpsse_set_port(session->rig->fixture->mpsse, LCM_PORT_ADBUS, 0, 0);
    lcm_mpsse_set_port(session->rig->fixture->mpsse, LCM_PORT_ACBUS, 0, 0);

    const Times nothing = time_bursts(session, N_TURNAROUNDS, 0, 0);
    const Times delays = time_bursts(session, N_REPEATS, N_BURSTS, SHORT_BURST_COMMANDS);
    const Times bursts = time_bursts(session, N_REPEATS, N_BURSTS, LONG_BURST_COMMANDS);
    if (!lcm_session_release(session))
        return;

    const double n_commands = N_BURSTS * (LONG_BURST_COMMANDS - SHORT_BURST_COMMANDS);
    /* The PC sees the end of an exchange only to within a turnaround. */
    const double doubt_ns = delays.median_ns - delays.quick_ns + bursts.median_ns -
                            bursts.quick_ns + (report->simulated ? 0 : LCM_MPSSE_TURNAROUND_NS);
    const bool keeps_time = delays.quick_ns >= MIN_CLOCK_SHARE * N_BURSTS * DELAY_NS;

    judge_command(session,
                  keeps_time ? round((bursts.quick_ns - delays.quick_ns) / n_commands) : NAN,
                  ceil(doubt_ns / n_commands));
    judge_turnaround(session, keeps_time && !report->simulated ? nothing.median_ns : NAN);
    if (report->simulated)
        lcm_commissioning_say(report->notes, "All times are the simulator's, and it has no USB. "
                                             "None is a measurement of hardware.");
    if (!keeps_time)
        lcm_commissioning_say(
            report->warnings,
            "the adapter ended %.1f ms of delays in %.1f ms, which no real FT232H "
            "does. So it was not timed, and its waits cannot be trusted.",
            N_BURSTS * DELAY_NS / 1e6, delays.quick_ns / 1e6);
}
