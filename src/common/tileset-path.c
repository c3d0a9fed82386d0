#include "src/common/tileset-path.h"

#include "src/common/output.h"

/* Returns NULL for anything but a plain file. */
static GBytes *
map_file (const char *path)
{
  g_autoptr (GMappedFile) file =
      g_file_test (path, G_FILE_TEST_IS_REGULAR) ? g_mapped_file_new (path, FALSE, NULL) : NULL;

  return file != NULL ? g_mapped_file_get_bytes (file) : NULL;
}

static gboolean
mentions (const char *path, const char *image_name)
{
  g_autoptr (GBytes) bytes = map_file (path);
  g_autofree char *in_xml = g_markup_printf_escaped ("\"%s\"", image_name);
  g_autofree char *in_json = g_strconcat ("\"", image_name, "\"", NULL);
  gsize size = 0;
  const char *data = bytes != NULL ? g_bytes_get_data (bytes, &size) : NULL;

  return data != NULL
         && (g_strstr_len (data, (gssize) size, in_xml) != NULL
             || g_strstr_len (data, (gssize) size, in_json) != NULL);
}

static gboolean
serves_only (const char *image_path, const char *map_path)
{
  g_autofree char *image_name = g_filename_display_basename (image_path);
  g_autofree char *folder = g_path_get_dirname (map_path);
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);

  if (dir == NULL || !mentions (map_path, image_name))
    return FALSE;
  for (const char *name; (name = g_dir_read_name (dir)) != NULL;)
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);

      if (g_regex_match_simple ("\\.(t[ms][xj]|json)$", name, G_REGEX_CASELESS | G_REGEX_RAW, 0)
          && !cmz_output_is_same (map_path, path) && mentions (path, image_name))
        return FALSE;
    }
  return TRUE;
}

char *
cmz_choose_tileset_path (const char *map_path, GBytes *png)
{
  for (guint number = 1;; number++)
    {
      g_autofree char *ending =
          number > 1 ? g_strdup_printf ("%u.tiles.png", number) : g_strdup ("tiles.png");
      g_autofree char *path = cmz_path_with_ending (map_path, ending);
      g_autoptr (GBytes) old = map_file (path);

      if (!g_file_test (path, G_FILE_TEST_EXISTS) || (old != NULL && g_bytes_equal (old, png))
          || serves_only (path, map_path))
        return g_steal_pointer (&path);
    }
}
