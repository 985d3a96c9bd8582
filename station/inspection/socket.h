/* The state machine of one socket, from scan to verdict. It owns its rig, and alone decides when a
 * test starts, what is asked next and what is stored. A refused event gives an error that says why.
 */
#pragma once

#include "station/actions/records.h"
#include "station/inspection/event.h"
#include "station/inspection/socket-state.h"

typedef enum {
    LCM_ASKS_ALL,
    LCM_ASKS_TOUCH, /* only for a touch panel's targets, even if they have been pressed before */
    LCM_ASKS_NOTHING,
} LcmAsking;

/* Who stands at the bench. All zero is an operator at the window. */
typedef struct {
    LcmAsking asks;
    bool is_batch; /* a unit that was tested before is finished or skipped, without a question */
    bool trusts_first; /* a script says that the first module of a fresh lot is in the socket */
    /* Of simulated modules: SPEC for each, or SERIAL@SPEC for one. NULL-terminated, or NULL. */
    const char *const *faults;
    GCancellable *cancellable; /* aborts the test that is running; may be NULL */
} LcmManner;

/* What a shift lends its sockets. */
typedef struct {
    LcmManner manner;
    LcmRecords *records;
    LcmLot *lot; /* NULL if none is chosen, or for a module that stands alone */
    const char *operator_name;
    void (*publish)(void *data); /* the state has changed, by no event or in the middle of one */
    void *data;
} LcmWork;

typedef struct LcmSocket LcmSocket;

/* `work` must outlive the socket. */
LcmSocket *lcm_socket_new(const LcmWork *work);
/* Leaves the pins safe. */
void lcm_socket_free(LcmSocket *socket);

const LcmSocketState *lcm_socket_get_state(const LcmSocket *socket);

/* Takes the rig over, in place of the last. It is NULL for none, and `cause` may then say why. */
void lcm_socket_equip(LcmSocket *socket, LcmRig *rig, const GError *cause);
/* While it has no rig. `adapter` is as the setting has it. */
void lcm_socket_look_for_adapter(LcmSocket *socket, const char *adapter);

/* The work has another lot. Its last unit is taken up where it was left. */
void lcm_socket_begin_lot(LcmSocket *socket);
/* The work's lot has been read again. */
void lcm_socket_follow_lot(LcmSocket *socket);
/* The work has another operator, who cannot take back the last one's answers. */
void lcm_socket_change_operator(LcmSocket *socket);

bool lcm_socket_take(LcmSocket *socket, const LcmEvent *event, GError **error);

/* Watches the adapter, the socket and a touch panel, and starts a test that is due. */
bool lcm_socket_tick(LcmSocket *socket, GError **error);
/* How long to wait for the next tick. A press between two ticks cannot be timed. */
unsigned lcm_socket_get_pause_ms(const LcmSocket *socket);

/* Those of the manner's faults that are for this serial. */
GStrv lcm_manner_list_faults(const LcmManner *manner, const char *serial);
