#include "ui/gtk/core/worker.h"

#include "station/common/language.h"

struct LcmWorker {
    LcmWorkerClient client;
    LcmRecords *records;
    LcmShift *shift;
    GCancellable *cancellable;
    GAsyncQueue *jobs;    /* of Message */
    GAsyncQueue *replies; /* of Message */
    GThread *thread;
    GSource *delivery;
    unsigned generation; /* of the main thread */
    char *last_error;    /* of a tick, which is not repeated ten times a second */
};

typedef struct {
    LcmTask job;
    unsigned generation;
    bool stops;
    LcmShiftState *state;
    GError *error;
} Message;

static void free_message(void *data)
{
    Message *message = data;

    if (message->job.free_data != NULL)
        message->job.free_data(message->job.data);
    lcm_shift_state_free(message->state);
    g_clear_error(&message->error);
    g_free(message);
}

static void reply(LcmWorker *worker, Message *message, const LcmShiftState *state)
{
    message->state = lcm_shift_state_copy(state);
    g_async_queue_push(worker->replies, message);
    g_source_set_ready_time(worker->delivery, 0);
}

static void report_progress(const LcmShiftState *state, void *worker)
{
    reply(worker, g_new0(Message, 1), state);
}

static void tick(LcmWorker *worker)
{
    g_autoptr(GError) error = NULL;

    g_cancellable_reset(worker->cancellable);
    lcm_shift_tick(worker->shift, &error);

    const bool is_news = error != NULL && g_strcmp0(error->message, worker->last_error) != 0;
    g_free(worker->last_error);
    worker->last_error = error ? g_strdup(error->message) : NULL;
    if (is_news) {
        Message *message = g_new0(Message, 1);

        message->error = g_steal_pointer(&error);
        reply(worker, message, lcm_shift_get_state(worker->shift));
    }
}

static bool follow_language(LcmWorker *worker, GError **error)
{
    const LcmSettings *settings = lcm_shift_get_state(worker->shift)->settings;
    const LcmLanguage language =
        lcm_language_choose(lcm_settings_get(settings, LCM_SETTING_LANGUAGE));

    return lcm_language_use(language) == language || lcm_shift_reload(worker->shift, error);
}

static void *run(void *data)
{
    LcmWorker *worker = data;

    follow_language(worker, NULL);
    tick(worker);
    for (;;) {
        const uint64_t pause_us = UINT64_C(1000) * lcm_shift_get_pause_ms(worker->shift);
        Message *message = g_async_queue_timeout_pop(worker->jobs, pause_us);

        if (message == NULL) {
            tick(worker);
        } else if (message->stops) {
            g_free(message);
            return NULL;
        } else {
            g_cancellable_reset(worker->cancellable);
            if (message->job.work(worker->shift, message->job.data, &message->error))
                follow_language(worker, &message->error);
            reply(worker, message, lcm_shift_get_state(worker->shift));
        }
    }
}

static gboolean deliver(GSource *source, GSourceFunc unused G_GNUC_UNUSED, void *data)
{
    LcmWorker *worker = data;
    const LcmWorkerClient *client = &worker->client;

    g_source_set_ready_time(source, -1);
    for (Message *message; (message = g_async_queue_try_pop(worker->replies)) != NULL;) {
        client->take_state(g_steal_pointer(&message->state), client->user_data);
        if (message->error != NULL)
            client->show_error(message->error, client->user_data);
        if (message->job.done != NULL && message->generation == worker->generation)
            message->job.done(message->job.data, message->error);
        free_message(message);
    }
    return G_SOURCE_CONTINUE;
}

LcmWorker *lcm_worker_new(LcmRecords *records, LcmSettings *settings, const LcmWorkerClient *client)
{
    static GSourceFuncs functions = {.dispatch = deliver};
    LcmWorker *worker = g_new0(LcmWorker, 1);

    worker->client = *client;
    worker->records = records;
    worker->cancellable = g_cancellable_new();
    worker->shift =
        lcm_shift_new(records, settings, &(LcmManner){.cancellable = worker->cancellable},
                      report_progress, worker);
    worker->jobs = g_async_queue_new();
    worker->replies = g_async_queue_new_full(free_message);
    worker->delivery = g_source_new(&functions, sizeof(GSource));
    g_source_set_callback(worker->delivery, NULL, worker, NULL);
    g_source_attach(worker->delivery, NULL);
    report_progress(lcm_shift_get_state(worker->shift), worker);
    worker->thread = g_thread_new("station", run, worker);
    return worker;
}

void lcm_worker_free(LcmWorker *worker)
{
    Message *stop = g_new0(Message, 1);

    stop->stops = true;
    g_async_queue_push(worker->jobs, stop);
    lcm_worker_abort_test(worker);
    g_thread_join(worker->thread);
    g_source_destroy(worker->delivery);
    g_source_unref(worker->delivery);
    g_async_queue_unref(worker->replies);
    g_async_queue_unref(worker->jobs);
    lcm_shift_free(worker->shift);
    lcm_records_close(worker->records);
    g_object_unref(worker->cancellable);
    g_free(worker->last_error);
    g_free(worker);
}

LcmRecords *lcm_worker_get_records(const LcmWorker *worker)
{
    return worker->records;
}

void lcm_worker_submit(LcmWorker *worker, LcmTask job)
{
    Message *message = g_new0(Message, 1);

    message->job = job;
    message->generation = worker->generation;
    g_async_queue_push(worker->jobs, message);
}

void lcm_worker_abort_test(LcmWorker *worker)
{
    g_cancellable_cancel(worker->cancellable);
}

void lcm_worker_forget_callers(LcmWorker *worker)
{
    worker->generation++;
}
