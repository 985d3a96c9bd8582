#include "station/common/language.h"

#include <glib/gi18n.h>
#include <locale.h>

#include "fixtures/base/error.h"

const char *const lcm_language_names[] = {"en", "zh_TW", NULL};

static locale_t locales[LCM_LANGUAGE_CHINESE + 1];
static LcmLanguage users_language;
static char *users_variable;
static _Thread_local LcmLanguage threads_language;

/* A program that is run from its build folder finds its translations there. */
static char *find_translations(void)
{
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    g_autofree char *folder = g_path_get_dirname(program ? program : "/");
    g_autofree char *beside = g_build_filename(folder, "ui", "po", NULL);

    return g_strdup(g_file_test(beside, G_FILE_TEST_IS_DIR) ? beside : LCM_LOCALE_DIR);
}

static locale_t make_locale(const char *messages)
{
    locale_t base = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0);

    return base ? newlocale(LC_MESSAGES_MASK, messages, base) : (locale_t)0;
}

/* gettext follows $LANGUAGE in any locale but "C". So with that variable fixed, a thread's locale
 * decides its language, and the PC needs no Chinese locale. Numbers keep their decimal point. */
void lcm_language_set_up(void)
{
    g_autofree char *folder = find_translations();

    if (g_str_has_prefix(g_get_language_names()[0], "zh"))
        users_language = LCM_LANGUAGE_CHINESE;
    users_variable = g_strdup(g_getenv("LANGUAGE"));
    g_setenv("LANGUAGE", lcm_language_names[LCM_LANGUAGE_CHINESE], TRUE);
    bindtextdomain(GETTEXT_PACKAGE, folder);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
    locales[LCM_LANGUAGE_ENGLISH] = make_locale("C");
    locales[LCM_LANGUAGE_CHINESE] = make_locale("C.UTF-8");
}

bool lcm_language_parse(const char *text, LcmLanguage *language, GError **error)
{
    g_autofree char *name = g_strdelimit(g_ascii_strdown(text, -1), "-", '_');
    const bool chinese = g_str_equal(name, "zh_tw") || g_str_equal(name, "zh");

    if (!chinese && !g_str_equal(name, "en"))
        return lcm_fail(error, LCM_ERROR_INPUT, _("unknown language \"%s\"; expected en or zh_TW"),
                        text);
    *language = chinese ? LCM_LANGUAGE_CHINESE : LCM_LANGUAGE_ENGLISH;
    return true;
}

LcmLanguage lcm_language_choose(const char *text)
{
    LcmLanguage language = users_language;

    if (text != NULL)
        lcm_language_parse(text, &language, NULL);
    return language;
}

LcmLanguage lcm_language_use(LcmLanguage language)
{
    const LcmLanguage before = threads_language;

    threads_language = language;
    uselocale(locales[language]);
    return before;
}

LcmLanguage lcm_language_get(void)
{
    return threads_language;
}

GStrv lcm_language_get_plain_environment(void)
{
    if (users_variable == NULL)
        return g_environ_unsetenv(g_get_environ(), "LANGUAGE");
    return g_environ_setenv(g_get_environ(), "LANGUAGE", users_variable, TRUE);
}
