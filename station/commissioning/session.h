/* What the stages of commissioning share. The first error of the station sticks, and the calls
 * after it do nothing. */
#pragma once

#include "fixtures/usb/crossing.h"
#include "fixtures/usb/tape.h"
#include "station/commissioning/commission.h"

enum {
    LCM_MAX_LEAKY_LINES = 2, /* data lines that may rest low without the module driving them */
};

typedef struct {
    LcmRig *rig;
    const LcmSurvey *survey;
    const LcmCommissioner *commissioner;
    LcmCommissioning *report;
    LcmTape *tape;
    LcmCrossing crossing;
    GRand *random;
    double command_ns; /* as measured, or else as assumed */
    GError *error;
} LcmSession;

typedef enum {
    LCM_HEARING_CLEAR,
    LCM_HEARING_GARBLED,
    LCM_HEARING_CONTENDS, /* the module would drive the data lines in a write, so none was made */
} LcmHearing;

/* session.c */

/* Whether there is neither an error nor a fault so far. */
bool lcm_session_is_sound(const LcmSession *session);
/* Powers the module, and makes a driver at this pace. */
bool lcm_session_engage(LcmSession *session, unsigned pace);
bool lcm_session_release(LcmSession *session);
/* The automatic test from this pace, which is not recorded. After a pass the module stays engaged.
 */
LcmRun *lcm_session_test(LcmSession *session, unsigned pace);

/* stages.c */

/* Does all of it, on a session that has its rig, its commissioner and its tape. The rig is closed
 * at the end, so that all of its traffic is on the tape. */
LcmCommissioning *lcm_session_run(LcmSession *session, bool simulated,
                                  LcmTransport *(*open_transport)(void *session, GError **error));

/* adapter.c */

/* Times the adapter, with the pins released. */
void lcm_commission_time_adapter(LcmSession *session);

/* wires.c */

void lcm_commission_list_wires(LcmSession *session);
/* "DB3 (module pin 7, ACBUS3)" */
const char *lcm_wire_describe(LcmSession *session, const LcmWire *wire);
void lcm_wires_blame_exchange(LcmSession *session, LcmWire *wire, LcmWire *other);
/* Says which wires the failure of a good module points at. */
void lcm_wires_blame_run(LcmSession *session, const LcmRun *run, LcmHearing hearing);
void lcm_wires_blame_noise(LcmSession *session, uint8_t data_lines);
void lcm_wires_blame_contention(LcmSession *session);
/* After the good module has passed. */
void lcm_wires_approve(LcmSession *session);

static inline LcmWire *lcm_session_get_wire(const LcmSession *session, unsigned index)
{
    return &g_array_index(session->report->wires, LcmWire, index);
}

/* pins.c */

/* Finds stuck and shorted lines, from the levels on the adapter's own pins. */
void lcm_commission_check_pins(LcmSession *session);

/* exchanges.c */

/* How the module takes the bus, through the session's crossing. */
LcmHearing lcm_commission_listen(LcmSession *session);
/* Looks for exchanged wires that explain a failure, and returns whether it has reported any. */
bool lcm_commission_find_exchange(LcmSession *session);

/* paces.c */

/* Tries the paces from the fastest, and sets the report's to the first that is safe. If none is
 * free of errors it returns false, with the lines that were wrong in the last one's echo, and with
 * its test in `failed` if that did not pass. */
bool lcm_commission_find_pace(LcmSession *session, LcmRun **failed, uint8_t *wrong_lines);
