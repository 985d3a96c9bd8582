#include "tests/support/sim/ssd1963-host.h"

enum {
    AMPLE_NS = 1200,
    RESET_NS = 100000,
};

void tft_set_control(LcmSim *sim, unsigned levels)
{
    SEND(sim, SET_LOW, (uint8_t)levels, TFT_CONTROL_PINS);
}

LcmSim *tft_new(const char *faults)
{
    g_auto(GStrv) specs = g_strsplit(faults, " ", -1);
    g_autoptr(GError) error = NULL;
    const LcmSimSetup setup = {.controller = "ssd1963",
                               .width = TFT_WIDTH,
                               .height = TFT_HEIGHT,
                               .faults = (const char *const *)specs};

    LcmSim *sim = lcm_sim_new(&setup, &error);
    ck_assert_no_error(error);
    lcm_sim_set_mpsse(sim, true);
    tft_set_control(sim, TFT_RESTING);
    return sim;
}

static void hold(LcmSim *sim, unsigned levels)
{
    tft_set_control(sim, levels);
    lcm_sim_idle(sim, AMPLE_NS);
}

static void write_byte(LcmSim *sim, bool is_data, unsigned byte)
{
    const unsigned levels = is_data ? TFT_SELECTED : TFT_SELECTED & ~TFT_RS;

    SEND(sim, SET_HIGH, (uint8_t)byte, 0xFF);
    hold(sim, levels);
    hold(sim, levels & ~(unsigned)TFT_WR);
    hold(sim, levels);
}

static void read_bytes(LcmSim *sim, uint64_t n_bytes, GString *replies)
{
    SEND(sim, SET_HIGH, 0, 0);
    hold(sim, TFT_SELECTED);
    for (uint64_t i = 0; i < n_bytes; i++) {
        hold(sim, TFT_SELECTED & ~TFT_RD);
        g_string_append_printf(replies, "%s%02X", replies->len > 0 ? " " : "",
                               rig_sample(sim, GET_HIGH));
        hold(sim, TFT_SELECTED);
    }
}

static void pulse_reset(LcmSim *sim)
{
    tft_set_control(sim, TFT_RESTING & ~TFT_RES);
    lcm_sim_idle(sim, RESET_NS);
    tft_set_control(sim, TFT_RESTING);
}

static void run_command(LcmSim *sim, const char *command, GString *replies)
{
    g_auto(GStrv) words = g_strsplit(command, " ", -1);
    unsigned n_written = 0;

    for (char **word = words; *word != NULL; word++) {
        if (**word == '?')
            read_bytes(sim, g_ascii_strtoull(*word + 1, NULL, 10), replies);
        else if (**word == '+')
            lcm_sim_idle(sim, 1000 * g_ascii_strtoull(*word + 1, NULL, 10));
        else if (**word == '!')
            pulse_reset(sim);
        else if (**word != '\0')
            write_byte(sim, n_written++ > 0, (unsigned)g_ascii_strtoull(*word, NULL, 16));
    }
}

const char *tft_run(LcmSim *sim, const char *script)
{
    static char text[256];
    g_auto(GStrv) commands = g_strsplit(script, ";", -1);
    g_autoptr(GString) replies = g_string_new(NULL);

    for (char **command = commands; *command != NULL; command++)
        run_command(sim, *command, replies);
    hold(sim, TFT_RESTING);
    g_strlcpy(text, replies->str, sizeof text);
    return text;
}
