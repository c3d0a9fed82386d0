/* Values as people type them and as files hold them, in any locale.
 *
 * Each parser fails with CMZ_ERROR_USAGE and a message that quotes the text and says what is
 * accepted; the caller prefixes where the text came from. On failure the result is left alone.
 * Only @error may be NULL. */

#pragma once

#include <glib.h>

/* The names of one choice in a fixed set, such as a generator or a file format. */
typedef struct
{
  const char *name;  /* in files and flags */
  const char *label; /* for people; to be translated, like the help */
  const char *help;
} CmzTerm;

/* Any table whose rows begin with a CmzTerm. */
typedef struct
{
  const void *rows;
  guint n_rows;
  gsize row_size;
} CmzTerms;

#define CMZ_TERMS_INIT(table)                                                                      \
  {                                                                                                \
    .rows = (table), .n_rows = G_N_ELEMENTS (table), .row_size = sizeof (table)[0]                 \
  }
#define CMZ_TERMS(table) ((CmzTerms) CMZ_TERMS_INIT (table))

static inline const CmzTerm *
cmz_terms_get (CmzTerms terms, guint row)
{
  return (const CmzTerm *) ((const char *) terms.rows + row * terms.row_size);
}

/* Returns the names with ", " between them. Free the text with g_free(). */
char *cmz_terms_join (CmzTerms terms);

/* Finds a row by name. Hyphens and underscores are the same. */
gboolean cmz_parse_term (const char *text, CmzTerms terms, guint *row, GError **error);
/* Reads a whole number but sets no error, for parsers that have a better message of their own. */
gboolean cmz_read_integer (const char *text, gint64 min, gint64 max, gint64 *value);
gboolean cmz_parse_whole (const char *text, guint min, guint max, guint *value, GError **error);
/* Takes a decimal point or a decimal comma. */
gboolean cmz_parse_number (const char *text, double min, double max, double *value, GError **error);
/* Parses a number from 0 to 1, or a percentage such as "45%". */
gboolean cmz_parse_share (const char *text, double *value, GError **error);
/* Returned by value, so that `cmz_format_number (x).text` needs no buffer. */
typedef struct
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];
} CmzNumber;

/* For files: the fewest digits that read back as the same finite number, with a decimal point. */
CmzNumber cmz_format_number (double value);
/* For people: about three digits in their locale, whole numbers in full, and a dash for NAN. */
CmzNumber cmz_format_rounded (double value);
