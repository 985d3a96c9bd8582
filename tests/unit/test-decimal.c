#include "station/spec/limit.h"
#include "tests/suite.h"

#include <math.h>

START_TEST(decimals_are_read_exactly)
{
    static const struct {
        const char *text;
        LcmDecimal value;
    } cases[] = {{"0.1", 100000}, {".95", 950000},           {"-2.5", -2500000},
                 {"3.", 3000000}, {"0.19999999999", 200000}, {"+0.000001", 1}};
    LcmDecimal value = 0;

    ck_assert(lcm_decimal_parse(cases[_i].text, &value));
    ck_assert_int_eq(value, cases[_i].value);
}
END_TEST

START_TEST(what_is_no_plain_decimal_is_refused)
{
    static const char *const texts[] = {"", ".", "-", "1e3", "1.2.3", "nan", "1 ", "1000000000"};
    LcmDecimal value = 0;

    ck_assert(!lcm_decimal_parse(texts[_i], &value));
}
END_TEST

START_TEST(decimals_are_written_without_needless_zeros)
{
    ck_assert_str_eq(lcm_decimal_format(200000, 2).text, "0.20");
    ck_assert_str_eq(lcm_decimal_format(-205000, 2).text, "-0.205");
    ck_assert_str_eq(lcm_decimal_format(60000000, 0).text, "60");
    ck_assert_str_eq(lcm_number_format(NAN).text, "");
}
END_TEST

START_TEST(reading_on_a_limit_passes_unless_the_limit_is_exclusive)
{
    LcmLimit limit = {.min = 3000000, .max = 5000000, .clause = "1.5"};

    ck_assert_int_eq(lcm_limit_judge(&limit, 5.0), LCM_READING_PASS);
    ck_assert_int_eq(lcm_limit_judge(&limit, 3.0), LCM_READING_PASS);
    ck_assert_int_eq(lcm_limit_judge(&limit, 5.000001), LCM_READING_NG);
    ck_assert_int_eq(lcm_limit_judge(&limit, 2.999999), LCM_READING_NG);
    ck_assert_int_eq(lcm_limit_judge(&limit, NAN), LCM_READING_NOT_MEASURED);
    limit.exclusive = true;
    ck_assert_int_eq(lcm_limit_judge(&limit, 5.0), LCM_READING_NG);
    limit.clause = NULL;
    ck_assert_int_eq(lcm_limit_judge(&limit, 3.0), LCM_READING_WARNING);
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, decimals_are_read_exactly, 0, 6);
    tcase_add_loop_test(tests, what_is_no_plain_decimal_is_refused, 0, 8);
    tcase_add_test(tests, decimals_are_written_without_needless_zeros);
    tcase_add_test(tests, reading_on_a_limit_passes_unless_the_limit_is_exclusive);
}
