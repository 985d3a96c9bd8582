#include "tests/usb-standin/settings.h"

#include <stdlib.h>
#include <string.h>

enum {
    MAX_BOARDS = 126
}; /* a bus has 127 addresses, and its hub takes one */

void lcm_standin_abort(const char *variable, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_printerr("libusb stand-in: %s: %s\n", variable, message);
    abort();
}

static const char *get_text(const char *variable, const char *fallback)
{
    const char *text = g_getenv(variable);

    return text ? text : fallback;
}

static char *get_path(const char *variable)
{
    const char *path = get_text(variable, "");

    return *path ? g_strdup(path) : NULL;
}

static bool get_switch(const char *variable)
{
    const char *text = get_text(variable, "");

    if (*text && !g_str_equal(text, "0") && !g_str_equal(text, "1"))
        lcm_standin_abort(variable, "expected 0 or 1, not \"%s\"", text);
    return g_str_equal(text, "1");
}

static LcmStandinModule get_module(const char *variable)
{
    const char *text = get_text(variable, "nt7108:128x64");

    if (!g_regex_match_simple("^[^:]+:[0-9]{1,5}x[0-9]{1,5}(:high|:low)?$", text, 0, 0))
        lcm_standin_abort(variable, "expected CONTROLLER:WIDTHxHEIGHT[:high|low], not \"%s\"",
                          text);

    g_auto(GStrv) fields = g_strsplit(text, ":", -1);
    g_auto(GStrv) size = g_strsplit(fields[1], "x", -1);
    return (LcmStandinModule){
        .controller = g_strdup(fields[0]),
        .width = (unsigned)g_ascii_strtoull(size[0], NULL, 10),
        .height = (unsigned)g_ascii_strtoull(size[1], NULL, 10),
        .select_active_high = g_strcmp0(fields[2], "high") == 0,
    };
}

static LcmStandinFixture get_fixture(const char *variable)
{
    const char *text = get_text(variable, "");

    if (g_str_equal(text, "instrumented"))
        return LCM_STANDIN_INSTRUMENTED;
    if (g_str_equal(text, "instrumented:ina219"))
        return LCM_STANDIN_INSTRUMENTED_INA219;
    if (*text && !g_str_equal(text, "direct"))
        lcm_standin_abort(variable, "expected direct or instrumented[:ina219], not \"%s\"", text);
    return LCM_STANDIN_DIRECT;
}

static void set_flag(const char *variable, LcmStandinBoard *board, const char *flag)
{
    if (g_str_equal(flag, "denied"))
        board->denied = true;
    else if (g_str_equal(flag, "busy"))
        board->busy = true;
    else if (g_str_equal(flag, "bound"))
        board->bound = true;
    else if (g_str_equal(flag, "dirty"))
        board->dirty = true;
    else if (g_str_equal(flag, "empty"))
        board->empty = true;
    else if (g_str_equal(flag, "full-speed"))
        board->full_speed = true;
    else if (g_str_equal(flag, "other"))
        board->chip = LCM_STANDIN_FT2232H;
    else if (g_str_equal(flag, "ft4232h"))
        board->chip = LCM_STANDIN_FT4232H;
    else if (g_str_equal(flag, "ft232r"))
        board->chip = LCM_STANDIN_FT232R;
    else
        lcm_standin_abort(variable,
                          "expected denied, busy, bound, dirty, empty, full-speed, other, ft4232h "
                          "or ft232r, not \"%s\"",
                          flag);
}

static LcmStandinBoard parse_board(const char *variable, const char *text)
{
    g_auto(GStrv) fields = g_strsplit(text, "+", -1);
    const char *serial = fields[0] ? fields[0] : "";

    if (!*serial || strlen(serial) > LCM_STANDIN_MAX_SERIAL_LENGTH || !g_str_is_ascii(serial))
        lcm_standin_abort(variable, "expected a serial of 1 to %d ASCII characters, not \"%s\"",
                          LCM_STANDIN_MAX_SERIAL_LENGTH, serial);

    LcmStandinBoard board = {.serial = g_str_equal(serial, "blank") ? NULL : g_strdup(serial)};
    for (char **flag = fields + 1; *flag; flag++)
        set_flag(variable, &board, *flag);
    return board;
}

static LcmStandinBoard *get_boards(const char *variable, unsigned *n_boards)
{
    g_auto(GStrv) texts = g_strsplit(get_text(variable, "FT000001"), ",", -1);

    *n_boards = g_strv_length(texts);
    if (*n_boards > MAX_BOARDS)
        lcm_standin_abort(variable, "expected at most %d adapters", MAX_BOARDS);

    LcmStandinBoard *boards = g_new0(LcmStandinBoard, *n_boards);
    for (unsigned i = 0; i < *n_boards; i++)
        boards[i] = parse_board(variable, texts[i]);
    return boards;
}

const LcmStandinSettings *lcm_standin_get_settings(void)
{
    static LcmStandinSettings settings;
    static bool loaded;

    if (!loaded) {
        settings.module = get_module("LCM_STANDIN_MODULE");
        settings.fixture = get_fixture("LCM_STANDIN_FIXTURE");
        settings.boards = get_boards("LCM_STANDIN_DEVICES", &settings.n_boards);
        settings.realtime = get_switch("LCM_STANDIN_REALTIME");
        settings.faults = g_strdup(get_text("LCM_STANDIN_FAULTS", ""));
        settings.control_path = get_path("LCM_STANDIN_CONTROL");
        settings.report_path = get_path("LCM_STANDIN_REPORT");
        settings.glass_path = get_path("LCM_STANDIN_GLASS");
        loaded = true;
    }
    return &settings;
}
