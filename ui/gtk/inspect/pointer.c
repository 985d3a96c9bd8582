#include "ui/gtk/inspect/pointer.h"

enum {
    REPEAT_US = 120000,
    REPEATS_TO_A_STRIDE = 8,
    MAX_STRIDE = 12,
};

struct LcmPointer {
    LcmWindow *window;
    GMutex mutex; /* of the next two */
    LcmPoint place;
    bool queued;
    int64_t last_press_us;
    int n_repeats;
};

LcmPointer *lcm_pointer_new(LcmWindow *window)
{
    LcmPointer *pointer = g_rc_box_new0(LcmPointer);

    pointer->window = window;
    g_mutex_init(&pointer->mutex);
    return pointer;
}

static void clear(void *pointer)
{
    g_mutex_clear(&((LcmPointer *)pointer)->mutex);
}

static void release(void *pointer)
{
    g_rc_box_release_full(pointer, clear);
}

void lcm_pointer_free(LcmPointer *pointer)
{
    lcm_pointer_hide(pointer);
    release(pointer);
}

static bool send_place(LcmShift *shift, void *data, GError **error)
{
    LcmPointer *pointer = data;

    g_mutex_lock(&pointer->mutex);
    const LcmPoint place = pointer->place;
    pointer->queued = false;
    g_mutex_unlock(&pointer->mutex);
    return lcm_shift_take(shift, &(LcmEvent){LCM_EVENT_POINT, .point = place}, error);
}

static void move(LcmPointer *pointer, LcmPoint place)
{
    g_mutex_lock(&pointer->mutex);
    const bool needs_job = !pointer->queued && (place.visible || pointer->place.visible);
    pointer->place = place;
    pointer->queued |= needs_job;
    g_mutex_unlock(&pointer->mutex);
    if (needs_job)
        lcm_window_submit(pointer->window,
                          (LcmTask){send_place, NULL, g_rc_box_acquire(pointer), release});
}

void lcm_pointer_show(LcmPointer *pointer, unsigned column, unsigned row, bool on_white)
{
    move(pointer, (LcmPoint){true, column, row, on_white});
}

void lcm_pointer_hide(LcmPointer *pointer)
{
    move(pointer, (LcmPoint){0});
}

int lcm_pointer_get_stride(LcmPointer *pointer)
{
    const int64_t now_us = g_get_monotonic_time();

    pointer->n_repeats = now_us - pointer->last_press_us < REPEAT_US ? pointer->n_repeats + 1 : 0;
    pointer->last_press_us = now_us;
    return MIN(1 + pointer->n_repeats / REPEATS_TO_A_STRIDE, MAX_STRIDE);
}
