#include <fcntl.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "src/common/output.h"
#include "tests/support/support.h"

#define NOBODY 65534

static void
assert_text (const char *path, const char *expected)
{
  g_autofree char *text = test_read (path);

  g_assert_cmpstr (text, ==, expected);
}

static void
assert_no_draft (const char *folder)
{
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);

  for (const char *name; (name = g_dir_read_name (dir)) != NULL;)
    g_assert_false (g_str_has_prefix (name, ".comaze-"));
}

static GStatBuf
get_status (const char *path)
{
  GStatBuf status;

  g_assert_no_errno (g_stat (path, &status));
  return status;
}

/* No permission stops root, so root saves as somebody else. */
static gboolean
save_as_user (const char *path, const char *text)
{
  const uid_t user = geteuid ();

  g_assert_no_errno (g_chmod (".", 0755));
  g_assert_no_errno (seteuid (user == 0 ? NOBODY : user));
  const gboolean ok = cmz_output_write_text (path, text, NULL);
  g_assert_no_errno (seteuid (user));
  return ok;
}

static void
test_plain_file (void)
{
  char note[5] = "";

  test_write ("plain", "old");
  g_assert_no_errno (g_chmod ("plain", 0640));
  if (geteuid () == 0)
    g_assert_no_errno (chown ("plain", 1234, 5678));
  const gboolean has_note = setxattr ("plain", "user.note", "mine", 4, 0) == 0;
  const GStatBuf old = get_status ("plain");

  g_assert_true (cmz_output_write_text ("plain", "new", NULL));
  assert_text ("plain", "new");
  /* It was replaced in one step, and not written over. */
  g_assert_cmpuint (get_status ("plain").st_ino, !=, old.st_ino);
  g_assert_cmpuint (get_status ("plain").st_uid, ==, old.st_uid);
  g_assert_cmpuint (get_status ("plain").st_gid, ==, old.st_gid);
  g_assert_cmpuint (get_status ("plain").st_mode & 07777, ==, 0640);
  getxattr ("plain", "user.note", note, 4);
  g_assert_cmpstr (note, ==, has_note ? "mine" : "");
}

static void
test_hard_links (void)
{
  test_write ("one", "old");
  g_assert_no_errno (link ("one", "two"));
  for (guint i = 0; i < 20; i++)
    {
      g_autoptr (GString) text = g_string_new (NULL);

      /* Sizes that grow and shrink, some of them beyond one chunk of the copy. */
      for (guint number = 0; number < i * 7919 % 20000; number++)
        g_string_append_printf (text, "%u ", number + i);
      g_assert_true (cmz_output_write_text ("one", text->str, NULL));
      assert_text ("two", text->str);
    }
  assert_no_draft (".");
}

static void
test_read_only_folder (void)
{
  g_assert_no_errno (g_mkdir ("shut", 0755));
  test_write ("shut/open", "old");
  test_write ("shut/locked", "old");
  g_assert_no_errno (g_chmod ("shut/open", 0666));
  g_assert_no_errno (g_chmod ("shut/locked", 0444));
  g_assert_no_errno (g_chmod ("shut", 0555));
  g_assert_true (save_as_user ("shut/open", "newer"));
  g_assert_false (save_as_user ("shut/locked", "newer"));
  g_assert_false (save_as_user ("shut/absent", "newer"));
  g_assert_no_errno (g_chmod ("shut", 0755));
  assert_text ("shut/open", "newer");
  assert_text ("shut/locked", "old");
}

static void
test_file_of_another_user (void)
{
  if (geteuid () != 0)
    {
      g_test_skip ("Only root can act as two users");
      return;
    }
  g_assert_no_errno (g_mkdir ("team", 0777));
  g_assert_no_errno (g_chmod ("team", 0777));
  test_write ("team/file", "old");
  g_assert_no_errno (chown ("team/file", 1234, 5678));
  g_assert_no_errno (g_chmod ("team/file", 0666));
  g_assert_true (save_as_user ("team/file", "new"));
  assert_text ("team/file", "new");
  g_assert_cmpuint (get_status ("team/file").st_uid, ==, 1234);
  g_assert_cmpuint (get_status ("team/file").st_gid, ==, 5678);
  assert_no_draft ("team");
}

/* A limit on the size of files stands in for a disk that fills up after the draft is written. */
static void
test_failure_keeps_linked_file (void)
{
  g_autoptr (GError) error = NULL;
  struct rlimit usual;

  test_write ("first", "old");
  g_assert_no_errno (link ("first", "second"));
  g_assert_true (cmz_output_check ("first", NULL));

  CmzOutput *output = cmz_output_open ("first", NULL);
  fputs ("much longer than before", output->stream);
  fflush (output->stream);
  assert_text ("second", "old");

  signal (SIGXFSZ, SIG_IGN);
  getrlimit (RLIMIT_FSIZE, &usual);
  setrlimit (RLIMIT_FSIZE, &(struct rlimit){ .rlim_cur = 10, .rlim_max = usual.rlim_max });
  const gboolean ok = cmz_output_commit (output, &error);
  setrlimit (RLIMIT_FSIZE, &usual);
  cmz_output_free (output);

  g_assert_false (ok);
  assert_contains (error->message, "Cannot write first");
  assert_text ("second", "old");
  assert_no_draft (".");
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_test_add_func ("/output/plain-file", test_plain_file);
  g_test_add_func ("/output/hard-links", test_hard_links);
  g_test_add_func ("/output/read-only-folder", test_read_only_folder);
  g_test_add_func ("/output/file-of-another-user", test_file_of_another_user);
  g_test_add_func ("/output/failure-keeps-linked-file", test_failure_keeps_linked_file);
  return g_test_run ();
}
