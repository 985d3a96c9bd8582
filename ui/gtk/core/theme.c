#include "ui/gtk/core/theme.h"

enum {
    BASE_WIDTH_PX = 1366,
    BASE_HEIGHT_PX = 768,
    BASE_EM_PX = 16,
    MIN_EM_PX = 11,
};

static GtkCssProvider *add_provider(void)
{
    g_autoptr(GtkCssProvider) provider = gtk_css_provider_new();

    gtk_style_context_add_provider_for_screen(gdk_screen_get_default(),
                                              GTK_STYLE_PROVIDER(provider),
                                              GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
    return provider;
}

void lcm_theme_apply(GtkWindow *toplevel)
{
    GdkDisplay *display = gdk_display_get_default();
    GdkMonitor *primary = gdk_display_get_primary_monitor(display);
    GdkRectangle area;

    gdk_monitor_get_workarea(primary ? primary : gdk_display_get_monitor(display, 0), &area);
    gtk_window_set_default_size(toplevel, area.width, area.height);
    gtk_window_maximize(toplevel);

    const int em_px =
        MIN(BASE_EM_PX * area.width / BASE_WIDTH_PX, BASE_EM_PX * area.height / BASE_HEIGHT_PX);
    g_autofree char *size = g_strdup_printf("window { font-size: %dpx; }", MAX(em_px, MIN_EM_PX));
    g_object_set(gtk_settings_get_default(), "gtk-theme-name", "Adwaita",
                 "gtk-application-prefer-dark-theme", FALSE, "gtk-enable-animations", FALSE, NULL);
    gtk_css_provider_load_from_resource(add_provider(), "/org/lcmstation/gtk/style.css");
    gtk_css_provider_load_from_data(add_provider(), size, -1, NULL);
}

void lcm_theme_set_language(LcmLanguage language)
{
    static GtkCssProvider *provider;

    if (provider == NULL)
        provider = add_provider();
    gtk_css_provider_load_from_data(
        provider,
        language == LCM_LANGUAGE_CHINESE
            ? "window { font-family: 'Noto Sans CJK TC', sans-serif; }"
            : "window { font-family: 'DejaVu Sans', 'Noto Sans CJK TC'; }",
        -1, NULL);
}
