#include "station/soak/soak.h"

#include <glib/gi18n.h>

#include "db/journal/journal.h"
#include "fixtures/base/error.h"
#include "station/bench/specs.h"
#include "station/recording/recorder.h"
#include "station/spec/documents.h"

#define DEFAULT_INTERVAL_MS LCM_HOUR_MS
#define DEFAULT_DWELL_MS LCM_MINUTE_MS

/* So that a wiring file is found again from any folder. */
static char *name_fixture(const LcmRig *rig, const char *given)
{
    if (given != NULL && g_file_test(given, G_FILE_TEST_IS_REGULAR))
        return g_canonicalize_filename(given, NULL);
    return g_strdup(rig->wiring->name);
}

static int64_t add(LcmDb *db, const LcmRig *rig, const LcmSoakRequest *request)
{
    g_autofree char *fixture = name_fixture(rig, request->fixture);
    const LcmSoak terms = {
        .operator_name = request->operator_name,
        .part = rig->profile->part,
        .serial = request->serial,
        .simulated = lcm_rig_is_simulated(rig),
        .adapter = rig->adapter_found,
        .fixture = fixture,
        .profile_id = lcm_documents_keep(db, rig->profile->keys),
        .criteria_id = lcm_documents_keep(db, rig->criteria->keys),
        .duration_ms = request->duration_ms,
        .interval_ms = request->interval_ms != 0 ? request->interval_ms : DEFAULT_INTERVAL_MS,
        .dwell_ms = request->dwell_ms != 0 ? request->dwell_ms : DEFAULT_DWELL_MS,
    };

    return lcm_db_add_soak(db, &terms);
}

static bool check_terms(const LcmSoak *soak, const LcmRig *rig, const LcmSoakRequest *request,
                        GError **error)
{
    g_autofree char *fixture = name_fixture(rig, request->fixture);

    if (request->duration_ms == soak->duration_ms &&
        (request->interval_ms == 0 || request->interval_ms == soak->interval_ms) &&
        (request->dwell_ms == 0 || request->dwell_ms == soak->dwell_ms) &&
        (request->fixture == NULL || g_str_equal(fixture, soak->fixture)))
        return true;
    return lcm_fail(error, LCM_ERROR_INPUT,
                    "soak %d of this module is unfinished, and has other terms: %s on %s, a test "
                    "every %s and a pattern every %s. Resume it, or end it first.",
                    (int)soak->id, lcm_soak_format_time(soak->duration_ms).text, soak->fixture,
                    lcm_soak_format_time(soak->interval_ms).text,
                    lcm_soak_format_time(soak->dwell_ms).text);
}

static int64_t find_open(LcmDb *db, const LcmRig *rig, const LcmSoakRequest *request)
{
    return lcm_db_find_open_soak(db, rig->profile->part, request->serial,
                                 lcm_rig_is_simulated(rig));
}

/* The adapter is opened outside the write lock, so the search is made again under it. */
static int64_t begin(LcmDb *db, LcmRig *rig, const LcmSoakRequest *request, GError **error)
{
    const LcmRunRequest first_run = {request->serial, request->operator_name,
                                     .purpose = LCM_PURPOSE_SOAK};

    if (!lcm_record_connect(db, rig, &first_run, error))
        return 0;

    g_autoptr(LcmTransaction) transaction =
        lcm_journal_begin(db, "start soak", request->operator_name);
    const int64_t found = find_open(db, rig, request);
    const int64_t id = found != 0 ? found : add(db, rig, request);
    return lcm_db_commit(transaction, error) ? id : 0;
}

LcmSoak *lcm_soak_open(LcmDb *db, LcmRig *rig, const LcmSoakRequest *request, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    int64_t id = find_open(db, rig, request);

    if (!lcm_db_commit(transaction, error))
        return NULL;
    if (id == 0)
        id = begin(db, rig, request, error);

    g_autoptr(LcmSoak) soak = id != 0 ? lcm_soak_load(db, id, error) : NULL;
    return soak && check_terms(soak, rig, request, error) ? g_steal_pointer(&soak) : NULL;
}

LcmSoak *lcm_soak_load(LcmDb *db, int64_t id, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    g_autoptr(LcmSoak) soak = lcm_db_load_soak(db, id);

    if (!lcm_db_commit(transaction, error))
        return NULL;
    if (soak == NULL)
        lcm_fail(error, LCM_ERROR_NOT_FOUND, "there is no soak %" G_GINT64_FORMAT " in %s", id,
                 lcm_db_get_path(db));
    return g_steal_pointer(&soak);
}

LcmSpec *lcm_soak_load_spec(LcmDb *db, const LcmSoak *soak, GError **error)
{
    return lcm_documents_load_spec(db, soak->profile_id, soak->criteria_id, error);
}

bool lcm_soak_check_open(const LcmSoak *soak, GError **error)
{
    return !lcm_soak_is_over(soak) || lcm_fail(error, LCM_ERROR_INPUT, "soak %d is over. %s",
                                               (int)soak->id, lcm_soak_describe_state(soak));
}

bool lcm_soak_check_free(const LcmSoak *soak, GError **error)
{
    return lcm_soak_check_open(soak, error) &&
           (soak->state == LCM_SOAK_STOPPED ||
            lcm_fail(error, LCM_ERROR_TAKEN, "another process is running soak %d", (int)soak->id));
}

LcmVerdict lcm_soak_get_verdict(const LcmSoak *soak)
{
    if (soak->n_failures > 0)
        return LCM_VERDICT_NG;
    return soak->state == LCM_SOAK_COMPLETED ? LCM_VERDICT_PASS : LCM_VERDICT_INCOMPLETE;
}

const char *lcm_soak_describe_state(const LcmSoak *soak)
{
    static const char *const sentences[] = {
        [LCM_SOAK_RUNNING] = N_("It is running."),
        [LCM_SOAK_WAITING] = N_("It is in a gap, and will go on by itself when it can."),
        [LCM_SOAK_STOPPED] = N_("No program is running it. It can be resumed."),
        [LCM_SOAK_COMPLETED] = N_("It has run its full time."),
        [LCM_SOAK_ENDED] = N_("It was ended early."),
        [LCM_SOAK_SHORTED] = N_("The module drew a wrong current, and was not powered again."),
    };

    return _(sentences[soak->state]);
}

LcmNumberText lcm_soak_format_time(int64_t time_ms)
{
    const int64_t time_s = time_ms / 1000;
    LcmNumberText time;

    g_snprintf(time.text, sizeof time.text, "%d:%02d:%02d", (int)(time_s / 3600),
               (int)(time_s / 60 % 60), (int)(time_s % 60));
    return time;
}
