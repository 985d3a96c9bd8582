#include "station/feedback/evidence.h"

#include <glib/gi18n.h>
#include <math.h>

#include "station/feedback/unit-evidence.h"

typedef struct {
    unsigned n_units;
    unsigned n_by_evidence[LCM_EVIDENCE_NG + 1];
    LcmSuspicion suspicion; /* the worst on a unit that fails the line */
} Count;

/* "75 ±0.3 mm" where the typical value lies midway, so that it is not lost. */
static char *format_limit(const LcmLimit *limit)
{
    if (limit->min == LCM_DECIMAL_NONE || limit->max == LCM_DECIMAL_NONE ||
        limit->typical == LCM_DECIMAL_NONE || limit->min + limit->max != 2 * limit->typical)
        return lcm_limit_describe(limit);
    return g_strchomp(g_strdup_printf("%s ±%s %s", lcm_decimal_format(limit->typical, 0).text,
                                      lcm_decimal_format(limit->max - limit->typical, 0).text,
                                      limit->unit));
}

static void describe_limit(char **text, const LcmLimit *limit, bool with_title)
{
    g_autofree char *value = format_limit(limit);

    if (*value == '\0')
        return;
    if (with_title)
        lcm_phrase_add(text, "%s %s", _(limit->title), value);
    else if (limit->condition != NULL)
        lcm_phrase_add(text, "%s (%s)", value, _(limit->condition));
    else
        lcm_phrase_add(text, "%s", value);
}

/* Several sizes follow each other as width and height do. Several limits need their titles, and
 * are left to a fact that sums them up. */
static char *describe_datasheet(const LcmLineTally *tally)
{
    const LcmProfile *profile = tally->terms->spec->profile;
    const LcmFormLine *line = tally->line;
    const unsigned n_series = tally->series->len;
    const bool is_plain = n_series == MAX(1, g_strv_length((char **)line->sizes));
    char *text = NULL;

    for (const char *const *key = line->facts; *key != NULL; key++)
        if (lcm_profile_get_fact(profile, *key) != NULL)
            lcm_phrase_add(&text, "%s", _(lcm_profile_get_fact(profile, *key)));
    if (text != NULL && !is_plain)
        return text;
    for (const char *const *size = line->sizes; *size != NULL; size++)
        if (lcm_profile_find_limit(profile, *size) != NULL)
            describe_limit(&text, lcm_profile_find_limit(profile, *size), !is_plain);
    for (unsigned i = 0; i < n_series; i++) {
        const LcmSeries *series = tally->series->pdata[i];
        if (series->limit != NULL && lcm_form_matches(line->limits, series->name))
            describe_limit(&text, series->limit, !is_plain);
    }
    return text;
}

static void describe_readings(char **text, const LcmSeries *series)
{
    const unsigned n_values = series->values->len;
    const unsigned n_warnings = series->n_by_outcome[LCM_READING_WARNING];
    double least = INFINITY;
    double most = -INFINITY;

    for (unsigned i = 0; i < n_values; i++) {
        least = fmin(least, g_array_index(series->values, double, i));
        most = fmax(most, g_array_index(series->values, double, i));
    }
    if (n_values == 0)
        return;

    g_autofree char *range = least < most
                                 ? g_strdup_printf(_("%s to %s"), lcm_number_format(least).text,
                                                   lcm_number_format(most).text)
                                 : g_strdup(lcm_number_format(least).text);
    g_autofree char *value = g_strchomp(g_strjoin(" ", range, series->unit, NULL));
    lcm_phrase_add(text,
                   lcm_series_is_set_by_bench(series)
                       ? ngettext("%s at the bench's %s on %u unit",
                                  "%s at the bench's %s on %u units", n_values)
                       : ngettext("%s %s on %u unit", "%s %s on %u units", n_values),
                   _(series->title), value, n_values);
    if (series->n_typed > 0)
        lcm_phrase_add(text, _("typed in: %u"), series->n_typed);
    if (series->n_overdue > 0)
        lcm_phrase_add(text, _("from an instrument overdue for calibration: %u"),
                       series->n_overdue);
    if (n_warnings > 0)
        lcm_phrase_add(text, _("outside the reference range: %u"), n_warnings);
}

static Count count_units(LcmLineTally *tally, const LcmLot *lot)
{
    Count count = {0};

    for (unsigned i = 0; i < lot->places->len; i++) {
        const LcmUnit *unit = lcm_lot_get_place(lot, i)->unit;

        if (!unit->in_lot)
            continue;

        const LcmEvidence evidence = lcm_line_tally_ask(tally, unit);
        count.n_units++;
        count.n_by_evidence[evidence]++;
        if (evidence == LCM_EVIDENCE_NG)
            count.suspicion = MAX(count.suspicion, unit->suspicion);
    }
    return count;
}

static void describe_failures(char **text, const Count *count, const LcmLineTally *tally)
{
    lcm_phrase_add(text, ngettext("NG, %u of %u unit", "NG, %u of %u units", count->n_units),
                   count->n_by_evidence[LCM_EVIDENCE_NG], count->n_units);
    for (unsigned i = 0; i < tally->causes->len; i++)
        lcm_phrase_add(text, "%s", (const char *)tally->causes->pdata[i]);
    if (count->suspicion >= LCM_SUSPICION_UNCONFIRMED)
        lcm_phrase_add(text, _("the fixture is not ruled out as the cause"));
}

/* How units passed, with their number unless it is all that did. Readings speak for themselves. */
static void describe_ground(char **text, const char *ground, unsigned n_units, unsigned n_passed)
{
    if (n_units == n_passed)
        lcm_phrase_add(text, "%s", ground);
    else if (n_units > 0)
        lcm_phrase_add(text, _("%s: %u"), ground, n_units);
}

static void describe_passes(char **text, const Count *count, const LcmLineTally *tally)
{
    const unsigned n_passed = count->n_by_evidence[LCM_EVIDENCE_PASS];

    lcm_phrase_add(text, ngettext("Pass, %u of %u unit", "Pass, %u of %u units", count->n_units),
                   n_passed, count->n_units);
    describe_ground(text, _("by the automatic test"), tally->n_passed_by_steps, n_passed);
    describe_ground(text, _("by eye"), tally->n_passed_by_eye, n_passed);
    if (n_passed < count->n_units)
        lcm_phrase_add(text, _("not checked: %u"), count->n_units - n_passed);
}

static LcmMark conclude(char **text, const Count *count, const LcmLineTally *tally)
{
    const unsigned *n_with = count->n_by_evidence;

    if (n_with[LCM_EVIDENCE_NG] > 0) {
        describe_failures(text, count, tally);
        return LCM_MARK_NG;
    }
    if (n_with[LCM_EVIDENCE_DOUBT] > 0) {
        lcm_phrase_add(
            text, ngettext("Undecided, %u of %u unit", "Undecided, %u of %u units", count->n_units),
            n_with[LCM_EVIDENCE_DOUBT], count->n_units);
    } else if (n_with[LCM_EVIDENCE_PASS] > 0) {
        describe_passes(text, count, tally);
        return LCM_MARK_PASS;
    } else if (n_with[LCM_EVIDENCE_ANSWERS_ONLY] > 0) {
        lcm_phrase_add(text, _("Answered on the bus: %u of %u; it takes the patterns to pass"),
                       n_with[LCM_EVIDENCE_ANSWERS_ONLY], count->n_units);
    }
    return LCM_MARK_BLANK;
}

void lcm_evidence_gather(LcmFeedbackLine *line, const LcmForm *form, const LcmFormLine *source,
                         const LcmLot *lot, const GPtrArray *all_series)
{
    g_auto(LcmLineTally) tally;

    lcm_line_tally_init(&tally, form, source, lot->terms, all_series);

    const Count count = count_units(&tally, lot);
    line->datasheet = describe_datasheet(&tally);
    line->station_mark = conclude(&line->evidence, &count, &tally);
    g_array_append_vals(line->failures, tally.failures->data, tally.failures->len);
    for (unsigned i = 0; i < tally.series->len; i++) {
        const LcmSeries *series = tally.series->pdata[i];
        if (lcm_form_line_names_limit(source, series->name) || series->n_typed > 0 ||
            series->n_by_outcome[LCM_READING_NG] > 0)
            describe_readings(&line->evidence, series);
        if (line->station_mark == LCM_MARK_PASS && series->values->len == 0 &&
            lcm_form_line_names_limit(source, series->name))
            lcm_phrase_add(&line->evidence, _("%s was not measured"), _(series->title));
    }
    for (unsigned i = 0; i < tally.also->len; i++)
        describe_readings(&line->evidence, tally.also->pdata[i]);
}
