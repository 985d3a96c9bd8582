#include "station/judging/finding.h"

#include <glib/gi18n.h>
#include <string.h>

#include "fixtures/base/error.h"
#include "station/spec/rules/rule.h"

enum {
    SUB_PIXELS = 3,
    WIDEST_RIM_MM = 50, /* around the viewing area, where a profile gives no outline */
};

const char *lcm_field_get_name(LcmField field)
{
    static const char *const names[] = {"length_mm", "width_mm", "depth_mm", "x_mm",
                                        "y_mm",      "col",      "row"};

    return field == LCM_FIELD_DEFECT ? "defect" : names[g_bit_nth_lsf(field, -1)];
}

char *lcm_defect_respell(const char *defect)
{
    g_autofree char *narrow =
        g_str_is_ascii(defect) ? NULL : g_utf8_normalize(defect, -1, G_NORMALIZE_NFKC);
    const char *start = narrow ? narrow : defect;

    while (start[0] == '0' && g_ascii_isdigit(start[1]))
        start++;

    char *word = g_strdelimit(g_strdelimit(g_strstrip(g_strdup(start)), ",", '.'), " _", '-');
    char *point = strchr(word, '.');
    if (g_ascii_isdigit(word[0]) && point != NULL && point[1 + strspn(point + 1, "0")] == '\0')
        *point = '\0';
    return word;
}

/* The clause that a spreadsheet would show with this one's number: 12.10 for 12.1. */
static const LcmClause *find_twin(const LcmCriteria *criteria, const LcmClause *clause)
{
    const char *point = strchr(clause->number, '.');

    if (!g_ascii_isdigit(clause->number[0]) || point == NULL || strchr(point + 1, '.') != NULL)
        return NULL;

    g_autofree char *number = g_strconcat(clause->number, "0", NULL);
    return lcm_criteria_find_clause(criteria, number);
}

static char *check_clause(const LcmCriteria *criteria, const char *word, LcmFinding *finding)
{
    const LcmClause *clause = lcm_criteria_find_clause(criteria, word);

    if (clause == NULL) {
        g_autofree char *kinds = lcm_kinds_list(criteria->kinds);
        return g_strdup_printf(_("the number or short name of a yes/no clause, or one of: %s"),
                               kinds);
    }

    const LcmClause *twin = g_str_equal(word, clause->number) ? find_twin(criteria, clause) : NULL;
    if (twin != NULL)
        return g_strdup_printf(_("%s for %s or %s for %s, as a spreadsheet shows both alike"),
                               clause->name, clause->number, twin->name, twin->number);
    if (!clause->is_yes_no) {
        g_autofree char *kinds = lcm_kinds_list(clause->rule->kinds);
        return g_strdup_printf(_("what was seen, as %s is judged by a table: %s"), clause->number,
                               kinds);
    }
    finding->defect = clause->number;
    return NULL;
}

static char *check_sizes(const LcmFinding *finding, unsigned required, LcmField *field)
{
    const int64_t sizes_nm[] = {finding->length_nm, finding->width_nm, finding->depth_nm};

    for (unsigned i = 0; i < G_N_ELEMENTS(sizes_nm); i++) {
        *field = (LcmField)(LCM_FIELD_LENGTH << i);
        if (sizes_nm[i] == LCM_NOT_GIVEN && (required & *field))
            return g_strdup_printf(_("a size, which is needed to judge the kind %s"),
                                   finding->defect);
        if (sizes_nm[i] != LCM_NOT_GIVEN && (sizes_nm[i] <= 0 || sizes_nm[i] > LCM_MAX_NM))
            return g_strdup_printf(_("a size above 0 and up to %d mm"), LCM_MAX_MM);
    }
    return NULL;
}

typedef struct {
    int64_t from_nm;
    int64_t to_nm;
} Span;

/* The viewing area may lie anywhere within the outline. */
static Span get_span(const LcmProfile *profile, LcmField axis)
{
    const bool is_x = axis == LCM_FIELD_X;
    const LcmLimit *outline =
        lcm_profile_find_limit(profile, is_x ? "module-width" : "module-height");
    const int64_t view_nm = is_x ? profile->glass.view_area_mm.x : profile->glass.view_area_mm.y;
    const int64_t outline_nm =
        outline ? lcm_decimal_from_double(lcm_limit_get_nominal(outline)) : LCM_DECIMAL_NONE;
    const int64_t to_nm =
        outline_nm >= view_nm ? outline_nm : view_nm + WIDEST_RIM_MM * LCM_DECIMAL_ONE;

    return (Span){MAX(view_nm - to_nm, -LCM_MAX_NM), MIN(to_nm, LCM_MAX_NM)};
}

static bool is_within(Span span, int64_t place_nm)
{
    return place_nm >= span.from_nm && place_nm <= span.to_nm;
}

bool lcm_finding_is_off_module(const LcmProfile *profile, const LcmFinding *finding)
{
    return finding->x_nm != LCM_NOT_GIVEN &&
           !(is_within(get_span(profile, LCM_FIELD_X), finding->x_nm) &&
             is_within(get_span(profile, LCM_FIELD_Y), finding->y_nm));
}

static char *check_position(const LcmProfile *profile, const LcmFinding *finding, LcmField *field)
{
    const int64_t places_nm[] = {finding->x_nm, finding->y_nm};

    if (finding->x_nm == LCM_NOT_GIVEN && finding->y_nm == LCM_NOT_GIVEN)
        return NULL;
    for (unsigned i = 0; i < G_N_ELEMENTS(places_nm); i++) {
        *field = (LcmField)(LCM_FIELD_X << i);
        if (places_nm[i] == LCM_NOT_GIVEN)
            return g_strdup(_("both x and y, or neither"));

        const Span span = get_span(profile, *field);
        if (!is_within(span, places_nm[i]))
            return g_strdup_printf(_("a position on the module, from %s to %s mm"),
                                   lcm_decimal_format(span.from_nm, 0).text,
                                   lcm_decimal_format(span.to_nm, 0).text);
    }
    return NULL;
}

static char *check_dot(const LcmGlass *glass, const LcmFinding *finding, LcmField *field)
{
    const int64_t places[] = {finding->column, finding->row};
    const unsigned counts[] = {glass->width * (glass->kind == LCM_GLASS_COLOUR ? SUB_PIXELS : 1),
                               glass->height};

    if (finding->column == LCM_NOT_GIVEN && finding->row == LCM_NOT_GIVEN)
        return NULL;
    for (unsigned i = 0; i < G_N_ELEMENTS(places); i++) {
        *field = (LcmField)(LCM_FIELD_COLUMN << i);
        if (places[i] == LCM_NOT_GIVEN)
            return g_strdup(_("both a column and a row, or neither"));
        if (places[i] < 0 || places[i] >= counts[i])
            return g_strdup_printf(_("a whole number from %u to %u"), 0U, counts[i] - 1);
    }
    return NULL;
}

char *lcm_finding_find_fault(const LcmSpec *spec, LcmFinding *finding, LcmField *field)
{
    g_autofree char *word = lcm_defect_respell(finding->defect);
    const LcmKind *kind = lcm_criteria_find_kind(spec->criteria, word);
    char *expected = NULL;

    *field = LCM_FIELD_DEFECT;
    if (kind != NULL)
        finding->defect = kind->name;
    else
        expected = check_clause(spec->criteria, word, finding);
    if (expected == NULL)
        expected = check_sizes(finding, kind ? kind->required_fields : 0, field);
    if (expected == NULL)
        expected = check_position(spec->profile, finding, field);
    return expected ? expected : check_dot(&spec->profile->glass, finding, field);
}

bool lcm_finding_check(const LcmSpec *spec, LcmFinding *finding, LcmField *field, GError **error)
{
    LcmField at = LCM_FIELD_DEFECT;
    g_autofree char *expected = lcm_finding_find_fault(spec, finding, &at);

    if (expected == NULL)
        return true;
    if (field != NULL)
        *field = at;
    return lcm_fail(error, LCM_ERROR_INPUT, _("%s: expected %s"), lcm_field_get_name(at), expected);
}

G_GNUC_PRINTF(2, 3)
static void add_part(GString *text, const char *format, ...)
{
    va_list arguments;

    g_string_append(text, ", ");
    va_start(arguments, format);
    g_string_append_vprintf(text, format, arguments);
    va_end(arguments);
}

char *lcm_finding_describe(const LcmSpec *spec, const LcmFinding *finding)
{
    const LcmClause *clause = lcm_criteria_find_clause(spec->criteria, finding->defect);
    const LcmNumberText length = lcm_decimal_format(finding->length_nm, 0);
    const LcmNumberText width = lcm_decimal_format(finding->width_nm, 0);
    GString *text = g_string_new(clause ? clause->number : _(finding->defect));

    if (clause != NULL)
        g_string_append_printf(text, " %s", _(clause->name));
    if (finding->length_nm != LCM_NOT_GIVEN && finding->width_nm != LCM_NOT_GIVEN)
        add_part(text, "%s x %s mm", length.text, width.text);
    else if (finding->length_nm != LCM_NOT_GIVEN)
        add_part(text, "%s mm", length.text);
    else if (finding->width_nm != LCM_NOT_GIVEN)
        add_part(text, _("%s mm wide"), width.text);
    if (finding->depth_nm != LCM_NOT_GIVEN)
        add_part(text, _("%s mm deep"), lcm_decimal_format(finding->depth_nm, 0).text);
    if (finding->x_nm != LCM_NOT_GIVEN)
        add_part(text, _("at %s, %s mm"), lcm_decimal_format(finding->x_nm, 0).text,
                 lcm_decimal_format(finding->y_nm, 0).text);
    if (finding->column != LCM_NOT_GIVEN)
        add_part(text, _("at column %d, row %d"), (int)finding->column, (int)finding->row);
    return g_string_free(text, FALSE);
}
