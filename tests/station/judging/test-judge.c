#include "station/bench/specs.h"
#include "station/judging/judge.h"
#include "tests/support/suite.h"

#define RG "RG12864B-BIW-V"
#define RX "RX2402A-FHW"
#define TFT "RFC570B-EIW-DAN"
#define MEASURED "measured" /* an RG12864B whose glass has been measured */

typedef struct {
    const char *part;
    /* "[COUNT*]DEFECT [LENGTH [WIDTH [DEPTH]]] [@X,Y] [#COLUMN,ROW] [pass|ng]; ..." */
    const char *findings;
    const char *expected; /* the clauses that fail, and with a "?" those left open */
} Case;

static LcmSpec *load(const char *part)
{
    g_autoptr(GError) error = NULL;
    const bool measured = g_str_equal(part, MEASURED);
    LcmSpec *spec = lcm_spec_load(measured ? RG : part, &error);
    const LcmDecimal dimensions_mm[] = {700000, 1000000, 80000000, 2000000, 1500000};

    ck_assert_no_error(error);
    if (measured)
        memcpy(spec->profile->glass.dimensions_mm, dimensions_mm, sizeof dimensions_mm);
    return spec;
}

static void parse_pair(const char *text, int64_t divisor, int64_t *first, int64_t *second)
{
    g_auto(GStrv) numbers = g_strsplit(text, ",", 2);

    ck_assert(lcm_decimal_parse(numbers[0], first) && lcm_decimal_parse(numbers[1], second));
    *first /= divisor;
    *second /= divisor;
}

static void add_finding(const LcmSpec *spec, const char *text, GArray *findings)
{
    const char *star = strchr(text, '*');
    g_auto(GStrv) words = g_strsplit(star ? star + 1 : text, " ", -1);
    g_autoptr(GError) error = NULL;
    LcmFinding finding = lcm_finding_make(words[0]);
    int64_t *sizes[] = {&finding.length_nm, &finding.width_nm, &finding.depth_nm};

    for (size_t i = 1; words[i] != NULL; i++) {
        if (words[i][0] == '@')
            parse_pair(words[i] + 1, 1, &finding.x_nm, &finding.y_nm);
        else if (words[i][0] == '#')
            parse_pair(words[i] + 1, LCM_DECIMAL_ONE, &finding.column, &finding.row);
        else if (g_ascii_isalpha(words[i][0]))
            finding.ruling = g_str_equal(words[i], "ng") ? LCM_RULING_NG : LCM_RULING_PASS;
        else
            ck_assert(i <= G_N_ELEMENTS(sizes) && lcm_decimal_parse(words[i], sizes[i - 1]));
    }
    lcm_finding_check(spec, &finding, NULL, &error);
    ck_assert_no_error(error);
    for (guint64 n = star ? g_ascii_strtoull(text, NULL, 10) : 1; n > 0; n--)
        g_array_append_val(findings, finding);
}

static GArray *parse(const LcmSpec *spec, const char *text)
{
    g_auto(GStrv) items = g_strsplit(text, "; ", -1);
    GArray *findings = g_array_new(FALSE, FALSE, sizeof(LcmFinding));

    for (size_t i = 0; items[i] != NULL; i++)
        add_finding(spec, items[i], findings);
    return findings;
}

static char *sum_up(const GPtrArray *reasons)
{
    GString *text = g_string_new(NULL);
    const LcmClause *last = NULL;

    for (unsigned i = 0; i < reasons->len; i++) {
        const LcmReason *reason = reasons->pdata[i];
        if (reason->judged != LCM_JUDGED_WITHIN && reason->clause != last)
            g_string_append_printf(text, "%s%s%s", text->len > 0 ? " " : "", reason->clause->number,
                                   reason->judged == LCM_JUDGED_OPEN ? "?" : "");
        last = reason->clause;
    }
    return g_string_free(text, FALSE);
}

static const Case cases[] = {
    {RG, "", ""},
    {RG, "11.4; 7; 11.4", "7 11.4"},
    {RG, "11.4 pass", "11.4"},

    {RG, "3*display-spot 0.25", ""},
    {RG, "4*display-spot 0.01", "2.1"},
    {RG, "display-spot 0.249999", ""},
    {RG, "display-spot 0.250001", "2.1"},

    {RG, "50*spot 0.1", ""},
    {RG, "2*spot 0.100001", ""},
    {RG, "3*spot 0.100001 0.1", "3.1"},
    {RG, "2*spot 0.25 0.15; spot 0.25", ""},
    {RG, "2*spot 0.250001 0.15", "3.1"},
    {RG, "3*spot 0.2", "3.1"},
    {RG, "spot 0.3 0.2", ""},
    {RG, "spot 0.300001 0.2", "3.1"},
    {RG, "spot 0.3 pass", "3.1"},
    {RG, "spot 0.1 ng", ""},
    {RG, "2*spot 0.2; 2*backlight-spot 0.2; 3*display-spot 0.2", ""},
    {RG, "3*backlight-spot 0.2", "8.2"},
    {RG, "backlight-spot 0.25", ""},
    {RG, "backlight-spot 0.250001", "8.2"},

    {RG, "9*line 50 0.02", ""},
    {RG, "line 3.000001 0.020001", "3.2"},
    {RG, "line 3 0.03; scratch 2.5 0.05", ""},
    {RG, "2*line 3 0.03; scratch 2.5 0.05", "3.2"},
    {RG, "line 3 0.030001", "3.2"},
    {RG, "scratch 2.500001 0.05", "3.2"},
    {RG, "line 2.5 0.050001", "3.1"},
    {RG, "line 0.44 0.06", ""},
    {RG, "line 0.3 0.06; 2*spot 0.2", "3.1"},
    {RG, "line 0.3 0.05; 2*spot 0.2", ""},

    {RG, "9*bubble 0.2; 3*bubble 0.5", ""},
    {RG, "4*bubble 0.200001", "4"},
    {RG, "2*bubble 1; bubble 0.5", ""},
    {RG, "3*bubble 0.500001", "4"},
    {RG, "2*bubble 1; 2*bubble 0.5", "4"},
    {RG, "bubble 1.000001", "4"},

    {RG, "2.2", "2.2"},
    {RG, "2*spot 0.01 @5,5; spot 0.01", ""},
    {RG, "spot 0.01 @0,0; line 1 0.01 @1,1; bubble 0.1 @1.8,2.4", "2.2"},
    {RG, "spot 0.01 @0,0; line 1 0.01 @1,1; bubble 0.1 @1.8,2.400001", ""},
    {RG, "spot 0.01 @0,0; spot 0.01 @2,0; spot 0.01 @4,0", ""},
    {RG, "2*spot 0.01 @-16.2,-21.3; spot 0.01 @-16.2,52.7", ""},
    {RG, "10000*spot 0.01 @5,5", "2.2"},

    {RG, "9*cob-pinhole 0.2", ""},
    {RG, "cob-pinhole 0.200001", "10.1"},
    {RG, "3*sealant 2", ""},
    {RG, "4*sealant 0.1", "10.4"},
    {RG, "sealant 2.000001", "10.4"},
    {RG, "sealant 1 2.000001", "10.4"},
    {RG, "copper-scrape 4 0.5", ""},
    {RG, "copper-scrape 4.000001 0.5", "10.9"},
    {RG, "copper-scrape 1000 1000", "10.9"},

    {RG, "chip-edge 1 0.1 0.1; chip-corner 1 1; protrusion 1 1", "6.1.1? 6.1.2? 6.2.3?"},
    {RG, "chip-pad 1 0.5 0.1", "6.2.1?"},
    {RG, "chip-pad 1 0.500001 pass", "6.2.1"},
    {RG, "chip-edge 1 1 pass", ""},
    {RG, "chip-edge 1 1 ng", "6.1.1"},
    {RG, "chip-edge 1 1 pass; chip-edge 1 1", "6.1.1?"},
    {MEASURED, "chip-edge 10 1.5 0.35; chip-corner 10 1.5 0.35", ""},
    {MEASURED, "chip-edge 10.000001 0.1", "6.1.1"},
    {MEASURED, "chip-edge 1 1.500001 0.35", "6.1.1"},
    {MEASURED, "chip-edge 1 1.5 0.350001", "6.1.1"},
    {MEASURED, "chip-corner 1 0.333333 1.4", ""},
    {MEASURED, "chip-corner 1 0.333334 1.4", "6.1.2"},
    {MEASURED, "chip-corner 1 0.1 1.400001", "6.1.2"},
    {MEASURED, "chip-edge 1 0.1", "6.1.1?"},
    {MEASURED, "chip-edge 1 1.5", "6.1.1?"},
    {MEASURED, "chip-edge 1 1.500001", "6.1.1"},
    {MEASURED, "2*chip-edge 5 0.1 0.1", ""},
    {MEASURED, "2*chip-edge 5.000001 0.1 0.1", "6.1.1"},
    {MEASURED, "2*chip-corner 6 0.1 pass", "6.1.2"},
    {MEASURED, "2*chip-pad 10 0.5 0.7", ""},
    {MEASURED, "chip-pad 10.000001 0.5 0.7", "6.2.1"},
    {MEASURED, "chip-pad 10 0.5 0.700001", "6.2.1"},
    {MEASURED, "chip-nonconductive 10 2 0.7", ""},
    {MEASURED, "chip-nonconductive 10.000001 2 0.7", "6.2.2"},
    {MEASURED, "chip-nonconductive 10 2.000001 0.7", "6.2.2"},
    {MEASURED, "chip-nonconductive 10 2 0.700001", "6.2.2"},
    {MEASURED, "protrusion 80 0.666666", ""},
    {MEASURED, "protrusion 80 0.666667", "6.2.3"},
    {MEASURED, "protrusion 80.000001 0.1", "6.2.3"},

    {RG, "spot 1 @-1,1", "3.1"},
    {RX, "3*spot 1 @-0.000001,1; line 9 0.04 @1,-0.000001", ""},
    {RX, "bubble 2 @72.300001,1; spot 1 @1,11.840001", ""},
    {RX, "spot 1 @0,0; bubble 2 @72.3,11.84", "3.1 4"},
    {RX, "spot 1", "3.1"},
    {RX, "7 @-1,-1; chip-pad 1 1 @-1,-1", "6.2.1 7"},

    {TFT, "bright-dot #0,0; bright-dot #2,0", ""},
    {TFT, "bright-dot #0,0; bright-dot #2,0; bright-dot #959,239", "D1.1"},
    {TFT, "bright-dot #0,0; bright-dot #1,0", "D1.2"},
    {TFT, "bright-dot #0,0; bright-dot #0,1", "D1.2"},
    {TFT, "bright-dot #1,0; bright-dot #0,1", "D1.2"},
    {TFT, "bright-dot #959,0; bright-dot #0,1", ""},
    {TFT, "bright-dot #0,0; dark-dot #1,0", ""},
    {TFT, "dark-dot #0,0; dark-dot #1,1; dark-dot #3,1", ""},
    {TFT, "dark-dot #0,0; dark-dot #1,1; dark-dot #2,2", "D1.4"},
    {TFT, "dark-dot #0,0; dark-dot #2,0; dark-dot #4,0; dark-dot #6,0", "D1.3"},
    {TFT, "bright-dot #0,0; bright-dot #2,0; 2*dark-dot", ""},
    {TFT, "bright-dot #0,0; bright-dot #2,0; 2*dark-dot #9,9; dark-dot #5,5", "D1.5"},
    {TFT, "bright-dot", ""},
    {TFT, "bright-dot; bright-dot #5,5", "D1.2?"},
    {TFT, "bright-dot pass; bright-dot #5,5", ""},
    {TFT, "bright-dot ng; bright-dot", "D1.2"},
    {TFT, "3*dark-dot", "D1.4?"},
    {TFT, "dark-dot; dark-dot #0,0; dark-dot #2,2", "D1.4?"},
    {TFT, "dark-dot; dark-dot #0,0; dark-dot #3,2", ""},
    {TFT, "10000*dark-dot #5,5", "D1.3 D1.4 D1.5"},

    {TFT, "9*burr 5 0.3", ""},
    {TFT, "burr 0.1 0.300001", "A5"},
    {TFT, "9*spot 0.15 @1,1; 4*spot 0.5", ""},
    {TFT, "3*spot 0.150001; bubble 0.2; display-spot 0.2", "A6"},
    {TFT, "spot 0.500001", "A6"},
    {TFT, "9*line 0.3 0.05; 4*line 2 0.1", ""},
    {TFT, "3*line 0.300001 0.05; 2*scratch 0.3 0.050001", "A7"},
    {TFT, "line 2.000001 0.01", "A7"},
    {TFT, "line 0.2 0.100001", "A7"},
};

START_TEST(each_limit_holds_on_it_and_on_both_sides)
{
    g_autoptr(LcmSpec) spec = load(cases[_i].part);
    g_autoptr(GArray) findings = parse(spec, cases[_i].findings);
    g_autoptr(GPtrArray) reasons = lcm_judge(spec, (LcmFinding *)findings->data, findings->len);
    g_autofree char *found = sum_up(reasons);

    ck_assert_msg(g_str_equal(found, cases[_i].expected), "%s: \"%s\", not \"%s\"",
                  cases[_i].findings, found, cases[_i].expected);
}
END_TEST

static const Case explained[] = {
    {RG, "3*spot 0.2", "three spots over 0.10 and up to 0.20 mm; 2 allowed"},
    {RG, "12*spot 0.1", "12 spots up to 0.10 mm; any number allowed"},
    {RG, "3*spot 0.1 @1,1", "three spots or lines crowded within 3 mm of each other; 2 allowed"},
    {RG, "protrusion 2 1",
     "one protrusion of 2.00 x 1.00 mm, and the profile has no side_length_mm; left to the "
     "operator"},
    {MEASURED, "chip-edge 2 1 ng", "one chip of 2.00 x 1.00 mm, with no depth given; ruled NG"},
    {MEASURED, "2*chip-edge 6 1 0.1",
     "two chips, together 12.00 mm long; up to 1/8 x side_length_mm = 10.00 mm allowed"},
    {TFT, "2*bright-dot #1,1", "one pair of touching bright dots; none allowed"},
};

START_TEST(the_worst_reason_explains_a_finding)
{
    g_autoptr(LcmSpec) spec = load(explained[_i].part);
    g_autoptr(GArray) findings = parse(spec, explained[_i].findings);
    g_autoptr(GPtrArray) reasons = lcm_judge(spec, (LcmFinding *)findings->data, findings->len);

    ck_assert_str_eq(lcm_reasons_find(reasons, 0)->text, explained[_i].expected);
}
END_TEST

START_TEST(a_finding_is_described_by_what_was_given)
{
    g_autoptr(LcmSpec) spec = load(RG);
    g_autoptr(GArray) findings = parse(spec, "SPOT 0.25 0.15 @10,10; solder-short #3,4");
    g_autofree char *spot = lcm_finding_describe(spec, &g_array_index(findings, LcmFinding, 0));
    g_autofree char *clause = lcm_finding_describe(spec, &g_array_index(findings, LcmFinding, 1));

    ck_assert_str_eq(spot, "spot, 0.25 x 0.15 mm, at 10, 10 mm");
    ck_assert_str_eq(clause, "11.4 solder-short, at column 3, row 4");
}
END_TEST

enum {
    N_DRAWN = 8,
    N_UNITS = 300,
    HUNDREDTH_NM = 10000,
};

static const char *const parts[] = {RG, RX, TFT, MEASURED};

static int64_t draw_hundredths(GRand *random, int low, int high)
{
    return (int64_t)g_rand_int_range(random, low, high + 1) * HUNDREDTH_NM;
}

static LcmFinding draw_finding(const LcmSpec *spec, GRand *random, int n_kinds, int first_kind)
{
    const GPtrArray *kinds = spec->criteria->kinds;
    const unsigned drawn = (unsigned)(first_kind + g_rand_int_range(random, 0, n_kinds));
    LcmFinding finding = lcm_finding_make(((LcmKind *)kinds->pdata[drawn % kinds->len])->name);

    finding.length_nm = draw_hundredths(random, 1, g_rand_int_range(random, 0, 4) ? 40 : 600);
    finding.width_nm = draw_hundredths(random, 1, g_rand_int_range(random, 0, 4) ? 6 : 60);
    finding.ruling = (LcmRuling)g_rand_int_range(random, 0, 3);
    if (g_rand_boolean(random))
        finding.depth_nm = draw_hundredths(random, 1, 100);
    if (g_rand_int_range(random, 0, 4) > 0) {
        finding.x_nm = draw_hundredths(random, -100, 700);
        finding.y_nm = draw_hundredths(random, -100, 700);
        finding.column = g_rand_int_range(random, 0, 6);
        finding.row = g_rand_int_range(random, 0, 6);
    }
    return finding;
}

/* Of a few kinds only, so that counts and neighbours come into play. */
static void draw_unit(const LcmSpec *spec, GRand *random, LcmFinding findings[N_DRAWN])
{
    const int n_kinds = g_rand_int_range(random, 1, 5);
    const int first_kind = g_rand_int_range(random, 0, (int)spec->criteria->kinds->len);

    for (size_t i = 0; i < N_DRAWN; i++)
        findings[i] = draw_finding(spec, random, n_kinds, first_kind);
}

static char *explain(const LcmSpec *spec, const LcmFinding findings[N_DRAWN])
{
    g_autoptr(GPtrArray) reasons = lcm_judge(spec, findings, N_DRAWN);
    GString *text = g_string_new(NULL);

    for (unsigned i = 0; i < N_DRAWN; i++)
        ck_assert_ptr_nonnull(lcm_reasons_find(reasons, i));
    for (unsigned i = 0; i < reasons->len; i++) {
        const LcmReason *reason = reasons->pdata[i];
        g_string_append_printf(text, "%s %d %s\n", reason->clause->number, reason->judged,
                               reason->text);
    }
    return g_string_free(text, FALSE);
}

START_TEST(the_order_of_findings_never_matters)
{
    g_autoptr(LcmSpec) spec = load(parts[_i]);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    LcmFinding findings[N_DRAWN];

    for (unsigned unit = 0; unit < N_UNITS; unit++) {
        draw_unit(spec, random, findings);

        g_autofree char *before = explain(spec, findings);
        for (int i = N_DRAWN - 1; i > 0; i--) {
            const int j = g_rand_int_range(random, 0, i + 1);
            const LcmFinding moved = findings[i];
            findings[i] = findings[j];
            findings[j] = moved;
        }

        g_autofree char *after = explain(spec, findings);
        ck_assert_str_eq(before, after);
    }
}
END_TEST

START_TEST(one_more_finding_never_improves_a_unit)
{
    g_autoptr(LcmSpec) spec = load(parts[_i]);
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    LcmFinding findings[N_DRAWN];
    unsigned n_ng = 0;

    for (unsigned unit = 0; unit < N_UNITS; unit++) {
        LcmJudged before = LCM_JUDGED_WITHIN;

        draw_unit(spec, random, findings);
        for (size_t n = 1; n <= N_DRAWN; n++) {
            g_autoptr(GPtrArray) reasons = lcm_judge(spec, findings, n);
            LcmJudged worst = LCM_JUDGED_WITHIN;

            for (unsigned i = 0; i < reasons->len; i++)
                worst = MAX(worst, ((LcmReason *)reasons->pdata[i])->judged);
            ck_assert_int_ge(worst, before);
            before = worst;
        }
        n_ng += before == LCM_JUDGED_NG;
    }
    ck_assert(n_ng > 0 && n_ng < N_UNITS);
}
END_TEST

static bool are_near(const LcmFinding *a, const LcmFinding *b)
{
    const int64_t dx = (a->x_nm - b->x_nm) / HUNDREDTH_NM;
    const int64_t dy = (a->y_nm - b->y_nm) / HUNDREDTH_NM;

    return a != b && dx * dx + dy * dy <= 90000;
}

START_TEST(density_agrees_with_trying_every_three)
{
    enum {
        N_SPOTS = 40
    };
    g_autoptr(LcmSpec) spec = load(RG);
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    LcmFinding spots[N_SPOTS];

    for (size_t i = 0; i < N_SPOTS; i++) {
        spots[i] = lcm_finding_make("spot");
        spots[i].length_nm = HUNDREDTH_NM;
        spots[i].x_nm = draw_hundredths(random, 0, 300 * _i);
        spots[i].y_nm = draw_hundredths(random, 0, 1000);
    }

    g_autoptr(GPtrArray) reasons = lcm_judge(spec, spots, N_SPOTS);
    for (unsigned i = 0; i < N_SPOTS; i++) {
        bool dense = false;
        for (size_t j = 0; j < N_SPOTS; j++)
            for (size_t k = 0; k < j; k++)
                dense |= are_near(&spots[i], &spots[j]) && are_near(&spots[i], &spots[k]) &&
                         are_near(&spots[j], &spots[k]);
        ck_assert_int_eq(lcm_reasons_find(reasons, i)->judged == LCM_JUDGED_NG, dense);
    }
}
END_TEST

START_TEST(a_stored_finding_off_the_module_waits_for_a_ruling)
{
    g_autoptr(LcmSpec) spec = load(RX);
    LcmFinding spot = lcm_finding_make("spot");

    spot.length_nm = 2 * LCM_DECIMAL_ONE;
    spot.x_nm = 450 * LCM_DECIMAL_ONE;
    spot.y_nm = LCM_DECIMAL_ONE;
    ck_assert(!lcm_finding_check(spec, &spot, NULL, NULL));

    g_autoptr(GPtrArray) reasons = lcm_judge(spec, &spot, 1);
    ck_assert_int_eq(lcm_reasons_find(reasons, 0)->judged, LCM_JUDGED_OPEN);
    spot.ruling = LCM_RULING_NG;

    g_autoptr(GPtrArray) ruled = lcm_judge(spec, &spot, 1);
    ck_assert_int_eq(lcm_reasons_find(ruled, 0)->judged, LCM_JUDGED_NG);
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    tcase_add_test(tests, a_stored_finding_off_the_module_waits_for_a_ruling);
    tcase_add_loop_test(tests, each_limit_holds_on_it_and_on_both_sides, 0, G_N_ELEMENTS(cases));
    tcase_add_loop_test(tests, the_worst_reason_explains_a_finding, 0, G_N_ELEMENTS(explained));
    tcase_add_test(tests, a_finding_is_described_by_what_was_given);
    tcase_add_loop_test(tests, the_order_of_findings_never_matters, 0, G_N_ELEMENTS(parts));
    tcase_add_loop_test(tests, one_more_finding_never_improves_a_unit, 0, G_N_ELEMENTS(parts));
    tcase_add_loop_test(tests, density_agrees_with_trying_every_three, 0, 20);
}
