/* A soak keeps one module running for a stated time. This is its record; runner.h runs it. */
#pragma once

#include "db/queries/soak-queries.h"
#include "station/bench/rig.h"
#include "station/lots/units/unit.h"
#include "station/spec/spec.h"

#define LCM_MINUTE_MS INT64_C(60000)
#define LCM_HOUR_MS (60 * LCM_MINUTE_MS)

enum {
    LCM_SOAK_MAX_HOURS = 240,
    LCM_SOAK_MAX_DWELL_S = 600, /* no picture may stand for anything near 30 minutes */
};

typedef struct {
    const char *serial;
    const char *operator_name;
    const char *fixture; /* as the rig was given it; NULL for the profile's own */
    int64_t duration_ms;
    int64_t interval_ms; /* these two are 0 for the default, or for what an unfinished soak has */
    int64_t dwell_ms;
} LcmSoakRequest;

/* The module's unfinished soak, or else a new one, for which the adapter must be there. An
 * unfinished one on other terms is refused. */
LcmSoak *lcm_soak_open(LcmDb *db, LcmRig *rig, const LcmSoakRequest *request, GError **error);

LcmSoak *lcm_soak_load(LcmDb *db, int64_t id, GError **error);
/* The profile and the criteria as they were when it began. */
LcmSpec *lcm_soak_load_spec(LcmDb *db, const LcmSoak *soak, GError **error);

/* Both refuse one that is over; the second also one that another process is running. */
bool lcm_soak_check_open(const LcmSoak *soak, GError **error);
bool lcm_soak_check_free(const LcmSoak *soak, GError **error);

/* NG after any failed test; PASS only once all of its time is counted and its last test is done. */
LcmVerdict lcm_soak_get_verdict(const LcmSoak *soak);

/* A sentence on its state, in the language in force. */
const char *lcm_soak_describe_state(const LcmSoak *soak);

/* As hours, minutes and seconds: "240:00:00". */
LcmNumberText lcm_soak_format_time(int64_t time_ms);
