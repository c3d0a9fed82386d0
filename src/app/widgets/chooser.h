/* Asking for a file, and exporting to one. The filters come from the table of formats. */

#pragma once

#include <gtk/gtk.h>

#include "src/app/model/document.h"
#include "src/app/model/job.h"
#include "src/app/model/spool.h"
#include "src/common/formats.h"

typedef struct
{
  const char *title;
  GtkFileChooserAction action;
  CmzContent content;
  /* For saving: the name to offer, whose ending stands until a format is picked or typed. */
  const char *name;
  const char *beside; /* a file in the folder to begin in, or NULL */
} CmzFileRequest;

/* @path is NULL when the user cancels. */
typedef void (*CmzChosenFunc) (gpointer owner, const char *path, gpointer data);
void cmz_choose_file (gpointer owner, CmzFileRequest request, CmzChosenFunc chosen, gpointer data);

typedef struct
{
  /* Runs on another thread. */
  gboolean (*write) (const char *path, const CmzChallenge *challenge, gconstpointer data,
                     GError **error);
  gpointer data;
  GDestroyNotify free_data; /* may be NULL */
} CmzExporter;

/* Asks where to, writes in the background, and says how it went. The exporter gets the challenge
 * as it is once the file is chosen, or NULL if @document is NULL. */
void cmz_export (gpointer widget, CmzFileRequest request, CmzDocument *document,
                 CmzExporter exporter);
void cmz_export_spool (gpointer widget, CmzFileRequest request, CmzSpool *spool);
