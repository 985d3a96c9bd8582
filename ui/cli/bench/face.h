/* The engine's face at a terminal or in a script: lines go in as events, and the state comes out as
 * text. Where the window would wait for a lost adapter, this one stops with an error. */
#pragma once

#include "station/inspection/shift.h"
#include "ui/cli/core/cli.h"

typedef struct {
    LcmCli *cli;
    LcmShift *shift;
    const LcmSocketState *state;
    const LcmProfile *profile;
    bool shows_steps;
    bool needs_touch; /* trouble with the fixture ends the command, and not only the targets */
    double wait_s;    /* --wait; NAN if it was not given */

    GString *line;          /* as far as it has come */
    bool input_ended;       /* after lcm_face_listen() */
    LcmOccupancy occupancy; /* as it was last printed */
    bool touch_is_dead;     /* the operator has said that the panel takes no press */
} LcmFace;

/* Reads --wait. If it succeeds, it has taken over the lot, which may be NULL, and the rig.
 * `face` must stay where it is. */
bool lcm_face_open(LcmFace *face, LcmCli *cli, LcmManner manner, LcmLot **lot, LcmRig **rig,
                   GError **error);
void lcm_face_clear(LcmFace *face);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LcmFace, lcm_face_clear)

/* An event that has no arguments. */
bool lcm_face_send(const LcmFace *face, LcmEventKind kind, GError **error);

/* Waits a moment for a line from `fd`, which may be -1, and otherwise lets the engine tick. `line`
 * stays NULL if none came. The caller frees it. */
bool lcm_face_listen(LcmFace *face, int fd, char **line, GError **error);
/* The same for the operator's keys. A pipe is not read, as it may hold the serials of later units.
 */
bool lcm_face_listen_for_keys(LcmFace *face, char **line, GError **error);

/* False, with the trouble, if the work cannot go on. */
bool lcm_face_check_trouble(const LcmFace *face, GError **error);

/* Prints an error that is no reason to stop, and clears it. False for any other. */
bool lcm_face_forgive(const LcmFace *face, GError **error);

/* Returns when the unit in hand waits for its module no more. It has then had its test, if one was
 * due. */
bool lcm_face_await_module(LcmFace *face, GError **error);
