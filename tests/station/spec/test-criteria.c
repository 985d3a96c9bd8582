#include "station/bench/registry.h"
#include "station/bench/specs.h"
#include "station/spec/spec.h"
#include "tests/support/suite.h"

static LcmKeys *extend(const LcmCatalog *catalog, const char *name, const char *text)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(LcmKeys) base = lcm_catalog_open(catalog, name, &error);
    LcmKeys *keys = lcm_keys_parse("own", "own-file", text, &error);

    ck_assert_no_error(error);
    lcm_keys_lay_over(keys, base);
    return keys;
}

static const struct {
    const char *section;
    const char *line;
    const char *expected;
} mistakes[] = {
    {"automatic", "memory = 99", "the number of a clause"},
    {"class minor", "aql = 0.1", "no lower an AQL"},
    {"class major", "aql = high", "a number"},
    {"criteria", "acceptance_months = 0", "from 1 to 120"},
    {"clause 7", "class = grave", "one of: major, minor"},
    {"clause 7", "group = glass", "one of: electrical"},
    {"clause 7", "name = spot", "a name of its own"},
    {"clause 7", "name = contrast", "a name of its own"},
    {"clause 7", "name = none", "a name of its own"},
    {"clause 7", "name = Cracked Glass", "small letters"},
    {"clause 7", "text =", "some text"},
    {"clause 7", "allowed = 2", "unknown key"},
    {"clause 3.1", "rule = round", "one of: bands"},
    {"clause 3.1", "kinds = spot stain", "the names of kinds"},
    {"clause 3.1", "noun = spot", "a singular and a plural"},
    {"clause 3.1", "bands = 0.25:1 0.20:2", "rising sizes"},
    {"clause 3.1", "bands = 0.10:2", "rising sizes"},
    {"clause 3.1", "bands = 0.20", "rising sizes"},
    {"clause 3.1", "bands = 1:1 2:1 3:1 4:1 5:1 6:1 7:1 8:1 9:1", "up to 8"},
    {"clause 3.1", "ignored = -1", "above 0"},
    {"clause 3.2", "counted = 0.03", "each with its length"},
    {"clause 3.2", "ignored =", "a width"},
    {"clause 3.2", "round_clause = 7", "whose rule is bands"},
    {"clause 2.2", "within =", "above 0"},
    {"clause 6.1.1", "length = 1/0 side_length_mm", "a fraction"},
    {"clause 6.1.1", "width = 1/3 seal", "seal_width_mm"},
    {"clause 6.1.1", "shallow_width =", "a fraction"},
    {"clause 8.2", "limits_of = 3.2", "the same rule"},
    {"kind stain", "title = Stain", "the table of some clause"},
};

START_TEST(a_mistake_is_refused_with_its_file_key_and_expectation)
{
    const char *line = mistakes[_i].line;
    g_autofree char *text = g_strdup_printf("[%s]\n%s\n", mistakes[_i].section, line);
    g_autofree char *place = g_strdup_printf("own-file: [%s] %.*s:", mistakes[_i].section,
                                             (int)strcspn(line, " "), line);
    g_autoptr(GError) error = NULL;

    ck_assert_ptr_null(lcm_criteria_new(extend(&lcm_criteria_catalog, "monochrome", text), &error));
    ck_assert_contains(error->message, place);
    ck_assert_contains(error->message, mistakes[_i].expected);
}
END_TEST

static const struct {
    const char *profile;
    const char *criteria;
    const char *expected;
} mismatches[] = {
    {"[limit extra]\ntitle = Extra\nmax = 1\nclause = 99\n", "monochrome",
     "[limit extra] clause: found \"99\"; expected the number of a clause"},
    {"", "tft", "expected criteria with a clause 1.2, which the pattern all-on can fail"},
    {"[glass]\nthickness_mm = 0\n", "monochrome", "[glass] thickness_mm: found \"0\""},
};

START_TEST(a_profile_must_fit_its_criteria)
{
    g_autoptr(GError) error = NULL;
    LcmProfile *profile =
        lcm_profile_new(extend(&lcm_profile_catalog, "RG12864B-BIW-V", mismatches[_i].profile),
                        lcm_controller_read, &error);

    if (profile != NULL)
        ck_assert_ptr_null(lcm_spec_new(
            profile, extend(&lcm_criteria_catalog, mismatches[_i].criteria, ""), &error));
    ck_assert_contains(error->message, mismatches[_i].expected);
}
END_TEST

static LcmKeys *store_and_parse(LcmKeys *keys)
{
    return lcm_keys_parse(lcm_keys_get_name(keys), "stored", lcm_keys_get_source(keys), NULL);
}

START_TEST(every_module_loads_again_from_its_stored_text)
{
    g_auto(GStrv) parts = lcm_catalog_list(&lcm_profile_catalog);

    ck_assert_uint_ge(g_strv_length(parts), 4);
    for (size_t i = 0; parts[i] != NULL; i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(LcmSpec) spec = lcm_spec_load(parts[i], &error);
        ck_assert_no_error(error);

        LcmProfile *profile =
            lcm_profile_new(store_and_parse(spec->profile->keys), lcm_controller_read, &error);
        ck_assert_no_error(error);

        g_autoptr(LcmSpec) again =
            lcm_spec_new(profile, store_and_parse(spec->criteria->keys), &error);
        ck_assert_no_error(error);
        ck_assert_uint_eq(again->criteria->clauses->len, spec->criteria->clauses->len);
    }
}
END_TEST

/* `cause` is NULL for a value that is taken, good or bad. */
static const struct {
    const char *part;
    const char *limit;
    double value;
    const char *cause;
} typed_values[] = {
    {"RX2402A-FHW", "output-high", 2100, "unit"},
    {"RX2402A-FHW", "output-high", 21, "unit"},
    {"RX2402A-FHW", "output-high", -2.9, "sign"},
    {"RX2402A-FHW", "output-high", 5, NULL},
    {"RX2402A-FHW", "output-high", -0.01, NULL},
    {"RX2402A-FHW", "output-low", -0.9, "sign"},
    {"RX2402A-FHW", "output-low", 300, "unit"},
    {"RX2402A-FHW", "output-low", 5, NULL},
    {"RX2402A-FHW", "luminance", 58500, "unit"},
    {"RX2402A-FHW", "luminance", 0.5, NULL},
    {"RX2402A-FHW", "view-0", 550, "unit"},
    {"RX2402A-FHW", "view-0", -65, "sign"},
    {"RG12864B-BIW-V", "view-horizontal-from", 35, "sign"},
    {"RG12864B-BIW-V", "view-vertical-from", -25, NULL},
    {"RG12864B-BIW-V", "negative-output", -2800, "unit"},
    {"RG12864B-BIW-V", "negative-output", -10, NULL},
    {"RG12864B-BIW-V", "module-thickness", 0.95, "unit"},
    {"RG12864B-BIW-V", "module-width", 750, "unit"},
    {"RG12864B-BIW-V", "module-width", 60, NULL},
    {"RG12864B-BIW-V", "bus-read-delay", 0.4, "unit"},
    {"RG12864B-BIW-V", "backlight-current", 0.048, "unit"},
    {"RG12864B-BIW-V", "backlight-current", 0, NULL},
    {"RG12864B-BIW-V", "logic-current", 4000, "unit"},
    {"RG12864B-BIW-V", "logic-current", 400, NULL},
    {"AGM-12864A-201-T", "touch-insulation", 15000, "unit"},
    {"AGM-12864A-201-T", "touch-insulation", 2000, NULL},
    {"AGM-12864A-201-T", "touch-x-resistance", 500000, NULL},
    {"AGM-12864A-201-T", "touch-force", 0.9, "unit"},
    {"AGM-12864A-201-T", "touch-transmission", 780, "unit"},
    {"RFC570B-EIW-DAN", "red-x", 55, "unit"},
    {"RFC570B-EIW-DAN", "input-leakage", 800, NULL},
    {"RFC570B-EIW-DAN", "bus-address-setup", 600, NULL},
};

START_TEST(a_typed_value_is_refused_only_if_it_cannot_be_true)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(LcmSpec) spec = lcm_spec_load(typed_values[_i].part, NULL);
    const LcmLimit *limit = lcm_profile_find_limit(spec->profile, typed_values[_i].limit);
    const bool is_taken =
        lcm_limit_check_typed(limit, lcm_decimal_from_double(typed_values[_i].value), &error);

    ck_assert_int_eq(is_taken, typed_values[_i].cause == NULL);
    if (!is_taken)
        ck_assert_contains(error->message, typed_values[_i].cause);
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_typed_value_is_refused_only_if_it_cannot_be_true, 0,
                        G_N_ELEMENTS(typed_values));
    tcase_add_loop_test(tests, a_mistake_is_refused_with_its_file_key_and_expectation, 0,
                        G_N_ELEMENTS(mistakes));
    tcase_add_loop_test(tests, a_profile_must_fit_its_criteria, 0, G_N_ELEMENTS(mismatches));
    tcase_add_test(tests, every_module_loads_again_from_its_stored_text);
}
