/* A small picture of a map. */

#pragma once

#include <gtk/gtk.h>

#include "maze/map.h"

#define CMZ_TYPE_THUMBNAIL (cmz_thumbnail_get_type ())
G_DECLARE_FINAL_TYPE (CmzThumbnail, cmz_thumbnail, CMZ, THUMBNAIL, GtkDrawingArea)

/* Shows @map, and marks the cells in which it differs from @real. Either may be NULL. */
void cmz_thumbnail_set_map (CmzThumbnail *self, const CmzMap *map, const CmzMap *real);
/* The map that is shown, or NULL. The thumbnail owns it. */
const CmzMap *cmz_thumbnail_get_map (CmzThumbnail *self);

/* Lets the user drag @handle, which then carries the thumbnail as a CMZ_TYPE_THUMBNAIL value. */
void cmz_thumbnail_allow_drag (CmzThumbnail *self, GtkWidget *handle);
/* Calls @on_drop, in the swapped form of GtkDropTarget's "drop", for thumbnails dropped on @widget.
 */
void cmz_thumbnail_accept_drop (GtkWidget *widget, GCallback on_drop, gpointer owner);
