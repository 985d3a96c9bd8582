/* The thread that owns the records and the shift, so that the window never waits for USB or the
 * disk. */
#pragma once

#include "station/inspection/shift.h"

typedef struct {
    /* On the worker's thread. */
    bool (*work)(LcmShift *shift, void *data, GError **error);
    /* Then on the main thread, after the new state has been delivered; may be NULL. `error` is NULL
     * after success. It is not called if the window was rebuilt meanwhile. */
    void (*done)(void *data, const GError *error);
    void *data;
    GDestroyNotify free_data; /* on the main thread; may be NULL */
} LcmTask;

/* Both are called on the main thread. */
typedef struct {
    void (*take_state)(LcmShiftState *state, void *user_data); /* and owns it */
    void (*show_error)(const GError *error, void *user_data);  /* of any job, or of none */
    void *user_data;
} LcmWorkerClient;

typedef struct LcmWorker LcmWorker;

/* Takes over the records and the settings. */
LcmWorker *lcm_worker_new(LcmRecords *records, LcmSettings *settings,
                          const LcmWorkerClient *client);
/* Aborts a test, does the jobs that are waiting, and leaves the pins safe. */
void lcm_worker_free(LcmWorker *worker);

/* To be used only within a job. */
LcmRecords *lcm_worker_get_records(const LcmWorker *worker);
/* Jobs are done in order. */
void lcm_worker_submit(LcmWorker *worker, LcmTask job);
void lcm_worker_abort_test(LcmWorker *worker);
/* No job submitted so far will have its `done` called. */
void lcm_worker_forget_callers(LcmWorker *worker);
