#include "station/recording/pace.h"

#include "db/queries/fixture-queries.h"

bool lcm_pace_recall(LcmDb *db, LcmRig *rig, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    g_autoptr(GStringChunk) strings = g_string_chunk_new(128);
    const LcmFixtureKey fixture = {rig->adapter_found, rig->wiring->name};
    const LcmFixtureEvent stored =
        lcm_db_find_fixture_event(db, fixture, LCM_FIXTURE_PACED, LCM_FIXTURE_PACED, strings);

    rig->first_pace = (unsigned)CLAMP(stored.pace, 0, (int64_t)rig->controller->n_paces - 1);
    return lcm_db_commit(transaction, error);
}

void lcm_pace_keep(LcmDb *db, const LcmRig *rig, int64_t run_id)
{
    lcm_db_add_fixture_event(db, &(LcmFixtureEvent){
                                     .kind = LCM_FIXTURE_PACED,
                                     .fixture = {rig->adapter_found, rig->wiring->name},
                                     .run_id = run_id,
                                     .pace = rig->first_pace,
                                 });
}
