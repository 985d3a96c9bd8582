#include "db/queries/touch-queries.h"

#include "db/journal/record.h"

void lcm_db_add_touch(LcmDb *db, int64_t run_id, const LcmTouchRecord *record)
{
    const int64_t id = lcm_record_append(db, &lcm_touch_tests, run_id, record);

    lcm_record_append_parts(db, &lcm_touch_presses, id, record->presses, record->n_presses);
}

void lcm_db_load_touches(LcmDb *db, LcmRun *run)
{
    lcm_record_load_all(db, &lcm_touch_tests, run->id, run->touches, run->strings);
    for (unsigned i = 0; i < run->touches->len; i++) {
        LcmTouchRecord *record = &g_array_index(run->touches, LcmTouchRecord, i);
        g_auto(LcmRows) rows = lcm_record_query_owned(db, &lcm_touch_presses, record->id);

        while (
            record->n_presses < LCM_TOUCH_MAX_PRESSES &&
            lcm_record_read(&rows, &lcm_touch_presses, &record->presses[record->n_presses], NULL))
            record->n_presses++;
    }
}
