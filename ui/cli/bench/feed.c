#include "ui/cli/bench/feed.h"

#include <math.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "station/input/serials.h"
#include "station/spec/part-number.h"
#include "ui/cli/core/terminal.h"

enum {
    MAX_WAIT_S = 86400,
    MAX_COUNT = 1000000,
};

/* A fault is given as SPEC for every module, or as SERIAL@SPEC for one. */
static bool simulate_module(const LcmFeed *feed, const char *serial, GError **error)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();

    for (const char *const *fault = lcm_cli_get_all(feed->cli, "fault"); fault && *fault; fault++) {
        const char *at = strrchr(*fault, '@');
        g_autofree char *owner = at ? g_strndup(*fault, (size_t)(at - *fault)) : NULL;

        if (at == NULL || g_str_equal(owner, serial))
            g_strv_builder_add(builder, at ? at + 1 : *fault);
    }

    g_auto(GStrv) faults = g_strv_builder_end(builder);
    return lcm_rig_change_simulated_module(feed->rig, (const char *const *)faults, error);
}

static bool check_faults(const LcmFeed *feed, GError **error)
{
    for (const char *const *fault = lcm_cli_get_all(feed->cli, "fault"); fault && *fault; fault++) {
        const char *at = strrchr(*fault, '@');
        g_autofree char *owner = g_strndup(*fault, at ? (size_t)(at - *fault) : 0);

        if (!lcm_rig_is_simulated(feed->rig))
            return lcm_fail(error, LCM_ERROR_INPUT, "--fault needs --adapter sim");
        if (at != NULL && feed->serials != NULL &&
            !g_ptr_array_find_with_equal_func(feed->serials, owner, g_str_equal, NULL))
            return lcm_fail(error, LCM_ERROR_INPUT, "--fault %s: \"%s\" is not among the serials",
                            *fault, owner);
        if (!simulate_module(feed, owner, error))
            return false;
    }
    return true;
}

static bool check_room(const LcmFeed *feed, GError **error)
{
    g_autoptr(GHashTable) all = g_hash_table_new(g_str_hash, g_str_equal);

    for (unsigned i = 0; i < feed->lot->places->len; i++)
        if (lcm_lot_get_place(feed->lot, i)->unit->in_lot)
            g_hash_table_add(all, (void *)lcm_lot_get_place(feed->lot, i)->unit->record->serial);
    for (unsigned i = 0; i < feed->serials->len; i++)
        g_hash_table_add(all, feed->serials->pdata[i]);
    return g_hash_table_size(all) <= feed->lot->record->size ||
           lcm_fail(error, LCM_ERROR_INPUT, "that makes %u units, and lot %s has only %u",
                    g_hash_table_size(all), feed->lot->record->name,
                    (unsigned)feed->lot->record->size);
}

static bool is_input_a_file(void)
{
    struct stat status;

    return fstat(STDIN_FILENO, &status) == 0 && S_ISREG(status.st_mode);
}

static bool list_serials(LcmFeed *feed, GError **error)
{
    const char *path = lcm_cli_get(feed->cli, "serials");
    int64_t count = 0;

    if ((path != NULL) == lcm_cli_has(feed->cli, "count"))
        return lcm_fail(error, LCM_ERROR_INPUT, "give either --serials or --count");
    if (path != NULL && g_str_equal(path, "-") && !is_input_a_file())
        return true;
    if (!lcm_cli_get_count(feed->cli, "count", 1, MAX_COUNT, &count, error))
        return false;
    feed->serials = path ? lcm_serials_read(path, lcm_cli_get(feed->cli, "encoding"), error)
                         : g_ptr_array_new_with_free_func(g_free);
    for (int64_t number = 1; number <= count; number++)
        g_ptr_array_add(feed->serials, lcm_lot_make_serial(feed->lot, number));
    return feed->serials != NULL && check_room(feed, error);
}

bool lcm_feed_open(LcmFeed *feed, const LcmCli *cli, const LcmLot *lot, LcmRig *rig, GError **error)
{
    const LcmRun *last = lcm_lot_find_last_run(lot);

    *feed =
        (LcmFeed){.cli = cli, .lot = lot, .rig = rig, .line = g_string_new(NULL), .wait_s = NAN};
    feed->in_socket = last ? g_strdup(last->serial) : NULL;
    if (!lcm_cli_get_number(cli, "wait", 0, MAX_WAIT_S, &feed->wait_s, error) ||
        !list_serials(feed, error) || !check_faults(feed, error))
        return false;

    /* A script with a list says, as with `test`, that the first module is in. */
    const bool is_attended = feed->serials == NULL || isatty(STDIN_FILENO);
    feed->changeover = last ? (LcmChangeover){LCM_SOCKET_OLD, 0}
                            : lcm_changeover_make(rig, is_attended ? cli->db : NULL);
    return true;
}

void lcm_feed_clear(LcmFeed *feed)
{
    g_clear_pointer(&feed->serials, g_ptr_array_unref);
    if (feed->line != NULL)
        g_string_free(feed->line, TRUE);
    g_free(feed->in_socket);
}

static bool watch_socket(LcmFeed *feed, GError **error)
{
    const LcmSocket before = feed->changeover.socket;

    if (!lcm_changeover_poll(&feed->changeover, feed->rig, error))
        return false;
    if (before != LCM_SOCKET_EMPTY && feed->changeover.socket == LCM_SOCKET_EMPTY)
        lcm_cli_print(feed->cli, "The socket is empty.\n");
    if (before != LCM_SOCKET_FILLED && feed->changeover.socket == LCM_SOCKET_FILLED)
        lcm_cli_print(feed->cli, "A module is in the socket.\n");
    fflush(feed->cli->text);
    return true;
}

/* The socket is watched meanwhile, as operators change the module before they scan it. */
static bool read_line(LcmFeed *feed, bool *ended, GError **error)
{
    const int timeout_ms = lcm_rig_is_simulated(feed->rig) ? -1 : LCM_CHANGEOVER_POLL_MS;
    int event = 0;

    g_string_truncate(feed->line, 0);
    while ((event = lcm_terminal_await_line(STDIN_FILENO, feed->line, timeout_ms)) ==
           LCM_KEY_TIMEOUT)
        if (!watch_socket(feed, error))
            return false;
    *ended = event == LCM_KEY_END_OF_INPUT && feed->line->len == 0;
    return event != LCM_KEY_INTERRUPTED || lcm_terminal_fail_interrupted(error);
}

static void explain_label(const LcmFeed *feed, const char *label)
{
    g_autoptr(GPtrArray) differences = lcm_part_compare(label, feed->lot->record->part);

    lcm_cli_print(feed->cli, "%s is a part number, not a serial.\n", label);
    for (unsigned i = 0; i < differences->len; i++)
        lcm_cli_print(feed->cli, "  %s\n", (char *)differences->pdata[i]);
    if (differences->len > 0)
        lcm_cli_print(feed->cli, "  `lot label --log` records that as mixed product types.\n");
}

static bool scan(LcmFeed *feed, char **serial, GError **error)
{
    const bool at_terminal = isatty(STDIN_FILENO);

    for (bool ended = false; *serial == NULL;) {
        if (at_terminal)
            lcm_cli_print(feed->cli, "Scan the next serial, or end with Ctrl-D: ");
        fflush(feed->cli->text);
        if (!read_line(feed, &ended, error))
            return false;
        if (ended)
            return true;
        if (!lcm_serials_parse_line(feed->line->str, feed->n_taken == 0, serial, error)) {
            if (!at_terminal)
                return false;
            lcm_cli_print(feed->cli, "%s\n", (*error)->message);
            g_clear_error(error);
        }
        if (*serial != NULL && lcm_part_is_number(*serial)) {
            explain_label(feed, *serial);
            g_clear_pointer(serial, g_free);
        }
    }
    feed->n_taken++;
    return true;
}

bool lcm_feed_take_serial(LcmFeed *feed, char **serial, GError **error)
{
    if (g_cancellable_is_cancelled(lcm_terminal_catch_signals()))
        return lcm_terminal_fail_interrupted(error);
    if (feed->serials == NULL)
        return scan(feed, serial, error);
    if (feed->n_taken < feed->serials->len)
        *serial = g_strdup(feed->serials->pdata[feed->n_taken++]);
    return true;
}

/* Only a bare Enter at a terminal counts as the key: a scan, or a pipe's empty line, is none. */
static bool listen_for_key(LcmFeed *feed, GError **error)
{
    const int fd = isatty(STDIN_FILENO) ? STDIN_FILENO : -1;
    const int event = lcm_terminal_await_line(fd, feed->line, LCM_CHANGEOVER_POLL_MS);

    if (event == LCM_KEY_INTERRUPTED || event == LCM_KEY_END_OF_INPUT)
        return lcm_terminal_fail_interrupted(error);
    if (event == LCM_KEY_TIMEOUT)
        return watch_socket(feed, error);
    if (feed->line->len == 0) {
        feed->changeover.socket = LCM_SOCKET_FILLED;
    } else {
        lcm_terminal_discard_input();
        lcm_cli_print(feed->cli, "That scan is ignored: the station still waits for the module.\n");
        fflush(feed->cli->text);
    }
    g_string_truncate(feed->line, 0);
    return true;
}

static bool await_change(LcmFeed *feed, const char *serial, GError **error)
{
    g_autoptr(GTimer) timer = g_timer_new();

    lcm_terminal_discard_input();
    g_string_truncate(feed->line, 0);
    lcm_cli_print(feed->cli, "Next: %s. %s%s\n", serial, lcm_changeover_get_advice(feed->rig),
                  isatty(STDIN_FILENO) ? " If the test does not start, press Enter." : "");
    fflush(feed->cli->text);
    while (feed->changeover.socket != LCM_SOCKET_FILLED) {
        if (g_timer_elapsed(timer, NULL) > feed->wait_s)
            return lcm_fail(error, LCM_ERROR_ABORTED, "the module was not changed for %s in %s s",
                            serial, lcm_number_format(feed->wait_s).text);
        if (!listen_for_key(feed, error))
            return false;
    }
    return true;
}

static void note_in_socket(LcmFeed *feed, const char *serial)
{
    g_free(feed->in_socket);
    feed->in_socket = g_strdup(serial);
    feed->changeover = (LcmChangeover){LCM_SOCKET_OLD, 0};
}

void lcm_feed_skip_module(LcmFeed *feed, const char *serial)
{
    if (feed->changeover.socket == LCM_SOCKET_FILLED)
        note_in_socket(feed, serial);
}

bool lcm_feed_await_module(LcmFeed *feed, const char *serial, GError **error)
{
    const LcmSocket socket = feed->changeover.socket;

    if (lcm_rig_is_simulated(feed->rig))
        return simulate_module(feed, serial, error);
    if (!lcm_rig_connect(feed->rig, error))
        return false;
    if (socket != LCM_SOCKET_FILLED &&
        (socket == LCM_SOCKET_EMPTY || g_strcmp0(serial, feed->in_socket) != 0) &&
        !await_change(feed, serial, error))
        return false;
    note_in_socket(feed, serial);
    return true;
}
