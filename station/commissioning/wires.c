/* The wires between the adapter and the module, and what to do about each that is wrong. */
#include "station/bench/diagnosis.h"
#include "station/commissioning/session.h"

static bool is_named(const LcmWire *wire, const char *name)
{
    static const char *const resets[] = {"RST", "RES", "RESET", NULL};

    return g_ascii_strcasecmp(wire->name, name) == 0 ||
           (wire->signal == LCM_SIGNAL_RESET && g_strv_contains(resets, name));
}

static void add_wire(LcmSession *session, const char *name, LcmSignal signal, unsigned pin)
{
    static const char *const ports[] = {"ADBUS", "ACBUS", "expander P"};
    const GPtrArray *pins = session->rig->profile->pins;
    LcmWire wire = {
        .name = lcm_commissioning_format(session->report, "%s", name),
        .signal = signal,
        .pin = pin,
        .pin_name = lcm_commissioning_format(session->report, "%s%u%s", ports[pin / LCM_PORT_PINS],
                                             pin % LCM_PORT_PINS,
                                             signal == LCM_SIGNAL_SDA ? " and ADBUS2" : ""),
    };

    for (unsigned i = 0; i < pins->len && wire.module_pin == 0; i++)
        if (is_named(&wire, pins->pdata[i]))
            wire.module_pin = i + 1;
    g_array_append_val(session->report->wires, wire);
}

static int compare_module_pins(const void *a, const void *b)
{
    return (int)((const LcmWire *)a)->module_pin - (int)((const LcmWire *)b)->module_pin;
}

void lcm_commission_list_wires(LcmSession *session)
{
    const LcmWiring *wiring = session->rig->wiring;
    const LcmSignal end = wiring->bus == LCM_BUS_I2C ? LCM_SIGNAL_SDA_IN : LCM_SIGNAL_SCL;

    for (unsigned bit = 0; wiring->has_data_lines && bit < LCM_PORT_PINS; bit++)
        add_wire(session, (const char[]){'D', 'B', (char)('0' + bit), '\0'}, LCM_N_SIGNALS,
                 LCM_FIRST_DATA_PIN + bit);
    for (LcmSignal signal = 0; signal < end; signal++) {
        const LcmLine *line = &wiring->lines[signal];
        const unsigned pins = line->mask | (unsigned)line->expander_mask << LCM_FIRST_EXPANDER_PIN;
        if (pins != 0)
            add_wire(session, line->name, signal, (unsigned)g_bit_nth_lsf(pins, -1));
    }
    g_array_sort(session->report->wires, compare_module_pins);
}

static const char *name_module_pin(LcmSession *session, const LcmWire *wire)
{
    if (wire->module_pin == 0)
        return lcm_commissioning_format(session->report, "the module's %s", wire->name);
    return lcm_commissioning_format(session->report, "module pin %u", wire->module_pin);
}

const char *lcm_wire_describe(LcmSession *session, const LcmWire *wire)
{
    return lcm_commissioning_format(session->report, "%s (%s, %s)", wire->name,
                                    name_module_pin(session, wire), wire->pin_name);
}

void lcm_wires_blame_exchange(LcmSession *session, LcmWire *wire, LcmWire *other)
{
    wire->state = other->state = LCM_WIRE_FAULTY;
    lcm_commissioning_say(
        session->report->faults,
        "%s and %s are exchanged. Move the wire of %s to %s, and that of %s to %s.", wire->name,
        other->name, name_module_pin(session, wire), wire->pin_name,
        name_module_pin(session, other), other->pin_name);
}

/* The wire that a fact of the diagnosis names; NULL if there is none. */
static LcmWire *find_wire(const LcmSession *session, const LcmDiagnosis *diagnosis,
                          const char *fact)
{
    g_autofree char *name = lcm_sentence_fill(fact, diagnosis->facts, NULL);

    for (unsigned i = 0; name != NULL && i < session->report->wires->len; i++)
        if (is_named(lcm_session_get_wire(session, i), name))
            return lcm_session_get_wire(session, i);
    return NULL;
}

static void blame_open(LcmSession *session, LcmWire *wire)
{
    wire->state = LCM_WIRE_FAULTY;
    lcm_commissioning_say(session->report->faults,
                          "%s moves at the adapter, but not at the module. Its wire is open, or "
                          "goes to another pin.",
                          lcm_wire_describe(session, wire));
}

static void blame_noisy(LcmSession *session, LcmWire *wire)
{
    wire->state = LCM_WIRE_FAULTY;
    lcm_commissioning_say(session->report->faults,
                          "%s has errors now and then. Remake its contacts, shorten it, and lay a "
                          "ground wire beside it.",
                          lcm_wire_describe(session, wire));
}

static void suspect(LcmSession *session, GString *names, LcmWire *wire)
{
    wire->state = LCM_WIRE_SUSPECT;
    g_string_append_printf(names, "%s%s", names->len > 0 ? ", " : "",
                           lcm_wire_describe(session, wire));
}

/* Any of them leaves the module silent or its answers garbled, all in the same way. */
static void suspect_controls(LcmSession *session, const char *advice)
{
    g_autoptr(GString) names = g_string_new(NULL);

    for (unsigned i = 0; i < session->report->wires->len; i++) {
        LcmWire *wire = lcm_session_get_wire(session, i);
        if (wire->signal != LCM_N_SIGNALS && wire->signal != LCM_SIGNAL_RL &&
            wire->signal != LCM_SIGNAL_UD)
            suspect(session, names, wire);
    }
    lcm_commissioning_say(session->report->faults, "%s %s.", advice, names->str);
}

/* The adapter's own pins were sound, so a line that is stuck at the module does not reach it. */
static void blame_diagnosis(LcmSession *session, const LcmRun *run, const LcmDiagnosis *diagnosis,
                            LcmHearing hearing)
{
    static const char *const opens[] = {"line-stuck-high",  "line-stuck-low", "reset-no-effect",
                                        "reset-never-ends", "chip-silent",    NULL};
    const char *code = diagnosis->code;
    LcmWire *wire =
        find_wire(session, diagnosis, g_str_equal(code, "chip-silent") ? "{chip}" : "{line}");
    LcmWire *other = find_wire(session, diagnosis, "{other_line}");
    g_autofree char *text = lcm_diagnosis_in_english(diagnosis);
    g_autoptr(GString) names = g_string_new(NULL);

    if (wire != NULL && other != NULL && g_str_equal(code, "lines-exchanged")) {
        lcm_wires_blame_exchange(session, wire, other);
    } else if (wire != NULL && g_strv_contains(opens, code)) {
        blame_open(session, wire);
    } else if (wire != NULL && g_str_equal(code, "line-noise")) {
        blame_noisy(session, wire);
    } else if (wire != NULL) {
        suspect(session, names, wire);
        if (other != NULL)
            suspect(session, names, other);
        lcm_commissioning_say(session->report->faults, "the test says \"%s\". Check %s.", text,
                              names->str);
    } else if (session->report->faults->len > 0) {
        return; /* the advice below is the same, whatever else the test says */
    } else if (run->no_module) {
        suspect_controls(session, "no module answers. See that it is seated and switched on, and "
                                  "that it shares the adapter's ground. If so, one of these wires "
                                  "is open or on another pin:");
    } else if (hearing != LCM_HEARING_CLEAR && diagnosis->kind == LCM_DIAGNOSIS_PIN) {
        g_string_printf(names,
                        "the test says \"%s\". One of these wires is open or on another pin, or "
                        "more than two wires are exchanged:",
                        text);
        suspect_controls(session, names->str);
    } else if (hearing != LCM_HEARING_CLEAR) {
        lcm_commissioning_say(
            session->report->faults,
            "the module's answers are garbled, which points at no one wire. See that this is a "
            "good %s. Then check each wire against the table: a data wire may be exchanged with a "
            "control wire, or more than two wires with each other.",
            session->rig->profile->part);
    } else {
        lcm_commissioning_say(session->report->faults,
                              "the test says \"%s\", which points at no one wire. See that this "
                              "is a good %s. Then check its supply, its contacts, and each wire "
                              "against the table.",
                              text, session->rig->profile->part);
    }
}

void lcm_wires_blame_run(LcmSession *session, const LcmRun *run, LcmHearing hearing)
{
    for (unsigned i = 0; i < run->diagnoses->len; i++)
        if (lcm_diagnosis_is_cause(lcm_run_get_diagnosis(run, i)))
            blame_diagnosis(session, run, lcm_run_get_diagnosis(run, i), hearing);
}

void lcm_wires_blame_noise(LcmSession *session, uint8_t data_lines)
{
    const unsigned pins = (unsigned)data_lines << LCM_FIRST_DATA_PIN;

    if (__builtin_popcount(pins) != 1) {
        lcm_commissioning_say(session->report->faults,
                              "no pace is free of errors. Shorten the cable, lay a ground wire "
                              "beside the strobes, and check the supply and the contacts.");
        return;
    }
    for (unsigned i = 0; i < session->report->wires->len; i++)
        if (pins == 1U << lcm_session_get_wire(session, i)->pin)
            blame_noisy(session, lcm_session_get_wire(session, i));
}

void lcm_wires_blame_contention(LcmSession *session)
{
    g_autoptr(GString) names = g_string_new(NULL);

    for (unsigned i = 0; i < session->report->wires->len; i++) {
        LcmWire *wire = lcm_session_get_wire(session, i);
        if (wire->signal == LCM_SIGNAL_RW || wire->signal == LCM_SIGNAL_RD)
            suspect(session, names, wire);
    }
    lcm_commissioning_say(session->report->faults,
                          "the module drives the data lines during a write, so none was made. See "
                          "that it is a %s. If so, the wire of %s is open, or goes to another pin.",
                          session->rig->profile->part, names->str);
}

static void note_other_pins(LcmSession *session)
{
    const GPtrArray *pins = session->rig->profile->pins;
    g_autoptr(GString) names = g_string_new(NULL);

    for (unsigned pin = 1; pin <= pins->len; pin++) {
        const char *name = pins->pdata[pin - 1];
        bool is_wired = g_str_equal(name, "NC");

        for (unsigned i = 0; i < session->report->wires->len; i++)
            is_wired |= lcm_session_get_wire(session, i)->module_pin == pin;
        if (!is_wired)
            g_string_append_printf(names, "%s%u %s", names->len > 0 ? ", " : "", pin, name);
    }
    if (names->len > 0)
        lcm_commissioning_say(session->report->notes,
                              "These pins carry no signal of the adapter, so only a meter and the "
                              "glass can prove them: %s.",
                              names->str);
}

void lcm_wires_approve(LcmSession *session)
{
    for (unsigned i = 0; i < session->report->wires->len; i++) {
        LcmWire *wire = lcm_session_get_wire(session, i);
        wire->state = session->survey->unseen_signals & 1U << wire->signal ? LCM_WIRE_GLASS_ONLY
                                                                           : LCM_WIRE_PROVED;
    }
    if (session->survey->glass_advice != NULL)
        lcm_commissioning_say(session->report->notes, "%s", session->survey->glass_advice);
    note_other_pins(session);
}
