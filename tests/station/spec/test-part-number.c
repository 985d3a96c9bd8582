#include "station/spec/part-number.h"
#include "tests/support/suite.h"

#include "fixtures/base/error.h"

static const struct {
    const char *part;
    const char *fields; /* a run of them, as "code=meaning|" */
} decodings[] = {
    {"RG12864B-BIW-V",
     "R=Raystar Optronics|G=graphic|12864=128 x 64 dots|B=|B=STN negative, blue|"
     "I=transmissive, wide temperature, 6 o'clock|W=LED, white|V=built-in negative voltage|"},
    {"RX2402A-FHW", "X=chip on glass|2402=24 x 2 characters|A=|F=FSTN positive|"
                    "H=transflective, wide temperature, 6 o'clock|W=LED, white|"},
    {"RFC570B-EIW-DAN",
     "F=TFT|C=320 x 240 pixels|57=5.7 inches|0B=|E=|I=transmissive, wide temperature, 12 o'clock"},
    {"RFC570B-EIW-DAN", "W=LED, white|D=digital|A=8-bit bus|N=no touch panel|"},
    {"RFC350A-EIW-DBS", "I=transmissive, wide temperature, 6 o'clock|"},
    {" rg240128a1-t3n\n",
     "240128=240 x 128 dots|A1=|T=FSTN negative|3=reflective, ultra-wide temperature, 12 o'clock|"},
    /* The tables differ on these codes. */
    {"RG12864B-TIP", "P=EL, blue-green|"},
    {"RX2402A-THP", "P=EL, blue|"},
    {"RX2402A-THP", "T=FSTN negative, black|"},
    {"RC1602B-LIR", "L=VA negative|"},
};

START_TEST(part_number_is_explained)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) fields = lcm_part_decode(decodings[_i].part, &error);
    g_autoptr(GString) text = g_string_new(NULL);

    ck_assert_no_error(error);
    for (unsigned i = 0; i < fields->len; i++) {
        const LcmPartField *field = fields->pdata[i];
        g_string_append_printf(text, "%s=%s|", field->code, field->meaning);
    }
    ck_assert_contains(text->str, decodings[_i].fields);
    ck_assert(lcm_part_is_number(decodings[_i].part));
}
END_TEST

static const struct {
    const char *text;
    const char *message;
    bool has_the_form;
} refusals[] = {
    {"RG12864B-ZIW-V", "\"LCD\" has the code Z", true},
    {"RG12864B-BZW-V", "\"Polarizer\" has the code Z", true},
    {"RG12864B-BIW-Q", "\"Special code\" has the code Q", true},
    {"RFC570B-EIR-DAN", "\"Backlight\" has the code R", true},
    {"RFZ570B-EIW-DAN", "\"Resolution\" has the code Z", true},
    {"AGM-12864A-201-T", "no coding table for AGM", false},
    {"", "expected the form", false},
    {"RG12864B", "expected the form", false},
    {"RG12864B-BIW-", "expected the form", false},
    {"RG12864B-BIW-V-0001", "expected the form", false},
    {"RX2402A-FHW-0001", "expected the form", false},
    {"RFC570B-EIW", "expected the form", false},
    {"R2024-0001", "expected the form", false},
    {"RG12864B-BI\xff", "expected the form", false},
};

START_TEST(refusal_names_the_cause)
{
    g_autoptr(GError) error = NULL;

    ck_assert_ptr_null(lcm_part_decode(refusals[_i].text, &error));
    ck_assert(g_error_matches(error, LCM_ERROR, LCM_ERROR_INPUT));
    ck_assert_contains(error->message, refusals[_i].message);
    ck_assert_int_eq(lcm_part_is_number(refusals[_i].text), refusals[_i].has_the_form);
}
END_TEST

static const struct {
    const char *found;
    const char *expected;
    const char *lines;
} comparisons[] = {
    {"rg12864b-biw-v ", "RG12864B-BIW-V", ""},
    {"agm-12864a-201-t", "AGM-12864A-201-T", ""},
    {"RG12864B-BIY-V", "RG12864B-BIW-V", "Backlight: Y (LED, yellow-green), not W (LED, white)|"},
    {"RG12864A-BIW", "RG12864B-BIW-V",
     "Series: A, not B|Special code: none, not V (built-in negative voltage)|"},
    {"RX2402A-FHZ", "RX2402A-FHW", "Backlight: Z (not in the coding tables), not W (LED, white)|"},
    {"RC2402A-FHW", "RX2402A-FHW", "Display: C (character), not X (chip on glass)|"},
    {"RFC570B-EIW-DAS", "RFC570B-EIW-DAN", "Touch panel: S (resistive), not N (no touch panel)|"},
    {"RFC570B-EIW-DAN", "RX2402A-FHW",
     "RFC570B-EIW-DAN is another part than RX2402A-FHW; the two have no coding table in common|"},
    {"RX2402A-FHW", "AGM-12864A-201-T",
     "RX2402A-FHW is another part than AGM-12864A-201-T; the two have no coding table in common|"},
};

START_TEST(comparison_has_a_line_for_each_difference)
{
    g_autoptr(GPtrArray) lines = lcm_part_compare(comparisons[_i].found, comparisons[_i].expected);
    g_autoptr(GString) text = g_string_new(NULL);

    for (unsigned i = 0; i < lines->len; i++)
        g_string_append_printf(text, "%s|", (char *)lines->pdata[i]);
    ck_assert_str_eq(text->str, comparisons[_i].lines);
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, part_number_is_explained, 0, G_N_ELEMENTS(decodings));
    tcase_add_loop_test(tests, refusal_names_the_cause, 0, G_N_ELEMENTS(refusals));
    tcase_add_loop_test(tests, comparison_has_a_line_for_each_difference, 0,
                        G_N_ELEMENTS(comparisons));
}
