#include "station/commissioning/report.h"

const char *const lcm_wire_state_names[] = {"not proved", "proved", "see the glass", "SUSPECT",
                                            "FAULT"};
const char *const lcm_figure_state_names[] = {"as assumed", "DIFFERS", "not measured", "recorded"};
const char *const lcm_pace_state_names[] = {"errors", "no margin", "safe"};

LcmCommissioning *lcm_commissioning_new(void)
{
    LcmCommissioning *report = g_new(LcmCommissioning, 1);

    *report = (LcmCommissioning){
        .outcome = LCM_OUTCOME_ERROR,
        .wires = g_array_new(FALSE, FALSE, sizeof(LcmWire)),
        .figures = g_array_new(FALSE, FALSE, sizeof(LcmFigure)),
        .paces = g_array_new(FALSE, FALSE, sizeof(LcmPaceTrial)),
        .margins = g_array_new(FALSE, FALSE, sizeof(LcmMargin)),
        .faults = g_ptr_array_new_with_free_func(g_free),
        .warnings = g_ptr_array_new_with_free_func(g_free),
        .notes = g_ptr_array_new_with_free_func(g_free),
        .strings = g_string_chunk_new(1024),
    };
    return report;
}

void lcm_commissioning_free(LcmCommissioning *report)
{
    if (report == NULL)
        return;
    g_clear_pointer(&report->reference, lcm_run_unref);
    g_array_unref(report->wires);
    g_array_unref(report->figures);
    g_array_unref(report->paces);
    g_array_unref(report->margins);
    g_ptr_array_unref(report->faults);
    g_ptr_array_unref(report->warnings);
    g_ptr_array_unref(report->notes);
    g_string_chunk_free(report->strings);
    g_free(report);
}

const char *lcm_commissioning_format(LcmCommissioning *report, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return g_string_chunk_insert(report->strings, text);
}

void lcm_commissioning_say(GPtrArray *texts, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    if (!g_ptr_array_find_with_equal_func(texts, text, g_str_equal, NULL))
        g_ptr_array_add(texts, g_steal_pointer(&text));
}
