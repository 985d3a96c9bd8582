#include "station/spec/part-number.h"

#include <glib/gi18n.h>
#include <string.h>

#include "fixtures/base/error.h"

#define MAX_TEXT_LINES 4

typedef struct {
    const char *code;
    const char *meaning; /* untranslated */
} Code;

/* A field has lists of codes, or a number to explain, or is only a name. */
typedef struct {
    const char *title;
    const Code *codes;
    const Code *more_codes;
    char *(*explain)(const char *code);
} Field;

typedef struct {
    const char *pattern; /* with a group for each field */
    const Field *fields; /* ends with a NULL title */
} Form;

/* The code lists of the coding tables, each ending with a NULL code. In all three datasheets: */
static const Code maker_codes[] = {
    {"R", N_("Raystar Optronics")},
    {NULL, NULL},
};

static const Code display_codes[] = {
    {"C", N_("character")},     {"G", N_("graphic")}, {"T", N_("TAB")},
    {"X", N_("chip on glass")}, {"F", N_("TFT")},     {NULL, NULL},
};

static const Code polarizer_codes[] = {
    {"A", N_("reflective, normal temperature, 6 o'clock")},
    {"D", N_("reflective, normal temperature, 12 o'clock")},
    {"G", N_("reflective, wide temperature, 6 o'clock")},
    {"J", N_("reflective, wide temperature, 12 o'clock")},
    {"0", N_("reflective, ultra-wide temperature, 6 o'clock")},
    {"3", N_("reflective, ultra-wide temperature, 12 o'clock")},
    {"B", N_("transflective, normal temperature, 6 o'clock")},
    {"E", N_("transflective, normal temperature, 12 o'clock")},
    {"H", N_("transflective, wide temperature, 6 o'clock")},
    {"K", N_("transflective, wide temperature, 12 o'clock")},
    {"1", N_("transflective, ultra-wide temperature, 6 o'clock")},
    {"4", N_("transflective, ultra-wide temperature, 12 o'clock")},
    {"C", N_("transmissive, normal temperature, 6 o'clock")},
    {"F", N_("transmissive, normal temperature, 12 o'clock")},
    {"I", N_("transmissive, wide temperature, 6 o'clock")},
    {"L", N_("transmissive, wide temperature, 12 o'clock")},
    {"2", N_("transmissive, ultra-wide temperature, 6 o'clock")},
    {"5", N_("transmissive, ultra-wide temperature, 12 o'clock")},
    {NULL, NULL},
};

/* RG12864B */
static const Code lcd_codes[] = {
    {"P", N_("TN positive, grey")},  {"N", N_("TN negative")},
    {"G", N_("STN positive, grey")}, {"Y", N_("STN positive, yellow-green")},
    {"B", N_("STN negative, blue")}, {"F", N_("FSTN positive")},
    {"T", N_("FSTN negative")},      {NULL, NULL},
};

/* RG12864B and RFC570B */
static const Code backlight_codes[] = {
    {"N", N_("no backlight")},
    {"P", N_("EL, blue-green")},
    {"T", N_("EL, green")},
    {"D", N_("EL, white")},
    {"F", N_("CCFL, white")},
    {"Y", N_("LED, yellow-green")},
    {"A", N_("LED, amber")},
    {"W", N_("LED, white")},
    {"O", N_("LED, orange")},
    {"G", N_("LED, green")},
    {NULL, NULL},
};

/* RG12864B */
static const Code special_codes[] = {
    {"V", N_("built-in negative voltage")},
    {NULL, NULL},
};

/* RX2402A */
static const Code cog_lcd_codes[] = {
    {"P", N_("TN positive, grey")},
    {"N", N_("TN negative")},
    {"L", N_("VA negative")},
    {"H", N_("HTN positive, grey")},
    {"I", N_("HTN negative, black")},
    {"U", N_("HTN negative, blue")},
    {"B", N_("STN negative, blue")},
    {"G", N_("STN positive, grey")},
    {"Y", N_("STN positive, yellow-green")},
    {"V", N_("FSTN negative, blue")},
    {"T", N_("FSTN negative, black")},
    {"D", N_("FSTN negative, double film")},
    {"F", N_("FSTN positive")},
    {"K", N_("FSC negative")},
    {"S", N_("FSC positive")},
    {"E", N_("ISTN negative, black")},
    {"C", N_("CSTN negative, black")},
    {"A", N_("ASTN negative, black")},
    {NULL, NULL},
};

static const Code cog_backlight_codes[] = {
    {"N", N_("no backlight")},
    {"P", N_("EL, blue")},
    {"T", N_("EL, green")},
    {"D", N_("EL, white")},
    {"M", N_("EL, yellow-green")},
    {"F", N_("CCFL, white")},
    {"Y", N_("LED, yellow-green")},
    {"G", N_("LED, green")},
    {"W", N_("LED, white")},
    {"A", N_("LED, amber")},
    {"R", N_("LED, red")},
    {"O", N_("LED, orange")},
    {"B", N_("LED, blue")},
    {"X", N_("LED, two colours")},
    {"C", N_("LED, full colour")},
    {"H", N_("LED, bright white")},
    {"S", N_("LED, full colour")},
    {"J", N_("DIP LED, blue")},
    {"K", N_("DIP LED, white")},
    {"E", N_("DIP LED, yellow")},
    {"L", N_("DIP LED, amber")},
    {"I", N_("DIP LED, red")},
    {NULL, NULL},
};

/* RFC570B */
static const Code resolution_codes[] = {
    {"A", N_("128 x 160 pixels")}, {"B", N_("320 x 234 pixels")}, {"C", N_("320 x 240 pixels")},
    {"D", N_("480 x 234 pixels")}, {"G", N_("640 x 480 pixels")}, {NULL, NULL},
};

static const Code drive_codes[] = {
    {"D", N_("digital")},
    {"A", N_("analogue")},
    {NULL, NULL},
};

static const Code interface_codes[] = {
    {"N", N_("no control board")},
    {"A", N_("8-bit bus")},
    {"B", N_("16-bit bus")},
    {NULL, NULL},
};

static const Code touch_codes[] = {
    {"N", N_("no touch panel")},
    {"S", N_("resistive")},
    {"C", N_("capacitive")},
    {NULL, NULL},
};

/* 12864 is 128 x 64, and 2402 is 24 x 2. No graphic module is as low as four dots. */
static char *explain_format(const char *code)
{
    const size_t n_width_digits = (strlen(code) + 1) / 2;
    g_autofree char *width_digits = g_strndup(code, n_width_digits);
    const unsigned width = (unsigned)g_ascii_strtoull(width_digits, NULL, 10);
    const unsigned height = (unsigned)g_ascii_strtoull(code + n_width_digits, NULL, 10);

    if (height <= MAX_TEXT_LINES)
        return g_strdup_printf(_("%u x %u characters"), width, height);
    return g_strdup_printf(_("%u x %u dots"), width, height);
}

static char *explain_diagonal(const char *code)
{
    return g_strdup_printf(_("%c.%c inches"), code[0], code[1]);
}

/* RX2402A's table is for character and graphic modules too, and has codes that RG12864B's lacks. */
static const Field board_fields[] = {
    {N_("Maker"), .codes = maker_codes},
    {N_("Display"), .codes = display_codes},
    {N_("Format"), .explain = explain_format},
    {.title = N_("Series")},
    {N_("LCD"), .codes = lcd_codes, .more_codes = cog_lcd_codes},
    {N_("Polarizer"), .codes = polarizer_codes},
    {N_("Backlight"), .codes = backlight_codes, .more_codes = cog_backlight_codes},
    {N_("Special code"), .codes = special_codes},
    {.title = NULL},
};

static const Field cog_fields[] = {
    {N_("Maker"), .codes = maker_codes},
    {N_("Display"), .codes = display_codes},
    {N_("Format"), .explain = explain_format},
    {.title = N_("Series")},
    {N_("LCD"), .codes = cog_lcd_codes},
    {N_("Polarizer"), .codes = polarizer_codes},
    {N_("Backlight"), .codes = cog_backlight_codes},
    {N_("Special code"), .codes = special_codes},
    {.title = NULL},
};

static const Field tft_fields[] = {
    {N_("Maker"), .codes = maker_codes},
    {N_("Display"), .codes = display_codes},
    {N_("Resolution"), .codes = resolution_codes},
    {N_("Diagonal"), .explain = explain_diagonal},
    {.title = N_("Version")},
    {.title = N_("Series")},
    {N_("Polarizer"), .codes = polarizer_codes},
    {N_("Backlight"), .codes = backlight_codes},
    {N_("Drive"), .codes = drive_codes},
    {N_("Interface"), .codes = interface_codes},
    {N_("Touch panel"), .codes = touch_codes},
    {.title = NULL},
};

#define ONE_CODE "([A-Z0-9])"
#define THREE_CODES "-" ONE_CODE ONE_CODE ONE_CODE
#define MONOCHROME_TAIL "([0-9]{4,6})([A-Z][A-Z0-9]{0,2})" THREE_CODES "(?:-([A-Z]{1,4}))?\\z"

static const Form forms[] = {
    {"^(R)([CG])" MONOCHROME_TAIL, board_fields},
    {"^(R)([TX])" MONOCHROME_TAIL, cog_fields},
    {"^(R)(F)([A-Z])([0-9]{2})([A-Z0-9]{2})" THREE_CODES THREE_CODES "\\z", tft_fields},
};

typedef struct {
    char *text;          /* in upper case, without spaces around it */
    const Field *fields; /* NULL if it has none of the forms */
    GMatchInfo *match;
} Part;

static void clear_part(Part *part)
{
    g_clear_pointer(&part->match, g_match_info_unref);
    g_free(part->text);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Part, clear_part)

/* Compiled once, since every scanned or imported serial is tried. */
static const GRegex *get_regex(size_t form)
{
    static GRegex *regexes[G_N_ELEMENTS(forms)];

    if (g_once_init_enter(&regexes[form]))
        g_once_init_leave(&regexes[form], g_regex_new(forms[form].pattern, G_REGEX_RAW, 0, NULL));
    return regexes[form];
}

static Part split(const char *text)
{
    Part part = {.text = g_ascii_strup(text, -1)};

    g_strstrip(part.text);
    /* The datasheets' RoHS mark, which makes no other part. */
    if (g_str_has_suffix(part.text, "#"))
        *strrchr(part.text, '#') = '\0';
    g_strchomp(part.text);
    for (size_t i = 0; part.text[0] == 'R' && part.fields == NULL && i < G_N_ELEMENTS(forms); i++) {
        g_clear_pointer(&part.match, g_match_info_unref);
        if (g_regex_match(get_regex(i), part.text, 0, &part.match))
            part.fields = forms[i].fields;
    }
    return part;
}

/* "" for a field that the number leaves out. */
static char *get_code(const Part *part, int index)
{
    char *code = g_match_info_fetch(part->match, index + 1);

    return code ? code : g_strdup("");
}

static const char *look_up(const Code *codes, const char *code)
{
    for (; codes != NULL && codes->code != NULL; codes++)
        if (g_str_equal(codes->code, code))
            return _(codes->meaning);
    return NULL;
}

/* "" for a field that is only a name, and NULL for a code that is in no list. */
static char *explain(const Part *part, const Field *field, const char *code)
{
    if (field->explain != NULL)
        return field->explain(code);
    if (field->codes == NULL)
        return g_strdup("");
    if (field->codes == polarizer_codes && g_str_has_prefix(part->text, "RFC570B-EI"))
        return g_strdup(_("transmissive, wide temperature, 12 o'clock by the datasheet's text, "
                          "although its coding table says 6"));

    const char *meaning = look_up(field->codes, code);
    return g_strdup(meaning ? meaning : look_up(field->more_codes, code));
}

static void free_field(void *data)
{
    LcmPartField *field = data;

    g_free(field->title);
    g_free(field->code);
    g_free(field->meaning);
    g_free(field);
}

static bool add_field(GPtrArray *fields, const Part *part, int index, GError **error)
{
    const Field *field = &part->fields[index];
    g_autofree char *code = get_code(part, index);

    if (*code == '\0')
        return true;

    char *meaning = explain(part, field, code);
    if (meaning == NULL)
        return lcm_fail(
            error, LCM_ERROR_INPUT,
            _("%s: the field \"%s\" has the code %s, which is not in Raystar's coding tables"),
            part->text, _(field->title), code);

    const LcmPartField decoded = {g_strdup(_(field->title)), g_steal_pointer(&code), meaning};
    g_ptr_array_add(fields, g_memdup2(&decoded, sizeof decoded));
    return true;
}

static bool check_form(const Part *part, GError **error)
{
    if (part->fields != NULL)
        return true;
    if (g_str_has_prefix(part->text, "AGM"))
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("%s is not a Raystar part number, and the station has no coding table "
                          "for AGM modules"),
                        part->text);
    return lcm_fail(error, LCM_ERROR_INPUT,
                    _("\"%s\" is not a Raystar part number; expected the form of RG12864B-BIW-V, "
                      "RX2402A-FHW or RFC570B-EIW-DAN"),
                    part->text);
}

GPtrArray *lcm_part_decode(const char *part, GError **error)
{
    g_auto(Part) number = split(part);
    g_autoptr(GPtrArray) fields = g_ptr_array_new_with_free_func(free_field);

    if (!check_form(&number, error))
        return NULL;
    for (int i = 0; number.fields[i].title != NULL; i++)
        if (!add_field(fields, &number, i, error))
            return NULL;
    return g_steal_pointer(&fields);
}

bool lcm_part_is_number(const char *text)
{
    g_auto(Part) part = split(text);

    return part.fields != NULL;
}

static char *describe_code(const Part *part, int index, const char *code)
{
    if (*code == '\0')
        return g_strdup(_("none"));

    g_autofree char *meaning = explain(part, &part->fields[index], code);
    if (meaning != NULL && *meaning == '\0')
        return g_strdup(code);
    return g_strdup_printf(_("%s (%s)"), code, meaning ? meaning : _("not in the coding tables"));
}

static void compare_field(GPtrArray *lines, const Part *found, const Part *expected, int index)
{
    g_autofree char *found_code = get_code(found, index);
    g_autofree char *expected_code = get_code(expected, index);

    if (g_str_equal(found_code, expected_code))
        return;

    g_autofree char *found_text = describe_code(found, index, found_code);
    g_autofree char *expected_text = describe_code(expected, index, expected_code);
    g_ptr_array_add(lines, g_strdup_printf(_("%s: %s, not %s"), _(found->fields[index].title),
                                           found_text, expected_text));
}

static bool have_same_fields(const Part *one, const Part *other)
{
    return one->fields != NULL && other->fields != NULL &&
           (one->fields == tft_fields) == (other->fields == tft_fields);
}

GPtrArray *lcm_part_compare(const char *found, const char *expected)
{
    g_auto(Part) label = split(found);
    g_auto(Part) wanted = split(expected);
    GPtrArray *lines = g_ptr_array_new_with_free_func(g_free);

    if (have_same_fields(&label, &wanted)) {
        for (int i = 0; label.fields[i].title != NULL; i++)
            compare_field(lines, &label, &wanted, i);
    } else if (!g_str_equal(label.text, wanted.text)) {
        g_ptr_array_add(
            lines,
            g_strdup_printf(_("%s is another part than %s; the two have no coding table in common"),
                            label.text, wanted.text));
    }
    return lines;
}
