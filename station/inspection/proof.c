/* Whether to offer the reference module, or to insist on it. */
#include <glib/gi18n.h>

#include "db/queries/fixture-queries.h"
#include "station/bench/reference.h"
#include "station/inspection/socket-private.h"

void lcm_socket_begin_shift(LcmSocket *socket)
{
    LcmDb *db = lcm_records_get_reader(socket->work->records);
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);

    socket->shift_place = lcm_db_get_last_place(db);
    socket->has_begun_units = false;
    lcm_socket_review_proof(socket);
}

/* Should the records fail here, so will the test, which then says why. */
void lcm_socket_review_proof(LcmSocket *socket)
{
    LcmSocketState *state = socket->state;
    const LcmLot *lot = socket->work->lot;
    const LcmRecords *records = socket->work->records;

    state->reference_need = LCM_REFERENCE_NOT_DUE;
    if (socket->rig == NULL || socket->rig->adapter_found == NULL ||
        (lot != NULL && lcm_lot_record_is_closed(lot->record)))
        return;

    LcmDb *db = lcm_records_get_reader(records);
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    const LcmProof proof = lcm_reference_find_proof(db, socket->rig);

    state->doubt =
        proof.doubt ? proof.doubt : N_("This fixture was last proved before this shift.");
    if (proof.run_id == 0 && lcm_records_requires_proof(records))
        state->reference_need = LCM_REFERENCE_REQUIRED;
    else if (proof.place <= socket->shift_place && !socket->has_begun_units)
        state->reference_need = LCM_REFERENCE_OFFERED;
}

bool lcm_socket_check_proof(LcmSocket *socket, GError **error)
{
    const LcmSocketState *state = socket->state;

    lcm_socket_review_proof(socket);
    return state->is_reference || state->reference_need != LCM_REFERENCE_REQUIRED ||
           lcm_reference_require(&(LcmProof){.doubt = state->doubt}, error);
}
