#include "station/commissioning/bundle.h"

#include <archive.h>
#include <archive_entry.h>
#include <errno.h>
#include <glib/gstdio.h>
#include <string.h>
#include <unistd.h>

#include "fixtures/base/error.h"

enum {
    BLOCK_BYTES = 65536,
    MAX_BUNDLE_BYTES = 1 << 30, /* unpacked */
};

typedef struct archive Reader;
typedef struct archive Writer;
typedef struct archive_entry Entry;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Reader, archive_read_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Writer, archive_write_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Entry, archive_entry_free)

struct LcmBundle {
    GPtrArray *names;
    GPtrArray *contents; /* of GBytes */
};

LcmBundle *lcm_bundle_new(void)
{
    LcmBundle *bundle = g_new(LcmBundle, 1);

    bundle->names = g_ptr_array_new_with_free_func(g_free);
    bundle->contents = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
    return bundle;
}

void lcm_bundle_free(LcmBundle *bundle)
{
    if (bundle == NULL)
        return;
    g_ptr_array_unref(bundle->names);
    g_ptr_array_unref(bundle->contents);
    g_free(bundle);
}

void lcm_bundle_add(LcmBundle *bundle, const char *name, GBytes *content)
{
    g_ptr_array_add(bundle->names, g_strdup(name));
    g_ptr_array_add(bundle->contents, content);
}

void lcm_bundle_add_text(LcmBundle *bundle, const char *name, const char *text)
{
    lcm_bundle_add(bundle, name, g_bytes_new(text, strlen(text)));
}

GBytes *lcm_bundle_get(const LcmBundle *bundle, const char *name, GError **error)
{
    unsigned index = 0;

    if (g_ptr_array_find_with_equal_func(bundle->names, name, g_str_equal, &index))
        return bundle->contents->pdata[index];
    lcm_fail(error, LCM_ERROR_INPUT, "it lacks %s", name);
    return NULL;
}

char *lcm_bundle_get_text(const LcmBundle *bundle, const char *name, GError **error)
{
    GBytes *content = lcm_bundle_get(bundle, name, error);
    size_t size = 0;
    const char *text = content ? g_bytes_get_data(content, &size) : NULL;

    return content ? g_utf8_make_valid(text ? text : "", (gssize)size) : NULL;
}

static const char *get_cause(struct archive *archive)
{
    const char *cause = archive_error_string(archive);

    return cause ? cause : "it ends too soon";
}

static la_ssize_t append_block(struct archive *archive G_GNUC_UNUSED, void *packed,
                               const void *block, size_t size)
{
    g_byte_array_append(packed, block, (unsigned)size);
    return (la_ssize_t)size;
}

static bool pack_file(Writer *writer, const char *name, GBytes *content)
{
    g_autoptr(Entry) entry = archive_entry_new();
    size_t size = 0;
    const void *bytes = g_bytes_get_data(content, &size);

    archive_entry_set_pathname(entry, name);
    archive_entry_set_mode(entry, AE_IFREG | 0644);
    archive_entry_set_size(entry, (la_int64_t)size);
    archive_entry_set_mtime(entry, g_get_real_time() / G_USEC_PER_SEC, 0);
    return archive_write_header(writer, entry) == ARCHIVE_OK &&
           (size == 0 || archive_write_data(writer, bytes, size) == (la_ssize_t)size);
}

GBytes *lcm_bundle_pack(const LcmBundle *bundle, GError **error)
{
    g_autoptr(GByteArray) packed = g_byte_array_new();
    g_autoptr(Writer) writer = archive_write_new();
    bool is_whole = archive_write_set_format_zip(writer) == ARCHIVE_OK &&
                    archive_write_set_bytes_per_block(writer, 0) == ARCHIVE_OK &&
                    archive_write_open(writer, packed, NULL, append_block, NULL) == ARCHIVE_OK;

    for (unsigned i = 0; is_whole && i < bundle->names->len; i++)
        is_whole = pack_file(writer, bundle->names->pdata[i], bundle->contents->pdata[i]);
    if (is_whole && archive_write_close(writer) == ARCHIVE_OK)
        return g_byte_array_free_to_bytes(g_steal_pointer(&packed));
    lcm_fail(error, LCM_ERROR_STATION, "cannot pack the bundle: %s", get_cause(writer));
    return NULL;
}

/* NULL if it is no whole ZIP archive. */
static Reader *open_archive(const char *path)
{
    g_autoptr(Reader) reader = archive_read_new();

    archive_read_support_format_zip_seekable(reader);
    if (!g_file_test(path, G_FILE_TEST_IS_REGULAR) ||
        archive_read_open_filename(reader, path, BLOCK_BYTES) != ARCHIVE_OK)
        return NULL;
    return g_steal_pointer(&reader);
}

/* It checks each file's CRC. */
static bool unpack(Reader *reader, LcmBundle *bundle, GError **error)
{
    g_autofree uint8_t *block = g_malloc(BLOCK_BYTES);
    Entry *entry = NULL;
    size_t total = 0;
    int status = ARCHIVE_OK;

    while ((status = archive_read_next_header(reader, &entry)) == ARCHIVE_OK) {
        g_autoptr(GByteArray) content = g_byte_array_new();
        const char *name = archive_entry_pathname(entry);
        la_ssize_t size = 0;

        while ((size = archive_read_data(reader, block, BLOCK_BYTES)) > 0) {
            total += (size_t)size;
            if (total > MAX_BUNDLE_BYTES)
                return lcm_fail(error, LCM_ERROR_INPUT, "it unpacks to more than 1 GiB");
            g_byte_array_append(content, block, (unsigned)size);
        }
        if (size < 0)
            break;
        lcm_bundle_add(bundle, name ? name : "",
                       g_byte_array_free_to_bytes(g_steal_pointer(&content)));
    }
    return status == ARCHIVE_EOF || lcm_fail(error, LCM_ERROR_INPUT, "%s", get_cause(reader));
}

LcmBundle *lcm_bundle_read(const char *path, GError **error)
{
    g_autoptr(LcmBundle) bundle = lcm_bundle_new();

    if (access(path, R_OK) != 0) {
        lcm_fail(error, LCM_ERROR_INPUT, "cannot read %s: %s", path, g_strerror(errno));
        return NULL;
    }

    g_autoptr(Reader) reader = open_archive(path);
    if (reader == NULL)
        lcm_fail(error, LCM_ERROR_INPUT, "it is no whole ZIP archive");
    else if (unpack(reader, bundle, error) && lcm_bundle_get(bundle, LCM_BUNDLE_MANIFEST, error))
        return g_steal_pointer(&bundle);
    g_prefix_error(error, "%s is damaged, or no bundle: ", path);
    return NULL;
}

static bool is_bundle(const char *path)
{
    g_autoptr(Reader) reader = open_archive(path);
    Entry *entry = NULL;

    return reader != NULL && archive_read_next_header(reader, &entry) == ARCHIVE_OK &&
           g_strcmp0(archive_entry_pathname(entry), LCM_BUNDLE_MANIFEST) == 0;
}

bool lcm_bundle_check_place(const char *path, GError **error)
{
    g_autofree char *trial = g_strconcat(path, ".XXXXXX", NULL);
    GStatBuf status;
    const bool exists = g_stat(path, &status) == 0;

    if (exists && status.st_size > 0 && !is_bundle(path))
        return lcm_fail(error, LCM_ERROR_INPUT,
                        "%s is there already, and is no bundle. Choose another name.", path);

    const int fd = exists && access(path, W_OK) != 0 ? -1 : g_mkstemp(trial);
    if (fd < 0)
        return lcm_fail(error, LCM_ERROR_INPUT, "cannot write %s: %s", path, g_strerror(errno));
    close(fd);
    g_unlink(trial);
    return true;
}
