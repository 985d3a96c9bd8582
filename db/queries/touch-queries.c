#include "db/queries/touch-queries.h"

#include "db/core/sql.h"

void lcm_db_add_touch(LcmDb *db, int64_t run_id, const LcmTouchRecord *record)
{
    const int64_t id = lcm_sql_insert(db,
                                      "INSERT INTO touch_tests (" LCM_STAMP_COLUMNS ", operator, "
                                      "run_id, passed, faults) "
                                      "VALUES (" LCM_STAMP_VALUES ", ?, ?, ?, ?)",
                                      TEXT(db->station), TEXT(record->signoff.by), INT(run_id),
                                      INT(record->passed), INT(record->faults));

    for (unsigned i = 0; i < record->n_presses; i++) {
        const LcmTouchPress *press = &record->presses[i];

        lcm_sql_insert(db, "INSERT INTO touch_presses VALUES (?, ?, ?, ?, ?, ?, ?)", INT(id),
                       INT(i), INT(press->dot[LCM_AXIS_X]), INT(press->dot[LCM_AXIS_Y]),
                       INT(press->counts[LCM_AXIS_X]), INT(press->counts[LCM_AXIS_Y]),
                       REAL(press->chatter_ms));
    }
}

static void load_presses(LcmDb *db, int64_t id, LcmTouchRecord *record)
{
    g_auto(LcmRows) rows =
        lcm_sql_query(db,
                      "SELECT dot_column, dot_row, x_counts, y_counts, chatter_ms "
                      "FROM touch_presses WHERE test_id = ? ORDER BY position",
                      INT(id));

    while (record->n_presses < LCM_TOUCH_MAX_PRESSES && lcm_rows_next(&rows)) {
        LcmTouchPress *press = &record->presses[record->n_presses++];

        for (LcmTouchAxis axis = 0; axis < LCM_N_AXES; axis++)
            press->dot[axis] = (unsigned)lcm_rows_int(&rows);
        for (LcmTouchAxis axis = 0; axis < LCM_N_AXES; axis++)
            press->counts[axis] = (unsigned)lcm_rows_int(&rows);
        press->chatter_ms = lcm_rows_real(&rows);
    }
}

void lcm_db_load_touches(LcmDb *db, LcmRun *run)
{
    g_auto(LcmRows) rows = lcm_sql_query(db,
                                         "SELECT id, passed, faults, operator, NULL, at "
                                         "FROM touch_tests WHERE run_id = ? ORDER BY id",
                                         INT(run->id));

    while (lcm_rows_next(&rows)) {
        const int64_t id = lcm_rows_int(&rows);
        LcmTouchRecord record = {.passed = lcm_rows_int(&rows)};

        record.faults = (unsigned)lcm_rows_int(&rows);
        record.signoff = lcm_rows_signoff(&rows, run->strings);
        load_presses(db, id, &record);
        g_array_append_val(run->touches, record);
    }
}
