#include "station/inspection/event.h"

static const char *const names[LCM_N_EVENTS] = {
    [LCM_EVENT_SIGN_IN] = "sign-in",
    [LCM_EVENT_CHOOSE_LOT] = "choose-lot",
    [LCM_EVENT_SET] = "set",
    [LCM_EVENT_SCAN] = "scan",
    [LCM_EVENT_SERIAL] = "serial",
    [LCM_EVENT_NEXT_NUMBER] = "next-number",
    [LCM_EVENT_REFERENCE] = "reference",
    [LCM_EVENT_RETEST] = "retest",
    [LCM_EVENT_RESUME] = "resume",
    [LCM_EVENT_MODULE_IN] = "module-in",
    [LCM_EVENT_PUT_ASIDE] = "put-aside",
    [LCM_EVENT_NEXT_FAULTS] = "next-faults",
    [LCM_EVENT_PASS] = "pass",
    [LCM_EVENT_FAIL] = "fail",
    [LCM_EVENT_COUNT] = "count",
    [LCM_EVENT_BACK] = "back",
    [LCM_EVENT_AGAIN] = "again",
    [LCM_EVENT_SKIP] = "skip",
    [LCM_EVENT_FINDING] = "finding",
    [LCM_EVENT_LOG_LABEL] = "log-label",
    [LCM_EVENT_POINT] = "point",
    [LCM_EVENT_CONFIRM_NO_ANSWER] = "confirm-no-answer",
    [LCM_EVENT_VOID_REFUTED] = "void-refuted",
};

LcmEvent *lcm_event_copy(const LcmEvent *event)
{
    LcmEvent *copy = g_memdup2(event, sizeof *event);

    copy->text = g_strdup(event->text);
    copy->value = g_strdup(event->value);
    copy->finding.defect = g_strdup(event->finding.defect);
    copy->finding.note = g_strdup(event->finding.note);
    return copy;
}

void lcm_event_free(LcmEvent *event)
{
    g_free((char *)event->text);
    g_free((char *)event->value);
    g_free((char *)event->finding.defect);
    g_free((char *)event->finding.note);
    g_free(event);
}

char *lcm_event_describe(const LcmEvent *event)
{
    const char *texts[] = {event->text, event->value, event->finding.defect};
    GString *line = g_string_new(names[event->kind]);

    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        if (texts[i] != NULL)
            g_string_append_printf(line, " \"%s\"", texts[i]);
    if (event->kind == LCM_EVENT_COUNT)
        g_string_append_printf(line, " %u", event->n_counted);
    return g_string_free(line, FALSE);
}
