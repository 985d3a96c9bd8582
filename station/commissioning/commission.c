/* Commissioning into a bundle, and out of one again. */
#include "station/commissioning/commission.h"

#include "fixtures/base/log.h"
#include "station/bench/registry.h"
#include "station/commissioning/session.h"
#include "station/spec/spec.h"

#define GROUP "commissioning"
#define PROFILE_FILE "profile.module"
#define CRITERIA_FILE "profile.criteria"
#define WIRING_FILE "fixture.wiring"

enum {
    BUNDLE_FORMAT = 1,
};

static const char *const track_files[LCM_TAPE_N_TRACKS] = {"usb-index.tsv", "usb-out.bin",
                                                           "usb-in.bin"};

static LcmTransport *open_recorded(void *data, GError **error)
{
    LcmSession *session = data;
    GError *refusal = NULL;
    LcmTransport *real = lcm_rig_open_transport(session->rig, &refusal);
    LcmTransport *recorded = lcm_tape_record(session->tape, real, refusal);

    if (refusal != NULL)
        g_propagate_error(error, refusal);
    return lcm_crossing_apply(&session->crossing, recorded);
}

static uint64_t get_time_ns(const void *simulator)
{
    return simulator ? lcm_simulator_get_time_ns(simulator)
                     : (uint64_t)g_get_monotonic_time() * 1000;
}

static void add_manifest(LcmBundle *bundle, const LcmRig *rig, const LcmCommissioning *report)
{
    g_autoptr(GKeyFile) manifest = g_key_file_new();

    g_key_file_set_integer(manifest, GROUP, "format", BUNDLE_FORMAT);
    g_key_file_set_string(manifest, GROUP, "version", LCM_VERSION);
    g_key_file_set_string(manifest, GROUP, PROFILE_FILE, lcm_keys_get_name(rig->profile->keys));
    g_key_file_set_string(manifest, GROUP, CRITERIA_FILE, lcm_keys_get_name(rig->criteria->keys));
    g_key_file_set_string(manifest, GROUP, WIRING_FILE, lcm_keys_get_name(rig->wiring->keys));
    g_key_file_set_boolean(manifest, GROUP, "simulated", report->simulated);
    g_key_file_set_string(manifest, GROUP, "outcome", lcm_outcome_names[report->outcome]);

    g_autofree char *text = g_key_file_to_data(manifest, NULL, NULL);
    lcm_bundle_add_text(bundle, LCM_BUNDLE_MANIFEST, text);
}

LcmCommissioning *lcm_commission(LcmRig *rig, const LcmCommissioner *commissioner,
                                 LcmBundle *bundle)
{
    g_autoptr(LcmTape) tape = lcm_tape_new(get_time_ns, rig->simulator);
    LcmSession session = {.rig = rig, .commissioner = commissioner, .tape = tape};
    GBytes *tracks[LCM_TAPE_N_TRACKS];

    lcm_log_begin_capture();

    LcmCommissioning *report = lcm_session_run(&session, lcm_rig_is_simulated(rig), open_recorded);
    for (unsigned i = 0; i < report->faults->len; i++)
        lcm_log(LCM_LOG_STEP, "commissioning says: %s", (const char *)report->faults->pdata[i]);

    g_autofree char *log = lcm_log_end_capture();
    add_manifest(bundle, rig, report);
    lcm_bundle_add_text(bundle, "log.txt", log);
    lcm_bundle_add_text(bundle, PROFILE_FILE, lcm_keys_get_source(rig->profile->keys));
    lcm_bundle_add_text(bundle, CRITERIA_FILE, lcm_keys_get_source(rig->criteria->keys));
    lcm_bundle_add_text(bundle, WIRING_FILE, lcm_keys_get_source(rig->wiring->keys));
    lcm_tape_take_tracks(tape, tracks);
    for (unsigned i = 0; i < LCM_TAPE_N_TRACKS; i++)
        lcm_bundle_add(bundle, track_files[i], tracks[i]);
    return report;
}

static GKeyFile *load_manifest(const LcmBundle *bundle, GError **error)
{
    g_autoptr(GKeyFile) manifest = g_key_file_new();
    g_autofree char *text = lcm_bundle_get_text(bundle, LCM_BUNDLE_MANIFEST, error);

    if (text == NULL)
        return NULL;
    if (g_key_file_load_from_data(manifest, text, (gsize)-1, G_KEY_FILE_NONE, NULL) &&
        g_key_file_get_integer(manifest, GROUP, "format", NULL) == BUNDLE_FORMAT)
        return g_steal_pointer(&manifest);
    lcm_fail(error, LCM_ERROR_INPUT, "%s is not of format %d", LCM_BUNDLE_MANIFEST, BUNDLE_FORMAT);
    return NULL;
}

static LcmKeys *load_keys(const LcmBundle *bundle, GKeyFile *manifest, const char *file,
                          GError **error)
{
    g_autofree char *name = g_key_file_get_string(manifest, GROUP, file, NULL);
    g_autofree char *text = lcm_bundle_get_text(bundle, file, error);

    return text ? lcm_keys_parse(name ? name : file, file, text, error) : NULL;
}

static LcmSpec *load_spec(const LcmBundle *bundle, GKeyFile *manifest, GError **error)
{
    LcmProfile *profile = lcm_profile_new(load_keys(bundle, manifest, PROFILE_FILE, error),
                                          lcm_controller_read, error);

    if (profile == NULL)
        return NULL;
    return lcm_spec_new(profile, load_keys(bundle, manifest, CRITERIA_FILE, error), error);
}

static LcmRig *load_rig(const LcmBundle *bundle, GKeyFile *manifest, const LcmSpec *spec,
                        GError **error)
{
    const LcmController *controller = lcm_registry_get_controller(spec->profile);
    LcmKeys *keys = load_keys(bundle, manifest, WIRING_FILE, error);

    if (keys == NULL)
        return NULL;
    lcm_keys_get_choice(keys, "fixture", "controller",
                        (const char *const[]){controller->traits.name, NULL});

    LcmWiring *wiring = lcm_wiring_new(keys, controller->traits.name, &controller->pinout, error);
    return lcm_rig_new_wired(spec->profile, spec->criteria, wiring, &(LcmRigOptions){0}, error);
}

static LcmTape *load_tape(const LcmBundle *bundle, GError **error)
{
    GBytes *tracks[LCM_TAPE_N_TRACKS];

    for (unsigned i = 0; i < LCM_TAPE_N_TRACKS; i++) {
        tracks[i] = lcm_bundle_get(bundle, track_files[i], error);
        if (tracks[i] == NULL)
            return NULL;
    }
    return lcm_tape_load(tracks, error);
}

static LcmTransport *open_played(void *data, GError **error)
{
    LcmSession *session = data;

    return lcm_crossing_apply(&session->crossing, lcm_tape_play(session->tape, error));
}

static LcmRun *run_unrecorded(LcmRig *rig, const LcmWatch *watch, void *user_data G_GNUC_UNUSED,
                              GError **error G_GNUC_UNUSED)
{
    LcmRun *run = lcm_run_new();

    lcm_sequence_run(rig, run, watch);
    return run;
}

static bool check_replay(GKeyFile *manifest, const LcmTape *tape, const LcmCommissioning *report,
                         GError **error)
{
    g_autofree char *version = g_key_file_get_string(manifest, GROUP, "version", NULL);
    g_autofree char *outcome = g_key_file_get_string(manifest, GROUP, "outcome", NULL);

    if (lcm_tape_check_played(tape, error) &&
        (g_strcmp0(outcome, lcm_outcome_names[report->outcome]) == 0 ||
         lcm_fail(error, LCM_ERROR_STATION, "the same traffic now comes to %s",
                  lcm_outcome_names[report->outcome])))
        return true;
    g_prefix_error(error, "lcmstation %s recorded this as %s, but ", version ? version : "?",
                   outcome ? outcome : "?");
    return false;
}

LcmCommissioning *lcm_commission_replay(const LcmBundle *bundle, GError **error)
{
    g_autoptr(GKeyFile) manifest = load_manifest(bundle, error);
    g_autoptr(LcmTape) tape = manifest ? load_tape(bundle, error) : NULL;
    g_autoptr(LcmSpec) spec = tape ? load_spec(bundle, manifest, error) : NULL;
    g_autoptr(LcmRig) rig = spec ? load_rig(bundle, manifest, spec, error) : NULL;

    if (rig == NULL) {
        g_prefix_error(error, "the bundle is damaged: ");
        return NULL;
    }

    const LcmCommissioner commissioner = {.record = run_unrecorded};
    LcmSession session = {.rig = rig, .commissioner = &commissioner, .tape = tape};
    g_autoptr(LcmCommissioning) report = lcm_session_run(
        &session, g_key_file_get_boolean(manifest, GROUP, "simulated", NULL), open_played);
    return check_replay(manifest, tape, report, error) ? g_steal_pointer(&report) : NULL;
}
