/* The table of file formats. Endings, help and the app's file filters are all built from it. */

#pragma once

#include "alias/challenge.h"
#include "charts/picture.h"
#include "maze/formats/read-context.h"

/* What a format can be written with, and how it is read. */
typedef enum
{
  CMZ_HOLDS_MAP = 1 << 0,
  CMZ_HOLDS_CHALLENGE = 1 << 1,
  CMZ_HOLDS_PICTURE = 1 << 2,
  CMZ_HOLDS_TABLE = 1 << 3,
  CMZ_HOLDS_PAGES = 1 << 4,
  CMZ_HOLDS_ALIASES = 1 << 5,
  CMZ_IS_READ = 1 << 6,
  CMZ_IS_BINARY = 1 << 7,
} CmzContent;

typedef struct
{
  const char *ending; /* without the dot */
  const char *label;  /* to be translated */
  CmzContent holds;
  CmzPictureType picture_type;
  /* For a map or a challenge. */
  gboolean (*save) (const char *path, const CmzChallenge *challenge, GError **error);
  /* Both get the bytes of a binary format, and of any other the decoded text. They are NULL where
   * another row reads the format too. */
  gboolean (*detect) (const char *data);
  CmzChallenge *(*read) (char *data, gsize size, CmzReadContext *context, GError **error);
} CmzFormat;

/* Ends in a row without an ending. The first that holds something is the default for it. */
extern const CmzFormat cmz_formats[];

/* The last row that knows @data for its own, or NULL. */
const CmzFormat *cmz_format_for_content (const char *data, gboolean is_decoded);

/* The format that the ending of @path picks among those that hold any of @content. A stream has no
 * ending, and gets the default. */
const CmzFormat *cmz_format_for_path (const char *path, CmzContent content, GError **error);
