/* The rules that go by where findings are: crowded together, or outside the viewing area. */
#include <glib/gi18n.h>

#include "station/spec/rules/rule.h"

enum {
    /* Of seven points in a circle, two share one of its six 60-degree sectors, and are thus no
     * further apart than its radius. So no search needs more neighbours than this. */
    ENOUGH_NEIGHBOURS = 7,
};

typedef struct {
    int64_t x_nm;
    int64_t y_nm;
    unsigned index;
} Point;

static void read_density(LcmRule *rule, const LcmRuleSource *source, const char *section)
{
    int64_t *within_nm = rule->limits = g_new(int64_t, 1);

    *within_nm = lcm_size_read(source->keys, section, "within");
    if (*within_nm == LCM_NOT_GIVEN)
        lcm_keys_reject(source->keys, section, "within", _("a number above 0"));
    rule->optional_fields = LCM_FIELD_X | LCM_FIELD_Y;
}

static int64_t get_within_nm(const LcmRule *rule)
{
    return *(const int64_t *)rule->limits;
}

static char *describe_crowd(const LcmRule *rule, const char *things)
{
    return g_strdup_printf(_("%s crowded within %s mm of each other; 2 allowed"), things,
                           lcm_decimal_format(get_within_nm(rule), 0).text);
}

static void describe_density(const LcmRule *rule, const LcmGlass *glass G_GNUC_UNUSED,
                             GPtrArray *lines)
{
    g_ptr_array_add(lines, describe_crowd(rule, lcm_rule_get_plural(rule)));
}

static int compare_points(const void *a, const void *b)
{
    const Point *first = a;
    const Point *second = b;

    if (first->x_nm != second->x_nm)
        return first->x_nm < second->x_nm ? -1 : 1;
    return (first->y_nm > second->y_nm) - (first->y_nm < second->y_nm);
}

static bool are_near(const Point *a, const Point *b, int64_t within_nm)
{
    const int64_t dx = a->x_nm - b->x_nm;
    const int64_t dy = a->y_nm - b->y_nm;

    return dx * dx + dy * dy <= within_nm * within_nm;
}

/* Works outward from the point, both ways at once, among points that are sorted by x. */
static unsigned find_neighbours(const GArray *points, unsigned centre, int64_t within_nm,
                                const Point *found[ENOUGH_NEIGHBOURS + 1])
{
    const Point *point = &g_array_index(points, Point, centre);
    unsigned n = 0;

    for (unsigned step = 1; n < ENOUGH_NEIGHBOURS; step++) {
        const bool left = step <= centre && point->x_nm - (point - step)->x_nm <= within_nm;
        const bool right =
            centre + step < points->len && (point + step)->x_nm - point->x_nm <= within_nm;

        if (!left && !right)
            break;
        if (left && are_near(point, point - step, within_nm))
            found[n++] = point - step;
        if (right && are_near(point, point + step, within_nm))
            found[n++] = point + step;
    }
    return n;
}

static bool is_crowded(const GArray *points, unsigned centre, int64_t within_nm)
{
    const Point *neighbours[ENOUGH_NEIGHBOURS + 1];
    const unsigned n = find_neighbours(points, centre, within_nm, neighbours);

    for (unsigned i = 0; i < n; i++)
        for (unsigned j = 0; j < i; j++)
            if (are_near(neighbours[i], neighbours[j], within_nm))
                return true;
    return false;
}

static void judge_density(const LcmRule *rule, LcmJudging *judging, const GArray *indexes)
{
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(Point));
    g_autoptr(GArray) crowded = lcm_indexes_new();

    for (unsigned i = 0; i < indexes->len; i++) {
        const unsigned index = lcm_indexes_get(indexes, i);
        const Point point = {judging->findings[index].x_nm, judging->findings[index].y_nm, index};
        if (point.x_nm != LCM_NOT_GIVEN)
            g_array_append_val(points, point);
    }
    g_array_sort(points, compare_points);
    for (unsigned i = 0; i < points->len; i++)
        if (is_crowded(points, i, get_within_nm(rule)))
            g_array_append_val(crowded, g_array_index(points, Point, i).index);
    if (crowded->len > 0) {
        g_autofree char *things = lcm_rule_count(rule, crowded->len);
        lcm_judging_add(judging, rule->clause, LCM_JUDGED_NG, crowded,
                        describe_crowd(rule, things));
    }
}

const LcmRuleType lcm_density_rule = {
    .name = "density",
    .read = read_density,
    .describe = describe_density,
    .judge = judge_density,
};

static void read_outside(LcmRule *rule, const LcmRuleSource *source G_GNUC_UNUSED,
                         const char *section G_GNUC_UNUSED)
{
    rule->optional_fields = LCM_FIELD_X | LCM_FIELD_Y;
}

static bool is_outside(const LcmGlass *glass, const LcmFinding *finding)
{
    return finding->x_nm != LCM_NOT_GIVEN &&
           (finding->x_nm < 0 || finding->x_nm > glass->view_area_mm.x || finding->y_nm < 0 ||
            finding->y_nm > glass->view_area_mm.y);
}

static char *describe_exempt(const LcmGlass *glass, const char *things)
{
    return g_strdup_printf(_("%s outside the viewing area of %s x %s mm; any number allowed"),
                           things, lcm_decimal_format(glass->view_area_mm.x, 0).text,
                           lcm_decimal_format(glass->view_area_mm.y, 0).text);
}

static void describe_outside(const LcmRule *rule, const LcmGlass *glass, GPtrArray *lines)
{
    g_ptr_array_add(lines, describe_exempt(glass, lcm_rule_get_plural(rule)));
}

static void judge_outside(const LcmRule *rule, LcmJudging *judging, const GArray *indexes)
{
    g_autofree char *things = lcm_rule_count(rule, indexes->len);

    lcm_judging_add(judging, rule->clause, LCM_JUDGED_WITHIN, indexes,
                    describe_exempt(judging->glass, things));
}

const LcmRuleType lcm_outside_rule = {
    .name = "outside",
    .read = read_outside,
    .describe = describe_outside,
    .exempts = is_outside,
    .judge = judge_outside,
};
