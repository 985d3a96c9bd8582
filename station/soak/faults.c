#include "station/soak/faults.h"

#include <string.h>

#include "fixtures/base/error.h"
#include "station/soak/soak.h"

static GStrv list_due(const char *const *specs, int64_t counted_ms, GError **error)
{
    g_autoptr(GStrvBuilder) due = g_strv_builder_new();

    for (; *specs != NULL; specs++) {
        const char *at = strchr(*specs, '@');
        g_autofree char *text = at ? g_strndup(*specs, (size_t)(at - *specs)) : g_strdup("0");
        LcmDecimal hours = 0;

        if (!lcm_decimal_parse(text, &hours) || hours < 0 ||
            hours > LCM_SOAK_MAX_HOURS * LCM_DECIMAL_ONE) {
            lcm_fail(error, LCM_ERROR_INPUT,
                     "bad fault \"%s\": expected 0 to %d hours before the @", *specs,
                     LCM_SOAK_MAX_HOURS);
            return NULL;
        }
        if (hours * LCM_HOUR_MS / LCM_DECIMAL_ONE <= counted_ms)
            g_strv_builder_add(due, at ? at + 1 : *specs);
    }
    return g_strv_builder_end(due);
}

bool lcm_soak_faults_check(LcmRig *rig, const char *const *specs, GError **error)
{
    if (specs == NULL)
        return true;
    if (!lcm_rig_is_simulated(rig))
        return lcm_fail(error, LCM_ERROR_INPUT, "--fault needs --adapter sim");
    return lcm_soak_faults_apply(rig, specs, INT64_MAX, error) &&
           lcm_rig_change_simulated_module(rig, NULL, error);
}

bool lcm_soak_faults_apply(LcmRig *rig, const char *const *specs, int64_t counted_ms,
                           GError **error)
{
    if (specs == NULL)
        return true;

    g_auto(GStrv) due = list_due(specs, counted_ms, error);
    if (due == NULL)
        return false;

    g_autofree char *joined = g_strjoinv(" ", due);
    return g_str_equal(joined, rig->faults ? rig->faults : "") ||
           lcm_rig_change_simulated_module(rig, (const char *const *)due, error);
}
