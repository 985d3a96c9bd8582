#include "ui/cli/bench/face.h"

#include <math.h>
#include <unistd.h>

#include "ui/cli/bench/bench.h"
#include "ui/cli/core/terminal.h"

enum {
    MAX_WAIT_S = 86400,
};

static void watch(const LcmShiftState *shift_state, void *data)
{
    LcmFace *face = data;
    const LcmSocketState *state = shift_state->socket;
    const LcmOccupancy occupancy = state->changeover.socket;

    if (occupancy != face->occupancy && occupancy != LCM_SOCKET_OLD)
        lcm_cli_print(face->cli, occupancy == LCM_SOCKET_EMPTY ? "The socket is empty.\n"
                                                               : "A module is in the socket.\n");
    face->occupancy = occupancy;
    if (state->stage == LCM_STAGE_TESTING && face->shows_steps) {
        if (state->steps->len > 0)
            lcm_bench_print_step(face->cli, &g_array_index(state->steps, LcmStep, state->step));
        else if (!face->needs_touch)
            lcm_cli_print(face->cli, "Testing %s\n", state->serial);
    }
    fflush(face->cli->text);
}

bool lcm_face_open(LcmFace *face, LcmCli *cli, LcmManner manner, LcmLot **lot, LcmRig **rig,
                   GError **error)
{
    g_autofree char *operator_name = lcm_cli_get_operator(cli, error);
    double wait_s = NAN;

    if (operator_name == NULL || !lcm_cli_get_number(cli, "wait", 0, MAX_WAIT_S, &wait_s, error) ||
        lcm_cli_open_db(cli, LCM_DB_CREATE, error) == NULL)
        return false;
    manner.is_batch = true;
    manner.faults = lcm_cli_get_all(cli, "fault");
    manner.cancellable = lcm_terminal_catch_signals();
    *face = (LcmFace){
        .cli = cli,
        .shift = lcm_shift_new(cli->records, NULL, &manner, watch, face),
        .profile = (*rig)->profile,
        .shows_steps = manner.asks == LCM_ASKS_TOUCH || isatty(fileno(cli->text)),
        .needs_touch = manner.asks == LCM_ASKS_TOUCH,
        .wait_s = wait_s,
        .line = g_string_new(NULL),
    };
    lcm_shift_begin(face->shift, operator_name, g_steal_pointer(lot), g_steal_pointer(rig));
    face->state = lcm_shift_get_state(face->shift)->socket;
    face->occupancy = face->state->changeover.socket;
    return true;
}

void lcm_face_clear(LcmFace *face)
{
    if (face->shift == NULL)
        return;
    lcm_shift_free(face->shift);
    g_string_free(face->line, TRUE);
}

bool lcm_face_send(const LcmFace *face, LcmEventKind kind, GError **error)
{
    return lcm_shift_take(face->shift, &(LcmEvent){.kind = kind}, error);
}

bool lcm_face_check_trouble(const LcmFace *face, GError **error)
{
    const LcmSocketState *state = face->state;
    const bool is_of_module =
        state->adapter != NULL && lcm_socket_state_is_asking(state) && !face->needs_touch;

    return state->trouble == NULL || is_of_module ||
           lcm_fail(error, LCM_ERROR_STATION, "%s", state->trouble);
}

bool lcm_face_listen(LcmFace *face, int fd, char **line, GError **error)
{
    fflush(face->cli->text);

    const int key =
        lcm_terminal_await_line(fd, face->line, (int)lcm_shift_get_pause_ms(face->shift));
    if (key == LCM_KEY_INTERRUPTED)
        return lcm_terminal_fail_interrupted(error);
    if (key == LCM_KEY_TIMEOUT)
        return lcm_shift_tick(face->shift, error);
    face->input_ended = key == LCM_KEY_END_OF_INPUT && face->line->len == 0;
    if (!face->input_ended)
        *line = g_strdup(face->line->str);
    g_string_truncate(face->line, 0);
    return true;
}

bool lcm_face_listen_for_keys(LcmFace *face, char **line, GError **error)
{
    if (!lcm_face_check_trouble(face, error) ||
        !lcm_face_listen(face, isatty(STDIN_FILENO) ? STDIN_FILENO : -1, line, error))
        return false;
    if (!face->input_ended)
        return true;
    face->input_ended = false; /* a touch panel's targets go on without keys */
    return face->state->stage == LCM_STAGE_TOUCH ? lcm_shift_tick(face->shift, error)
                                                 : lcm_terminal_fail_interrupted(error);
}

bool lcm_face_forgive(const LcmFace *face, GError **error)
{
    if (!lcm_error_is_refusal(*error) && !g_error_matches(*error, LCM_ERROR, LCM_ERROR_NOT_SHOWN))
        return false;
    lcm_cli_print(face->cli, "  %s\n", (*error)->message);
    g_clear_error(error);
    return true;
}

/* Only a bare Enter is the key: a scan is none. */
static bool listen_for_enter(LcmFace *face, GError **error)
{
    g_autofree char *line = NULL;

    if (!lcm_face_listen_for_keys(face, &line, error))
        return false;
    if (line != NULL && *line == '\0')
        return lcm_face_send(face, LCM_EVENT_MODULE_IN, error);
    if (line != NULL) {
        lcm_terminal_discard_input();
        lcm_cli_print(face->cli, "That scan is ignored: the station still waits for the module.\n");
    }
    return true;
}

static bool awaits_module(const LcmSocketState *state)
{
    return state->stage == LCM_STAGE_CHANGE && state->run == NULL;
}

bool lcm_face_await_module(LcmFace *face, GError **error)
{
    const LcmSocketState *state = face->state;
    g_autoptr(GTimer) timer = g_timer_new();

    if (!awaits_module(state))
        return true;
    if (!lcm_face_check_trouble(face, error))
        return false;
    lcm_terminal_discard_input();
    lcm_cli_print(face->cli, "Next: %s. %s%s\n", state->serial, state->advice,
                  isatty(STDIN_FILENO) ? " If the test does not start, press Enter." : "");
    while (awaits_module(state)) {
        if (g_timer_elapsed(timer, NULL) > face->wait_s)
            return lcm_fail(error, LCM_ERROR_ABORTED, "the module was not changed for %s in %s s",
                            state->serial, lcm_number_format(face->wait_s).text);
        if (!listen_for_enter(face, error))
            return false;
    }
    return true;
}
