#include "ui/gtk/core/window.h"

#include "fixtures/base/error.h"
#include "fixtures/base/log.h"
#include "station/common/language.h"
#include "ui/gtk/core/jobs.h"
#include "ui/gtk/core/scanner.h"
#include "ui/gtk/core/theme.h"
#include "ui/report/files/output.h"

struct LcmWindow {
    const LcmPageMakers *makers;
    GtkWidget *toplevel;
    LcmWorker *worker;
    char *records_file;
    LcmShiftState *state;
    LcmScanner scanner;
    unsigned held_keycode; /* of a command key that has not been let go */

    LcmPage *bar;
    LcmPage *pages[LCM_N_PAGES];
    LcmPageId current;
    LcmPage *overlay; /* may be NULL */
    GtkWidget *stack;
    GtkWidget *shade; /* holds the overlay */
    GtkWidget *notice;
};

static void update(LcmWindow *window)
{
    lcm_page_update(window->bar);
    lcm_page_update(window->pages[window->current]);
    if (window->overlay != NULL)
        lcm_page_update(window->overlay);
}

static void tear_down(LcmWindow *window)
{
    if (window->bar == NULL)
        return;
    lcm_worker_forget_callers(window->worker);
    g_clear_pointer(&window->overlay, lcm_page_free);
    for (unsigned i = 0; i < LCM_N_PAGES; i++)
        g_clear_pointer(&window->pages[i], lcm_page_free);
    g_clear_pointer(&window->bar, lcm_page_free);
    lcm_box_empty(window->toplevel);
}

static void build(LcmWindow *window)
{
    GtkWidget *column = lcm_column_new(NULL);
    GtkWidget *overlay = gtk_overlay_new();

    gtk_box_set_spacing(GTK_BOX(column), 0);
    gtk_container_add(GTK_CONTAINER(window->toplevel), column);
    window->bar = window->makers->bar(window);
    lcm_box_add(column, window->bar->widget);
    gtk_widget_show(lcm_box_fill(column, overlay));
    window->notice = lcm_box_add(column, lcm_text_new("", "notice"));
    gtk_label_set_lines(GTK_LABEL(window->notice), 3);
    gtk_label_set_ellipsize(GTK_LABEL(window->notice), PANGO_ELLIPSIZE_END);

    window->stack = gtk_stack_new();
    gtk_stack_set_homogeneous(GTK_STACK(window->stack), FALSE);
    /* Bare, a page would ask for its height at its narrowest, and push the keys off the screen. */
    gtk_container_add(GTK_CONTAINER(overlay), lcm_scroller_new(window->stack));
    gtk_widget_show(window->stack);
    window->shade = gtk_event_box_new();
    lcm_widget_add_classes(window->shade, "shade");
    gtk_overlay_add_overlay(GTK_OVERLAY(overlay), window->shade);
    for (unsigned i = 0; i < LCM_N_PAGES; i++) {
        window->pages[i] = window->makers->pages[i](window);
        lcm_widget_add_classes(window->pages[i]->widget, "page");
        gtk_container_add(GTK_CONTAINER(window->stack), window->pages[i]->widget);
    }
    lcm_window_go(window, window->current);
    gtk_widget_show(window->toplevel);
}

static void show_error(const GError *error, void *window)
{
    const bool is_mistake = lcm_error_is_refusal(error);

    lcm_window_say(window, is_mistake ? LCM_TONE_WARNING : LCM_TONE_BAD, error->message);
}

bool lcm_window_check_log(const LcmWindow *window, const char *path, GError **error)
{
    const LcmDb *db = lcm_records_get_reader(lcm_window_get_records(window));

    return path == NULL || lcm_output_spare_records(db, path, error);
}

/* A log that cannot be written is told of, and does not keep the window from working. */
static void follow_log_setting(LcmWindow *window, const LcmSettings *before)
{
    const char *path = lcm_settings_get(window->state->settings, LCM_SETTING_DEBUG_LOG);
    g_autoptr(GError) error = NULL;

    if (g_strcmp0(path, before ? lcm_settings_get(before, LCM_SETTING_DEBUG_LOG) : NULL) == 0)
        return;
    if (!lcm_window_check_log(window, path, &error) || !lcm_log_open(path, &error)) {
        lcm_log_open(NULL, NULL);
        show_error(error, window);
    }
}

static void take_state(LcmShiftState *state, void *data)
{
    LcmWindow *window = data;
    g_autoptr(LcmShiftState) before = window->state;
    const LcmLanguage language =
        lcm_language_choose(lcm_settings_get(state->settings, LCM_SETTING_LANGUAGE));

    window->state = state;
    if (lcm_language_use(language) != language || window->bar == NULL) {
        tear_down(window);
        lcm_theme_set_language(language);
        build(window);
    }
    follow_log_setting(window, before ? before->settings : NULL);
    update(window);
}

static LcmPage *get_front(const LcmWindow *window)
{
    return window->overlay ? window->overlay : window->pages[window->current];
}

static void take_line(LcmWindow *window, const char *line, bool was_typed)
{
    LcmPage *front = get_front(window);

    if (was_typed && front->take_typed != NULL && front->take_typed(front, line))
        return;
    if (front->take_scan == NULL || !front->take_scan(front, line))
        lcm_window_scan(window, line);
}

static unsigned leave_keypad(unsigned keyval)
{
    const bool is_arrow = keyval >= GDK_KEY_KP_Left && keyval <= GDK_KEY_KP_Down;

    return is_arrow ? keyval - GDK_KEY_KP_Left + GDK_KEY_Left : keyval;
}

/* A key that is held down presses its button once, so that it cannot pass a row of patterns. */
static bool take_command(LcmWindow *window, const GdkEventKey *event)
{
    LcmPage *front = get_front(window);
    const unsigned keyval = leave_keypad(event->keyval);
    const bool repeats = window->held_keycode == event->hardware_keycode;
    const bool is_arrow = keyval >= GDK_KEY_Left && keyval <= GDK_KEY_Down;

    window->held_keycode = event->hardware_keycode;
    if (!repeats && keyval >= GDK_KEY_F1 && keyval <= GDK_KEY_F12)
        lcm_window_say(window, LCM_TONE_PLAIN, NULL);
    if (front->take_key != NULL && front->take_key(front, keyval))
        return true;
    if (is_arrow && gtk_window_get_focus(GTK_WINDOW(window->toplevel)) != NULL)
        return false;
    return repeats || lcm_press_button(front->widget, keyval) ||
           lcm_press_button(window->bar->widget, keyval) || is_arrow;
}

static gboolean press_key(LcmWindow *window, GdkEventKey *event)
{
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(window->toplevel));
    g_autofree char *line = NULL;
    const LcmInput input = lcm_scanner_take(&window->scanner, event,
                                            GTK_IS_ENTRY(focus) ? GTK_ENTRY(focus) : NULL, &line);

    if (input == LCM_INPUT_PASS_ON)
        return FALSE;
    if (input == LCM_INPUT_COMMAND)
        return take_command(window, event);
    if (line != NULL)
        take_line(window, line, input == LCM_INPUT_TYPED);
    if (get_front(window)->show_typed != NULL)
        get_front(window)->show_typed(get_front(window));
    return TRUE;
}

static gboolean release_key(LcmWindow *window)
{
    window->held_keycode = 0;
    return FALSE;
}

static gboolean quit(void)
{
    gtk_main_quit();
    return TRUE;
}

LcmWindow *lcm_window_new(LcmRecords *records, LcmSettings *settings, const LcmPageMakers *makers)
{
    LcmWindow *window = g_new0(LcmWindow, 1);
    g_autofree char *path =
        g_canonicalize_filename(lcm_db_get_path(lcm_records_get_reader(records)), NULL);

    window->records_file = g_filename_display_name(path);
    window->makers = makers;
    window->current = LCM_PAGE_SIGN_IN;
    lcm_scanner_init(&window->scanner);
    window->toplevel = gtk_window_new(GTK_WINDOW_TOPLEVEL);
    gtk_window_set_title(GTK_WINDOW(window->toplevel), "lcmstation");
    lcm_theme_apply(GTK_WINDOW(window->toplevel));
    g_signal_connect_swapped(window->toplevel, "key-press-event", G_CALLBACK(press_key), window);
    g_signal_connect_swapped(window->toplevel, "key-release-event", G_CALLBACK(release_key),
                             window);
    g_signal_connect_swapped(window->toplevel, "focus-out-event", G_CALLBACK(release_key), window);
    g_signal_connect(window->toplevel, "delete-event", G_CALLBACK(quit), NULL);
    window->worker =
        lcm_worker_new(records, settings, &(LcmWorkerClient){take_state, show_error, window});
    return window;
}

void lcm_window_free(LcmWindow *window)
{
    tear_down(window);
    gtk_widget_destroy(window->toplevel);
    lcm_worker_free(window->worker);
    lcm_shift_state_free(window->state);
    lcm_scanner_clear(&window->scanner);
    g_free(window->records_file);
    g_free(window);
}

const LcmShiftState *lcm_window_get_state(const LcmWindow *window)
{
    return window->state;
}

const char *lcm_window_get_records_file(const LcmWindow *window)
{
    return window->records_file;
}

void lcm_window_submit(LcmWindow *window, LcmTask job)
{
    lcm_window_say(window, LCM_TONE_PLAIN, NULL);
    lcm_worker_submit(window->worker, job);
}

void lcm_window_submit_quietly(LcmWindow *window, LcmTask job)
{
    lcm_worker_submit(window->worker, job);
}

LcmRecords *lcm_window_get_records(const LcmWindow *window)
{
    return lcm_worker_get_records(window->worker);
}

void lcm_window_refresh(LcmWindow *window)
{
    lcm_page_refresh(window->pages[window->current]);
}

void lcm_window_abort_test(LcmWindow *window)
{
    lcm_worker_abort_test(window->worker);
}

static void enter_page(LcmWindow *window, LcmPage *page)
{
    gtk_window_set_focus(GTK_WINDOW(window->toplevel), NULL);
    lcm_window_forget_typed(window);
    lcm_page_enter(page);
    lcm_page_update(page);
}

void lcm_window_go(LcmWindow *window, LcmPageId id)
{
    window->current = id;
    lcm_window_set_overlay(window, NULL);
    lcm_window_say(window, LCM_TONE_PLAIN, NULL);
    lcm_page_update(window->bar);
    gtk_stack_set_visible_child(GTK_STACK(window->stack), window->pages[id]->widget);
    enter_page(window, window->pages[id]);
}

LcmPageId lcm_window_get_page(const LcmWindow *window)
{
    return window->current;
}

bool lcm_window_may_leave(const LcmWindow *window)
{
    LcmPage *front = get_front(window);

    return front->may_leave == NULL || front->may_leave(front);
}

void lcm_window_send(LcmWindow *window, LcmEvent event, void (*done)(LcmPage *page))
{
    lcm_page_send(window->pages[window->current], event, done);
}

void lcm_window_scan(LcmWindow *window, const char *text)
{
    const LcmSocketState *state = window->state->socket;
    const bool starts_unit = state->lot != NULL && !lcm_socket_state_is_busy(state);
    g_autoptr(GError) error = NULL;

    /* Left in the queue, it would start a unit as soon as this test had ended in NG. */
    if (state->stage == LCM_STAGE_TESTING && !lcm_socket_state_check_idle(state, text, &error)) {
        show_error(error, window);
        return;
    }
    if (starts_unit && (window->current != LCM_PAGE_INSPECT || window->overlay != NULL))
        lcm_window_go(window, LCM_PAGE_INSPECT);
    lcm_window_send(window, (LcmEvent){LCM_EVENT_SCAN, .text = text}, NULL);
}

void lcm_window_say(LcmWindow *window, LcmTone tone, const char *text)
{
    lcm_label_set_sentence(window->notice, text);
    lcm_widget_set_tone(window->notice, text ? tone : LCM_TONE_PLAIN);
}

const char *lcm_window_get_typed(const LcmWindow *window)
{
    return window->scanner.typed->str;
}

void lcm_window_forget_typed(LcmWindow *window)
{
    g_string_truncate(window->scanner.typed, 0);
}

void lcm_window_set_overlay(LcmWindow *window, LcmPage *overlay)
{
    g_clear_pointer(&window->overlay, lcm_page_free);
    window->overlay = overlay;
    gtk_widget_set_visible(window->shade, overlay != NULL);
    gtk_widget_set_sensitive(window->stack, overlay == NULL);
    gtk_window_set_focus(GTK_WINDOW(window->toplevel), NULL);
    if (overlay == NULL)
        return;
    lcm_window_say(window, LCM_TONE_PLAIN, NULL);
    gtk_container_add(GTK_CONTAINER(window->shade), overlay->widget);
    enter_page(window, overlay);
}

void lcm_overlay_close(void *overlay)
{
    lcm_window_set_overlay(((LcmPage *)overlay)->window, NULL);
}
