#include "station/bench/rig.h"

#include <glib/gi18n.h>

#include "fixtures/base/error.h"
#include "fixtures/base/log.h"
#include "fixtures/instruments/tca9534.h"
#include "fixtures/usb/ftdi-transport.h"
#include "patterns/counting.h"
#include "station/bench/diagnosis.h"
#include "station/bench/electrical/electrical.h"
#include "station/bench/registry.h"

enum {
    N_LOOKS = 4, /* for a module that seems to have changed */
    LOOK_PAUSE_NS = 30000000,
};

static void note_faults(LcmRig *rig, const char *const *faults)
{
    g_free(rig->faults);
    rig->faults = faults != NULL && faults[0] != NULL ? g_strjoinv(" ", (char **)faults) : NULL;
}

static bool build_simulator(LcmRig *rig, const LcmRigOptions *options, GError **error)
{
    const LcmProfile *profile = rig->profile;
    const LcmSimulatedModule module = {
        .width = profile->glass.width,
        .height = profile->glass.height,
        .selects_high =
            rig->controller->selects_high != NULL && rig->controller->selects_high(profile),
        .ratings = lcm_electrical_get_ratings(profile),
    };

    note_faults(rig, options->faults);
    rig->simulator =
        lcm_simulator_new(rig->wiring, &module, options->faults, options->trace_path, error);
    return rig->simulator != NULL;
}

static bool choose_adapter(LcmRig *rig, const LcmRigOptions *options, GError **error)
{
    rig->adapter = g_strdup(options->adapter ? options->adapter : "usb");
    if (lcm_adapter_is_simulated(rig->adapter))
        return build_simulator(rig, options, error);
    if (!lcm_adapter_check(rig->adapter, error))
        return false;
    if ((options->faults != NULL && options->faults[0] != NULL) || options->trace_path != NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, _("--fault and --trace need --adapter sim"));
    return true;
}

LcmRig *lcm_rig_new(const LcmProfile *profile, const LcmCriteria *criteria,
                    const LcmRigOptions *options, GError **error)
{
    const char *fixture = options->fixture ? options->fixture : profile->fixture;

    return lcm_rig_new_wired(profile, criteria, lcm_registry_load_wiring(fixture, error), options,
                             error);
}

LcmRig *lcm_rig_new_wired(const LcmProfile *profile, const LcmCriteria *criteria, LcmWiring *wiring,
                          const LcmRigOptions *options, GError **error)
{
    g_autoptr(LcmRig) rig = g_new0(LcmRig, 1);

    rig->controller = lcm_registry_get_controller(profile);
    rig->profile = profile;
    rig->criteria = criteria;
    rig->wiring = wiring;
    if (rig->wiring == NULL)
        return NULL;
    if (!g_str_equal(rig->wiring->controller, profile->controller->name)) {
        lcm_fail(error, LCM_ERROR_INPUT, _("the fixture %s is for the %s, but %s has the %s"),
                 rig->wiring->name, rig->wiring->controller, profile->part,
                 profile->controller->name);
        return NULL;
    }
    if (rig->wiring->is_instrumented && !lcm_electrical_check_profile(profile, error))
        return NULL;
    return choose_adapter(rig, options, error) ? g_steal_pointer(&rig) : NULL;
}

static void close_adapter(LcmRig *rig)
{
    if (rig->fixture == NULL)
        return;
    g_clear_pointer(&rig->fixture, lcm_fixture_free);
    lcm_log(LCM_LOG_ADAPTER, "%s closed", rig->adapter_found);
}

void lcm_rig_free(LcmRig *rig)
{
    if (rig == NULL)
        return;
    lcm_rig_release(rig, NULL);
    close_adapter(rig);
    lcm_simulator_free(rig->simulator);
    lcm_wiring_free(rig->wiring);
    g_free(rig->faults);
    g_free(rig->adapter_found);
    g_free(rig->adapter);
    g_free(rig);
}

LcmTransport *lcm_rig_open_transport(const LcmRig *rig, GError **error)
{
    if (rig->simulator != NULL)
        return lcm_simulator_open_transport(rig->simulator);
    return lcm_usb_transport_open(lcm_adapter_get_usb_name(rig->adapter), error);
}

static bool open_adapter(LcmRig *rig, GError **error)
{
    LcmTransport *transport = rig->open_transport ? rig->open_transport(rig->transport_data, error)
                                                  : lcm_rig_open_transport(rig, error);

    if (transport == NULL)
        return false;
    g_free(rig->adapter_found);
    rig->adapter_found = g_strdup(transport->name);
    lcm_log(LCM_LOG_ADAPTER, "%s found", rig->adapter_found);
    rig->fixture = lcm_fixture_new(transport, rig->wiring, error);
    if (rig->fixture != NULL)
        lcm_log(LCM_LOG_ADAPTER, "%s opened, with the fixture %s", rig->adapter_found,
                rig->wiring->name);
    return rig->fixture != NULL;
}

bool lcm_rig_connect(LcmRig *rig, GError **error)
{
    const bool was_missing = rig->is_missing;
    GError *cause = NULL;

    rig->is_missing = rig->fixture == NULL && !open_adapter(rig, &cause);
    if (!rig->is_missing)
        return true;
    if (!was_missing && cause != NULL)
        lcm_log(LCM_LOG_ADAPTER, "%s cannot be opened: %s", rig->adapter, cause->message);
    g_propagate_error(error, cause);
    return false;
}

bool lcm_rig_check(LcmRig *rig, GError **error)
{
    if (!lcm_rig_connect(rig, error))
        return false;
    return lcm_mpsse_synchronise(rig->fixture->mpsse) || lcm_rig_release(rig, error);
}

bool lcm_rig_engage(LcmRig *rig, GCancellable *cancellable, GError **error)
{
    if (!lcm_rig_connect(rig, error))
        return false;
    lcm_mpsse_set_cancellable(rig->fixture->mpsse, cancellable);
    lcm_fixture_engage(rig->fixture);
    g_free(rig->driver);
    rig->driver = rig->controller->new_driver(rig->fixture, rig->profile->settings);
    rig->controller->set_pace(rig->driver, MAX(rig->pace, rig->first_pace));
    return true;
}

/* An adapter that has lost a reply may still be there, with the power on. Opening it afresh is the
 * one way to reach it, and engaging it switches the socket off. */
static void hang_up(LcmRig *rig)
{
    const bool may_be_on = rig->fixture->may_be_on;

    close_adapter(rig);
    if (!may_be_on)
        return;
    lcm_log(LCM_LOG_RETRY, "reopening %s, as the socket may still be on", rig->adapter_found);
    if (lcm_rig_connect(rig, NULL))
        lcm_fixture_engage(rig->fixture);
    close_adapter(rig);
}

bool lcm_rig_release(LcmRig *rig, GError **error)
{
    if (rig->fixture == NULL)
        return true;

    const bool was_sound = lcm_mpsse_flush(rig->fixture->mpsse);
    lcm_mpsse_check(rig->fixture->mpsse, error);
    g_clear_pointer(&rig->driver, g_free);
    if (lcm_fixture_release(rig->fixture) && was_sound)
        return true;
    if (was_sound)
        lcm_mpsse_check(rig->fixture->mpsse, error);
    hang_up(rig);
    return false;
}

bool lcm_rig_power_up(LcmRig *rig, GError **error)
{
    g_autoptr(LcmRun) run = lcm_run_new();

    if (!lcm_rig_engage(rig, NULL, error))
        return false;
    if (rig->fixture->connected)
        return true;

    LcmTest test = {
        .fixture = rig->fixture,
        .controller = rig->controller,
        .profile = rig->profile,
        .criteria = rig->criteria,
        .driver = rig->driver,
        .run = run,
        .step = lcm_power_step.name,
        .outcome = LCM_OUTCOME_PASS,
    };
    lcm_power_step.run(&test);
    if (!lcm_mpsse_flush(rig->fixture->mpsse))
        return lcm_rig_release(rig, error);
    if (!lcm_test_has_failed(&test))
        return true;

    g_autofree char *cause = lcm_diagnosis_translate(lcm_run_get_diagnosis(run, 0));
    return lcm_rig_release(rig, error) && lcm_fail(error, LCM_ERROR_STATION, "%s", cause);
}

bool lcm_rig_read_switch(LcmRig *rig, bool *closed, GError **error)
{
    if (!lcm_rig_engage(rig, NULL, error))
        return false;
    *closed = lcm_fixture_is_switch_closed(rig->fixture);
    return lcm_rig_release(rig, error);
}

bool lcm_rig_probe(LcmRig *rig, bool *present, GError **error)
{
    if (!lcm_rig_power_up(rig, error))
        return false;
    *present = rig->controller->probe(rig->driver);
    return lcm_rig_release(rig, error);
}

static bool start_module(LcmRig *rig, GError **error)
{
    const LcmController *controller = rig->controller;

    if (!lcm_rig_power_up(rig, error))
        return false;
    if (!controller->probe(rig->driver))
        return lcm_rig_release(rig, error) &&
               lcm_fail(error, LCM_ERROR_STATION, _("no module, or not seated"));
    controller->start(rig->driver);
    return true;
}

/* An empty socket reads as all ones, which is a pattern too. */
static bool holds(LcmRig *rig)
{
    return rig->controller->verify(rig->driver, &rig->shown) &&
           rig->controller->is_unchanged(rig->driver, &rig->shown);
}

static bool holds_more_slowly(LcmRig *rig)
{
    const LcmController *controller = rig->controller;

    for (unsigned pace = MAX(rig->pace, rig->first_pace) + 1; pace < controller->n_paces; pace++) {
        lcm_log(LCM_LOG_RETRY, "\"%s\" again at pace %u", rig->shown.name, pace);
        controller->set_pace(rig->driver, pace);
        controller->start(rig->driver);
        controller->show(rig->driver, &rig->shown);
        if (holds(rig)) {
            rig->pace = pace;
            return true;
        }
    }
    return false;
}

static bool finish_showing(LcmRig *rig, bool verify, bool held, GError **error)
{
    /* An expander that has been reset blanks the glass and the backlight. */
    if (verify && rig->wiring->is_instrumented)
        lcm_tca9534_verify(&rig->fixture->pins);

    const bool is_shown = lcm_mpsse_synchronise(rig->fixture->mpsse) && held;
    lcm_log(LCM_LOG_PATTERN, "\"%s\" %s", rig->shown.name, is_shown ? "shown" : "not taken");
    if (is_shown)
        return true;
    return lcm_rig_release(rig, error) &&
           lcm_fail(error, LCM_ERROR_STATION,
                    _("the module did not take the pattern %s. Check its seating, and test it."),
                    _(rig->shown.name));
}

bool lcm_rig_show(LcmRig *rig, const LcmPattern *pattern, bool verify, GError **error)
{
    const bool is_first = rig->driver == NULL;

    if (is_first && !start_module(rig, error))
        return false;
    rig->shown = *pattern;
    rig->controller->show(rig->driver, pattern);
    return finish_showing(rig, verify,
                          !verify || holds(rig) || (is_first && holds_more_slowly(rig)), error);
}

bool lcm_rig_verify(LcmRig *rig, GError **error)
{
    return finish_showing(rig, true, holds(rig), error);
}

bool lcm_rig_check_module(LcmRig *rig, GError **error)
{
    const bool was_engaged = rig->driver != NULL;
    const LcmPattern *shown = rig->shown.name ? &rig->shown : NULL;
    bool is_unchanged = false;

    if (!was_engaged && !lcm_rig_power_up(rig, error))
        return false;
    for (unsigned look = 0; look < N_LOOKS && !is_unchanged; look++) {
        lcm_mpsse_rest(rig->fixture->mpsse, look > 0 ? LOOK_PAUSE_NS : 0);
        is_unchanged = rig->controller->is_unchanged(rig->driver, shown);
    }
    if (lcm_mpsse_synchronise(rig->fixture->mpsse) && is_unchanged && was_engaged)
        return true;
    return lcm_rig_release(rig, error) &&
           (is_unchanged ||
            lcm_fail(error, LCM_ERROR_MODULE_LOST,
                     _("the module has lost contact or power since its test, and may be another. "
                       "Reseat it and test it again, or put the unit aside.")));
}

bool lcm_rig_check_mark(LcmRig *rig, GError **error)
{
    if (rig->controller->memory != NULL && !rig->wiring->is_instrumented)
        return lcm_rig_check_module(rig, error);
    return lcm_rig_refuse_unknown_module(error);
}

bool lcm_rig_refuse_unknown_module(GError **error)
{
    return lcm_fail(error, LCM_ERROR_MODULE_LOST,
                    _("the module may have been changed since its test, and nothing can tell. "
                      "Test it again, or put the unit aside."));
}

LcmPattern lcm_rig_make_count(const LcmRig *rig, unsigned *n_marks)
{
    const uint32_t seed = (uint32_t)g_random_int_range(0, LCM_COUNTING_SEEDS);

    *n_marks = lcm_counting_get_number(seed);
    return rig->profile->glass.kind == LCM_GLASS_CHARACTERS ? lcm_counting_make_characters(seed)
                                                            : lcm_counting_make_dots(seed);
}

bool lcm_rig_change_simulated_module(LcmRig *rig, const char *const *faults, GError **error)
{
    lcm_rig_release(rig, NULL);
    if (!lcm_simulator_seat_module(rig->simulator, faults, error))
        return false;
    note_faults(rig, faults);
    lcm_log(LCM_LOG_SOCKET, "simulated module changed; faults: %s",
            rig->faults ? rig->faults : "none");
    return true;
}

bool lcm_rig_finish_trace(LcmRig *rig, GError **error)
{
    return rig->simulator == NULL || lcm_simulator_finish_trace(rig->simulator, error);
}

bool lcm_rig_is_simulated(const LcmRig *rig)
{
    return rig->simulator != NULL;
}
