/* Runs comaze-cli as a process, in the test's folder. */

#pragma once

#include <gio/gio.h>

#include "tests/support/support.h"

/* What the last command printed. */
extern char *test_stdout;
extern char *test_stderr;

/* Runs a line of sh in which comaze-cli is on the path, and asserts its exit status. */
void test_shell (int status, const char *format, ...) G_GNUC_PRINTF (2, 3);

#define run_ok(...) test_shell (0, "comaze-cli " __VA_ARGS__)
/* Asserts that the command exits with @status, and that its message contains @cause. */
#define run_failing(status, cause, ...)                                                            \
  G_STMT_START                                                                                     \
  {                                                                                                \
    test_shell (status, "comaze-cli " __VA_ARGS__);                                                \
    assert_contains (test_stderr, cause);                                                          \
  }                                                                                                \
  G_STMT_END

/* Returns the JSON object that the last command printed. It is borrowed, and valid until the
 * next call. */
JsonObject *test_json (void);
double test_json_number (const char *name);
