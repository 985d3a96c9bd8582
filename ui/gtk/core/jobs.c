#include "ui/gtk/core/jobs.h"

typedef struct LcmPageJob {
    LcmWindow *window;
    LcmPage *page;
    GtkWidget *widget; /* the page's; NULL once that has gone */
    LcmRecords *records;
    LcmReader reader;
    void *data;
    int is_superseded; /* atomic */
    LcmAction *action; /* these two are NULL in a job of another kind */
    void (*sent)(LcmPage *page);
} Job;

static Job *new_job(LcmPage *page, const LcmReader *reader, void *data)
{
    Job *job = g_new(Job, 1);

    *job =
        (Job){page->window, page, .records = lcm_window_get_records(page->window), *reader, data};
    g_set_weak_pointer(&job->widget, page->widget);
    return job;
}

static void free_job(void *data)
{
    Job *job = data;

    if (job->widget != NULL && job->page->reading == job)
        job->page->reading = NULL;
    g_clear_weak_pointer(&job->widget);
    g_clear_pointer(&job->action, lcm_action_free);
    g_clear_pointer(&job->data, job->reader.free_data);
    g_free(job);
}

static void finish(void *data, const GError *error)
{
    const Job *job = data;

    if (job->widget != NULL && !job->is_superseded && job->reader.show != NULL)
        job->reader.show(job->page, job->data, error);
}

static bool act(LcmShift *shift, void *data, GError **error)
{
    const Job *job = data;

    return lcm_action_do(job->records, job->action, job->data, error) &&
           lcm_shift_reload(shift, error);
}

static void finish_action(void *data, const GError *error)
{
    if (error == NULL)
        lcm_window_refresh(((Job *)data)->window);
    finish(data, error);
}

static void free_result(void *result)
{
    lcm_action_result_clear(result);
    g_free(result);
}

void lcm_page_act(LcmPage *page, const LcmAction *action, LcmPageDone done)
{
    Job *job = new_job(page, &(LcmReader){NULL, done, free_result}, g_new0(LcmActionResult, 1));

    job->action = lcm_action_copy(action);
    lcm_window_submit(page->window, (LcmTask){act, finish_action, job, free_job});
}

static bool read_records(LcmShift *shift G_GNUC_UNUSED, void *data, GError **error)
{
    Job *job = data;

    return g_atomic_int_get(&job->is_superseded) ||
           job->reader.read(lcm_records_get_reader(job->records), job->data, error);
}

void lcm_page_read(LcmPage *page, const LcmReader *reader, void *data)
{
    if (page->reading != NULL && page->reading->reader.read == reader->read)
        g_atomic_int_set(&page->reading->is_superseded, true);
    page->reading = new_job(page, reader, data);
    lcm_window_submit_quietly(page->window,
                              (LcmTask){read_records, finish, page->reading, free_job});
}

static bool take_event(LcmShift *shift, void *job, GError **error)
{
    return lcm_shift_take(shift, ((Job *)job)->data, error);
}

static void finish_event(void *data, const GError *error)
{
    const Job *job = data;

    if (job->widget != NULL && error == NULL && job->sent != NULL)
        job->sent(job->page);
}

void lcm_page_send(LcmPage *page, LcmEvent event, void (*done)(LcmPage *page))
{
    const LcmReader reader = {.free_data = (GDestroyNotify)lcm_event_free};
    Job *job = new_job(page, &reader, lcm_event_copy(&event));

    job->sent = done;
    lcm_window_submit(page->window, (LcmTask){take_event, finish_event, job, free_job});
}
