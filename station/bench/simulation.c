#include "station/bench/simulation.h"

#include "station/bench/electrical/electrical.h"

enum {
    FIRST_DATA_PIN = 8,
    FIRST_EXPANDER_PIN = 16,
};

/* The simulator knows where the instruments' bus is. */
static bool is_for_instruments_only(const LcmWiring *wiring, LcmSignal signal)
{
    return wiring->bus != LCM_BUS_I2C &&
           (signal == LCM_SIGNAL_SCL || signal == LCM_SIGNAL_SDA || signal == LCM_SIGNAL_SDA_IN);
}

static GArray *list_wires(const LcmWiring *wiring)
{
    static const char *const data_lines[] = {"DB0", "DB1", "DB2", "DB3",
                                             "DB4", "DB5", "DB6", "DB7"};
    GArray *wires = g_array_new(FALSE, FALSE, sizeof(LcmSimWire));

    for (unsigned i = 0; i < LCM_N_SIGNALS; i++) {
        const LcmLine *line = &wiring->lines[i];
        const unsigned pins = line->mask | (unsigned)line->expander_mask << FIRST_EXPANDER_PIN;
        const LcmSimWire wire = {line->name, (unsigned)g_bit_nth_lsf(pins, -1)};

        if (pins != 0 && !is_for_instruments_only(wiring, i))
            g_array_append_val(wires, wire);
    }
    for (unsigned i = 0; wiring->has_data_lines && i < G_N_ELEMENTS(data_lines); i++) {
        const LcmSimWire wire = {data_lines[i], FIRST_DATA_PIN + i};
        g_array_append_val(wires, wire);
    }
    return wires;
}

static LcmSimMonitor describe_monitor(const LcmMonitor *monitor)
{
    return (LcmSimMonitor){monitor->chip == LCM_MONITOR_INA219, monitor->address,
                           monitor->shunt_ohm};
}

static LcmSimCircuit describe_circuit(const LcmCircuit *circuit)
{
    return (LcmSimCircuit){
        .expander_address = circuit->expander_address,
        .logic = describe_monitor(&circuit->logic),
        .backlight = describe_monitor(&circuit->backlight),
        .sets_backlight_current = circuit->sets_backlight_current,
        .adc_address = circuit->adc_address,
        .rail_v = circuit->rail_v,
        .negative_ratio = circuit->negative.ratio,
        .lcd_ratio = circuit->lcd.ratio,
        .touch_address = circuit->touch_address,
        .touch_series_ohm = circuit->touch_series_ohm,
    };
}

LcmSim *lcm_simulation_new(const LcmProfile *profile, const LcmWiring *wiring,
                           const char *const *faults, const char *trace_path, GError **error)
{
    g_autoptr(GArray) wires = list_wires(wiring);
    const LcmSimCircuit circuit = describe_circuit(&wiring->circuit);
    LcmSimSetup setup = {
        .controller = profile->controller->name,
        .width = profile->glass.width,
        .height = profile->glass.height,
        .wires = &g_array_index(wires, LcmSimWire, 0),
        .n_wires = wires->len,
        .circuit = wiring->is_instrumented ? &circuit : NULL,
        .ratings = lcm_electrical_get_ratings(profile),
        .faults = faults,
        .trace_path = trace_path,
    };

    if (profile->controller->describe_module != NULL)
        profile->controller->describe_module(profile, &setup);
    return lcm_sim_new(&setup, error);
}
