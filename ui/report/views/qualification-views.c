#include "ui/report/views/qualification-views.h"

#include <glib/gi18n.h>

LcmView *lcm_view_reliability(const LcmReliabilityTest *test)
{
    LcmView *view = lcm_view_new(NULL, LCM_TONE_PLAIN);

    lcm_view_add_aside(view, test->text ? _(test->text) : NULL);
    lcm_view_add_line(view, LCM_TONE_PLAIN,
                      lcm_view_keep(view, lcm_reliability_describe_acceptance(test)));
    if (test->assumed != NULL)
        lcm_view_add_aside(view, lcm_view_format(view, _("Assumed: %s"), _(test->assumed)));
    return view;
}

LcmView *lcm_view_qualification(const LcmQualification *qualification)
{
    const LcmExposure *exposure = &qualification->exposure;
    const GTimeSpan span =
        lcm_reliability_get_duration(qualification->test, qualification->test->asked);
    LcmView *view = lcm_view_new(_(lcm_verdict_names[qualification->verdict]),
                                 lcm_tone_of_verdict(qualification->verdict));

    lcm_view_add_lines(view, view->tone, qualification->reasons);
    if (exposure->start != NULL && exposure->end == NULL && span > 0) {
        g_autofree char *time = lcm_moment_format(exposure->start_us + span);
        lcm_view_add_aside(
            view, lcm_view_format(view, _("The samples stay exposed until %s at least."), time));
    }
    return view;
}

LcmView *lcm_view_sample(const LcmSample *sample)
{
    LcmView *view =
        lcm_view_new(_(lcm_verdict_names[sample->verdict]), lcm_tone_of_verdict(sample->verdict));

    view->title = sample->serial;
    lcm_view_add_lines(view, LCM_TONE_BAD, sample->failures);
    lcm_view_add_lines(view, LCM_TONE_WARNING, sample->lacks);
    for (unsigned i = 0; i < sample->notes->len; i++)
        lcm_view_add_aside(view, sample->notes->pdata[i]);
    return view;
}
