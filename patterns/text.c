/* The patterns of a character module. The ROM varies, so they use only letters and digits. */
#include <glib/gi18n.h>
#include <string.h>

#include "patterns/counting.h"
#include "patterns/text-scene.h"

typedef enum {
    SCENE_GLYPHS, /* argument: the even rows' dots, and the odd rows' five bits higher */
    SCENE_FILL,   /* argument: the code */
    SCENE_ALPHABET,
    SCENE_CURSOR, /* argument: the LcmTextMark */
    SCENE_CURSOR_SHIFT,
    SCENE_DISPLAY_SHIFT, /* argument: the verb */
    SCENE_BACKWARDS,
    SCENE_ENTRY_SHIFT,
    SCENE_CLEAR,
    SCENE_HOME,
    SCENE_BLANKED, /* argument: the verb */
    SCENE_COUNT,   /* argument: the seed */
    N_SCENES,
} Scene;

enum {
    SCENE_BITS = 4,
    SHIFT_CELLS = 4,
    MARK_COLUMN = 6,
};

/* A pattern's parameter. */
#define SCENE(scene, argument) ((scene) | (uint32_t)(argument) << SCENE_BITS)
#define GLYPHS(even, odd) SCENE(SCENE_GLYPHS, (even) | (odd) << LCM_GLYPH_WIDTH)

static void act(LcmTextScene *scene, LcmTextVerb verb, unsigned argument)
{
    g_assert(scene->n_actions < LCM_TEXT_MAX_ACTIONS);
    scene->actions[scene->n_actions++] = (LcmTextAction){verb, (uint8_t)argument};
}

static void repeat(LcmTextScene *scene, LcmTextVerb verb, unsigned n_times)
{
    for (unsigned i = 0; i < n_times; i++)
        act(scene, verb, 0);
}

static void type(LcmTextScene *scene, const char *text)
{
    for (; *text != '\0'; text++)
        act(scene, LCM_TEXT_PUT, (uint8_t)*text);
}

static void place(LcmTextCells *cells, unsigned column, const char *text)
{
    for (; *text != '\0'; text++)
        cells->codes[0][column++ % LCM_TEXT_LINE_CELLS] = (uint8_t)*text;
}

/* All eight glyphs are used, so that every bit of their memory is seen. */
static void compose_glyphs(LcmTextScene *scene, unsigned rows)
{
    for (unsigned i = 0; i < LCM_TEXT_GLYPHS * LCM_GLYPH_HEIGHT; i++)
        scene->glyphs[i / LCM_GLYPH_HEIGHT].rows[i % LCM_GLYPH_HEIGHT] =
            (uint8_t)(rows >> (i % 2 * LCM_GLYPH_WIDTH) & 0x1F);
    for (unsigned i = 0; i < LCM_TEXT_LINES * LCM_TEXT_LINE_CELLS; i++)
        scene->loaded.codes[i / LCM_TEXT_LINE_CELLS][i % LCM_TEXT_LINE_CELLS] = i % LCM_TEXT_GLYPHS;
    scene->expected = scene->loaded;
}

static void compose_fill(LcmTextScene *scene, unsigned code)
{
    memset(&scene->loaded, (int)code, sizeof scene->loaded);
    scene->expected = scene->loaded;
}

static void compose_alphabet(LcmTextScene *scene, unsigned unused G_GNUC_UNUSED)
{
    memcpy(scene->loaded.codes[0], "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789ABCD", LCM_TEXT_LINE_CELLS);
    memcpy(scene->loaded.codes[1], "abcdefghijklmnopqrstuvwxyz9876543210abcd", LCM_TEXT_LINE_CELLS);
    scene->expected = scene->loaded;
}

static void load_target(LcmTextScene *scene, LcmTextMark mark)
{
    place(&scene->loaded, 0, "oooooo");
    place(&scene->loaded, MARK_COLUMN, "Xoooooo");
    scene->expected = scene->loaded;
    scene->mark = mark;
    scene->mark_column = MARK_COLUMN;
    act(scene, mark == LCM_MARK_BLOCK ? LCM_TEXT_BLINK : LCM_TEXT_SHOW_CURSOR, 0);
}

static void compose_cursor(LcmTextScene *scene, unsigned mark)
{
    load_target(scene, mark);
    act(scene, LCM_TEXT_MOVE_TO, MARK_COLUMN);
}

static void compose_cursor_shift(LcmTextScene *scene, unsigned unused G_GNUC_UNUSED)
{
    load_target(scene, LCM_MARK_UNDERLINE);
    act(scene, LCM_TEXT_MOVE_TO, MARK_COLUMN - 2);
    repeat(scene, LCM_TEXT_CURSOR_RIGHT, 5);
    repeat(scene, LCM_TEXT_CURSOR_LEFT, 3);
}

static void compose_display_shift(LcmTextScene *scene, unsigned verb)
{
    const bool left = verb == LCM_TEXT_DISPLAY_LEFT;
    const char *text = left ? "SHIFTED LEFT" : "SHIFTED RIGHT";

    place(&scene->loaded, left ? SHIFT_CELLS : LCM_TEXT_LINE_CELLS - SHIFT_CELLS, text);
    repeat(scene, verb, SHIFT_CELLS);
    place(&scene->expected, 0, text);
}

static void compose_backwards(LcmTextScene *scene, unsigned unused G_GNUC_UNUSED)
{
    act(scene, LCM_TEXT_ENTER_BACKWARDS, 0);
    act(scene, LCM_TEXT_MOVE_TO, 7);
    type(scene, "SDRAWROF");
    place(&scene->expected, 0, "FORWARDS");
}

static void compose_entry_shift(LcmTextScene *scene, unsigned unused G_GNUC_UNUSED)
{
    act(scene, LCM_TEXT_ENTER_SHIFTING, 0);
    act(scene, LCM_TEXT_MOVE_TO, 5);
    type(scene, "ENTRY");
    place(&scene->expected, 0, "ENTRY");
}

static void compose_clear(LcmTextScene *scene, unsigned unused G_GNUC_UNUSED)
{
    memset(&scene->loaded, 'X', sizeof scene->loaded);
    act(scene, LCM_TEXT_MOVE_TO, SHIFT_CELLS);
    act(scene, LCM_TEXT_CLEAR, 0);
    type(scene, "CLEAR");
    place(&scene->expected, 0, "CLEAR");
}

static void compose_home(LcmTextScene *scene, unsigned unused G_GNUC_UNUSED)
{
    place(&scene->loaded, 0, "XXXX AGAIN");
    repeat(scene, LCM_TEXT_DISPLAY_LEFT, 2);
    act(scene, LCM_TEXT_MOVE_TO, 11);
    act(scene, LCM_TEXT_HOME, 0);
    type(scene, "HOME");
    place(&scene->expected, 0, "HOME AGAIN");
}

static void compose_blanked(LcmTextScene *scene, unsigned verb)
{
    memset(&scene->loaded, 'X', sizeof scene->loaded);
    act(scene, verb, 0);
}

/* Only every other cell is used, so that no two marks touch. */
static void compose_count(LcmTextScene *scene, unsigned seed)
{
    const unsigned n_places = scene->n_columns / 2;
    unsigned slots[LCM_MAX_MARKS] = {0};

    lcm_counting_choose(seed, LCM_TEXT_LINES * n_places, slots);
    for (unsigned i = 0; i < lcm_counting_get_number(seed); i++) {
        const unsigned line = slots[i] / n_places;
        scene->loaded.codes[line][slots[i] % n_places * 2 + line] = 'X';
    }
    scene->expected = scene->loaded;
}

LcmTextScene lcm_text_compose(const LcmPattern *pattern, unsigned n_columns)
{
    static void (*const composers[N_SCENES])(LcmTextScene *, unsigned) = {
        [SCENE_GLYPHS] = compose_glyphs,
        [SCENE_FILL] = compose_fill,
        [SCENE_ALPHABET] = compose_alphabet,
        [SCENE_CURSOR] = compose_cursor,
        [SCENE_CURSOR_SHIFT] = compose_cursor_shift,
        [SCENE_DISPLAY_SHIFT] = compose_display_shift,
        [SCENE_BACKWARDS] = compose_backwards,
        [SCENE_ENTRY_SHIFT] = compose_entry_shift,
        [SCENE_CLEAR] = compose_clear,
        [SCENE_HOME] = compose_home,
        [SCENE_BLANKED] = compose_blanked,
        [SCENE_COUNT] = compose_count,
    };
    LcmTextScene scene = {.n_columns = n_columns};

    compose_fill(&scene, ' ');
    composers[pattern->parameter % (1U << SCENE_BITS)](&scene, pattern->parameter >> SCENE_BITS);
    return scene;
}

static void draw(LcmPicture *picture, const LcmPattern *pattern)
{
    const LcmTextScene scene = lcm_text_compose(pattern, picture->width / LCM_GLYPH_WIDTH);

    lcm_text_render(&scene, lcm_font_get_glyph, picture);
}

#define PATTERN(name, look_for, clauses, scene)                                                    \
    {                                                                                              \
        name, look_for, clauses, draw, scene, LCM_EFFECT_NONE                                      \
    }

static const LcmPattern patterns[] = {
    PATTERN(N_("all-on"), N_("Every dot is on, evenly: no missing line or dot, no spot."),
            "1.2 1.1 1.4 1.6 1.8 2.1 8.1 8.2 8.3", GLYPHS(0x1F, 0x1F)),
    PATTERN(N_("blank"),
            N_("Every dot is off: no line or dot stays on, and the backlight is even."),
            "1.3 1.8 2.1 8.1 8.2 8.3", SCENE(SCENE_FILL, ' ')),
    PATTERN(N_("checker"), N_("The same fine checkerboard in every cell."), "1.1 1.2 1.8",
            GLYPHS(0x15, 0x0A)),
    PATTERN(N_("checker-inverse"), N_("The opposite checkerboard, just as even."), "1.1 1.2 1.8",
            GLYPHS(0x0A, 0x15)),
    PATTERN(N_("rows"), N_("Four level stripes in every cell."), "1.1 1.8", GLYPHS(0x1F, 0x00)),
    PATTERN(N_("columns"), N_("Three upright stripes in every cell."), "1.1 1.8",
            GLYPHS(0x15, 0x15)),
    PATTERN(N_("characters"), N_("The alphabet in order: capitals above, small letters below."),
            "1.2 1.3 1.7", SCENE_ALPHABET),
    /* With the blank, these two codes have each of a cell's seven bits as 0 and as 1. */
    PATTERN(N_("letter-o"), N_("A capital O in every cell."), "1.2 1.3", SCENE(SCENE_FILL, 'O')),
    PATTERN(N_("letter-p"), N_("A small p in every cell."), "1.2 1.3", SCENE(SCENE_FILL, 'p')),
    PATTERN(N_("cursor"), N_("The X is underlined."), "1.3",
            SCENE(SCENE_CURSOR, LCM_MARK_UNDERLINE)),
    PATTERN(N_("blink"), N_("A block blinks on the X."), "1.3",
            SCENE(SCENE_CURSOR, LCM_MARK_BLOCK)),
    PATTERN(N_("cursor-shift"), N_("The X is underlined again."), "1.3", SCENE_CURSOR_SHIFT),
    PATTERN(N_("shift-left"), N_("SHIFTED LEFT starts in the first cell."), "1.3",
            SCENE(SCENE_DISPLAY_SHIFT, LCM_TEXT_DISPLAY_LEFT)),
    PATTERN(N_("shift-right"), N_("SHIFTED RIGHT starts in the first cell."), "1.3",
            SCENE(SCENE_DISPLAY_SHIFT, LCM_TEXT_DISPLAY_RIGHT)),
    PATTERN(N_("entry-backwards"), N_("FORWARDS starts in the first cell."), "1.3",
            SCENE_BACKWARDS),
    PATTERN(N_("entry-shift"), N_("ENTRY starts in the first cell."), "1.3", SCENE_ENTRY_SHIFT),
    PATTERN(N_("clear"), N_("CLEAR starts in the first cell, and no X is left."), "1.3",
            SCENE_CLEAR),
    PATTERN(N_("home"), N_("HOME AGAIN starts in the first cell."), "1.3", SCENE_HOME),
    PATTERN(N_("display-off"), N_("The display is off: no X shows."), "1.3",
            SCENE(SCENE_BLANKED, LCM_TEXT_DISPLAY_OFF)),
    PATTERN(N_("reset"), N_("The module is reset: no X shows."), "1.3",
            SCENE(SCENE_BLANKED, LCM_TEXT_RESET)),
};

const LcmPatternSet lcm_text_patterns = {patterns, G_N_ELEMENTS(patterns)};

LcmPattern lcm_counting_make_characters(uint32_t seed)
{
    return (LcmPattern)PATTERN("count", N_("How many times does the module show an X?"), "",
                               SCENE(SCENE_COUNT, seed));
}
